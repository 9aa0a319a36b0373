import { joinLabels, Problem, t } from '@/text';
import { en, es, type UnitReading } from '@/units';
import type { BaseForces } from '../reactions';
import {
  cellProblem,
  type Column,
  columnsOf,
  factorOf,
  reviewUnits,
  reviewUnknown,
  type Warn,
} from './columns';
import { type Grid, gridOf, type Line } from './grid';
import { type DecimalMark, doubtfulMark, marksIn, readFigure, splitCell } from '@nodes/shared/figures';
import { type Field, type Force, isForce, type Kind, KIND_LABELS, kindNamed } from './words';

export interface TableRow extends BaseForces {
  line: number;
  /** Empty where the table has no such column. */
  support: string;
  name: string;
  kind: Kind;
}

export interface TableReading {
  units: UnitReading;
  /** Found from the figures if absent. */
  decimalMark?: DecimalMark;
  warn: Warn;
}

export function readTable(text: string, reading: TableReading): TableRow[] {
  const grid = gridOf(text);
  const { columns, lines: all } = columnsOf(grid);
  const notes = all.filter((line) => isNote(line, grid));
  const lines = all.filter((line) => !isNote(line, grid));
  if (lines.length === 0) {
    throw new Problem(
      t('The table has no rows. Add one for each case.', 'La tabla no tiene filas. Añada una por caso.'),
    );
  }

  for (const line of lines) requireWidth(line, columns, grid);
  reviewUnknown(columns, lines, reading.warn);
  reviewUnits(columns, [...grid.titles, ...notes], reading.warn);
  for (const { number } of [...grid.titles.filter(holdsLoads), ...notes]) {
    reading.warn(
      t(
        `Line ${number} is taken as a title, and is not read.`,
        `La línea ${number} se toma como título, y no se lee.`,
      ),
    );
  }

  const decimalMark = reading.decimalMark ?? decimalMarkOf(grid, columns, lines);
  const rows = lines.map((line) => rowOf(line, columns, { ...reading, decimalMark }));
  requireDistinct(rows);
  return rows;
}

/** A kind followed by a number, however the two are separated. */
function holdsLoads({ cells }: Line): boolean {
  const words = cells.join(' ').split(/[\s;,|]+/);
  const kind = words.findIndex(kindNamed);
  const figures = words.slice(kind + 1).filter(splitCell).length;
  return figures >= (kind < 0 ? 3 : 1);
}

