import { input, type ValuesOf } from '@/engine';
import { t, type Text } from '@/text';
import type { SteelCode } from './codes';
import { type Design, designOf } from './design';

const SECTION = t('Section', 'Sección');
const BUCKLING = t('Buckling', 'Pandeo');
const WEB = t('Web', 'Alma');
const SERVICE = t('Deflection and drift', 'Flecha y desplome');
const FACTORS = t('Partial factors', 'Coeficientes parciales');
const BY_CODE = t('by the code', 'según la norma');

const factorInput = (label: Text, symbol: string, value: number) =>
  input.optionalQuantity({
    label,
    symbol,
    unit: '',
    min: 1,
    max: 3,
    auto: t(`${value}`, `${value}`.replace('.', ',')),
    override: true,
    group: FACTORS,
  });

const curveInput = (label: Text) =>
  input.optionalChoice({
    label,
    options: (['a0', 'a', 'b', 'c', 'd'] as const).map((value) => ({ value, label: value })),
    auto: BY_CODE,
    override: true,
    group: BUCKLING,
  });

const limitInput = (label: Text) =>
  input.optionalQuantity({
    label,
    help: t(
      'Replaces the code’s criteria, and applies to the whole movement in every service combination.',
      'Sustituye a los criterios de la norma, y se aplica al desplazamiento total en todas las combinaciones de servicio.',
    ),
    unit: '',
    min: 20,
    auto: BY_CODE,
    override: true,
    group: SERVICE,
  });

export const SERVICE_INPUTS = {
  finishes: input.choice({
    label: t('Finishes', 'Elementos dañables'),
    help: t(
      'What a movement could damage. It sets the limits.',
      'Lo que un desplazamiento podría dañar. Fija los límites.',
    ),
    options: [
      { value: 'flexible', label: t('None brittle', 'Ninguno frágil') },
      { value: 'ordinary', label: t('Ordinary partitions', 'Tabiques ordinarios') },
      { value: 'brittle', label: t('Brittle partitions', 'Tabiques frágiles') },
    ],
    default: 'flexible',
    group: SERVICE,
  }),
  activeDeflection: input.optionalChoice({
    label: t('Active deflection from', 'Flecha activa debida a'),
    options: [
      { value: 'total', label: t('All the loads', 'Todas las cargas') },
      { value: 'variable', label: t('The variable loads', 'Las cargas variables') },
    ],
    auto: t('all, if there are partitions', 'todas, si hay tabiques'),
    group: SERVICE,
  }),
  comfort: input.optionalChoice({
    label: t('Comfort, L/350', 'Confort, L/350'),
    options: [
      { value: 'checked', label: t('Checked', 'Se comprueba') },
      { value: 'unchecked', label: t('Not checked', 'No se comprueba') },
    ],
    auto: t('in floor beams', 'en vigas de forjado'),
    group: SERVICE,
  }),
  deflectionLimit: limitInput(t('Deflection limit, span over', 'Flecha límite, luz entre')),
  driftLimit: limitInput(t('Drift limit, height over', 'Desplome límite, altura entre')),
};

const SECTION_INPUTS = {
  sectionRule: input.choice({
    label: t('Forces together', 'Esfuerzos combinados'),
    options: [
      { value: 'code', label: t('The code’s rule', 'Regla de la norma') },
      { value: 'linear', label: t('Linear sum', 'Suma lineal') },
      { value: 'von-mises', label: t('Elastic, von Mises', 'Elástico, Von Mises') },
    ],
    default: 'code',
    override: true,
    group: SECTION,
  }),
  elasticModuli: input.flag({
    label: t('Elastic moduli in every class', 'Módulos elásticos en toda clase'),
    default: false,
    override: true,
    group: SECTION,
  }),
  neglectSmallAxial: input.flag({
    label: t('Drop a small axial force (DB SE-A)', 'Despreciar un axil pequeño (DB SE-A)'),
    help: t(
      'DB SE-A lets a rolled I leave out an axial force below half the resistance of its web. The other codes’ plastic rule allows for it already.',
      'El DB SE-A permite despreciar en una doble T laminada el axil menor que la mitad de la resistencia del alma. La regla plástica de las demás normas ya lo recoge.',
    ),
    default: false,
    group: SECTION,
  }),
  holeArea: input.quantity({
    label: t('Area lost to holes', 'Área de los agujeros'),
    help: t(
      'In the worst cut. It lowers the resistance to tension.',
      'En la sección pésima. Reduce la resistencia a tracción.',
    ),
    unit: 'cm2',
    default: 0,
    min: 0,
    group: SECTION,
  }),
};

