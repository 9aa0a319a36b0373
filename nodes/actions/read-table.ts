import type { Trace } from '@/engine';
import { type Label, t, type Text } from '@/text';
import { quantity } from '@/units';
import { bracket, interpolate } from '@nodes/shared/interpolate';

/** How a value that is read from a table appears in the working. */
export interface Reading {
  symbol: string;
  label: Label;
  unit: string;
  /** The symbol and unit of what the table is entered with. */
  by: readonly [symbol: string, unit: string];
  clause: Label;
}

export function seAeTable(name: string): Text {
  return t(`DB SE-AE table ${name}`, `DB SE-AE tabla ${name}`);
}

/** Reads a table linearly, holding its end values, and shows the two rows that it used. */
export function readTable(
  xs: readonly number[],
  ys: readonly number[],
  x: number,
  describe: () => Reading,
  trace?: Trace,
): number {
  const y = interpolate(xs, ys, x);
  if (!trace) return y;

  const { symbol, label, unit, by, clause } = describe();
  const step = { symbol, label, result: quantity(y, unit), clause };
  const row = bracket(xs, x);
  if (y === ys[row] || y === ys[row + 1]) {
    trace(step);
    return y;
  }

  const [name, xUnit] = by;
  const letter = symbol.split('_')[0];
  const values = {
    [`${letter}_1`]: quantity(ys[row], unit),
    [`${letter}_2`]: quantity(ys[row + 1], unit),
    [name]: quantity(x, xUnit),
    [`${name}_1`]: quantity(xs[row], xUnit),
    [`${name}_2`]: quantity(xs[row + 1], xUnit),
  };
  const formula = `${letter}_1 + (${letter}_2 - ${letter}_1) * (${name} - ${name}_1) / (${name}_2 - ${name}_1)`;
  trace({ ...step, formula, values });
  return y;
}
