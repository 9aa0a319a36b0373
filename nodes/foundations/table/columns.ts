import { Problem, t, type Text } from '@/text';
import { en, es, parseNumber, parseQuantity, parseUnit, type UnitReading } from '@/units';
import type { Grid, Line } from './grid';
import { splitCell } from '@nodes/shared/figures';
import { type Field, type Force, isForce, readHeading, unbracketed, unitOfForce } from './words';

export interface Column {
  index: number;
  heading: string;
  /** Absent for a column that is not read. */
  field: Field | undefined;
  /** As written; empty if none is. */
  unit: string;
}

export type Warn = (text: Text) => void;

export function cellProblem(line: Line, { heading, index }: Column, cause: Text): Problem {
  const name = heading || String(index + 1);
  return new Problem(
    t(
      en`Line ${String(line.number)}, column ${name}: ${cause}`,
      es`Línea ${String(line.number)}, columna ${name}: ${cause}`,
    ),
  );
}

/** What turns a number in `unit` into kN or kN·m. */
export function factorOf(unit: string, force: Force, where: [Line, Column], reading: UnitReading): number {
  const port = unitOfForce(force);
  try {
    return parseQuantity(`1 ${respelt(unit)}`, port, reading);
  } catch (error) {
    if (!(error instanceof Problem)) throw error;
    const [english, spanish] = port === 'kN' ? ['force', 'fuerza'] : ['moment', 'momento'];
    const examples = port === 'kN' ? 'kN, N, kp, t' : 'kN·m, N·m, kp·m, t·m';
    throw cellProblem(
      ...where,
      t(
        `"${unit}" is not a unit of ${english}. Use one such as ${examples}.`,
        `«${unit}» no es una unidad de ${spanish}. Use una como ${examples}.`,
      ),
    );
  }
}

/** Headers come in capitals, where KN·M can only be kN·m. MN is never respelt: it is a unit of its own. */
function respelt(unit: string): string {
  const joined = unit.replaceAll('_', '*');
  return parseUnit(joined) ? joined : joined.toLowerCase();
}

/** The columns with their units, and the lines that hold data. */
export function columnsOf(grid: Grid): { columns: Column[]; lines: Line[] } {
  const columns = grid.header.cells.map((heading, index): Column => {
    const read = readHeading(heading);
    return { index, heading, field: read?.field, unit: read?.unit ?? '' };
  });
  requireFields(grid.header, columns);

  const isHeaderAgain = ({ cells }: Line) => cells.join() === grid.header.cells.join();
  const lines = grid.body.filter((line) => !isHeaderAgain(line));
  const units = lines.length > 0 ? unitsIn(lines[0], columns, grid.separator === ' ') : undefined;
  if (!units) return { columns, lines };
  return {
    columns: columns.map((column) => withUnit(column, units[column.index], lines[0])),
    lines: lines.slice(1),
  };
}

function requireFields(header: Line, columns: Column[]): void {
  for (const column of columns) {
    const first = columns.find(({ field }) => field === column.field);
    if (!column.field || first === column) continue;
    throw cellProblem(
      header,
      column,
      t(
        `it repeats the column "${first?.heading}". Keep one.`,
        `repite la columna «${first?.heading}». Deje una.`,
      ),
    );
  }
  if (!columns.some(({ field }) => field === 'kind')) {
    throw new Problem(
      t(
        'The table has no "kind" column, so it is not known whether its rows are factored. Add one, with permanent, imposed, snow, wind, seismic, characteristic or ultimate.',
        'La tabla no tiene columna «tipo», y no se sabe si sus filas están mayoradas. Añádala, con permanente, uso, nieve, viento, sismo, característica o última.',
      ),
    );
  }
}

/** A row of units has no kind and no number. Aligned by spaces, its empty cells leave no trace. */
function unitsIn({ cells }: Line, columns: Column[], aligned: boolean): string[] | undefined {
  const forces = columns.filter(({ field }) => isForce(field));
  const texts = cells.map(unbracketed).map((cell) => (/^[-–—]$/.test(cell) ? '' : cell));
  const units =
    aligned && cells.length === forces.length
      ? columns.map((column) => texts[forces.indexOf(column)])
      : texts;
  const given = forces.map(({ index }) => units[index] ?? '').filter(Boolean);
  const isUnits = given.some((unit) => parseUnit(respelt(unit))) && !given.some(splitCell);
  return isUnits ? units : undefined;
}

function withUnit(column: Column, unit: string | undefined, line: Line): Column {
  if (!unit || !isForce(column.field)) return column;
  if (!column.unit || column.unit === unit) return { ...column, unit };
  throw cellProblem(
    line,
    column,
    t(
      `"${unit}" is not the unit in the header. Keep one.`,
      `«${unit}» no es la unidad de la cabecera. Deje una.`,
    ),
  );
}

/** A column of figures that we cannot name may be a force, so it is refused. Any other is reported. */
export function reviewUnknown(columns: Column[], lines: Line[], warn: Warn): void {
  for (const column of columns.filter(({ field }) => !field)) {
    const cellOf = ({ cells }: Line) => cells[column.index] ?? '';
    const loaded = lines.find((line) => parseNumber(splitCell(cellOf(line))?.figure ?? '0') !== 0);
    if (loaded) {
      throw cellProblem(
        loaded,
        column,
        t(
          'this column is not known, and it holds figures. Name it N, Vx, Vy, Mx, My, case or support, minding the signs, or remove it.',
          'esta columna no se reconoce, y contiene cifras. Llámela N, Vx, Vy, Mx, My, caso o apoyo, atendiendo a los signos, o quítela.',
        ),
      );
    }
    if (!column.heading && !lines.some(cellOf)) continue;
    const name = column.heading || column.index + 1;
    warn(
      t(
        `The column "${name}" is not known, and is not read.`,
        `La columna «${name}» no se reconoce, y no se lee.`,
      ),
    );
  }
}

const OTHER_UNIT =
  /(?<![\p{L}\d])(kp|kgf?|tn|tf|tonf?|toneladas?|tonnes?|dan|newtons?|kips?|(?<=(?:\ben|\bin|[:([])\s*)(?:t|n|mn|mp))(?![\p{L}\d])/iu;

/** Units named only in a title, or for only some columns, would leave the rest in kN unnoticed. */
export function reviewUnits(columns: Column[], notes: Line[], warn: Warn): void {
  const forces = columns.filter(({ field }) => isForce(field));
  const unstated = forces.filter(({ unit }) => !unit).map(({ heading }) => heading);
  if (unstated.length === 0) return;

  for (const { number, cells } of notes) {
    const unit = OTHER_UNIT.exec(cells.join(' '))?.[1];
    if (!unit) continue;
    throw new Problem(
      t(
        `Line ${number} mentions "${unit}", but units are read only from the header. Write them there, as "N (kN)".`,
        `La línea ${number} menciona «${unit}», pero las unidades solo se leen de la cabecera. Escríbalas en ella, como «N (kN)».`,
      ),
    );
  }
  if (forces.some(({ unit }) => unit && !/kn/i.test(unit))) {
    const names = unstated.join(', ');
    warn(
      t(
        `No unit is given for ${names}: kN and kN·m are taken.`,
        `No se da unidad para ${names}: se toman kN y kN·m.`,
      ),
    );
  }
}
