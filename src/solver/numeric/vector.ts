export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let sum = 0;
  for (let index = 0; index < a.length; index++) sum += a[index] * b[index];
  return sum;
}

export function addScaled(target: Float64Array, factor: number, source: Float64Array): void {
  for (let index = 0; index < source.length; index++) target[index] += factor * source[index];
}

export function scale(vector: Float64Array, factor: number): void {
  for (let index = 0; index < vector.length; index++) vector[index] *= factor;
}

/** NaN if any entry is. */
export function largestMagnitude(vector: Float64Array): number {
  let largest = 0;
  for (let index = 0; index < vector.length; index++) largest = Math.max(largest, Math.abs(vector[index]));
  return largest;
}

export function indexOfLargest(vector: ArrayLike<number>): number {
  let best = 0;
  for (let index = 1; index < vector.length; index++) {
    if (Math.abs(vector[index]) > Math.abs(vector[best])) best = index;
  }
  return best;
}

export function sameNumbers(a: ArrayLike<number>, b: ArrayLike<number>): boolean {
  if (a.length !== b.length) return false;
  for (let index = 0; index < a.length; index++) if (a[index] !== b[index]) return false;
  return true;
}

/** Zeroed vectors cut from one buffer, which is far cheaper than a buffer each. */
export function vectors(count: number, size: number): Float64Array[] {
  const all = new Float64Array(count * size);
  const views: Float64Array[] = [];
  for (let index = 0; index < count; index++) views.push(all.subarray(index * size, (index + 1) * size));
  return views;
}
