import type { Trace } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import { MPA } from '@nodes/concrete/strengths';
import type { Design } from '../design';
import type { Base } from '../model/base';
import { gridOf } from '../model/layout';
import { concreteOf } from '../model/strength';
import { FASTENINGS } from './anchorage';
import { barStrength } from './cone';
import { constant, type Rule } from './rule';
import { shearOnAnchors } from './shear';

/** The row nearest to a face of the concrete, which takes all the shear towards it. */
interface FrontRow {
  axis: 'x' | 'y';
  /** To that face, and to the faces at its ends. */
  ahead: number;
  aside: number;
  gaps: number;
  pitch: number;
}

/** A shear key counts as a row of two anchors, at the corners of its front face. */
function frontRow({ plate, anchors, block, key }: Design, axis: 'x' | 'y'): FrontRow {
  const grid = gridOf(plate, anchors);
  const least = anchors.bolt.d / 2;
  if (key) {
    const { h, b } = key.section.shape;
    const [toX, toY] = [Math.max((block.a - h) / 2, least), Math.max((block.b - b) / 2, least)];
    return axis === 'x'
      ? { axis, ahead: toX, aside: toY, gaps: 1, pitch: b }
      : { axis, ahead: toY, aside: toX, gaps: 1, pitch: h };
  }
  const [toX, toY] = [Math.max(block.a / 2 - grid.x, least), Math.max(block.b / 2 - grid.y, least)];
  return axis === 'x'
    ? { axis, ahead: toX, aside: toY, gaps: anchors.perRow - 1, pitch: grid.pitchY }
    : { axis, ahead: toY, aside: toX, gaps: anchors.perSide + 1, pitch: grid.pitchX };
}

function edgeResistance(
  design: Design,
  { axis, ahead, aside, gaps, pitch }: FrontRow,
  trace?: Trace,
): number {
  const { d } = design.anchors.bolt;
  const { depth } = design.block;
  const { fck, gammaC } = concreteOf(design);
  // In a narrow, shallow block the wedge is that of a nearer face.
  const c1 = Math.min(ahead, Math.max(aside / 1.5, depth / 1.5, pitch / 3));
  const reach = 1.5 * c1;
  const area = (2 * Math.min(aside, reach) + gaps * Math.min(pitch, 2 * reach)) * Math.min(depth, reach);
  const psi = Math.min(0.7 + (0.3 * aside) / reach, 1) * Math.max(Math.sqrt(reach / depth), 1);

  const lf = Math.min(design.key?.depth ?? design.anchors.length, d <= 0.024 ? 12 * d : Math.max(8 * d, 0.3));
  const [alpha, beta] = [0.1 * (lf / c1) ** 0.5, 0.1 * (d / c1) ** 0.2];
  const alone =
    (1.7 * (d * 1000) ** alpha * (lf * 1000) ** beta * Math.sqrt(fck / MPA) * (c1 * 1000) ** 1.5) / 1000;
  const resistance = (alone * (area / (4.5 * c1 ** 2)) * psi) / gammaC;
  trace?.({
    symbol: 'V_0',
    label: t('One anchor, in cracked concrete', 'Un perno, en hormigón fisurado'),
    formula: '1.7 N * (d / 1 mm)^alpha * (l_f / 1 mm)^beta * sqrt(f_ck / 1 MPa) * (c_1 / 1 mm)^1.5',
    values: {
      d: q.mm(d),
      alpha: q.ratio(alpha),
      l_f: q.mm(lf),
      beta: q.ratio(beta),
      f_ck: q.stress(fck),
      c_1: q.mm(c1),
    },
    result: q.force(alone),
    clause: FASTENINGS,
  });
  trace?.({
    symbol: `V_${axis}_Rd`,
    label: t(`Front row, along ${axis.toUpperCase()}`, `Fila delantera, según ${axis.toUpperCase()}`),
    formula: 'V_0 * A_c_V / (4.5 * c_1^2) * psi / gamma_c',
    values: {
      V_0: q.force(alone),
      A_c_V: q.area(area),
      c_1: q.mm(c1),
      psi: q.ratio(psi),
      gamma_c: q.ratio(gammaC),
    },
    result: q.force(resistance),
  });
  return resistance;
}

