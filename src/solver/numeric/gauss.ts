/** Gauss–Legendre points and weights on [0, 1]. */
export interface GaussRule {
  points: Float64Array;
  weights: Float64Array;
}

/** Legendre polynomials of degree 0 to `degree` on [0, 1], and their slopes, at `t`. */
export function legendre(degree: number, t: number): { values: number[]; slopes: number[] } {
  const s = 2 * t - 1;
  const values = [1, s];
  const slopes = [0, 2];
  for (let k = 1; k < degree; k++) {
    values.push(((2 * k + 1) * s * values[k] - k * values[k - 1]) / (k + 1));
    slopes.push(slopes[k - 1] + 2 * (2 * k + 1) * values[k]);
  }
  return { values, slopes };
}

function gaussRule(order: number): GaussRule {
  const points = new Float64Array(order);
  const weights = new Float64Array(order);
  for (let index = 0; index < order; index++) {
    let t = (1 - Math.cos((Math.PI * (index + 0.75)) / (order + 0.5))) / 2;
    for (let step = 0; step < 6; step++) {
      const { values, slopes } = legendre(order, t);
      t -= values[order] / slopes[order];
    }
    points[index] = t;
    weights[index] = 1 / (t * (1 - t) * legendre(order, t).slopes[order] ** 2);
  }
  return { points, weights };
}

export const GAUSS_3 = gaussRule(3);
export const GAUSS_5 = gaussRule(5);
export const GAUSS_8 = gaussRule(8);
