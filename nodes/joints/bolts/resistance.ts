import type { Trace } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import type { Bolt } from './bolt';
import type { BoltCode } from './codes';

/** The plate that a bolt passes through. */
export interface Ply {
  t: number;
  fu: number;
}

/** Distances to the edge and to the next bolt: 1 along the force, 2 across it. */
export interface Distances {
  e1: number;
  e2: number;
  p1: number;
  p2: number;
}

/** EN 1993-1-8 3.6.1(3). */
const CUT_THREAD = 0.85;

const threadFactor = (bolt: Bolt) => (bolt.cutThread ? CUT_THREAD : 1);

export function tensionResistance(bolt: Bolt, { gammaM2, clauses }: BoltCode, trace?: Trace): number {
  const resistance = (threadFactor(bolt) * 0.9 * bolt.fub * bolt.As) / gammaM2;
  trace?.({
    symbol: 'F_t_Rd',
    label: bolt.cutThread
      ? t('Tension resistance, cut thread', 'Resistencia a tracción, rosca mecanizada')
      : t('Tension resistance', 'Resistencia a tracción'),
    formula: `${bolt.cutThread ? `${CUT_THREAD} * ` : ''}0.9 * f_ub * A_s / gamma_M2`,
    values: { f_ub: q.stress(bolt.fub), A_s: q.mm2(bolt.As), gamma_M2: q.ratio(gammaM2) },
    result: q.force(resistance),
    clause: clauses.resistance,
  });
  return resistance;
}

/** In one shear plane, through the thread. */
export function shearResistance(bolt: Bolt, code: BoltCode, trace?: Trace): number {
  const alpha = bolt.ductile ? code.ductileShearFactor : 0.5;
  const resistance = (threadFactor(bolt) * alpha * bolt.fub * bolt.As) / code.gammaM2;
  trace?.({
    symbol: 'F_v_Rd',
    label: t('Shear resistance at the thread', 'Resistencia a cortante en la rosca'),
    formula: `${bolt.cutThread ? `${CUT_THREAD} * ` : ''}alpha_v * f_ub * A_s / gamma_M2`,
    values: {
      alpha_v: q.ratio(alpha),
      f_ub: q.stress(bolt.fub),
      A_s: q.mm2(bolt.As),
      gamma_M2: q.ratio(code.gammaM2),
    },
    result: q.force(resistance),
    clause: code.clauses.resistance,
  });
  return resistance;
}

/** Of the worst placed bolt of a group. */
export function bearingResistance(
  bolt: Bolt,
  ply: Ply,
  distances: Distances,
  code: BoltCode,
  trace?: Trace,
): number {
  const alpha = factorAlong(bolt, ply, distances, trace);
  const k1 = code.bearingAcross ? factorAcross(bolt, distances, trace) : 2.5;
  const resistance = (k1 * alpha * ply.fu * bolt.d * ply.t) / code.gammaM2;
  trace?.({
    symbol: 'F_b_Rd',
    label: t('Bearing resistance of the plate', 'Resistencia a aplastamiento de la chapa'),
    formula: 'k_1 * alpha * f_u * d * t / gamma_M2',
    values: {
      k_1: q.ratio(k1),
      alpha: q.ratio(alpha),
      f_u: q.stress(ply.fu),
      d: q.mm(bolt.d),
      t: q.mm(ply.t),
      gamma_M2: q.ratio(code.gammaM2),
    },
    result: q.force(resistance),
    clause: code.clauses.resistance,
  });
  return resistance;
}

function factorAlong({ d0, fub }: Bolt, { fu }: Ply, { e1, p1 }: Distances, trace?: Trace): number {
  const alpha = Math.max(Math.min(e1 / (3 * d0), p1 / (3 * d0) - 0.25, fub / fu, 1), 0);
  trace?.({
    symbol: 'alpha',
    label: t('Bearing factor along the force', 'Factor de aplastamiento en la dirección de la fuerza'),
    formula: 'max(min(e_1 / (3 * d_0), p_1 / (3 * d_0) - 0.25, f_ub / f_u, 1), 0)',
    values: { e_1: q.mm(e1), d_0: q.mm(d0), p_1: q.mm(p1), f_ub: q.stress(fub), f_u: q.stress(fu) },
    result: q.ratio(alpha),
  });
  return alpha;
}

function factorAcross({ d0 }: Bolt, { e2, p2 }: Distances, trace?: Trace): number {
  const k1 = Math.max(Math.min((2.8 * e2) / d0 - 1.7, (1.4 * p2) / d0 - 1.7, 2.5), 0);
  trace?.({
    symbol: 'k_1',
    label: t('Bearing factor across the force', 'Factor de aplastamiento en la dirección transversal'),
    formula: 'max(min(2.8 * e_2 / d_0 - 1.7, 1.4 * p_2 / d_0 - 1.7, 2.5), 0)',
    values: { e_2: q.mm(e2), d_0: q.mm(d0), p_2: q.mm(p2) },
    result: q.ratio(k1),
  });
  return k1;
}

export function punchingResistance(bolt: Bolt, ply: Ply, code: BoltCode, trace?: Trace): number {
  const resistance = (0.6 * Math.PI * bolt.dm * ply.t * ply.fu) / code.gammaM2;
  trace?.({
    symbol: 'B_p_Rd',
    label: t('Punching resistance under the nut', 'Resistencia a punzonamiento bajo la tuerca'),
    formula: '0.6 * pi * d_m * t * f_u / gamma_M2',
    values: { d_m: q.mm(bolt.dm), t: q.mm(ply.t), f_u: q.stress(ply.fu), gamma_M2: q.ratio(code.gammaM2) },
    result: q.force(resistance),
    clause: code.clauses.resistance,
  });
  return resistance;
}

/** The same in every code. Tension must also pass on its own. */
export function tensionWithShear(Ft: number, FtRd: number, Fv: number, FvRd: number, trace?: Trace): number {
  const sum = Fv / FvRd + Ft / (1.4 * FtRd);
  trace?.({
    symbol: 'eta',
    label: t('Tension with shear', 'Tracción y cortante combinados'),
    formula: 'F_v_Ed / F_v_Rd + F_t_Ed / (1.4 * F_t_Rd)',
    values: { F_v_Ed: q.force(Fv), F_v_Rd: q.force(FvRd), F_t_Ed: q.force(Ft), F_t_Rd: q.force(FtRd) },
    result: q.ratio(sum),
    limit: q.ratio(1),
  });
  return sum;
}
