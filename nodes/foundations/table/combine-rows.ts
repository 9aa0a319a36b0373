import { t } from '@/text';
import { combine } from '@nodes/actions/combination/generate';
import type { Situation, Term } from '@nodes/actions/combinations';
import type { Action, ActionKind } from '@nodes/actions/loads';
import type { BaseForces, Reaction, Reactions } from '../reactions';
import type { TableRow } from './read-table';
import { FORCES } from './words';

/** What a footing and a base plate are checked for. */
const SITUATIONS: readonly Situation[] = ['characteristic', 'persistent', 'accidental', 'seismic'];

/** What the combination factors depend on, and a table does not say. */
export type Use = Pick<Action, 'category' | 'highAltitude'>;

export function reactionsOf(rows: TableRow[], use: Use): Reactions {
  const bySupport = new Map<string, TableRow[]>();
  for (const row of rows) {
    const own = bySupport.get(row.support);
    if (own) own.push(row);
    else bySupport.set(row.support, [row]);
  }
  const supports = [...bySupport].map(([name, own]) => ({
    id: name || 'support',
    label: name || t('Support', 'Apoyo'),
    reactions: [...generated(own, use), ...own.flatMap(asTyped)],
  }));
  return { supports };
}

function asTyped({ name, kind, N, Vx, Vy, Mx, My }: TableRow): Reaction[] {
  if (kind !== 'characteristic' && kind !== 'ultimate') return [];
  return [{ combination: name, situation: kind === 'ultimate' ? 'persistent' : kind, N, Vx, Vy, Mx, My }];
}

function generated(rows: TableRow[], use: Use): Reaction[] {
  const actions = rows.flatMap((row): (Action & BaseForces)[] => {
    const { kind, name } = row;
    if (kind === 'characteristic' || kind === 'ultimate') return [];
    const facts: Partial<Record<ActionKind, Partial<Action>>> = {
      imposed: { category: use.category },
      snow: { highAltitude: use.highAltitude },
      seismic: { axis: axisOf(row) },
    };
    return [{ ...row, id: name, label: name, kind, ...facts[kind] }];
  });

  return combine(actions, { situations: SITUATIONS }).map(({ name, situation, terms }) => {
    const permanent = terms.filter(({ index }) => actions[index].kind === 'permanent');
    const parts = permanent.length > 1 && { parts: permanent.map((term) => sumOf([term], actions)) };
    return {
      combination: name,
      situation,
      ...sumOf(terms, actions),
      permanent: { ...sumOf(permanent, actions), ...parts },
    };
  });
}

/** An earthquake acts along the axis in which it pushes and tips more. */
function axisOf({ Vx, Vy, Mx, My }: BaseForces): 'x' | 'y' {
  return Math.abs(Vx) + Math.abs(My) >= Math.abs(Vy) + Math.abs(Mx) ? 'x' : 'y';
}

function sumOf(terms: Term[], cases: BaseForces[]): BaseForces {
  const sum = { N: 0, Vx: 0, Vy: 0, Mx: 0, My: 0 };
  for (const { index, factor } of terms)
    for (const force of FORCES) sum[force] += factor * cases[index][force];
  return sum;
}
