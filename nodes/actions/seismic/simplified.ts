// The simplified method of NCSE-02 3.7.
import type { Option, Trace } from '@/engine';
import { Problem, t, type Text } from '@/text';
import { en, es, q } from '@/units';
import { sum } from './masses';
import { type Importance, plateauOrdinate, responseCoefficient, type Spectrum } from './spectrum';

export interface Storey {
  /** Of its floor, above the ground. */
  height: number;
  weight: number;
}

export interface Response {
  period: number;
  /** Both from the lowest storey up. */
  shears: number[];
  forces: number[];
}

export const PERIOD = t('Fundamental period', 'Periodo fundamental');

/** Seconds for each storey, NCSE-02 3.7.2.2. Walls and bracing shorten the period by their width. */
const SYSTEMS = {
  'steel-frames': {
    seconds: 0.11,
    stiffened: false,
    label: t('Rigid steel frames', 'Pórticos rígidos de acero'),
  },
  'steel-braced': {
    seconds: 0.085,
    stiffened: true,
    label: t('Braced steel frames', 'Pórticos de acero triangulados'),
  },
  'concrete-frames': { seconds: 0.09, stiffened: false, label: t('Concrete frames', 'Pórticos de hormigón') },
  'concrete-walls': {
    seconds: 0.07,
    stiffened: true,
    label: t('Concrete frames with shear walls', 'Pórticos de hormigón con pantallas'),
  },
};

export type System = keyof typeof SYSTEMS;

export const SYSTEM_OPTIONS = (Object.keys(SYSTEMS) as System[]).map((value): Option<System> => ({
  value,
  label: SYSTEMS[value].label,
}));

export function fundamentalPeriod(
  system: System,
  { storeys, height, width }: { storeys: number; height: number; width: number },
  trace?: Trace,
): number {
  const { seconds, stiffened, label } = SYSTEMS[system];
  const period = seconds * storeys * (stiffened ? Math.sqrt(height / (width + height)) : 1);
  trace?.({
    symbol: 'T_F',
    label: t(`${PERIOD.en}: ${label.en.toLowerCase()}`, `${PERIOD.es}: ${label.es.toLowerCase()}`),
    formula: `(${seconds} s) * n${stiffened ? ' * sqrt(H / (B + H))' : ''}`,
    values: { n: q.ratio(storeys), ...(stiffened && { H: q.length(height), B: q.length(width) }) },
    result: q.time(period),
    clause: 'NCSE-02 3.7',
  });
  return period;
}

export interface Conditions {
  storeys: number;
  basements: number;
  height: number;
  importance: Importance;
  regular: boolean;
}

/** Says why the method serves this building, or refuses it (NCSE-02 3.5.1). */
export function requireSimple({ storeys, basements, height, importance, regular }: Conditions): Text {
  if (importance !== 'special' && storeys + basements <= 4) return LOW;
  if (storeys >= 20 || height >= 60) throw tooTall(storeys, height);
  if (!regular) throw new Problem(NOT_DECLARED, 'regular');
  return REGULAR;
}

export function respond(
  spectrum: Spectrum,
  storeys: readonly Storey[],
  period: number,
  trace?: Trace,
): Response {
  // A building has no more modes along an axis than it has floors.
  const count = Math.min(modesFor(period), storeys.length);
  trace?.({
    symbol: 'r',
    label: t(
      'Modes: one up to 0.75 s, two up to 1.25 s, and three beyond',
      'Modos: uno hasta 0,75 s, dos hasta 1,25 s y tres por encima',
    ),
    result: q.ratio(count),
    clause: 'NCSE-02 3.7',
  });
  const modes = Array.from({ length: count }, (_, index) =>
    modalShears(spectrum, storeys, period, index + 1, trace),
  );
  const shears = storeys.map((_, storey) => Math.hypot(...modes.map((mode) => mode[storey])));
  const names = modes.map((_, index) => `V_${index + 1}`);
  trace?.({
    symbol: 'V',
    label: t('Base shear', 'Cortante en la base'),
    formula: count === 1 ? names[0] : `sqrt(${names.map((name) => `${name}^2`).join(' + ')})`,
    values: Object.fromEntries(names.map((name, index) => [name, q.force(modes[index][0])])),
    result: q.force(shears[0]),
    clause: 'NCSE-02 3.7',
  });

  const forces = shears.map((shear, storey) => shear - (shears[storey + 1] ?? 0));
  if (trace) traceForces(shears, forces, trace);
  return { period, shears, forces };
}