const BUCKLING_INPUTS = {
  ltbMethod: input.choice({
    label: t('Lateral buckling', 'Pandeo lateral'),
    help: t('DB SE-A has the general method only.', 'El DB SE-A solo tiene el método general.'),
    options: [
      { value: 'general', label: t('General method', 'Método general') },
      { value: 'rolled', label: t('Rolled sections', 'Perfiles laminados') },
    ],
    default: 'general',
    main: true,
    group: BUCKLING,
  }),
  ltbModified: input.flag({
    label: t('Rolled sections: apply f', 'Perfiles laminados: aplicar f'),
    help: t(
      'Raises χLT for the shape of the moment diagram.',
      'Aumenta χLT según la forma del diagrama de momentos.',
    ),
    default: false,
    group: BUCKLING,
  }),
  interaction: input.choice({
    label: t('Compression and bending', 'Compresión y flexión'),
    options: [
      { value: 'method-2', label: t('Method 2', 'Método 2') },
      { value: 'simplified', label: t('Simplified (EAE)', 'Simplificado (EAE)') },
    ],
    default: 'method-2',
    group: BUCKLING,
  }),
  haunchBuckling: input.choice({
    label: t('Haunches in buckling', 'Cartabones en el pandeo'),
    options: [
      { value: 'included', label: t('Checked', 'Se comprueban') },
      { value: 'ignored', label: t('Left out', 'Se omiten') },
    ],
    default: 'included',
    override: true,
    group: BUCKLING,
  }),
  curveY: curveInput(t('Curve, strong axis', 'Curva, eje fuerte')),
  curveZ: curveInput(t('Curve, weak axis', 'Curva, eje débil')),
  curveLT: curveInput(t('Curve, lateral buckling', 'Curva, pandeo lateral')),
};

const WEB_INPUTS = {
  stiffenerSpacing: input.optionalQuantity({
    label: t('Stiffener spacing', 'Separación de rigidizadores'),
    unit: 'm',
    above: 0,
    auto: t('at the supports only', 'solo en los apoyos'),
    group: WEB,
  }),
  stiffenedUnderLoads: input.flag({
    label: t('Stiffened under point loads', 'Rigidizada bajo las cargas puntuales'),
    default: false,
    group: WEB,
  }),
  bearingLength: input.quantity({
    label: t('Bearing length of point loads', 'Longitud de apoyo de las cargas'),
    symbol: 's_s',
    unit: 'mm',
    default: 0,
    min: 0,
    group: WEB,
  }),
  endBearing: input.optionalQuantity({
    label: t('Bearing length at the ends', 'Longitud de apoyo en los extremos'),
    help: t(
      'For a beam that rests on its flange with no stiffener.',
      'Para una viga que apoya en su ala sin rigidizador.',
    ),
    unit: 'mm',
    min: 0,
    auto: t('joined by the web', 'unida por el alma'),
    group: WEB,
  }),
};

/** The same ports under every code, so that a swap keeps what was typed. */
export function checkInputs(code: SteelCode) {
  return {
    ...BUCKLING_INPUTS,
    ...SERVICE_INPUTS,
    ...SECTION_INPUTS,
    ...WEB_INPUTS,
    gammaM0: factorInput(t('Yielding', 'Plastificación'), 'gamma_M0', code.gammaM0),
    gammaM1: factorInput(t('Instability', 'Inestabilidad'), 'gamma_M1', code.gammaM1),
    gammaM2: factorInput(t('Rupture', 'Rotura'), 'gamma_M2', code.gammaM2),
  };
}

export type CheckValues = ValuesOf<ReturnType<typeof checkInputs>>;

/** Settles the options, and says which of them this code does not have. */
export function designFrom(
  code: SteelCode,
  values: CheckValues,
  inform?: (text: Text, input: string) => void,
): Design {
  const design = designOf(code, values);
  const { name } = code.reference;
  if (design.ltbMethod !== values.ltbMethod) {
    inform?.(
      t(
        `${name} has no method for rolled sections. The general one is used.`,
        `${name} no tiene método para perfiles laminados. Se usa el general.`,
      ),
      'ltbMethod',
    );
  }
  if (design.interaction !== values.interaction) {
    inform?.(
      t(
        `${name} has no simplified interaction. Its full one is used.`,
        `${name} no tiene interacción simplificada. Se usa la completa.`,
      ),
      'interaction',
    );
  }
  return design;
}
