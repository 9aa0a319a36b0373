// Tables with a header that users type or paste into a text input. Nothing in them is dropped or guessed.
import { foldForSearch, joinLabels, Problem, t, type Text } from '@/text';
import { cellsOf, isBlank } from '@/text/cells';
import { parseQuantity, type UnitReading } from '@/units';
import { type DecimalMark, marksIn, readFigure, splitCell } from './figures';

export interface TableColumn {
  name: Text;
  aliases?: readonly string[];
  /** For a column of numbers: the unit of those that name none. */
  unit?: string;
  required?: boolean;
}

export type TableColumns<Key extends string> = Readonly<Record<Key, TableColumn>>;

/** The words that stand for each value of a cell. The first two are its English and its Spanish name. */
export type Words<Value extends string> = Readonly<Record<Value, readonly string[]>>;

interface Heading {
  index: number;
  title: string;
  unit?: string;
}

interface Layout<Key extends string> {
  input: string;
  columns: TableColumns<Key>;
  headings: Map<Key, Heading>;
  mark: DecimalMark | undefined;
  units: UnitReading;
}

export class TableRow<Key extends string> {
  constructor(
    private readonly layout: Layout<Key>,
    private readonly cells: readonly string[],
    /** From 1, counting the header. */
    readonly line: number,
  ) {}

  /** Empty for a blank cell, which a required column refuses. */
  text(key: Key): string {
    const cell = this.cells[this.layout.headings.get(key)?.index ?? -1] ?? '';
    if (cell === '' && this.layout.columns[key].required) throw this.fault(key, EMPTY);
    return cell;
  }

  /** In base units. */
  number(key: Key): number | undefined {
    const cell = this.text(key);
    if (cell === '') return undefined;
    const { columns, headings, mark, units } = this.layout;
    const parts = splitCell(cell);
    if (!parts) throw this.fault(key, t(`"${cell}" is not a number.`, `«${cell}» no es un número.`));
    const figure = readFigure(parts.figure, mark);
    if (figure === undefined) throw this.fault(key, twoReadings(cell));
    const { unit = '' } = columns[key];
    try {
      return parseQuantity(`${figure} ${parts.unit || (headings.get(key)?.unit ?? unit)}`, unit, units);
    } catch (error) {
      throw error instanceof Problem ? this.fault(key, error.text) : error;
    }
  }

  word<Value extends string>(key: Key, words: Words<Value>): Value | undefined {
    const cell = this.text(key);
    if (cell === '') return undefined;
    const value = meaningOf(cell, words);
    if (value) return value;
    const known = Object.values<readonly string[]>(words).map(([en, es = en]) => t(en, es));
    const { en, es } = joinLabels(known);
    throw this.fault(key, t(`"${cell}" is none of: ${en}.`, `«${cell}» no es ninguno de: ${es}.`));
  }

  fault(key: Key, cause: Text): Problem {
    const { columns, headings, input } = this.layout;
    const title = headings.get(key)?.title;
    const { en, es } = title === undefined ? columns[key].name : t(title, title);
    return new Problem(
      t(`Line ${this.line}, column "${en}": ${cause.en}`, `Línea ${this.line}, columna «${es}»: ${cause.es}`),
      input,
    );
  }
}

const EMPTY = t('The cell is empty. Fill it in.', 'La celda está vacía. Rellénela.');

function twoReadings(cell: string): Text {
  return t(
    `"${cell}" may have decimals or thousands. Write it with no thousands mark, or with more or fewer decimals.`,
    `«${cell}» puede llevar decimales o millares. Escríbalo sin separador de millares, o con más o menos decimales.`,
  );
}

export function meaningOf<Value extends string>(cell: string, words: Words<Value>): Value | undefined {
  const typed = foldForSearch(cell);
  return (Object.keys(words) as Value[]).find((value) =>
    words[value].some((word) => foldForSearch(word) === typed),
  );
}

/** The column that a header's cell names, as in "x" or "x (mm)". */
export function columnNamed<Key extends string>(title: string, columns: TableColumns<Key>): Key | undefined {
  const name = foldForSearch(title.replace(UNIT_IN_BRACKETS, '').trim());
  return (Object.keys(columns) as Key[]).find((key) => {
    const { name: own, aliases = [] } = columns[key];
    return [own.en, own.es, ...aliases].some((each) => foldForSearch(each) === name);
  });
}

const UNIT_IN_BRACKETS = /[([]([^)\]]*)[)\]]$/;

function headingsOf<Key extends string>(
  header: string[],
  columns: TableColumns<Key>,
  input: string,
): Map<Key, Heading> {
  const known = joinLabels(
    Object.values<TableColumn>(columns).map(({ name }) => name),
    '; ',
  );
  const refuse = ({ en, es }: Text) =>
    new Problem(
      t(
        `${en} The first line names the columns, among: ${known.en}.`,
        `${es} La primera línea nombra las columnas, entre: ${known.es}.`,
      ),
      input,
    );

  const headings = new Map<Key, Heading>();
  header.forEach((title, index) => {
    if (title === '') return;
    const key = columnNamed(title, columns);
    if (!key) throw refuse(t(`There is no column "${title}".`, `No existe la columna «${title}».`));
    if (headings.has(key))
      throw refuse(t(`The column "${title}" stands twice.`, `La columna «${title}» está repetida.`));
    headings.set(key, { index, title, unit: UNIT_IN_BRACKETS.exec(title)?.[1] });
  });
  for (const key of Object.keys(columns) as Key[]) {
    const { name, required } = columns[key];
    if (required && !headings.has(key))
      throw refuse(t(`The column "${name.en}" is missing.`, `Falta la columna «${name.es}».`));
  }
  return headings;
}

/** The rows under the header, less the blank ones. `input` is the one to blame for a fault. */
export function readRows<Key extends string>(
  text: string,
  input: string,
  columns: TableColumns<Key>,
  units: UnitReading = {},
): TableRow<Key>[] {
  const [header, ...body] = cellsOf(text)
    .map((cells, index) => ({ cells, line: index + 1 }))
    .filter(({ cells }) => !isBlank(cells));
  if (!header) return [];
  const headings = headingsOf(header.cells, columns, input);
  for (const { cells, line } of body) {
    const stray = cells.find((cell, index) => cell !== '' && !header.cells[index]);
    if (stray) throw new Problem(underNoColumn(stray, line), input);
  }

  const numeric = [...headings].filter(([key]) => columns[key].unit !== undefined);
  const figures = body.flatMap(({ cells }) =>
    numeric.flatMap(([, { index }]) => splitCell(cells[index] ?? '')?.figure ?? []),
  );
  const marks = marksIn(figures);
  const layout = { input, columns, headings, units, mark: marks.length === 1 ? marks[0] : undefined };
  return body.map(({ cells, line }) => new TableRow(layout, cells, line));
}

function underNoColumn(cell: string, line: number): Text {
  return t(
    `Line ${line}: "${cell}" lies under no column. Check its separators against the header.`,
    `Línea ${line}: «${cell}» no queda bajo ninguna columna. Compare sus separadores con la cabecera.`,
  );
}
