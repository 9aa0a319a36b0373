import type { Trace } from '@/engine';
import { t } from '@/text';
import { fromBase, q } from '@/units';
import { bearingResistance, shearResistance, tensionWithShear } from '../../bolts/resistance';
import type { Design } from '../design';
import type { Base } from '../model/base';
import type { BaseState } from '../model/equilibrium';
import { anchorCount, gridOf } from '../model/layout';
import { anchorResistance } from './anchors';
import { constant, type Rule } from './rule';

/** Only the column's own compression counts, not that which the anchors' pull adds. */
export function frictionResistance({ friction, code }: Design, N: number, trace?: Trace): number {
  const resistance = friction * Math.max(N, 0);
  trace?.({
    symbol: 'F_f_Rd',
    label: t('Friction under the plate', 'Rozamiento bajo la placa'),
    formula: 'C_f_d * max(N_Ed, 0)',
    values: { C_f_d: q.ratio(friction), N_Ed: q.force(N) },
    result: q.force(resistance),
    clause: code.clauses.shear,
  });
  return resistance;
}

/** What friction leaves for all the anchors together. */
export function shearOnAnchors(design: Design, { N, V }: BaseState, trace?: Trace): number {
  const friction = frictionResistance(design, N, trace);
  const shear = Math.max(V - friction, 0);
  trace?.({
    symbol: 'V_a',
    label: t('Shear left for the anchors', 'Cortante que queda para los pernos'),
    formula: 'max(V_Ed - F_f_Rd, 0)',
    values: { V_Ed: q.force(V), F_f_Rd: q.force(friction) },
    result: q.force(shear),
  });
  return shear;
}

export function anchorShearResistance({ anchors, plate, code }: Design, trace?: Trace): number {
  const { bolt } = anchors;
  const { pitchX, pitchY } = gridOf(plate, anchors);
  // The shear may act in any direction, so the least distances stand for both.
  const [e, p] = [Math.min(anchors.edgeX, anchors.edgeY), Math.min(pitchX, pitchY)];
  const thread = shearResistance(bolt, code.bolts, trace);
  const bearing = bearingResistance(bolt, plate, { e1: e, e2: e, p1: p, p2: p }, code.bolts, trace);

  const alpha = 0.44 - 0.0003 * fromBase(bolt.fyb, 'MPa');
  const resistance = Math.min(thread, bearing, (alpha * bolt.fub * bolt.As) / code.bolts.gammaM2);
  trace?.({
    symbol: 'F_vb_Rd',
    label: t('Shear resistance of one anchor', 'Resistencia a cortante de un perno'),
    formula: 'min(F_v_Rd, F_b_Rd, (0.44 - 0.0003 * f_yb / (1 MPa)) * f_ub * A_s / gamma_M2)',
    values: {
      F_v_Rd: q.force(thread),
      F_b_Rd: q.force(bearing),
      f_yb: q.stress(bolt.fyb),
      f_ub: q.stress(bolt.fub),
      A_s: q.mm2(bolt.As),
      gamma_M2: q.ratio(code.bolts.gammaM2),
    },
    result: q.force(resistance),
    clause: code.clauses.shear,
  });
  return resistance;
}

export function shearRule({ design }: Base): Rule {
  const n = anchorCount(design.anchors);
  const ofOneAnchor = constant((trace) => anchorShearResistance(design, trace));
  const withAnchors = (state: BaseState, trace?: Trace) => {
    const friction = frictionResistance(design, state.N, trace);
    const one = ofOneAnchor(state, trace);
    trace?.({
      symbol: 'V_Rd',
      label: t('Friction and anchors together', 'Rozamiento y pernos en conjunto'),
      formula: 'F_f_Rd + n * F_vb_Rd',
      values: { F_f_Rd: q.force(friction), n: q.ratio(n), F_vb_Rd: q.force(one) },
      result: q.force(friction + n * one),
      clause: design.code.clauses.shear,
    });
    return friction + n * one;
  };
  const { anchorsTakeShear } = design;
  const label = anchorsTakeShear
    ? t('Shear, by friction and anchors', 'Cortante, por rozamiento y pernos')
    : t('Shear, by friction alone', 'Cortante, solo por rozamiento');
  return {
    facts: { id: 'shear', label, clause: design.code.clauses.shear },
    always: true,
    demand: (state) => state.V,
    resistance: {
      of: anchorsTakeShear ? withAnchors : (state, trace) => frictionResistance(design, state.N, trace),
      unit: 'kN',
      symbols: ['V_Ed', anchorsTakeShear ? 'V_Rd' : 'F_f_Rd'],
    },
  };
}

export function tensionWithShearRule({ design }: Base): Rule {
  const n = anchorCount(design.anchors);
  const [FtRd, FvRd] = [anchorResistance(design), anchorShearResistance(design)];
  return {
    facts: {
      id: 'anchor-interaction',
      label: t('Anchors in tension and shear', 'Tracción y cortante en los pernos'),
      clause: design.code.bolts.clauses.resistance,
    },
    demand(state, trace) {
      const shear = shearOnAnchors(design, state, trace);
      if (shear === 0 || state.anchorTension === 0) return 0;
      trace?.({
        symbol: 'F_v_Ed',
        label: t('Shear in one anchor', 'Cortante en un perno'),
        formula: 'V_a / n',
        values: { V_a: q.force(shear), n: q.ratio(n) },
        result: q.force(shear / n),
      });
      return tensionWithShear(state.anchorTension, FtRd, shear / n, FvRd, trace);
    },
  };
}