const CLOSED_TIES = t(
  'The ties are closed, and wrap the anchors or the key, so they need no bond length.',
  'Los cercos son cerrados y abrazan los pernos o el conector, por lo que no necesitan longitud de anclaje.',
);

/** The ties lie under the cover, so they take the shear and the couple of its eccentricity. */
function tieResistance(design: Design, { axis, ahead }: FrontRow, trace?: Trace): number {
  const { plate, block, anchors, grout, ties } = design;
  const eccentricity = plate.t / 2 + grout + block.cover;
  const z = 0.85 * Math.min(block.depth, 2 * anchors.length, 2 * ahead);
  const fyd = barStrength(design);
  const resistance = (ties * fyd) / (1 + eccentricity / z);
  if (axis === 'x') trace?.({ remark: CLOSED_TIES });
  trace?.({
    symbol: `V_${axis}_Rd`,
    label: t(`Ties, along ${axis.toUpperCase()}`, `Cercos, según ${axis.toUpperCase()}`),
    formula: 'A_s * f_yd / (1 + e_s / z)',
    values: { A_s: q.cm2(ties), f_yd: q.stress(fyd), e_s: q.mm(eccentricity), z: q.mm(z) },
    result: q.force(resistance),
    clause: FASTENINGS,
  });
  return resistance;
}

export function edgeRule({ design }: Base): Rule {
  const find = design.ties > 0 ? tieResistance : edgeResistance;
  const towardsX = constant((trace) => find(design, frontRow(design, 'x'), trace));
  const towardsY = constant((trace) => find(design, frontRow(design, 'y'), trace));
  const label =
    design.ties > 0
      ? t('Ties in place of the concrete edge', 'Cercos en lugar del borde de hormigón')
      : t('Concrete edge, in shear', 'Rotura del borde de hormigón por cortante');
  return {
    facts: { id: 'concrete-edge', label, clause: FASTENINGS },
    demand(state, trace) {
      const shear = design.key ? state.V : shearOnAnchors(design, state, trace);
      if (shear === 0) return 0;
      const Vx = (shear * state.Vx) / state.V;
      const Vy = (shear * state.Vy) / state.V;
      const Rx = towardsX(state, trace);
      const Ry = towardsY(state, trace);
      const worst = Math.max(
        Math.sqrt(Vx * Vx + (Vy * Vy) / 4) / Rx,
        Math.sqrt(Vy * Vy + (Vx * Vx) / 4) / Ry,
      );
      trace?.({
        symbol: 'eta',
        label: t(
          'The worse face; shear along a face counts half',
          'La peor cara; el cortante paralelo a ella cuenta la mitad',
        ),
        formula: 'max(sqrt(V_a_x^2 + V_a_y^2 / 4) / V_x_Rd, sqrt(V_a_y^2 + V_a_x^2 / 4) / V_y_Rd)',
        values: { V_a_x: q.force(Vx), V_a_y: q.force(Vy), V_x_Rd: q.force(Rx), V_y_Rd: q.force(Ry) },
        result: q.ratio(worst),
        limit: q.ratio(1),
      });
      return worst;
    },
  };
}

/** For concrete that takes both the tension and the shear with no bars to help it. */
export function concreteInteractionRule(cone: Rule, edge: Rule): Rule {
  return {
    facts: {
      id: 'concrete-interaction',
      label: t('Concrete in tension and shear', 'Hormigón a tracción y cortante'),
      clause: FASTENINGS,
    },
    demand(state, trace) {
      const shear = edge.demand(state);
      const tension = shear > 0 ? cone.demand(state) : 0;
      if (tension === 0) return 0;
      const sum = tension * Math.sqrt(tension) + shear * Math.sqrt(shear);
      trace?.({
        symbol: 'eta',
        label: t(
          'From the utilisations of the cone and the edge',
          'Con los aprovechamientos del cono y del borde',
        ),
        formula: 'eta_N^1.5 + eta_V^1.5',
        values: { eta_N: q.ratio(tension), eta_V: q.ratio(shear) },
        result: q.ratio(sum),
        limit: q.ratio(1),
      });
      return sum;
    },
  };
}
