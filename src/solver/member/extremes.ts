import type { Solution } from '../results';
import type { Bar } from './bar';
import { breaksOf, memberForces } from './forces';

export interface Extremes {
  maxAbsN: number;
  maxAbsMy: number;
  maxAbsMz: number;
}

/** Second-order shears are not parabolas, but are close to one over this share of a panel. */
const SECOND_ORDER_PARTS = 6;

const sampled = new Float64Array(6 * 8);

/** The largest forces anywhere along a member, found where the shears vanish and not by sampling. */
export function memberExtremes(bar: Bar, solution: Solution): Extremes {
  const extremes = { maxAbsN: 0, maxAbsMy: 0, maxAbsMz: 0 };
  const include = (stations: readonly number[], first: number, end: number) => {
    memberForces(bar, solution, stations, sampled);
    for (let at = 6 * first; at < 6 * end; at += 6) {
      extremes.maxAbsN = Math.max(extremes.maxAbsN, Math.abs(sampled[at]));
      extremes.maxAbsMy = Math.max(extremes.maxAbsMy, Math.abs(sampled[at + 4]));
      extremes.maxAbsMz = Math.max(extremes.maxAbsMz, Math.abs(sampled[at + 5]));
    }
  };

  const span = solution.spans[bar.index];
  if (!span) {
    include([0, bar.length], 0, 2);
    return extremes;
  }

  const breaks = breaksOf(bar, span);
  const parts = span.secondOrder ? SECOND_ORDER_PARTS : 1;
  for (let panel = 0; panel < breaks.length - 1; panel++) {
    const width = (breaks[panel + 1] - breaks[panel]) / parts;
    for (let part = 0; part < parts; part++) {
      const start = breaks[panel] + part * width;
      const end = start + width;
      include([start, start, start + width / 2, end, end], 1, 4);
      const inside = turningPoints().filter((fraction) => fraction > 0 && fraction < 1);
      const stations = inside.map((fraction) => start + fraction * width);
      include(stations, 0, stations.length);
    }
  }
  return extremes;
}

/** Where N peaks and each shear vanishes, from their parabolas through the stretch last sampled. */
function turningPoints(): number[] {
  const axial = parabola(0);
  return [-axial.b / (2 * axial.a), ...roots(parabola(1)), ...roots(parabola(2))];
}

function parabola(force: number): { a: number; b: number; c: number } {
  const start = sampled[6 + force];
  const middle = sampled[12 + force];
  const end = sampled[18 + force];
  return { a: 2 * (start + end) - 4 * middle, b: 4 * middle - 3 * start - end, c: start };
}

/** NaN or infinite where there is none. This form stays accurate as the parabola flattens to a line. */
function roots({ a, b, c }: ReturnType<typeof parabola>): number[] {
  const q = -(b + (b < 0 ? -1 : 1) * Math.sqrt(b * b - 4 * a * c)) / 2;
  return [q / a, c / q];
}
