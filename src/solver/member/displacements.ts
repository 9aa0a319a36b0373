import { GAUSS_3, GAUSS_5 } from '../numeric/gauss';
import type { Solution } from '../results';
import { toLocal, turnToGlobal, type Bar } from './bar';
import { fitToJoints, inPlane, MOMENT, SHEAR, type Bent } from './bending';
import { breaksOf, memberForces } from './forces';
import { axialFlexibility, bendingFlexibility, OVERSHOOT, pieceAt, shearFlexibility } from './pieces';

const local = new Float64Array(12);
const forces = new Float64Array(6 * 5);
const fewPoints = new Float64Array(3);
const manyPoints = new Float64Array(5);

/** The strains of a member summed from its start up to `x`. */
interface March {
  x: number;
  stretch: number;
  planes: Bent[];
}

/** Global ux, uy and uz at each of the ascending stations, written to `out` from `offset`. */
export function memberDisplacements(
  bar: Bar,
  solution: Solution,
  stations: ArrayLike<number>,
  out: Float64Array = new Float64Array(3 * stations.length),
  offset = 0,
): Float64Array {
  const { length, body } = bar;
  const breaks = breaksOf(bar, solution.spans[bar.index]);
  memberForces(bar, solution, [0, length], forces);
  const planes = MOMENT.map((at) => ({
    deflection: 0,
    rotation: 0,
    momentA: forces[at],
    momentB: forces[6 + at],
  }));
  const march: March = { x: 0, stretch: 0, planes };

  for (let index = 0, at = offset; index < stations.length; index++, at += 3) {
    if (!(stations[index] >= march.x - OVERSHOOT && stations[index] <= length + OVERSHOOT)) {
      throw new RangeError(`The stations of member ${bar.id} must ascend from 0 to its length.`);
    }
    marchTo(stations[index], march, breaks, bar, solution);
    out[at] = march.stretch;
    out[at + 1] = planes[0].deflection;
    out[at + 2] = planes[1].deflection;
  }
  marchTo(length, march, breaks, bar, solution);

  toLocal(bar, solution.displacements, local);
  const lines = [
    axialLine(bar, march.stretch, solution.spans[bar.index]?.strain ?? 0),
    ...planes.map((bent, plane) => fitToJoints(body.planes[plane], length, bent, inPlane(local, plane))),
  ];
  for (let index = 0, at = offset; index < stations.length; index++, at += 3) {
    for (let axis = 0; axis < 3; axis++)
      out[at + axis] += lines[axis].offset + lines[axis].slope * stations[index];
    turnToGlobal(bar.axes, out, at);
  }
  return out;
}

function axialLine({ body, length }: Bar, stretch: number, strain: number) {
  if (body.slidingEnd === 'from') return { offset: local[6] - stretch - strain * length, slope: strain };
  if (body.slidingEnd === 'to') return { offset: local[0], slope: strain };
  return { offset: local[0], slope: (local[6] - local[0] - stretch) / length };
}

function marchTo(x: number, march: March, breaks: readonly number[], bar: Bar, solution: Solution): void {
  for (let index = 1; index < breaks.length && march.x < x; index++) {
    if (breaks[index] > march.x) step(Math.min(x, breaks[index]), march, bar, solution);
  }
}

function step(end: number, march: March, bar: Bar, solution: Solution): void {
  const width = end - march.x;
  const piece = pieceAt(bar.body.pieces, march.x + width / 2);
  const pieceWidth = piece.end - piece.start;
  const isGentle = piece.first === piece.last || width < pieceWidth / 4;
  const needsFew = isGentle && !solution.spans[bar.index]?.secondOrder;
  const { points, weights } = needsFew ? GAUSS_3 : GAUSS_5;
  const positions = needsFew ? fewPoints : manyPoints;
  for (let index = 0; index < points.length; index++) positions[index] = march.x + width * points[index];
  memberForces(bar, solution, positions, forces);

  for (const bent of march.planes) bent.deflection += bent.rotation * width;
  for (let index = 0; index < points.length; index++) {
    const weight = width * weights[index];
    const fraction = (positions[index] - piece.start) / pieceWidth;
    march.stretch += weight * forces[6 * index] * axialFlexibility(piece, fraction);
    for (let plane = 0; plane < 2; plane++) {
      const curvature = forces[6 * index + MOMENT[plane]] * bendingFlexibility(piece, plane, fraction);
      const shearStrain = forces[6 * index + SHEAR[plane]] * shearFlexibility(piece, plane, fraction);
      march.planes[plane].rotation += weight * curvature;
      march.planes[plane].deflection += weight * (curvature * (end - positions[index]) - shearStrain);
    }
  }
  march.x = end;
}
