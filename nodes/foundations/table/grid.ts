import Papa from 'papaparse';
import { Problem, t } from '@/text';
import { isForce, readHeading } from './words';

export interface Line {
  /** From 1, as an editor counts them. */
  number: number;
  cells: string[];
}

/** A table cut into cells, with no meaning given to them yet. */
export interface Grid {
  separator: Separator;
  /** What stands above the header. */
  titles: Line[];
  header: Line;
  body: Line[];
}

const SEPARATORS = ['\t', ';', '|', ',', ' '] as const;
type Separator = (typeof SEPARATORS)[number];

/** The header is looked for among this many lines that are not blank. */
const MOST_TITLES = 50;

/** The separator is the one that makes a header: counting commas would be misled by decimal ones. */
export function gridOf(text: string): Grid {
  const lines = text
    .replace(/[\u200b\ufeff]/g, '')
    .split(/\r\n|\r|\n/)
    .map((content, index) => ({ number: index + 1, content }))
    .filter(({ content }) => !/^[\s|:+=;,"-]*$/.test(content));

  for (const [index, { number, content }] of lines.slice(0, MOST_TITLES).entries()) {
    const header = bestHeader(content);
    if (!header) continue;
    const { separator, cells } = header;
    const cut = (line: (typeof lines)[number]) => ({
      number: line.number,
      cells: cellsOf(line.content, separator, cells.length),
    });
    const body = lines.slice(index + 1);
    if (separator !== ' ') body.forEach((line) => requireClosedQuotes(line.content, separator, line.number));
    return {
      separator,
      titles: lines.slice(0, index).map(cut),
      header: { number, cells },
      body: body.map(cut),
    };
  }
  throw new Problem(
    t(
      'The table has no header. Start it with a line such as "case; kind; N; Vx; Vy; Mx; My".',
      'La tabla no tiene cabecera. Empiécela con una línea como «caso; tipo; N; Vx; Vy; Mx; My».',
    ),
  );
}

function bestHeader(content: string): { separator: Separator; cells: string[] } | undefined {
  const readings = SEPARATORS.map((separator) => ({ separator, cells: cellsOf(content, separator) }));
  readings.push({ separator: ' ', cells: wordsOf(content) });
  const scores = readings.map(({ cells }) => headerScore(cells));
  const best = Math.max(...scores);
  return best > 0 ? readings[scores.indexOf(best)] : undefined;
}

/** How many columns are known, or 0 if this is no header. A title may well mention N or Mx among other words. */
function headerScore(cells: string[]): number {
  const fields = cells.flatMap((cell) => readHeading(cell)?.field ?? []);
  const namesRows = fields.includes('kind') || fields.includes('case');
  const isMostlyKnown = 2 * fields.length >= cells.filter(Boolean).length;
  return namesRows && fields.length >= 2 && (fields.some(isForce) || isMostlyKnown) ? fields.length : 0;
}

function cellsOf(content: string, separator: Separator, expected?: number): string[] {
  if (separator === ' ') {
    const aligned = content.trim().split(/\s{2,}|\t/);
    return expected === undefined || aligned.length === expected ? aligned : wordsOf(content);
  }
  const inner = separator === '|' ? content.trim().replace(/^\||\|$/g, '') : content;
  return parse(inner, separator).data[0]?.map((cell) => cell.trim()) ?? [];
}

function parse(content: string, separator: Separator) {
  // A space before an opening quote would make the quote part of the cell.
  const tight = content.replaceAll(`${separator} "`, `${separator}"`);
  return Papa.parse<string[]>(tight, { delimiter: separator, newline: '\n' });
}

function requireClosedQuotes(content: string, separator: Separator, line: number): void {
  if (!content.includes('"') || parse(content, separator).errors.length === 0) return;
  throw new Problem(
    t(
      `Line ${line} has a quotation mark that is not closed. Close it, and keep each row on one line.`,
      `La línea ${line} tiene unas comillas sin cerrar. Ciérrelas, y deje cada fila en una sola línea.`,
    ),
  );
}

/** Cut at every space, except that a unit in brackets stays with the name before it. */
function wordsOf(content: string): string[] {
  return content.match(/[([][^)\]]*[)\]]|[^\s([]+(?:\s*[([][^)\]]*[)\]])?|\S+/g) ?? [];
}
