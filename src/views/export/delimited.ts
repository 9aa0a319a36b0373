import type { Language } from '@/text';
import type { Table } from '../table';
import { type SheetCell, sheetOf } from './sheet';

/** A spreadsheet would run text that starts like a formula. */
function inert(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  return /^[=+\-@]/.test(line) ? `'${line}` : line;
}

function cellText(cell: SheetCell, language: Language): string {
  if (cell === null) return '';
  if (typeof cell === 'string') return inert(cell);
  return language === 'es' ? String(cell.value).replace('.', ',') : String(cell.value);
}

/** Plain text has no number formats, so a column of mixed units is followed by a column that names them. */
function linesOf(table: Table, language: Language, separator: string): string[] {
  const { headings, rows } = sheetOf(table, language);
  const unitOf = (cell: SheetCell) => (typeof cell === 'object' ? cell?.unit : undefined);
  const isMixed = headings.map((_, column) => rows.some(({ cells }) => unitOf(cells[column])));
  const quoted = (text: string) =>
    text.includes(separator) || text.includes('"') ? `"${text.replaceAll('"', '""')}"` : text;

  const lineOf = (cells: SheetCell[]) =>
    cells
      .flatMap((cell, column) => (isMixed[column] ? [cell, unitOf(cell) ?? null] : [cell]))
      .map((cell) => quoted(cellText(cell, language)))
      .join(separator);
  return [headings, ...rows.map(({ cells }) => cells)].map(lineOf);
}

/** Tab-separated, to paste into a spreadsheet in the same language. */
export function tableToText(table: Table, language: Language): string {
  return linesOf(table, language, '\t').join('\n');
}

/** As Excel expects it: a byte-order mark and, in Spanish, semicolons and decimal commas. */
export function tableToCsv(table: Table, language: Language): string {
  const lines = linesOf(table, language, language === 'es' ? ';' : ',');
  return `\ufeff${lines.join('\r\n')}\r\n`;
}
