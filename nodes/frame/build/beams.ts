import type { FrameBar, Gauge } from '../frame';
import { UPWARDS } from '../geometry';
import type { Restraints } from '@nodes/steel/member';
import { evenPoints } from './restraints';

/** Which end of a bar is the tip of a cantilever, if one is. */
export type Tip = 'start' | 'end' | undefined;

/** Where a flange is held, given the spacing of its restraints. A tip is held only by a continuous one. */
export function heldEvery(spacing: number | 'continuous' | undefined, length: number, tip: Tip): Restraints {
  if (spacing === 'continuous') return spacing;
  const points = evenPoints(length, spacing ?? 0);
  return points.slice(tip === 'start' ? 1 : 0, tip === 'end' ? -1 : undefined);
}

/** The sag of a bar between its ends or, in a cantilever, from its root. */
export function sagGauge(
  { label, length, members }: FrameBar,
  [start, end]: readonly string[],
  tip?: Tip,
): Gauge {
  return {
    kind: 'deflection',
    place: label,
    reference: tip ? 2 * length : length,
    direction: UPWARDS,
    from: tip === 'start' ? end : start,
    to: tip === 'end' ? start : end,
    members,
  };
}
