import type { Step, WorkingEntry } from '@/engine';
import { type Label, t } from '@/text';
import { differ, disagrees, itemRows, type Side } from './sides';

/** Why a step is not the same on every side. A `consequence` only carries an earlier difference along. */
export type Cause = 'value' | 'formula' | 'presence' | 'consequence';

export interface Parting {
  cause: Cause;
  /** The step on each side; `undefined` where that side has none. */
  steps: (Step | undefined)[];
}

export interface Part {
  heading: Label;
  item?: string;
  partings: Parting[];
}

/** The steps that belong to no one item, such as strengths and partial factors. */
const COMMON = '';

/** Lines the workings up by item and symbol, and keeps the steps in which they part. */
export async function partsInDispute(sides: readonly Side[]): Promise<Part[]> {
  const disputed = itemRows(sides).filter(disagrees);
  if (disputed.length === 0) return [];

  const workings = await Promise.all(sides.map(async ({ source }) => stepsByItem(await source.working())));
  const partingsIn = (item: string) => partingsOf(workings.map((working) => working.get(item) ?? new Map()));
  const common = { heading: t('Common data', 'Datos comunes'), partings: partingsIn(COMMON) };
  // An item that only one side has needs no steps to explain it.
  const shared = disputed.filter(({ items }) => items.filter(Boolean).length > 1);
  const parts = shared.map(({ id, label }) => ({ heading: label, item: id, partings: partingsIn(id) }));
  return [common, ...parts].filter(({ partings }) => partings.length > 0);
}

type StepsByKey = Map<string, Step>;

function stepsByItem(working: readonly WorkingEntry[]): Map<string, StepsByKey> {
  const byItem = new Map<string, StepsByKey>();
  let item = COMMON;
  for (const entry of working) {
    if ('heading' in entry) item = entry.item ?? COMMON;
    if (!('symbol' in entry)) continue;
    const steps = byItem.get(item) ?? new Map<string, Step>();
    // A symbol that comes again is matched with its next coming on the other sides.
    let key = entry.symbol;
    while (steps.has(key)) key += '+';
    byItem.set(item, steps.set(key, entry));
  }
  return byItem;
}

function partingsOf(sides: readonly StepsByKey[]): Parting[] {
  const keys = inWorkingOrder(sides.map((steps) => [...steps.keys()]));
  const present = sides.map((steps) => steps.size > 0);
  return keys.flatMap((key) => {
    const steps = sides.map((side) => side.get(key));
    const cause = causeOf(steps.filter((_, index) => present[index]));
    return cause ? { cause, steps } : [];
  });
}

/** Merges the sides' orders, so that a step that only some have stands before the step that uses it. */
function inWorkingOrder(orders: readonly string[][]): string[] {
  const merged: string[] = [];
  for (const order of orders) {
    let position = 0;
    for (const key of order) {
      if (!merged.includes(key)) merged.splice(position, 0, key);
      position = merged.indexOf(key) + 1;
    }
  }
  return merged;
}

function causeOf(steps: readonly (Step | undefined)[]): Cause | undefined {
  if (steps.includes(undefined)) return 'presence';
  if (!differ(steps.map((step) => step?.result.value))) return undefined;
  const formulas = new Set(steps.map((step) => step?.formula?.replace(/\s/g, '')));
  if (formulas.size > 1) return 'formula';
  return formulas.has(undefined) ? 'value' : 'consequence';
}
