import { input, type Trace } from '@/engine';
import { Problem, t, type Text } from '@/text';
import { en, es, q } from '@/units';
import type { Section } from '@nodes/steel/section';
import type { Slope } from '../build/cross-section';
import type { Haunch } from '../frame';

const HAUNCHES = t('Haunches', 'Cartabones');

const depthInput = (label: Text, auto: Text) =>
  input.optionalQuantity({
    label,
    help: t('Overall, with the rafter. 0 for no haunch.', 'Total, con el dintel. 0 si no hay cartabón.'),
    auto,
    unit: 'mm',
    min: 0,
    max: 5000,
    group: HAUNCHES,
  });

const lengthInput = (label: Text, auto: Text) =>
  input.optionalQuantity({
    label,
    help: t(
      'On plan, from the joint along each rafter. 0 for no haunch.',
      'En planta, desde el nudo, en cada dintel. 0 si no hay cartabón.',
    ),
    auto,
    unit: 'm',
    min: 0,
    group: HAUNCHES,
  });

export const HAUNCH_INPUTS = {
  kneeDepth: depthInput(t('Depth at the knee', 'Canto en la esquina'), t('1.8 × rafter', '1,8 × dintel')),
  kneeLength: lengthInput(t('Length at the knee', 'Longitud en la esquina'), t('span / 10', 'luz / 10')),
  ridgeDepth: depthInput(t('Depth at the ridge', 'Canto en la cumbrera'), t('1.5 × rafter', '1,5 × dintel')),
  ridgeLength: lengthInput(t('Length at the ridge', 'Longitud en la cumbrera'), t('span / 20', 'luz / 20')),
};

export type TypedHaunches = Record<keyof typeof HAUNCH_INPUTS, number | undefined>;

export const NO_HAUNCHES: TypedHaunches = { kneeDepth: 0, kneeLength: 0, ridgeDepth: 0, ridgeLength: 0 };

/** The length is on plan. */
interface HaunchSize {
  depth: number;
  length: number;
}

export interface HaunchSizes {
  knee?: HaunchSize;
  ridge?: HaunchSize;
}

const USUAL = { knee: { depth: 1.8, length: 1 / 10 }, ridge: { depth: 1.5, length: 1 / 20 } };

export function haunchSizes(typed: TypedHaunches, rafter: Section, span: number): HaunchSizes {
  const sizeAt = (joint: 'knee' | 'ridge'): HaunchSize | undefined => {
    const [typedDepth, typedLength] = [typed[`${joint}Depth`], typed[`${joint}Length`]];
    if (rafter.shape.kind !== 'I' && !typedDepth && !typedLength) return undefined;
    const depth = typedDepth ?? USUAL[joint].depth * rafter.shape.h;
    const length = typedLength ?? USUAL[joint].length * span;
    if (depth === 0 || length === 0 || Math.abs(depth - rafter.shape.h) < 1e-9) return undefined;
    if (depth < rafter.shape.h) throw tooShallow(depth, rafter, `${joint}Depth`);
    return { depth, length };
  };
  return { knee: sizeAt('knee'), ridge: sizeAt('ridge') };
}

function tooShallow(depth: number, { name, shape }: Section, port: string): Problem {
  return new Problem(
    t(
      en`A haunch of ${q.mm(depth)} is shallower than the ${name} rafter, of ${q.mm(shape.h)}. Give the overall depth, or 0 for no haunch.`,
      es`Un cartabón de ${q.mm(depth)} tiene menos canto que el dintel ${name}, de ${q.mm(shape.h)}. Indique el canto total, o 0 si no hay cartabón.`,
    ),
    port,
  );
}

/** The haunches of a rafter that runs up `slope` and is `length` long. A monopitch has a knee at each end. */
export function haunchesOn(slope: Slope, length: number, rafter: Section, sizes: HaunchSizes): Haunch[] {
  const run = Math.abs(slope.high[0] - slope.low[0]);
  const [lower, upper] = [sizes.knee, slope.toRidge ? sizes.ridge : sizes.knee];
  const taken = (lower?.length ?? 0) + (upper?.length ?? 0);
  if (taken > run * (1 + 1e-12)) {
    throw new Problem(
      t(
        en`The haunches take ${q.length(taken)} of a rafter that covers ${q.length(run)} on plan. Shorten them.`,
        es`Los cartabones ocupan ${q.length(taken)} de un dintel que cubre ${q.length(run)} en planta. Acórtelos.`,
      ),
      lower ? 'kneeLength' : 'ridgeLength',
    );
  }
  const { h } = rafter.shape;
  const haunches: Haunch[] = [];
  const lowerEnd = Math.min(((lower?.length ?? 0) * length) / run, length);
  if (lower) haunches.push({ start: 0, end: lowerEnd, startDepth: lower.depth, endDepth: h });
  if (upper) {
    const start = Math.max(length - (upper.length * length) / run, lowerEnd);
    haunches.push({ start, end: length, startDepth: h, endDepth: upper.depth });
  }
  return haunches;
}

export function traceHaunches({ knee, ridge }: HaunchSizes, trace: Trace): void {
  if (!knee && !ridge) return;
  trace({ heading: HAUNCHES });
  if (knee) {
    trace({ symbol: 'h_1', label: HAUNCH_INPUTS.kneeDepth.label, result: q.mm(knee.depth) });
    trace({ symbol: 'L_1', label: HAUNCH_INPUTS.kneeLength.label, result: q.length(knee.length) });
  }
  if (ridge) {
    trace({ symbol: 'h_2', label: HAUNCH_INPUTS.ridgeDepth.label, result: q.mm(ridge.depth) });
    trace({ symbol: 'L_2', label: HAUNCH_INPUTS.ridgeLength.label, result: q.length(ridge.length) });
  }
  trace({
    remark: t(
      'The deep end of a haunch is a plain I, without the middle flange or fillets. The area and the square root of the inertia vary linearly from there, on a straight axis.',
      'El extremo de mayor canto es una doble T simple, sin ala intermedia ni acuerdos. El área y la raíz de la inercia varían linealmente desde él, con el eje recto.',
    ),
  });
}
