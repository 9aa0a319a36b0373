import { input, type Trace } from '@/engine';
import { t } from '@/text';
import { quantity } from '@/units';
import type { Section } from '../section';

/** The properties that a user may type in place of the catalogue's. */
const PROPERTIES = {
  fy: { symbol: 'f_y', unit: 'MPa', label: t('Yield strength', 'Límite elástico') },
  A: { symbol: 'A', unit: 'cm2', label: t('Area', 'Área') },
  Iy: { symbol: 'I_y', unit: 'cm4', label: t('Second moment, strong axis', 'Inercia, eje fuerte') },
  Iz: { symbol: 'I_z', unit: 'cm4', label: t('Second moment, weak axis', 'Inercia, eje débil') },
  It: { symbol: 'I_t', unit: 'cm4', label: t('Torsion constant', 'Módulo de torsión') },
  Iw: { symbol: 'I_w', unit: 'cm6', label: t('Warping constant', 'Módulo de alabeo') },
  WelY: {
    symbol: 'W_el_y',
    unit: 'cm3',
    label: t('Elastic modulus, strong axis', 'Módulo elástico, eje fuerte'),
  },
  WelZ: {
    symbol: 'W_el_z',
    unit: 'cm3',
    label: t('Elastic modulus, weak axis', 'Módulo elástico, eje débil'),
  },
  WplY: {
    symbol: 'W_pl_y',
    unit: 'cm3',
    label: t('Plastic modulus, strong axis', 'Módulo plástico, eje fuerte'),
  },
  WplZ: {
    symbol: 'W_pl_z',
    unit: 'cm3',
    label: t('Plastic modulus, weak axis', 'Módulo plástico, eje débil'),
  },
};

type Property = keyof typeof PROPERTIES;
const NAMES = Object.keys(PROPERTIES) as Property[];

const overrideInput = (name: Property) =>
  input.optionalQuantity({
    ...PROPERTIES[name],
    // A tube does not warp, so that constant alone may be zero.
    ...(name === 'Iw' ? { min: 0 } : { above: 0 }),
    auto:
      name === 'fy'
        ? t('by grade and thickness', 'según acero y espesor')
        : t('of the section', 'del perfil'),
    group: t('Own values', 'Valores propios'),
    override: true,
  });

export const OVERRIDE_INPUTS = Object.fromEntries(NAMES.map((name) => [name, overrideInput(name)])) as Record<
  Property,
  ReturnType<typeof overrideInput>
>;

export function withOverrides(section: Section, typed: Partial<Record<Property, number>>): Section {
  const overridden = NAMES.filter((name) => typed[name] !== undefined);
  return { ...section, ...Object.fromEntries(overridden.map((name) => [name, typed[name]])), overridden };
}

export function traceProperties(section: Section, trace: Trace): void {
  trace({ heading: `${section.name} · ${section.grade}`, item: 'section' });
  for (const name of NAMES) {
    const { symbol, unit, label } = PROPERTIES[name];
    const clause = section.overridden.includes(name) ? t('typed', 'valor propio') : undefined;
    trace({ symbol, label, result: quantity(section[name], unit), clause });
  }
  trace({ symbol: 'm', label: t('Mass', 'Masa'), result: quantity(section.mass, 'kg/m') });
}
