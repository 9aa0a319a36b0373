import { GAUSS_3, GAUSS_5 } from '../numeric/gauss';
import { wholeIntegral } from '../numeric/panels';
import type { Span, SpanLoad } from '../results';
import { heldMoments, MOMENT, SHEAR, SLOPE_SIGN, type FreeState } from './bending';
import type { Body } from './body';
import { axialFlexibility, bendingFlexibility, shearFlexibility, type Piece } from './pieces';
import { forceBefore, momentBefore, wholeForce } from './span-load';

/** Adds the six start forces that a span's loads cause with both joints held still. */
export function addHeldForces(body: Body, span: Span, forces: Float64Array, offset: number): void {
  forces[offset] -= body.axialStiffness * span.strain * body.length;
  for (const load of span.loads) {
    const free = freeState(body, load);
    if (load.axis === 0) {
      forces[offset] += body.slidingEnd === 'to' ? free.shear : body.axialStiffness * free.turnA;
      continue;
    }
    const plane = load.axis - 1;
    const moments = heldMoments(body.planes[plane], body.length, free);
    forces[offset + SHEAR[plane]] += (moments[1] - moments[0]) / body.length;
    forces[offset + MOMENT[plane]] += moments[0];
  }
}

/** For an axial load, `turnA` is the shortening. */
function freeState({ length, pieces }: Body, load: SpanLoad): FreeState {
  const free = { shear: wholeForce(load), moment: momentBefore(load, length), turnA: 0, turnB: 0 };
  for (const piece of pieces) {
    // The diagrams are smooth under the load and beyond it, but not across its end.
    addStrains(free, load, piece, Math.max(piece.start, load.start), Math.min(piece.end, load.end), length);
    addStrains(free, load, piece, Math.max(piece.start, load.end), piece.end, length);
  }
  return free;
}

function addStrains(
  free: FreeState,
  load: SpanLoad,
  piece: Piece,
  from: number,
  to: number,
  length: number,
): void {
  if (to <= from) return;
  const { points, weights } = piece.first === piece.last ? GAUSS_3 : GAUSS_5;
  for (let index = 0; index < points.length; index++) {
    const x = from + (to - from) * points[index];
    const weight = (to - from) * weights[index];
    const fraction = (x - piece.start) / (piece.end - piece.start);
    if (load.axis === 0) {
      free.turnA += weight * forceBefore(load, x) * axialFlexibility(piece, fraction);
      continue;
    }
    const curvature = momentBefore(load, x) * bendingFlexibility(piece, load.axis - 1, fraction);
    const shearStrain = forceBefore(load, x) * shearFlexibility(piece, load.axis - 1, fraction);
    const towardsB = (curvature * x + shearStrain) / length;
    free.turnA += weight * (curvature - towardsB);
    free.turnB += weight * towardsB;
  }
}

/** Adds the six start forces that twelve local end displacements cause. */
export function addElasticForces(
  body: Body,
  local: Float64Array,
  forces: Float64Array,
  offset: number,
): void {
  forces[offset] += body.axialStiffness * (local[6] - local[0]);
  forces[offset + 3] += body.torsionStiffness * (local[9] - local[3]);
  for (let plane = 0; plane < 2; plane++) {
    const k = body.planes[plane].stiffness;
    const chord = (local[6 + SHEAR[plane]] - local[SHEAR[plane]]) / body.length;
    const turnA = chord - SLOPE_SIGN[plane] * local[MOMENT[plane]];
    const turnB = SLOPE_SIGN[plane] * local[6 + MOMENT[plane]] - chord;
    const momentA = k[0] * turnA + k[1] * turnB;
    const momentB = k[1] * turnA + k[2] * turnB;
    forces[offset + SHEAR[plane]] += (momentB - momentA) / body.length;
    forces[offset + MOMENT[plane]] += momentA;
  }
}

/** The twelve local forces that the joints put on a member, from its start forces and its own equilibrium. */
export function endForces(
  length: number,
  span: Span | undefined,
  forces: Float64Array,
  offset: number,
  out: Float64Array,
): void {
  out[0] = -forces[offset];
  out[6] = forces[offset];
  out[3] = -forces[offset + 3];
  out[9] = forces[offset + 3];
  for (let plane = 0; plane < 2; plane++) {
    const shear = forces[offset + SHEAR[plane]];
    const moment = forces[offset + MOMENT[plane]];
    const swayMoment = span?.secondOrder
      ? wholeIntegral(span.secondOrder.breaks, span.secondOrder.shear[plane])
      : 0;
    out[SHEAR[plane]] = shear;
    out[6 + SHEAR[plane]] = -shear;
    out[MOMENT[plane]] = -SLOPE_SIGN[plane] * moment;
    out[6 + MOMENT[plane]] = SLOPE_SIGN[plane] * (moment + shear * length + swayMoment);
  }
  if (!span) return;
  for (const load of span.loads) {
    out[6 + load.axis] -= wholeForce(load);
    if (load.axis > 0)
      out[6 + MOMENT[load.axis - 1]] += SLOPE_SIGN[load.axis - 1] * momentBefore(load, length);
  }
}

const unit = new Float64Array(12);
const startForces = new Float64Array(6);
const column = new Float64Array(12);

/** The 12 × 12 local stiffness: the end forces of each unit displacement. */
export function localStiffness(body: Body, out: Float64Array): void {
  for (let dof = 0; dof < 12; dof++) {
    unit[dof] = 1;
    for (let index = 0; index < 6; index++) startForces[index] = 0;
    addElasticForces(body, unit, startForces, 0);
    endForces(body.length, undefined, startForces, 0, column);
    for (let index = 0; index < 12; index++) out[12 * dof + index] = column[index];
    unit[dof] = 0;
  }
}
