import { interpolate } from '@nodes/shared/interpolate';
import type { SteelCode } from '../codes';

/** A stretch of a moment diagram, reduced to what the codes' factors read. */
export interface Diagram {
  start: number;
  end: number;
  /** At a quarter, a half and three quarters of the way. */
  early: number;
  middle: number;
  late: number;
  /** The extreme between the ends, or the moment at the middle if there is none. */
  span: number;
  /** What the loads along the stretch add at its middle. */
  bulge: number;
  /** The greatest size. */
  largest: number;
}

/** Moments and shears at ascending stations. */
export interface Moments {
  stations: Float64Array;
  moments: Float64Array;
  shears: Float64Array;
}

/** Between stations the moment follows the parabola of the change in shear. */
function momentAt({ stations, moments, shears }: Moments, first: number, x: number): number {
  let after = first + 1;
  while (after < stations.length - 1 && stations[after] < x) after++;
  const width = stations[after] - stations[after - 1];
  if (width <= 0) return moments[after];
  const part = (x - stations[after - 1]) / width;
  const bow = ((shears[after - 1] - shears[after]) * width * part * (1 - part)) / 2;
  return moments[after - 1] + part * (moments[after] - moments[after - 1]) + bow;
}

export function diagramOf(along: Moments, first: number, last: number): Diagram {
  const { stations, moments } = along;
  const quarter = (stations[last] - stations[first]) / 4;
  const early = momentAt(along, first, stations[first] + quarter);
  const middle = momentAt(along, first, stations[first] + 2 * quarter);
  const late = momentAt(along, first, stations[first] + 3 * quarter);
  const start = moments[first];
  const end = moments[last];
  const bulge = middle - (start + end) / 2;

  let least = Math.min(early, middle, late);
  let most = Math.max(early, middle, late);
  for (let station = first + 1; station < last; station++) {
    least = Math.min(least, moments[station]);
    most = Math.max(most, moments[station]);
  }
  const turns = bulge > 0 ? most > Math.max(start, end) : least < Math.min(start, end);
  const span = turns ? (bulge > 0 ? most : least) : middle;
  const largest = Math.max(Math.abs(start), Math.abs(end), most, -least);
  return { start, end, early, middle, late, span, bulge, largest };
}

/** The ratio ψ of the smaller end moment to the larger. */
export function endRatio({ start, end }: Diagram): number {
  if (start === 0 && end === 0) return 1;
  return Math.abs(start) >= Math.abs(end) ? end / start : start / end;
}

const STRAIGHT = 0.01;

export function isLinear({ start, end, early, late, bulge, largest }: Diagram): boolean {
  const quarter = (end - start) / 4;
  return (
    Math.max(Math.abs(early - start - quarter), Math.abs(bulge), Math.abs(late - end + quarter)) <=
    STRAIGHT * largest
  );
}

/** Cm: DB SE-A table 6.10, EN 1993-1-1 table B.3. Of the two columns for loads in the span, the higher one. */
export function equivalentMomentFactor(diagram: Diagram, code: SteelCode): number {
  const { start, end, span, largest } = diagram;
  if (largest === 0) return 1;
  const larger = Math.abs(start) >= Math.abs(end) ? start : end;
  const reversal = code.cmCoversReversal ? Math.min(endRatio(diagram), 0) : 0;
  if (Math.abs(span) > Math.abs(larger)) {
    const alpha = larger / span;
    return 0.95 + 0.05 * alpha * (alpha < 0 ? 1 + 2 * reversal : 1);
  }
  const alpha = span / larger;
  return Math.max(alpha >= 0 ? 0.2 + 0.8 * alpha : 0.1 * (1 - reversal) - 0.8 * alpha, 0.4);
}

const PSI_STEPS = [-1, -0.75, -0.5, -0.25, 0, 0.25, 0.5, 0.75, 1];

/** The quarter-point rule is not trusted beyond the greatest value that it gives for common diagrams. */
const GREATEST_C1 = 2.6;
/** At each of `PSI_STEPS`: the bound for end moments alone, which the rule exceeds by up to 7 % (NCCI SN003, table 3.1). */
const END_MOMENT_C1 = [2.55, 2.57, 2.33, 2.05, 1.77, 1.52, 1.31, 1.14, 1];

export function greatestC1(diagram: Diagram, peak: number): number {
  const isOfEndMoments = isLinear(diagram) && peak >= diagram.largest * (1 - 1e-9);
  return isOfEndMoments ? interpolate(PSI_STEPS, END_MOMENT_C1, endRatio(diagram)) : GREATEST_C1;
}

/** From the code's table, where it has one for this diagram. */
export function tabulatedC1(diagram: Diagram, peak: number, { endMomentC1 }: SteelCode): number | undefined {
  if (!endMomentC1 || !isLinear(diagram) || peak < diagram.largest * (1 - 1e-9)) return undefined;
  return interpolate(PSI_STEPS, endMomentC1, endRatio(diagram));
}

/** A moment that compresses the other flange counts up to this flange's peak. */
export function upToPeak(moment: number, peak: number): number {
  return Math.min(Math.abs(moment), peak);
}

/** The closed form of Serna, López, Puente and Yong (2006), for ends free to turn on plan and to warp. */
export function quarterPointC1(diagram: Diagram, peak: number): number {
  const { early, middle, late } = diagram;
  const squares =
    9 * upToPeak(early, peak) ** 2 + 16 * upToPeak(middle, peak) ** 2 + 9 * upToPeak(late, peak) ** 2;
  return Math.min(Math.sqrt((35 * peak ** 2) / (peak ** 2 + squares)), greatestC1(diagram, peak));
}
