import type { Solution } from '@/solver';
import type { Term } from '@nodes/actions/combinations';

/** Adds `factor` times `values` to `sum`, from `offset` on. */
function addScaled(sum: Float64Array, offset: number, values: Float64Array, factor: number): void {
  for (let index = 0; index < values.length; index++) sum[offset + index] += factor * values[index];
}

/** Two terms in one pass, which is nearly twice as quick. */
function addPair(
  sum: Float64Array,
  offset: number,
  a: Float64Array,
  ofA: number,
  b: Float64Array,
  ofB: number,
): void {
  for (let index = 0; index < a.length; index++) sum[offset + index] += ofA * a[index] + ofB * b[index];
}

/** Values that are read from a state the first time that a term needs them. `null` stands for all zeros. */
export type StateValues = (state: number) => Float64Array | null;

export function stateValues(
  states: readonly Solution[],
  read: (state: Solution) => Float64Array,
): StateValues {
  const known = new Array<Float64Array | null | undefined>(states.length).fill(undefined);
  return (index) => {
    const values = known[index];
    if (values !== undefined) return values;
    const fresh = read(states[index]);
    return (known[index] = isRounding(fresh) ? null : fresh);
  };
}

function isRounding(values: Float64Array): boolean {
  for (let index = 0; index < values.length; index++) {
    if (!(Math.abs(values[index]) < 1e-14)) return false;
  }
  return true;
}

/** Adds the terms' values into `sum`, from `offset` on. */
export function addTerms(
  sum: Float64Array,
  offset: number,
  terms: readonly Term[],
  valuesOf: StateValues,
): void {
  let waiting: Float64Array | null = null;
  let itsFactor = 0;
  for (const { index, factor } of terms) {
    const values = valuesOf(index);
    if (!values) continue;
    if (waiting) addPair(sum, offset, waiting, itsFactor, values, factor);
    waiting = waiting ? null : values;
    itsFactor = factor;
  }
  if (waiting) addScaled(sum, offset, waiting, itsFactor);
}

/** One block of `size` values for each response, in their order. */
export function superpose(
  responses: readonly { terms: readonly Term[] }[],
  size: number,
  valuesOf: StateValues,
): Float64Array {
  const sum = new Float64Array(responses.length * size);
  for (let index = 0; index < responses.length; index++)
    addTerms(sum, index * size, responses[index].terms, valuesOf);
  return sum;
}

/** Six values for each joint of the frame, under one response. */
export function jointValues(
  states: readonly Solution[],
  terms: readonly Term[],
  kind: 'displacements' | 'reactions',
): Float64Array {
  const sum = new Float64Array(states[0][kind].length);
  addTerms(sum, 0, terms, (index) => states[index][kind]);
  return sum;
}
