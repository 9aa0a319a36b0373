import { input, type Trace } from '@/engine';
import { t, type Text } from '@/text';
import { quantity } from '@/units';
import type { Section } from '../section';

/** The properties that a user may type in place of the catalogue's. */
const PROPERTIES = {
  fy: { symbol: 'f_y', unit: 'MPa', label: t('Yield strength', 'Límite elástico') },
  fu: { symbol: 'f_u', unit: 'MPa', label: t('Ultimate strength', 'Resistencia última') },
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
  Avz: { symbol: 'A_v_z', unit: 'cm2', label: t('Shear area', 'Área a cortante') },
  mass: { symbol: 'm', unit: 'kg/m', label: t('Mass', 'Masa') },
};

type Property = keyof typeof PROPERTIES;
const NAMES = Object.keys(PROPERTIES) as Property[];

const overrideInput = (name: Property) =>
  input.optionalQuantity({
    ...PROPERTIES[name],
    // A tube does not warp, so that constant alone may be zero.
    ...(name === 'Iw' ? { min: 0 } : { above: 0 }),
    auto:
      name === 'fy' || name === 'fu'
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
  if (section.shape.kind === 'angle' && section.Iv) {
    const label = t('Least second moment', 'Inercia mínima');
    trace({ symbol: 'I_v', label, result: quantity(section.Iv, 'cm4') });
  }
}

/** What the name leaves unsaid, and the checks rely on. */
export function readingOf({ shape, fabrication }: Section): Text | undefined {
  if (fabrication === 'cold-formed') {
    return t(
      'Cold-formed tube (EN 10219). A hot-finished one (EN 10210) takes HF after its name.',
      'Tubo conformado en frío (EN 10219). El acabado en caliente (EN 10210) lleva HF tras el nombre.',
    );
  }
  if (shape.kind === 'channel-box') {
    return t(
      'Two channels toe to toe, welded along their length to form a box.',
      'Dos perfiles en U enfrentados y soldados en toda su longitud, formando cajón.',
    );
  }
  if (shape.kind !== 'double-angle') return undefined;
  return t(
    'Two angles back to back. They act as one if they are joined at no more than 15 times the least radius of gyration of one angle.',
    'Dos angulares adosados. Trabajan como una pieza si se enlazan a no más de 15 veces el radio de giro mínimo de un angular.',
  );
}
