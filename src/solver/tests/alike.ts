import { expect } from 'vitest';
import { largestMagnitude } from '../numeric/vector';

/** Expects each value within a share of the largest expected one, which must not be 0. */
export function expectAlike(actual: ArrayLike<number>, expected: ArrayLike<number>, share: number): void {
  expect(actual.length).toBe(expected.length);
  const errors = Float64Array.from(expected, (value, index) => actual[index] - value);
  expect(largestMagnitude(errors) / largestMagnitude(Float64Array.from(expected))).toBeLessThanOrEqual(share);
}
