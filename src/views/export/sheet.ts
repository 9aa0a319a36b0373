import { type Language, translate } from '@/text';
import { formatNumber, formatUnit, fromBase, print, type Quantity } from '@/units';
import { symbolToText } from '../render/symbol';
import type { Cell, Column, Row, Table } from '../table';

/** A number keeps its full precision; `decimals` and `unit` only say how to show it. */
export interface SheetNumber {
  value: number;
  decimals: number;
  /** Set where the column has no single unit. */
  unit?: string;
}

export type SheetCell = string | SheetNumber | null;

/** A table as a spreadsheet holds it: in one language, with numbers as numbers in the unit of their heading. */
export interface Sheet {
  headings: string[];
  rows: { cells: SheetCell[]; mark: Row['mark'] }[];
}

const isQuantity = (cell: Cell | undefined): cell is Quantity =>
  typeof cell === 'object' && cell !== null && 'value' in cell;

export function sheetOf({ columns, rows }: Table, language: Language): Sheet {
  const units = columns.map((column, index) => column.unit ?? commonUnit(rows, index));
  const cellOf = (cell: Cell = null, index: number) =>
    sheetCell(cell, columns[index], units[index], language);
  return {
    headings: columns.map((column, index) => headingOf(column, units[index], language)),
    rows: rows.map(({ cells, mark }) => ({ cells: columns.map((_, at) => cellOf(cells[at], at)), mark })),
  };
}

function commonUnit(rows: readonly Row[], column: number): string | undefined {
  const cells = rows.map(({ cells }) => cells[column]);
  const units = new Set(cells.filter(isQuantity).map(({ unit }) => unit));
  if (cells.some((cell) => typeof cell === 'number')) units.add('');
  return units.size === 1 ? [...units][0] : undefined;
}

function headingOf({ label, symbol }: Column, unit: string | undefined, language: Language): string {
  const words = translate(label, language);
  return (symbol ? symbolToText(words) : words) + (unit ? ` (${formatUnit(unit)})` : '');
}

function sheetCell(cell: Cell, column: Column, unit: string | undefined, language: Language): SheetCell {
  if (cell === null) return null;
  if (typeof cell !== 'number' && !isQuantity(cell)) return print(cell, language);

  const shown = typeof cell === 'number' ? { value: cell, unit: column.unit ?? '' } : cell;
  const value = fromBase(shown.value, shown.unit);
  if (!Number.isFinite(value)) return formatNumber(value, language);
  const usual = formatNumber(value, 'en').split('.')[1]?.length ?? 0;
  return {
    // Converting a unit leaves dust in the last bits.
    value: Number(value.toPrecision(12)),
    decimals: column.decimals ?? (column.utilisation ? 2 : usual),
    unit: shown.unit === unit || shown.unit === '' ? undefined : formatUnit(shown.unit),
  };
}
