// The reductions of imposed load, DB SE-AE 3.1.2.
import type { Trace } from '@/engine';
import { t, type Text } from '@/text';
import { q } from '@/units';
import type { UseCategory } from '../loads';
import { readTable, seAeTable } from '../read-table';

export const ON_A_BEAM = t('Reduced load on a beam', 'Sobrecarga reducida en una viga');
export const ON_A_COLUMN = t(
  'Reduced load on a column under all these floors',
  'Sobrecarga reducida en un pilar bajo todas estas plantas',
);

const REDUCIBLE: readonly UseCategory[] = ['A', 'B', 'C', 'D'];
const AREAS = [16, 25, 50, 100];
const BY_AREA = [1, 0.9, 0.8, 0.7];

interface Carried {
  category: UseCategory;
  qk: number;
  tributaryArea?: number;
  floors: number;
}

export function reducedLoads(
  { category, qk, tributaryArea, floors }: Carried,
  trace?: Trace,
): { qBeam: number; qColumn: number } {
  if (!REDUCIBLE.includes(category)) return { qBeam: qk, qColumn: qk };
  trace?.({ heading: t('Reductions', 'Reducciones') });
  trace?.({ remark: NOT_IN_THE_CASES, clause: seAeTable('3.2') });

  const reduce = (symbol: string, label: Text, factor: number) => {
    const values = { alpha: q.ratio(factor), q_k: q.pressure(qk) };
    trace?.({
      symbol,
      label,
      formula: 'alpha * q_k',
      values,
      result: q.pressure(factor * qk),
      clause: seAeTable('3.2'),
    });
    return factor * qk;
  };
  return {
    qBeam: tributaryArea === undefined ? qk : reduce('q_v', ON_A_BEAM, byArea(tributaryArea, trace)),
    qColumn: reduce('q_p', ON_A_COLUMN, byFloors(floors)),
  };
}

function byArea(area: number, trace?: Trace): number {
  const label = t('Reduction by the tributary area', 'Reducción por superficie tributaria');
  const describe = () => ({
    symbol: 'alpha',
    label,
    unit: '',
    by: ['A', 'm2'] as const,
    clause: seAeTable('3.2'),
  });
  return readTable(AREAS, BY_AREA, area, describe, trace);
}

function byFloors(floors: number): number {
  if (floors <= 2) return 1;
  return floors <= 4 ? 0.9 : 0.8;
}

const NOT_IN_THE_CASES = t(
  'Each reduction serves one member, so the load cases keep the whole load.',
  'Cada reducción vale para un solo elemento, así que las hipótesis conservan la carga entera.',
);
