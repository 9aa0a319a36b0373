import { type Language, translate } from '@/text';
import { formatUnit } from '@/units';
import { type Cell, type Column, formatCell, type Table } from '@/views';
import { symbolToText } from '@/views/render';

/** A spreadsheet would run text that starts like a formula. */
function inert(text: string): string {
  const line = text.replace(/\s+/g, ' ').trim();
  return /^[=+\-@"]/.test(line) ? `'${line}` : line;
}

function headingText({ label, symbol, unit }: Column, language: Language): string {
  const words = translate(label, language);
  return inert((symbol ? symbolToText(words) : words) + (unit ? ` (${formatUnit(unit)})` : ''));
}

function cellText(cell: Cell, column: Column, language: Language): string {
  if (cell === null) return '';
  const text = formatCell(cell, column, language);
  return typeof cell === 'number' ? text.replace('−', '-').replace(/\s/g, '') : inert(text);
}

/** Tab-separated, to paste into a spreadsheet in the same language. */
export function tableToText({ columns, rows }: Table, language: Language): string {
  const heading = columns.map((column) => headingText(column, language));
  const body = rows.map(({ cells }) => cells.map((cell, index) => cellText(cell, columns[index], language)));
  return [heading, ...body].map((cells) => cells.join('\t')).join('\n');
}
