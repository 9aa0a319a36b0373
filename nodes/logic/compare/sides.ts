import type { Check, CheckItem, Source } from '@/engine';
import { joinLabels, type Label, type Text, translate } from '@/text';
import { both } from '@/units';

/** One of the checks that are compared: a column of the table. */
export interface Side {
  name: Label;
  check: Check;
  source: Source;
}

/** One check item across all the sides. A side that lacks the item has `undefined`. */
export interface ItemRow {
  id: string;
  label: Text;
  items: (CheckItem | undefined)[];
}

/** From the shortest name to the surest. */
const NAMINGS: ((source: Source) => Label | undefined)[] = [
  ({ code }) => code?.name,
  ({ label }) => label,
  ({ label, given }) => label ?? joinLabels(given.map((value) => both`${value}`)),
  ({ label, given, code }) =>
    label ?? joinLabels([...given.map((value) => both`${value}`), code?.name ?? ''], ' · '),
];

/** Names each side by the first thing that tells them all apart. */
export function sidesOf(checks: readonly Check[], sources: readonly Source[]): Side[] {
  const tellsApart = (names: (Label | undefined)[]) =>
    new Set(names.map((name) => name && translate(name, 'en')).filter(Boolean)).size === sources.length;
  const names = NAMINGS.map((naming) => sources.map(naming)).find(tellsApart);
  return sources.map((source, index) => ({
    name: names?.[index] ?? source.id,
    check: checks[index],
    source,
  }));
}

export function itemRows(sides: readonly Side[]): ItemRow[] {
  const labels = new Map(
    sides.flatMap(({ check }) => check.items.map(({ id, label }) => [id, label] as const)),
  );
  return [...labels].map(([id, label]) => ({
    id,
    label,
    items: sides.map(({ check }) => check.items.find((item) => item.id === id)),
  }));
}

/** Smaller differences do not show in a printed result. */
const NOTICEABLE = 5e-4;

export function differ(values: readonly (number | undefined)[]): boolean {
  const [first] = values;
  return values.some((value) => {
    if (value === undefined || first === undefined) return value !== first;
    return Math.abs(value - first) > NOTICEABLE * Math.max(Math.abs(value), Math.abs(first));
  });
}

export function disagrees({ items }: ItemRow): boolean {
  return (
    differ(items.map((item) => item?.utilisation)) || new Set(items.map((item) => item?.verdict)).size > 1
  );
}
