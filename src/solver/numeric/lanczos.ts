import { randomVector, seededRandom } from './random';
import { eigenpairOf, spectralBound, type Tridiagonal } from './tridiagonal';
import { addScaled, dot, scale } from './vector';

export interface Eigenpair {
  value: number;
  vector: Float64Array;
}

/** A symmetric matrix, known only by what it does to a vector. */
export interface Operator {
  size: number;
  apply(vector: Float64Array): Float64Array;
}

/** The error of a value goes as the square of its residual. */
const RESIDUAL = 1e-6;
/** Against the largest value of either sign, this much is rounding. */
const NOTHING = 1e-11;
const STEPS_BETWEEN_TESTS = 3;

/**
 * The largest positive eigenvalues, descending, repeats included; fewer if there are no more, and undefined if they
 * do not converge. One run finds a repeated value once, so runs go on, clear of what is known, until one adds nothing.
 */
export function largestEigenpairs(operator: Operator, count: number): Eigenpair[] | undefined {
  const random = seededRandom(7);
  const known: Eigenpair[] = [];
  while (known.length < operator.size) {
    const floor =
      known.length >= count ? known[count - 1].value * (1 + 1e-8) : (known[0]?.value ?? 0) * NOTHING;
    const found = run(operator, known, randomVector(operator.size, random), count, floor);
    if (!found) return undefined;
    known.push(...found);
    known.sort((a, b) => b.value - a.value);
    if (found.length === 0 || count === 1) break;
  }
  return known.slice(0, count);
}

function run(
  operator: Operator,
  known: readonly Eigenpair[],
  start: Float64Array,
  count: number,
  floor: number,
) {
  const basis: Float64Array[] = [];
  const locked = known.map(({ vector }) => vector);
  const matrix: Tridiagonal = { diagonal: [], beside: [] };
  let next = start;
  let length = orthogonalise(next, locked);

  for (let step = 1; step <= 400 + 6 * count; step++) {
    scale(next, 1 / length);
    basis.push(next);
    next = operator.apply(next);
    matrix.diagonal.push(dot(next, basis[step - 1]));
    length = orthogonalise(next, [...locked, ...basis]);
    const size = Math.max(spectralBound(matrix), known[0]?.value ?? 0);
    const exhausted = length <= 1e-13 * size || step + locked.length === operator.size;
    if (exhausted || step % STEPS_BETWEEN_TESTS === 0) {
      const pairs = settledPairs(matrix, exhausted ? 0 : length, count, Math.max(floor, NOTHING * size));
      if (pairs) return pairs.map(({ value, vector }) => ({ value, vector: combine(basis, vector) }));
    }
    matrix.beside.push(length);
  }
  return undefined;
}

/** The pairs above `floor`, once they and the first below it have settled. */
function settledPairs(matrix: Tridiagonal, leftOver: number, count: number, floor: number) {
  const steps = matrix.diagonal.length;
  const pairs: Eigenpair[] = [];
  for (let rank = 0; rank < count; rank++) {
    if (rank === steps) return leftOver === 0 ? pairs : undefined;
    const pair = eigenpairOf(matrix, rank);
    const residual = leftOver * Math.abs(pair.vector[steps - 1]);
    // A value below the floor need only be known well enough to stay there.
    const allowed =
      pair.value > floor ? RESIDUAL * pair.value : 1e-3 * Math.max(floor, 1e-4 * spectralBound(matrix));
    if (residual > allowed) return undefined;
    if (pair.value <= floor) break;
    // Rounding can bring in a repeat, whose vector cannot be told from its twin's. The next run finds it.
    if (pairs.length > 0 && pairs[pairs.length - 1].value - pair.value < 1e-9 * pair.value) break;
    pairs.push(pair);
  }
  return pairs;
}

/** Twice, since once leaves rounding behind. Returns the length that remains. */
function orthogonalise(vector: Float64Array, others: readonly Float64Array[]): number {
  for (let pass = 0; pass < 2; pass++)
    for (const other of others) addScaled(vector, -dot(vector, other), other);
  return Math.sqrt(dot(vector, vector));
}

function combine(basis: readonly Float64Array[], weights: Float64Array): Float64Array {
  const sum = new Float64Array(basis[0].length);
  basis.forEach((vector, index) => addScaled(sum, weights[index], vector));
  return sum;
}
