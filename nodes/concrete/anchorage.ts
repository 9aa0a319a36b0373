import type { Trace } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import type { ConcreteCode } from './concrete-code';
import { type Materials, MPA, type Strengths } from './strengths';

/** A ribbed bar in tension, of up to 32 mm. */
export interface AnchoredBar {
  diameter: number;
  /** Position II: near the top of a pour. */
  poorBond: boolean;
}

/** EHE-08 table 69.5.1.2.a, which is table 49.5.1.2.a of the Código Estructural: fck, then m for B 400 and B 500. */
const BOND_FACTORS = [
  [25, 1.2, 1.5],
  [30, 1.0, 1.3],
  [35, 0.9, 1.2],
  [40, 0.8, 1.1],
  [45, 0.7, 1.0],
];

/** Between rows and columns, the one that gives the longer anchorage. */
function bondFactor({ fck, fyk }: Materials): number {
  const reached = BOND_FACTORS.filter(([grade]) => grade * MPA <= fck);
  const [, m400, m500] = reached.at(-1) ?? BOND_FACTORS[0];
  return fyk <= 400 * MPA ? m400 : m500;
}

const BASIC_LENGTH = t('Basic anchorage length', 'Longitud básica de anclaje');

/** The straight length that anchors a bar at its design strength. */
export function basicAnchorage(
  code: ConcreteCode,
  bar: AnchoredBar,
  strengths: Strengths,
  trace?: Trace,
): number {
  const rule = code.bond === 'table' ? lengthByTable : lengthByBondStress;
  return rule(code, bar, strengths, trace);
}

function lengthByTable(code: ConcreteCode, bar: AnchoredBar, materials: Materials, trace?: Trace): number {
  const { diameter, poorBond } = bar;
  const m = bondFactor(materials);
  const [factor, divisor] = poorBond ? [1.4, 14] : [1, 20];
  const lb = Math.max((factor * m * diameter ** 2) / 0.001, (materials.fyk * diameter) / (divisor * MPA));
  trace?.({
    symbol: 'l_b',
    label: BASIC_LENGTH,
    formula: `max(${poorBond ? '1.4 * ' : ''}m * phi^2 / 1 mm, f_yk * phi / ${divisor} MPa)`,
    values: { m: q.ratio(m), phi: q.mm(diameter), f_yk: q.stress(materials.fyk) },
    result: q.mm(lb),
    clause: code.clauses.anchorage,
  });
  return lb;
}

function lengthByBondStress(
  code: ConcreteCode,
  bar: AnchoredBar,
  strengths: Strengths,
  trace?: Trace,
): number {
  const { fctm, gammaC, fyd } = strengths;
  const eta1 = bar.poorBond ? 0.7 : 1;
  const fbd = (2.25 * eta1 * 0.7 * fctm) / gammaC;
  const lb = (bar.diameter * fyd) / (4 * fbd);
  trace?.({
    symbol: 'f_bd',
    label: t('Bond strength', 'Tensión última de adherencia'),
    formula: '2.25 * eta_1 * 0.7 * f_ctm / gamma_c',
    values: { eta_1: q.ratio(eta1), f_ctm: q.stress(fctm), gamma_c: q.ratio(gammaC) },
    result: q.stress(fbd),
    clause: code.clauses.anchorage,
  });
  trace?.({
    symbol: 'l_b',
    label: BASIC_LENGTH,
    formula: 'phi * f_yd / (4 * f_bd)',
    values: { phi: q.mm(bar.diameter), f_yd: q.stress(fyd), f_bd: q.stress(fbd) },
    result: q.mm(lb),
    clause: code.clauses.anchorage,
  });
  return lb;
}

/** The length, along the bar, that anchors `force` out of the bars' `capacity`. No credit is taken for a bend. */
export function netAnchorage(
  code: ConcreteCode,
  { diameter, lb, force, capacity }: { diameter: number; lb: number; force: number; capacity: number },
  trace?: Trace,
): number {
  const byTable = code.bond === 'table';
  const floor = byTable ? Math.max(0.15, lb / 3) : 0.1;
  const length = Math.max((lb * force) / capacity, 10 * diameter, floor);
  trace?.({
    symbol: 'l_b_net',
    label: t('Anchorage length needed', 'Longitud neta de anclaje'),
    formula: `max(l_b * F_s / F_yd, 10 * phi, ${byTable ? '150 mm, l_b / 3' : '100 mm'})`,
    values: { l_b: q.mm(lb), F_s: q.force(force), F_yd: q.force(capacity), phi: q.mm(diameter) },
    result: q.mm(length),
    clause: code.clauses.anchorage,
  });
  return length;
}
