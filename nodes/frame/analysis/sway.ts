import type { Trace } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';

/** `ce` is the rule of the Código Estructural, which EAE and EN 1993-1-1 share; `cte` is that of DB SE-A. */
export type SwayRule = 'ce' | 'cte';

export const SWAY_CLAUSES = {
  ce: t('CE annex 22, 5.3.2', 'CE anejo 22, 5.3.2'),
  cte: 'DB SE-A 5.4.1',
};

export interface Stance {
  height: number;
  /** The columns in a row that carry at least half of their mean load. */
  columns: number;
  storeys: number;
}

const LEAN = t('Initial lean of the columns', 'Desplome inicial de los pilares');

/** The angle φ by which the frame is taken to be out of plumb. */
export function swayAngle(rule: SwayRule, stance: Stance, trace?: Trace): number {
  return rule === 'ce' ? reducedAngle(stance, trace) : tabulatedAngle(stance, trace);
}

function reducedAngle({ height, columns }: Stance, trace?: Trace): number {
  const clause = SWAY_CLAUSES.ce;
  const alphaH = Math.min(Math.max(2 / Math.sqrt(height), 2 / 3), 1);
  trace?.({
    symbol: 'alpha_h',
    label: t('Reduction for the height', 'Reducción por la altura'),
    formula: 'min(max(2 / sqrt(h / 1 m), 2 / 3), 1)',
    values: { h: q.length(height) },
    result: q.ratio(alphaH),
    clause,
  });
  const alphaM = Math.sqrt(0.5 * (1 + 1 / columns));
  trace?.({
    symbol: 'alpha_m',
    label: t('Reduction for the columns in a row', 'Reducción por los pilares alineados'),
    formula: 'sqrt(0.5 * (1 + 1 / n))',
    values: { n: q.ratio(columns) },
    result: q.ratio(alphaM),
    clause,
  });
  const phi = (alphaH * alphaM) / 200;
  trace?.({
    symbol: 'phi',
    label: LEAN,
    formula: 'alpha_h * alpha_m / 200',
    values: { alpha_h: q.ratio(alphaH), alpha_m: q.ratio(alphaM) },
    result: q.ratio(phi),
    clause,
  });
  return phi;
}

function tabulatedAngle({ columns, storeys }: Stance, trace?: Trace): number {
  let divisor = 300;
  if (columns <= 2 && storeys === 1) divisor = 200;
  if (columns >= 4 && storeys >= 3) divisor = 400;
  trace?.({ symbol: 'n', label: t('Columns in a row', 'Pilares alineados'), result: q.ratio(columns) });
  trace?.({ symbol: 'n_s', label: t('Storeys', 'Alturas'), result: q.ratio(storeys) });
  trace?.({
    symbol: 'phi',
    label: LEAN,
    formula: `1 / ${divisor}`,
    result: q.ratio(1 / divisor),
    clause: SWAY_CLAUSES.cte,
  });
  return 1 / divisor;
}

/** Whether a combination needs the imperfection. Only the Código Estructural lets a large horizontal load stand in. */
export function needsSway(rule: SwayRule, horizontal: number, vertical: number): boolean {
  return rule === 'cte' || horizontal < 0.15 * vertical;
}
