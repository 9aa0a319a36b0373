import { expect } from 'vitest';

/** Expects `actual` within a fraction of `expected`: 1e-3 is 0.1 %. */
export function expectWithin(actual: number | undefined, expected: number, fraction: number): void {
  const error = Math.abs((actual ?? NaN) - expected);
  expect(error, `${actual} against ${expected}`).toBeLessThanOrEqual(Math.abs(expected) * fraction);
}
