import type { Language } from '@/text';
import { formatUnit, print } from '@/units';
import { type Column, formatCell, type Table } from '@/views';
import { symbolParts } from '@/views/render';
import { textWidth } from '@/views/render/bounds';
import { type Line, plainText, type TableBlock, TEXT_WIDTH } from '../model';

/** In pixels: the size of a table's text, and the room beside it in each cell. */
const [TEXT_SIZE, PADDING] = [11.5, 11];

export function symbolLine(symbol: string): Line {
  const { base, subscript, bar, mark } = symbolParts(symbol);
  return [
    { text: base + (bar ? '\u0304' : '') + mark, italic: true },
    ...(subscript ? [{ text: subscript, subscript: true }] : []),
  ];
}

/** Every column gets its longest word, and what is left goes to those with most text. */
function widthsOf(columns: readonly Line[][]): number[] {
  const measure = (split: (text: string) => string[]) =>
    columns.map(
      (cells) =>
        cells
          .flatMap((cell) => split(plainText(cell)))
          .reduce((most, text) => Math.max(most, 1.06 * textWidth(text, TEXT_SIZE)), 0) + PADDING,
    );
  const least = measure((text) => text.split(' ')).map((width) => Math.min(width, TEXT_WIDTH / 3));
  const most = measure((text) => [text]).map((width) => Math.min(width, 0.6 * TEXT_WIDTH));
  const sum = (widths: number[]) => widths.reduce((total, width) => total + width, 0);
  const grown = Math.min(Math.max((TEXT_WIDTH - sum(least)) / (sum(most) - sum(least) || 1), 0), 1);
  const widths = least.map((width, column) => width + grown * (most[column] - width));
  return widths.map((width) => width / sum(widths));
}

export function tableBlock(
  heads: Line[],
  rows: TableBlock['rows'],
  numeric: readonly number[] = [],
): TableBlock {
  const body = rows.filter(({ heading }) => !heading);
  const widths = widthsOf(
    heads.map((head, column) => [head, ...body.map(({ cells }) => cells[column] ?? [])]),
  );
  const columns = heads.map((head, column) => ({
    head,
    width: widths[column],
    numeric: numeric.includes(column),
  }));
  const filled = rows.map((row) =>
    row.heading ? row : { ...row, cells: heads.map((_, column) => row.cells[column] ?? []) },
  );
  return { kind: 'table', columns, rows: filled };
}

function headOf({ label, symbol, unit }: Column, language: Language): Line {
  const name = print(label, language);
  return [
    ...(symbol ? symbolLine(name) : [{ text: name }]),
    ...(unit ? [{ text: ` (${formatUnit(unit)})` }] : []),
  ];
}

export function viewTable({ columns, rows }: Table, language: Language): TableBlock {
  const body = rows.map(({ cells, mark, governingCells }) => ({
    heading: mark === 'heading',
    shaded: mark === 'governing',
    cells: cells.slice(0, mark === 'heading' ? 1 : undefined).map((cell, index): Line => {
      const fails = columns[index].utilisation && typeof cell === 'number' && cell > 1;
      const bold = Boolean(mark) || governingCells?.includes(index);
      return [
        {
          text: formatCell(cell, columns[index], language),
          bold,
          ...(fails && { tone: 'fail', bold: true }),
        },
      ];
    }),
  }));
  const numeric = [...columns.keys()].filter((index) =>
    rows.some(({ cells }) => typeof cells[index] === 'number'),
  );
  return tableBlock(
    columns.map((column) => headOf(column, language)),
    body,
    numeric,
  );
}
