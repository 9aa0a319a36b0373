import { expect, TestRunner } from 'vitest';

/** One figure of Nudo's set against a figure from outside it. */
export interface Reference {
  /** Where the expected value stands: "Jávea, part 7". */
  source: string;
  what: string;
  unit?: string;
  /** As the source prints it. */
  expected: string;
  actual: number;
}

declare module 'vitest' {
  interface TaskMeta {
    references?: Reference[];
  }
}

interface Facts extends Pick<Reference, 'source' | 'what' | 'unit'> {
  /** A relative allowance beyond the source's rounding. Say in a comment why it is needed. */
  within?: number;
}

/** Demands that `actual`, in the source's unit, rounds to the figure that the source prints. */
export function expectReference(actual: number, expected: string, { within = 0, ...facts }: Facts): void {
  const [digits, exponent = '0'] = expected.split('e');
  const lastPlace = 10 ** (Number(exponent) - (digits.split('.')[1]?.length ?? 0));
  const allowed = Math.max(0.5001 * lastPlace, within * Math.abs(Number(expected)));

  const meta = TestRunner.getCurrentTest()?.meta ?? {};
  (meta.references ??= []).push({ ...facts, expected, actual });

  const message = `${facts.what}: ${actual} against ${expected} (${facts.source})`;
  expect(Math.abs(actual - Number(expected)), message).toBeLessThanOrEqual(allowed);
}
