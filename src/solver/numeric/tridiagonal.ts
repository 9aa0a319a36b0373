/** A symmetric tridiagonal matrix. `beside[i]` couples rows i and i + 1. */
export interface Tridiagonal {
  diagonal: number[];
  beside: number[];
}

/** The pivots of T − shift·I. By Sylvester's law, as many are positive as eigenvalues lie above the shift. */
function pivotsOf(
  { diagonal, beside }: Tridiagonal,
  shift: number,
  tiny: number,
  pivots: Float64Array,
): number {
  let above = 0;
  for (let row = 0; row < diagonal.length; row++) {
    const pivot = diagonal[row] - shift - (row > 0 ? beside[row - 1] ** 2 / pivots[row - 1] : 0);
    pivots[row] = Math.abs(pivot) < tiny ? -tiny : pivot;
    if (pivots[row] > 0) above++;
  }
  return above;
}

/** No eigenvalue is larger than this, by size. */
export function spectralBound({ diagonal, beside }: Tridiagonal): number {
  const rowSum = (value: number, row: number) =>
    Math.abs(value) + Math.abs(beside[row - 1] ?? 0) + Math.abs(beside[row] ?? 0);
  return Math.max(0, ...diagonal.map(rowSum));
}

/** The eigenvalue that has `rank` others above it, by bisection, and its unit vector. */
export function eigenpairOf(matrix: Tridiagonal, rank: number): { value: number; vector: Float64Array } {
  const size = matrix.diagonal.length;
  const bound = spectralBound(matrix) || 1;
  const tiny = 1e-30 * bound;
  const down = new Float64Array(size);
  let [low, high] = [-bound, bound];
  for (let halving = 0; halving < 60; halving++) {
    const middle = (low + high) / 2;
    if (pivotsOf(matrix, middle, tiny, down) > rank) low = middle;
    else high = middle;
  }
  const value = (low + high) / 2;

  const reversed = {
    diagonal: matrix.diagonal.toReversed(),
    beside: matrix.beside.slice(0, size - 1).reverse(),
  };
  const up = new Float64Array(size);
  pivotsOf(matrix, value, tiny, down);
  pivotsOf(reversed, value, tiny, up);
  return { value, vector: vectorFrom(matrix, value, down, up.reverse()) };
}

/** Runs the two eliminations outwards from the row where the vector is largest, which keeps both stable. */
function vectorFrom({ diagonal, beside }: Tridiagonal, value: number, down: Float64Array, up: Float64Array) {
  const misfits = down.map((pivot, row) => Math.abs(pivot + up[row] - (diagonal[row] - value)));
  const start = misfits.indexOf(Math.min(...misfits));
  const vector = new Float64Array(diagonal.length);
  vector[start] = 1;
  for (let row = start - 1; row >= 0; row--) vector[row] = (-beside[row] / down[row]) * vector[row + 1];
  for (let row = start + 1; row < vector.length; row++)
    vector[row] = (-beside[row - 1] / up[row]) * vector[row - 1];
  const length = Math.hypot(...vector);
  return vector.map((each) => each / length);
}