/** A comment, or words that stand alone. Anything that looks like a load is a row, and must read as one. */
function isNote(line: Line, { separator, header }: Grid): boolean {
  const filled = line.cells.filter(Boolean);
  if (/^(#|\/\/)(\s|$)/.test(filled[0] ?? '# ')) return true;
  if (separator === ' ')
    return line.cells.length !== header.cells.length && !holdsLoads(line) && !filled.some(kindNamed);
  return filled.length === 1 && !holdsLoads(line);
}

function requireWidth({ number, cells }: Line, columns: Column[], { separator }: Grid): void {
  const needed = columns.filter(({ field }) => field).at(-1)?.index ?? 0;
  const isShort = cells.length <= (separator === ' ' ? columns.length - 1 : needed);
  // With commas, even an empty extra cell may mean that a decimal comma has pushed the others along.
  const extra = cells.slice(columns.length);
  const isLong =
    extra.some(Boolean) || (separator === ',' && extra.length > 0 && needed < columns.length - 1);
  if (!isShort && !isLong) return;

  const remedy =
    isLong && separator === ','
      ? t(
          'With decimal commas, separate the cells with semicolons.',
          'Con comas decimales, separe las celdas con punto y coma.',
        )
      : t(
          'Give it one for each column, separated as in the header.',
          'Debe tener una por columna, separadas como en la cabecera.',
        );
  throw new Problem(
    t(
      en`Line ${String(number)} has ${cells.length} cells, and the header ${columns.length}. ${remedy}`,
      es`La línea ${String(number)} tiene ${cells.length} celdas, y la cabecera ${columns.length}. ${remedy}`,
    ),
  );
}

function decimalMarkOf({ separator }: Grid, columns: Column[], lines: Line[]): DecimalMark | undefined {
  const forces = columns.filter(({ field }) => isForce(field));
  const figures = lines.flatMap(({ cells }) =>
    forces.flatMap(({ index }) => splitCell(cells[index])?.figure ?? []),
  );
  const marks = marksIn(figures);
  if (marks.length > 0) return marks.length === 1 ? marks[0] : undefined;
  // Commas separate cells only where the decimal mark is the point.
  return separator === ',' && !figures.some((figure) => figure.includes(',')) ? '.' : undefined;
}

function rowOf(line: Line, columns: Column[], reading: TableReading): TableRow {
  const textOf = (wanted: Field) => {
    const column = columns.find(({ field }) => field === wanted);
    return column && filledCell(line, column);
  };
  const kind = kindOf(line, columns);
  const name = textOf('case') ?? `#${line.number}`;
  const row = {
    line: line.number,
    support: textOf('support') ?? '',
    name,
    kind,
    N: 0,
    Vx: 0,
    Vy: 0,
    Mx: 0,
    My: 0,
  };
  for (const column of columns) {
    if (isForce(column.field)) row[column.field] = forceIn(line, column, column.field, reading);
  }
  return row;
}

function filledCell(line: Line, column: Column): string {
  const cell = line.cells[column.index];
  if (cell) return cell;
  const remedy = isForce(column.field)
    ? t('Type 0 if it is nil.', 'Escriba 0 si es nulo.')
    : t('Fill it in.', 'Rellénela.');
  throw cellProblem(line, column, t(en`the cell is empty. ${remedy}`, es`la celda está vacía. ${remedy}`));
}

function kindOf(line: Line, columns: Column[]): Kind {
  const [column] = columns.filter(({ field }) => field === 'kind');
  const cell = filledCell(line, column);
  const kind = kindNamed(cell);
  if (kind) return kind;
  const kinds = joinLabels(Object.values(KIND_LABELS));
  throw cellProblem(
    line,
    column,
    t(
      en`"${cell}" is not a kind. Choose among: ${kinds}.`,
      es`«${cell}» no es un tipo. Elija entre: ${kinds}.`,
    ),
  );
}

function forceIn(
  line: Line,
  column: Column,
  force: Force,
  { units, decimalMark, warn }: TableReading,
): number {
  const cell = filledCell(line, column);
  const parts = splitCell(cell);
  if (!parts) {
    throw cellProblem(
      line,
      column,
      t(
        `"${cell}" is not a number. Type one such as -12.5.`,
        `«${cell}» no es un número. Escriba uno como -12,5.`,
      ),
    );
  }

  const amount = readFigure(parts.figure, decimalMark);
  if (amount === undefined) {
    throw cellProblem(
      line,
      column,
      t(
        `"${cell}" may have decimals or thousands. Choose the decimal mark in this node.`,
        `«${cell}» puede llevar decimales o millares. Elija el separador decimal en este nodo.`,
      ),
    );
  }
  const doubtful = doubtfulMark(parts.figure);
  if (doubtful && doubtful !== decimalMark) {
    const { text } = cellProblem(
      line,
      column,
      t(`"${cell}" is read as ${amount}.`, `«${cell}» se lee como ${amount}.`),
    );
    warn(text);
  }
  return amount * factorOf(parts.unit || column.unit, force, [line, column], units);
}

export function isCombined({ kind }: Pick<TableRow, 'kind'>): boolean {
  return kind === 'characteristic' || kind === 'ultimate';
}

/** An action given twice would be added twice: the mark of two supports pasted as one. */
function requireDistinct(rows: TableRow[]): void {
  const lines = new Map<string, number>();
  for (const row of rows.filter((each) => !isCombined(each))) {
    const key = JSON.stringify([row.support, row.name]);
    const first = lines.get(key);
    lines.set(key, row.line);
    if (first === undefined) continue;
    throw new Problem(
      t(
        `Line ${row.line} repeats the case "${row.name}" of line ${first}. Rename one, or tell them apart with a "support" column.`,
        `La línea ${row.line} repite el caso «${row.name}» de la línea ${first}. Cambie un nombre, o distíngalos con una columna «apoyo».`,
      ),
    );
  }
}
