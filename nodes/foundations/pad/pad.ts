import type { Trace } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import type { BarCall } from '@nodes/concrete/bars';
import { CONCRETE_UNIT_WEIGHT, type Materials } from '@nodes/concrete/strengths';

export type Axis = 'x' | 'y';
export const AXES: readonly Axis[] = ['x', 'y'];

export interface Soil {
  allowablePressure: number;
  frictionAngle: number;
  /** The depth of fill on the footing, and its unit weight. */
  above: number;
  unitWeight: number;
  /** The peak pressure may reach this many times the allowable one. DB SE-C sets no such limit. */
  peakFactor?: number;
}

/** A rectangular footing of even depth, under a column at its centre. */
export interface Pad {
  a: number;
  b: number;
  h: number;
  /** What stands on the footing: the pedestal if there is one, or else the column. */
  column: { a: number; b: number };
  /** 0 where there is no pedestal. */
  pedestalHeight: number;
  soil: Soil;
  materials: Materials;
  cover: number;
  sideCover: number;
  /** What the user called for. The rest is chosen. */
  bars: { x?: BarCall; y?: BarCall; top?: BarCall | 'none' };
}

/** The footing as seen along one axis. */
export interface Span {
  length: number;
  width: number;
  column: number;
  overhang: number;
}

export function spanOf({ a, b, column }: Pad, axis: Axis): Span {
  return axis === 'x'
    ? { length: a, width: b, column: column.a, overhang: (a - column.a) / 2 }
    : { length: b, width: a, column: column.b, overhang: (b - column.b) / 2 };
}

/** From the base of the column down to the ground: the arm of the horizontal forces. */
export function heightOf(pad: Pad): number {
  return pad.h + pad.pedestalHeight;
}

/** The weight of the slab and its fill on each square metre. */
export function spreadWeight({ h, soil }: Pad): number {
  return CONCRETE_UNIT_WEIGHT * h + soil.unitWeight * soil.above;
}

/** The pedestal's weight, less that of the fill whose place it takes. */
export function pedestalWeight({ column, pedestalHeight, soil }: Pad): number {
  const buried = Math.min(soil.above, pedestalHeight);
  return column.a * column.b * (CONCRETE_UNIT_WEIGHT * pedestalHeight - soil.unitWeight * buried);
}

export function weightOf(pad: Pad): number {
  return pad.a * pad.b * spreadWeight(pad) + pedestalWeight(pad);
}

export function traceWeight(pad: Pad, trace: Trace): void {
  const { a, b, h, soil, column, pedestalHeight } = pad;
  const values = {
    a: q.length(a),
    b: q.length(b),
    h: q.length(h),
    h_s: q.length(soil.above),
    gamma_conc: q.unitWeight(CONCRETE_UNIT_WEIGHT),
    gamma_soil: q.unitWeight(soil.unitWeight),
  };
  const slab = 'a * b * (gamma_conc * h + gamma_soil * h_s)';
  const pedestal = { a_0: q.length(column.a), b_0: q.length(column.b), h_0: q.length(pedestalHeight) };
  const hasPedestal = pedestalHeight > 0;
  trace({
    symbol: 'W',
    label: t(
      'Weight of the footing and what rests on it',
      'Peso de la zapata y de lo que gravita sobre ella',
    ),
    formula: hasPedestal ? `${slab} + a_0 * b_0 * (gamma_conc * h_0 - gamma_soil * min(h_s, h_0))` : slab,
    values: hasPedestal ? { ...values, ...pedestal } : values,
    result: q.force(weightOf(pad)),
  });
}
