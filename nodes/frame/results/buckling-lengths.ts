import type { Trace } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import type { Role } from '@nodes/steel/member';
import { STEEL_E } from '@nodes/steel/section';
import type { FrameBar } from '../frame';
import { layoutOf } from '../geometry';
import { LEAST_ALPHA_CR } from '../analysis/stability';
import type { Results } from './results';

export type Axis = 'y' | 'z';

export interface Buckling {
  length: number;
  sway: boolean;
}

/** A length, or a factor on the bar's own, typed in place of the frame's. */
export interface TypedLength {
  length?: number;
  factor?: number;
}

const LABELS = {
  y: t('Buckling length about the strong axis', 'Longitud de pandeo en el eje fuerte'),
  z: t('Buckling length about the weak axis', 'Longitud de pandeo en el eje débil'),
};

export function bucklingOf(
  results: Results,
  bar: FrameBar,
  role: Role,
  axis: Axis,
  typed: TypedLength,
  trace?: Trace,
): Buckling {
  const rule = axis === 'y' ? bar.LcrY : bar.LcrZ;
  const step = { symbol: `L_cr_${axis}`, label: LABELS[axis] };
  const sways = rule === 'frame' && results.order === 'first';

  if (typed.length !== undefined) {
    trace?.({ ...step, result: q.length(typed.length) });
    return { length: typed.length, sway: sways || (rule === 'frame' && typed.length > bar.length) };
  }
  if (typed.factor !== undefined) {
    const length = typed.factor * bar.length;
    trace?.({
      ...step,
      formula: 'beta * L',
      values: { beta: q.ratio(typed.factor), L: q.length(bar.length) },
      result: q.length(length),
    });
    return { length, sway: sways || (rule === 'frame' && typed.factor > 1) };
  }
  if (rule !== 'frame') {
    trace?.({ ...step, result: q.length(rule) });
    return { length: rule, sway: false };
  }
  if (sways) return { length: swayLength(results, bar, role, axis, trace), sway: true };

  const length = bar.length;
  trace?.({
    remark: t(
      'The second-order forces hold the effects of sway already, so the bar buckles between its own ends.',
      'Los esfuerzos de segundo orden ya incluyen la traslación, por lo que la barra pandea entre sus extremos.',
    ),
    clause: 'DB SE-A 5.3.1',
  });
  trace?.({ ...step, result: q.length(length) });
  return { length, sway: false };
}

/** The length of the pin-ended strut that buckles under the force that the bar has when the frame does. */
function swayLength(
  { frame, stability }: Results,
  bar: FrameBar,
  role: Role,
  axis: Axis,
  trace?: Trace,
): number {
  const step = { symbol: `L_cr_${axis}`, label: LABELS[axis] };
  const layout = layoutOf(frame);
  const N = Math.max(...bar.members.map((member) => stability.compression[layout.line(member).index]));
  const alpha = stability.envelopeFactor;
  if (N < 1e-6 || alpha === Infinity) {
    trace?.({ ...step, result: q.length(bar.length) });
    return bar.length;
  }

  const I = axis === 'y' ? bar.section.Iy : bar.section.Iz;
  const length = Math.PI * Math.sqrt((STEEL_E * I) / (alpha * N));
  trace?.({
    ...step,
    formula: `pi * sqrt(E * I_${axis} / (alpha_cr * N_max))`,
    values: {
      E: q.stress(STEEL_E),
      [`I_${axis}`]: q.inertia(I),
      alpha_cr: q.ratio(alpha),
      N_max: q.force(N),
    },
    result: q.length(length),
  });

  // The formula gives a lightly loaded bar the blame for a mode that belongs to others.
  const most = role === 'column' ? 4 : 2;
  if (length <= most * bar.length || stability.alphaCr < LEAST_ALPHA_CR) return length;
  trace?.({
    remark: t(
      'The bar carries too little to take part in that mode. With αcr ≥ 10 sway may be neglected, so its length is capped.',
      'La barra está demasiado poco cargada para intervenir en ese modo. Con αcr ≥ 10 puede despreciarse la traslación, y su longitud se acota.',
    ),
    clause: 'DB SE-A 5.3.1',
  });
  trace?.({
    ...step,
    formula: `${most} * L`,
    values: { L: q.length(bar.length) },
    result: q.length(most * bar.length),
  });
  return most * bar.length;
}