function modesFor(period: number): number {
  if (period <= 0.75) return 1;
  return period <= 1.25 ? 2 : 3;
}

function modalShears(
  spectrum: Spectrum,
  storeys: readonly Storey[],
  fundamental: number,
  mode: number,
  trace?: Trace,
): number[] {
  const quarterWaves = 2 * mode - 1;
  const period = fundamental / quarterWaves;
  const top = storeys[storeys.length - 1].height;
  const shape = storeys.map(({ height }) => Math.sin((quarterWaves * Math.PI * height) / (2 * top)));
  const moved = storeys.map(({ weight }, storey) => weight * shape[storey]);
  const participation = sum(moved) / sum(moved.map((each, storey) => each * shape[storey]));

  const alpha = plateauOrdinate(spectrum, period);
  const beta = responseCoefficient(spectrum);
  const forces = moved.map((each) => spectrum.ac * alpha * beta * participation * each);
  const shears = forces.map((_, storey) => sum(forces.slice(storey)));
  trace?.({
    symbol: `alpha_${mode}`,
    label: t(
      en`Ordinate of mode ${mode}, at ${q.time(period)}`,
      es`Ordenada del modo ${mode}, con ${q.time(period)}`,
    ),
    ...(alpha < plateauOrdinate(spectrum, 0) && {
      formula: '2.5 * T_B / T',
      values: { T_B: q.time(spectrum.TB), T: q.time(period) },
    }),
    result: q.ratio(alpha),
    clause: 'NCSE-02 3.7',
  });
  trace?.({
    symbol: `V_${mode}`,
    label: t(
      `Base shear of mode ${mode}, whose weight is Σ ηk·Pk`,
      `Cortante en la base del modo ${mode}, cuyo peso es Σ ηk·Pk`,
    ),
    formula: 'a_c * alpha * beta * P_ef',
    values: {
      a_c: q.ratio(spectrum.ac),
      alpha: q.ratio(alpha),
      beta: q.ratio(beta),
      P_ef: q.force(participation * sum(moved)),
    },
    result: q.force(shears[0]),
    clause: 'NCSE-02 3.7',
  });
  return shears;
}

function traceForces(shears: number[], forces: number[], trace: Trace): void {
  for (const [index, force] of forces.entries()) {
    const isTop = index === forces.length - 1;
    trace({
      symbol: `F_${index + 1}`,
      label: t(`Force at level ${index + 1}`, `Fuerza en el nivel ${index + 1}`),
      formula: isTop ? 'V_inf' : 'V_inf - V_sup',
      values: { V_inf: q.force(shears[index]), ...(!isTop && { V_sup: q.force(shears[index + 1]) }) },
      result: q.force(force),
      clause: 'NCSE-02 3.7',
    });
  }
}

const LOW = t(
  'The simplified method serves: the building is not of special importance, and has four storeys at most in all.',
  'Vale el método simplificado: el edificio no es de importancia especial y tiene como mucho cuatro plantas en total.',
);

const REGULAR = t(
  'The simplified method serves: the building has under 20 storeys and 60 m, and the designer declares it regular, with continuous columns and an eccentricity below 10 %.',
  'Vale el método simplificado: el edificio tiene menos de 20 plantas y de 60 m, y el proyectista lo declara regular, con soportes continuos y excentricidad inferior al 10 %.',
);

const NOT_DECLARED = t(
  'Over four storeys, or at special importance, the simplified method needs a regular building (NCSE-02 3.5.1). Confirm that it is, or use a modal analysis.',
  'Con más de cuatro plantas, o con importancia especial, el método simplificado exige un edificio regular (NCSE-02 3.5.1). Confirme que lo es, o use un análisis modal.',
);

function tooTall(storeys: number, height: number): Problem {
  return new Problem(
    t(
      en`The simplified method covers under 20 storeys and under 60 m (NCSE-02 3.5.1), not ${storeys} storeys and ${q.length(height)}. Use a modal analysis.`,
      es`El método simplificado cubre menos de 20 plantas y menos de 60 m (NCSE-02 3.5.1), no ${storeys} plantas y ${q.length(height)}. Use un análisis modal.`,
    ),
    'building',
  );
}
