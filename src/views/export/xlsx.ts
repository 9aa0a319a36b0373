import writeExcelFile, { type Cell } from 'write-excel-file/universal';
import type { Language } from '@/text';
import type { Table } from '../table';
import { type Sheet, type SheetCell, sheetOf } from './sheet';

export interface NamedTable {
  name: string;
  table: Table;
}

const LONGEST_NAME = 31;
const COLUMN_WIDTH = { least: 10, most: 60 };

/** A workbook with a sheet for each table. Text is stored as text, so `=1+1` is never a formula. */
export async function tablesToXlsx(tables: readonly NamedTable[], language: Language): Promise<Uint8Array> {
  const taken = new Set<string>();
  const sheets = tables.map(({ name, table }) => {
    const sheet = sheetOf(table, language);
    return {
      sheet: sheetName(name, taken),
      data: dataOf(sheet),
      columns: widthsOf(sheet),
      stickyRowsCount: 1,
    };
  });
  const file = await writeExcelFile(sheets).toBlob();
  return new Uint8Array(await file.arrayBuffer());
}

/** Excel allows few characters in a sheet's name, and no two names alike. */
function sheetName(wanted: string, taken: Set<string>): string {
  const stem = wanted.replace(/[[\]/\\:*?'\p{Cc}]+/gu, ' ').trim() || 'Nudo';
  let name = stem.slice(0, LONGEST_NAME);
  for (let count = 2; taken.has(name.toLowerCase()); count++) {
    name = `${stem.slice(0, LONGEST_NAME - 4)} ${count}`;
  }
  taken.add(name.toLowerCase());
  return name;
}

function dataOf({ headings, rows }: Sheet): Cell[][] {
  return [
    headings.map((heading) => cellOf(heading, true)),
    ...rows.map(({ cells, mark }) => cells.map((cell) => cellOf(cell, mark !== undefined))),
  ];
}

function cellOf(cell: SheetCell, bold: boolean): Cell {
  if (cell === null) return null;
  const style = bold ? { fontWeight: 'bold' as const } : {};
  if (typeof cell === 'string') return { type: String, value: cell, ...style };
  const digits = cell.decimals > 0 ? `0.${'0'.repeat(cell.decimals)}` : '0';
  return {
    type: Number,
    value: cell.value,
    format: cell.unit ? `${digits} "${cell.unit}"` : digits,
    ...style,
  };
}

function widthsOf({ headings, rows }: Sheet): { width: number }[] {
  return headings.map((heading, column) => {
    const lengthOf = (cell: SheetCell) => (typeof cell === 'string' ? cell.length : 0);
    const longest = rows.reduce((most, { cells }) => Math.max(most, lengthOf(cells[column])), heading.length);
    return { width: Math.min(Math.max(longest + 2, COLUMN_WIDTH.least), COLUMN_WIDTH.most) };
  });
}
