import { parseNumber } from '@/units';

export type DecimalMark = '.' | ',';

const NUMBER_AND_UNIT = /^([+\-−–]?[\d.,](?:[\d.,]|\s(?=\d))*(?:[eE][+\-−]?\d+)?)\s*(\p{L}.*)?$/u;

/** `1.384` is a little over one in English, and over a thousand in Spanish. */
const TWO_READINGS = /^[+\-−–]?[1-9]\d{0,2}([.,])\d{3}$/;

/** A cell's figure and the unit after it, if it is a number at all. */
export function splitCell(cell: string): { figure: string; unit: string } | undefined {
  const match = NUMBER_AND_UNIT.exec(cell);
  return match && parseNumber(match[1]) !== undefined
    ? { figure: match[1], unit: match[2] ?? '' }
    : undefined;
}

/** The mark in a figure that could be decimal or could group thousands. */
export function doubtfulMark(figure: string): string | undefined {
  return TWO_READINGS.exec(figure)?.[1];
}

/** The decimal marks that the figures with only one reading use. */
export function marksIn(figures: readonly string[]): DecimalMark[] {
  const marks = new Set<DecimalMark>();
  for (const figure of figures) {
    const found = figure.match(/[.,]/g) ?? [];
    const last = found.at(-1);
    if (!last || doubtfulMark(figure)) continue;
    const groupsThousands = found.length > 1 && found[0] === last;
    marks.add((last === '.') !== groupsThousands ? '.' : ',');
  }
  return [...marks];
}

/** Undefined for a figure with two readings when the decimal mark is not known. */
export function readFigure(figure: string, mark: DecimalMark | undefined): number | undefined {
  const doubtful = doubtfulMark(figure);
  if (doubtful && !mark) return undefined;
  return parseNumber(doubtful && doubtful !== mark ? figure.replace(doubtful, '') : figure);
}
