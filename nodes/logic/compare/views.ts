import { type CheckItem, governingItem, VERDICT_WORDS } from '@/engine';
import { t, type Text } from '@/text';
import type { BarChart, Cell, Column, Row, Table } from '@/views';
import { type Cause, type Parting, partsInDispute } from './partings';
import { itemRows, type Side } from './sides';

const OVERALL = t('Overall', 'Conjunto');

const CAUSES: Record<Cause, Text | ''> = {
  value: t('Value', 'Valor'),
  formula: t('Formula', 'Fórmula'),
  presence: t('Not in all', 'No en todas'),
  consequence: '',
};

function cellOf(item: CheckItem | undefined): Cell {
  if (!item) return null;
  return item.verdict === 'waived' || item.utilisation === undefined
    ? VERDICT_WORDS[item.verdict]
    : item.utilisation;
}

export function utilisationTable(sides: readonly Side[]): Table {
  const governing = sides.map(({ check }) => governingItem(check.items));
  const rows = itemRows(sides).map(({ label, items }): Row => {
    const marked = items.flatMap((item, index) => (item && item === governing[index] ? index + 1 : []));
    return { cells: [label, ...items.map(cellOf)], governingCells: marked };
  });
  const columns = sides.map(({ name }): Column => ({ label: name, utilisation: true, decimals: 3 }));
  return {
    kind: 'table',
    columns: [{ label: t('Item', 'Apartado') }, ...columns],
    rows: [
      ...rows,
      { cells: [OVERALL, ...sides.map(({ check }) => check.utilisation)], mark: 'total' },
      {
        cells: [t('Verdict', 'Resultado'), ...sides.map(({ check }) => VERDICT_WORDS[check.verdict])],
        mark: 'total',
      },
    ],
    caption: t(
      'The item that governs each column is marked. A dash means that the check has no such item.',
      'Se marca el apartado determinante de cada columna. Un guion indica que la comprobación no tiene ese apartado.',
    ),
  };
}

export function utilisationBars(sides: readonly Side[]): BarChart {
  const rows = itemRows(sides).filter(({ items }) =>
    items.some((item) => item?.utilisation && !item.detailing),
  );
  return {
    kind: 'bars',
    rows: [OVERALL, ...rows.map(({ label }) => label)],
    series: sides.map(({ name, check }, index) => ({
      label: name,
      values: [check.utilisation, ...rows.map(({ items }) => items[index]?.utilisation ?? null)],
    })),
    unit: '',
    limit: 1,
  };
}

function partingRow({ cause, steps }: Parting): Row {
  const step = steps.find((each) => each !== undefined);
  return {
    cells: [
      step?.label ?? step?.symbol.replaceAll('_', ' ') ?? '',
      ...steps.map((each) => each?.result ?? null),
      CAUSES[cause],
    ],
  };
}

export async function differencesTable(sides: readonly Side[]): Promise<Table> {
  const parts = await partsInDispute(sides);
  const blanks = [...sides.map(() => ''), ''];
  return {
    kind: 'table',
    columns: [
      { label: t('Step', 'Paso') },
      ...sides.map(({ name }) => ({ label: name })),
      { label: t('Origin', 'Origen') },
    ],
    rows: parts.flatMap(({ heading, partings }): Row[] => [
      { cells: [heading, ...blanks], mark: 'heading' },
      ...partings.map(partingRow),
    ]),
    caption:
      parts.length === 0
        ? t('The workings agree.', 'Los cálculos coinciden.')
        : t(
            'A step with no origin only carries an earlier difference along.',
            'Un paso sin origen solo arrastra una diferencia anterior.',
          ),
  };
}
