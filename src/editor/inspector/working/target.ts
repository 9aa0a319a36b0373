import type { WorkingEntry } from '@/engine';

/** A check item or an output whose working is wanted. */
export interface Target {
  item: string;
  /** An output's symbol and, if it is a number, its value. */
  symbol?: string;
  value?: number;
}

/** The entries that work the target out, as first and last index: a heading and its steps, or one step. */
export function findTarget(working: readonly WorkingEntry[], target: Target): [number, number] | undefined {
  const heading = working.findIndex((entry) => 'heading' in entry && entry.item === target.item);
  if (heading >= 0) {
    const next = working.findIndex((entry, index) => index > heading && 'heading' in entry);
    return [heading, (next < 0 ? working.length : next) - 1];
  }

  // A symbol may be worked out several times, as for each direction of the wind.
  const named = working.flatMap((entry, index) =>
    'symbol' in entry && entry.symbol === target.symbol ? [{ index, value: entry.result.value }] : [],
  );
  const step = named.find(({ value }) => value === target.value) ?? named.at(-1);
  return step && [step.index, step.index];
}
