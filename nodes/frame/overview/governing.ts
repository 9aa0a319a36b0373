import type { Check, CheckItem, Source } from '@/engine';
import { joinLabels, type Label, t } from '@/text';
import { combinationText } from '@/units';
import type { Row, Table } from '@/views';
import { SITUATIONS } from '../pictures/results-views';
import type { Results } from '../results/results';

interface Governed {
  item: CheckItem;
  check: Label;
}

const useOf = ({ item }: Governed) => item.utilisation ?? 0;

function governedByName(checks: readonly Check[], sources: readonly Source[]): Map<string, Governed[]> {
  const governed = new Map<string, Governed[]>();
  checks.forEach(({ items }, index) => {
    const check = sources[index]?.label ?? sources[index]?.title ?? `${index + 1}`;
    for (const item of items) {
      if (item.combination && !item.detailing)
        governed.set(item.combination, [...(governed.get(item.combination) ?? []), { item, check }]);
    }
  });
  return governed;
}

/** Each combination with the check item that it strains most, and the count of those that it governs. */
export function governingTable(
  { combinations }: Results,
  checks: readonly Check[],
  sources: readonly Source[],
  all: boolean,
): Table {
  const governed = governedByName(checks, sources);
  const names = [...new Set(combinations.map(({ name }) => name))];
  const rows = names.flatMap((name): Row[] => {
    const items = (governed.get(name) ?? []).toSorted((a, b) => useOf(b) - useOf(a));
    if (items.length === 0 && !all) return [];
    const situations = combinations
      .filter((each) => each.name === name)
      .map(({ situation }) => SITUATIONS[situation]);
    const cells = [combinationText(name), joinLabels(situations)];
    if (items.length === 0) return [{ cells: [...cells, null, null, null] }];
    const [worst] = items;
    return [
      {
        cells: [...cells, joinLabels([worst.check, worst.item.label], ': '), useOf(worst), items.length],
        ...(all && { mark: 'governing' }),
      },
    ];
  });
  return {
    kind: 'table',
    columns: [
      { label: t('Combination', 'Combinación') },
      { label: t('Situation', 'Situación') },
      { label: t('The worst item that it governs', 'Peor apartado en que es pésima') },
      { label: t('Utilisation', 'Aprovechamiento'), utilisation: true },
      { label: t('Items', 'Apartados'), decimals: 0 },
    ],
    rows: all ? rows : rows.sort((a, b) => Number(b.cells[3]) - Number(a.cells[3])),
  };
}
