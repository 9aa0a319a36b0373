import { defineNode, input, output, type RunContext, type ValuesOf } from '@/engine';
import { Problem, t } from '@/text';
import type { Table } from '@/views';
import { DB_SE } from '@nodes/shared/codes';
import { combinationsTable, FORCE_COLUMNS, forceCells, signsDrawing } from '../reaction-views';
import { REACTIONS, type Reactions } from '../reactions';
import type { Warn } from './columns';
import { reactionsOf } from './combine-rows';
import { isCombined, readTable, type TableRow } from './read-table';
import { KIND_LABELS } from './words';

const EXAMPLE = `case; kind; N; Vx; Vy; Mx; My
G; permanent; 180; 4; 0; 0; 8
Q; imposed; 90; 2; 0; 0; 4
S; snow; 15; 1; 0; 0; 2
W1; wind; -20; 14; 0; 0; 32
W2; wind; -10; 0; 8; -12; 0`;

const INPUTS = {
  text: input.text({
    label: t('Table', 'Tabla'),
    help: t(
      'Columns case, kind, N, Vx, Vy, Mx, My and, if you wish, support; in kN and kN·m unless the header says otherwise. N is positive downwards. The kind is permanent, imposed, snow, wind or seismic, or else characteristic or ultimate for a row that is already combined.',
      'Columnas caso, tipo, N, Vx, Vy, Mx, My y, si se desea, apoyo; en kN y kN·m salvo que la cabecera diga otra cosa. N es positivo hacia abajo. El tipo es permanente, uso, nieve, viento o sismo, o bien característica o última si la fila ya está combinada.',
    ),
    multiline: true,
    default: EXAMPLE,
  }),
  decimalMark: input.optionalChoice({
    label: t('Decimal mark', 'Separador decimal'),
    help: t('Settles figures such as 1.384.', 'Decide en cifras como 1.384.'),
    auto: t('From the figures', 'Según las cifras'),
    options: [
      { value: 'point', label: t('Point', 'Punto') },
      { value: 'comma', label: t('Comma', 'Coma') },
    ],
  }),
  category: input.choice({
    label: t('Use of the imposed loads', 'Categoría de uso'),
    options: [
      { value: 'A', label: t('A, B: dwellings, offices', 'A, B: viviendas, oficinas') },
      { value: 'C', label: t('C, D, E: public, shops, parking', 'C, D, E: público, comercio, aparcamiento') },
      {
        value: 'G1',
        label: t('G1: roof maintenance, acting alone', 'G1: conservación de cubierta, no concomitante'),
      },
      { value: 'storage', label: t('Storage', 'Almacén') },
    ],
    default: 'C',
  }),
  highAltitude: input.flag({ label: t('Snow above 1000 m', 'Nieve a más de 1000 m'), default: false }),
};

const MARKS = { point: '.', comma: ',' } as const;

function rowsOf({ text, decimalMark }: ValuesOf<typeof INPUTS>, context: RunContext): TableRow[] {
  const warn: Warn = (warning) => context.warn(warning, 'text');
  try {
    const rows = readTable(text, {
      units: context.units,
      decimalMark: decimalMark && MARKS[decimalMark],
      warn,
    });
    reviewRows(rows, warn);
    return rows;
  } catch (error) {
    throw error instanceof Problem ? new Problem(error.text, 'text') : error;
  }
}

/** Tables that read well, and are yet unlikely to mean what they say. */
function reviewRows(rows: TableRow[], warn: Warn): void {
  const actions = rows.filter((row) => !isCombined(row));
  const permanent = actions.filter(({ kind }) => kind === 'permanent');
  if (actions.length > 0 && permanent.length === 0) {
    warn(
      t(
        'No row is permanent, so the structure weighs nothing.',
        'Ninguna fila es permanente: la estructura no pesa.',
      ),
    );
  }
  if (permanent.length > 0 && permanent.every(({ N }) => N < 0)) {
    warn(
      t(
        'The permanent load pulls the footing up. N is positive downwards: check its sign.',
        'La carga permanente tira de la zapata. N es positivo hacia abajo: revise su signo.',
      ),
    );
  }
  const isUnsigned = rows.every(({ Vx, Vy, Mx, My }) => Math.min(Vx, Vy, Mx, My) >= 0);
  if (isUnsigned && rows.some(({ Vy, Mx }) => Vy * Mx > 0)) {
    warn(
      t(
        'Positive Vy and Mx counteract each other. If these figures are magnitudes, make Mx negative.',
        'Vy y Mx positivos se contrarrestan. Si estas cifras son valores absolutos, ponga Mx negativo.',
      ),
    );
  }
}

function rowsTable(rows: NonNullable<Reactions['typed']>): Table {
  const hasSupports = rows.some(({ support }) => support);
  return {
    kind: 'table',
    columns: [
      ...(hasSupports ? [{ label: t('Support', 'Apoyo') }] : []),
      { label: t('Case', 'Caso') },
      { label: t('Kind', 'Tipo') },
      ...FORCE_COLUMNS,
    ],
    rows: rows.map((row) => ({
      cells: [...(hasSupports ? [row.support] : []), row.name, row.kind, ...forceCells(row)],
    })),
  };
}

export default defineNode({
  type: 'reaction.table',
  category: 'results',
  codes: [DB_SE],
  title: t('Reaction table', 'Tabla de reacciones'),
  help: t(
    'The forces of a column on its footing, typed or pasted from a spreadsheet. Actions are combined by DB SE.',
    'Los esfuerzos de un pilar sobre su zapata, escritos o pegados de una hoja de cálculo. Las acciones se combinan según el DB SE.',
  ),
  keywords: 'paste csv excel support loads pegar arranque esfuerzos cargas apoyo',
  inputs: INPUTS,
  outputs: { reactions: output.object(REACTIONS, { main: true }) },

  run(inputs, context) {
    const rows = rowsOf(inputs, context);
    if (!rows.every(isCombined)) {
      context.trace?.({
        remark: t(
          'The actions are combined with each permanent one as favourable and as unfavourable. Rows of wind exclude each other, as do those of snow. An earthquake acts in both senses, with 30 % of one along the other axis; wind only as typed.',
          'Las acciones se combinan con cada permanente como favorable y como desfavorable. Las filas de viento se excluyen entre sí, como las de nieve. El sismo actúa en los dos sentidos, con el 30 % del de la otra dirección; el viento, solo como se escribe.',
        ),
        clause: 'DB SE 4.2.2, 4.3.2',
      });
    }
    const typed = rows.map(({ line, kind, ...row }) => ({ ...row, kind: KIND_LABELS[kind] }));
    return { reactions: { ...reactionsOf(rows, inputs), typed } };
  },

  views: ({ outputs: { reactions } }) => [
    {
      id: 'rows',
      title: t('As read', 'Tabla leída'),
      kind: 'table',
      build: () => rowsTable(reactions.typed ?? []),
    },
    {
      id: 'combinations',
      title: t('Combinations', 'Combinaciones'),
      kind: 'table',
      build: () => combinationsTable(reactions),
    },
    {
      id: 'signs',
      title: t('Signs', 'Criterio de signos'),
      kind: 'picture',
      thumbnail: true,
      build: signsDrawing,
    },
  ],
});
