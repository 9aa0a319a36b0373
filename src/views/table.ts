import type { Label, Language } from '@/text';
import { formatNumber, formatUtilisation, fromBase, print, type Printable } from '@/units';

export interface Column {
  /** An underscore starts a subscript and Greek letters go by name when `symbol` is set: `M_y_Ed`. */
  label: Label;
  symbol?: boolean;
  /** The column's numbers are in base units, and are shown in this unit. */
  unit?: string;
  decimals?: number;
  /** The column's numbers are utilisations: those over 1 are marked as failing. */
  utilisation?: boolean;
}

export type Cell = Printable | null;

export interface Row {
  cells: Cell[];
  mark?: 'governing' | 'total' | 'heading';
  /** Where single cells govern and not the row: their columns, counted from 0. */
  governingCells?: number[];
}

export interface Table {
  kind: 'table';
  columns: Column[];
  rows: Row[];
  caption?: Label;
}

export function formatCell(cell: Cell, column: Column, language: Language): string {
  if (cell === null) return '–';
  if (typeof cell !== 'number') return print(cell, language);
  if (column.utilisation) return formatUtilisation(cell, language, column.decimals);
  return formatNumber(fromBase(cell, column.unit ?? ''), language, { decimals: column.decimals });
}
