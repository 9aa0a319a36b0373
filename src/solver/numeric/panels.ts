import { GAUSS_8, legendre } from './gauss';

/** Functions along a member, held as their values at eight Gauss points on each of a few panels. */
export interface Grid {
  breaks: number[];
  points: Float64Array;
  weights: Float64Array;
}

const ORDER = 8;

export function gridOn(breaks: number[]): Grid {
  const points = new Float64Array(ORDER * (breaks.length - 1));
  const weights = new Float64Array(points.length);
  for (let panel = 0; panel < breaks.length - 1; panel++) {
    const width = breaks[panel + 1] - breaks[panel];
    for (let index = 0; index < ORDER; index++) {
      points[ORDER * panel + index] = breaks[panel] + width * GAUSS_8.points[index];
      weights[ORDER * panel + index] = width * GAUSS_8.weights[index];
    }
  }
  return { breaks, points, weights };
}

const LEGENDRE_AT_POINTS = Array.from(GAUSS_8.points, (t) => legendre(ORDER, t).values);

/** Weights on a unit panel's samples that give the function at `t`, and its integral from 0 to `t`. */
function weightsAt(t: number): { value: number[]; integral: number[] } {
  const here = legendre(ORDER, t).values;
  const value: number[] = [];
  const integral: number[] = [];
  for (let index = 0; index < ORDER; index++) {
    const there = LEGENDRE_AT_POINTS[index];
    let valueSum = 1;
    let integralSum = t;
    for (let k = 1; k < ORDER; k++) {
      valueSum += (2 * k + 1) * there[k] * here[k];
      integralSum += (there[k] * (here[k + 1] - here[k - 1])) / 2;
    }
    value.push(GAUSS_8.weights[index] * valueSum);
    integral.push(GAUSS_8.weights[index] * integralSum);
  }
  return { value, integral };
}

const INTEGRATION = Float64Array.from(Array.from(GAUSS_8.points, (t) => weightsAt(t).integral).flat());

/** Writes the running integral of `values` to `out`, and returns the whole integral. */
export function integrate({ breaks, weights }: Grid, values: Float64Array, out: Float64Array): number {
  let total = 0;
  for (let panel = 0; panel < breaks.length - 1; panel++) {
    const first = ORDER * panel;
    const width = breaks[panel + 1] - breaks[panel];
    for (let row = 0; row < ORDER; row++) {
      let sum = 0;
      for (let index = 0; index < ORDER; index++)
        sum += INTEGRATION[ORDER * row + index] * values[first + index];
      out[first + row] = total + width * sum;
    }
    for (let index = first; index < first + ORDER; index++) total += weights[index] * values[index];
  }
  return total;
}

/** A function and its running integral at any `x`. On a break, `before` picks the panel that ends there. */
export function sampleAt(
  breaks: readonly number[],
  values: Float64Array,
  x: number,
  before = false,
): { value: number; integral: number } {
  let integral = 0;
  let panel = 0;
  const threshold = before ? x - 1e-9 : x + 1e-9;
  for (; panel < breaks.length - 2 && breaks[panel + 1] < threshold; panel++) {
    const width = breaks[panel + 1] - breaks[panel];
    for (let index = 0; index < ORDER; index++) {
      integral += width * GAUSS_8.weights[index] * values[ORDER * panel + index];
    }
  }

  const width = breaks[panel + 1] - breaks[panel];
  const weights = weightsAt((x - breaks[panel]) / width);
  let value = 0;
  for (let index = 0; index < ORDER; index++) {
    value += weights.value[index] * values[ORDER * panel + index];
    integral += width * weights.integral[index] * values[ORDER * panel + index];
  }
  return { value, integral };
}

/** The integral of a function over all its panels. */
export function wholeIntegral(breaks: readonly number[], values: Float64Array): number {
  let total = 0;
  for (let index = 0; index < values.length; index++) {
    const panel = Math.floor(index / ORDER);
    total += (breaks[panel + 1] - breaks[panel]) * GAUSS_8.weights[index % ORDER] * values[index];
  }
  return total;
}
