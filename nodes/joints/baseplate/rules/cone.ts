import type { Trace } from '@/engine';
import { t, type Text } from '@/text';
import { q } from '@/units';
import { designStrengths, MPA } from '@nodes/concrete/strengths';
import type { Design } from '../design';
import type { Base } from '../model/base';
import { holdOf } from '../model/hold';
import { gridOf } from '../model/layout';
import { concreteOf } from '../model/strength';
import { FASTENINGS } from './anchorage';
import { anchorTension } from './anchors';
import { constant, type Rule } from './rule';

/** A group of anchors along one axis: its distances to the two faces, and its gaps. */
interface Extent {
  edges: [number, number];
  gaps: number;
  pitch: number;
}

export interface Group {
  name: Text;
  symbol: string;
  x: Extent;
  y: Extent;
}

/** The design strength of the B500 bars that replace the concrete. */
export function barStrength({ block }: Design): number {
  return designStrengths({ fck: block.fck, fyk: 500 * MPA }, false).fyd;
}

function groupsOf(design: Design): Record<'row' | 'side' | 'all', Group> {
  const { anchors, plate } = design;
  const { edgeX, edgeY } = holdOf(design);
  const grid = gridOf(plate, anchors);
  const wholeX: Extent = { edges: [edgeX, edgeX], gaps: anchors.perSide + 1, pitch: grid.pitchX };
  const wholeY: Extent = { edges: [edgeY, edgeY], gaps: anchors.perRow - 1, pitch: grid.pitchY };
  const line = (edge: number, at: number): Extent => ({ edges: [edge, edge + 2 * at], gaps: 0, pitch: 0 });
  return {
    row: { name: t('an end row', 'una fila extrema'), symbol: 'N_x_Rd', x: line(edgeX, grid.x), y: wholeY },
    side: { name: t('a side row', 'una fila lateral'), symbol: 'N_y_Rd', x: wholeX, y: line(edgeY, grid.y) },
    all: { name: t('all the anchors', 'todos los pernos'), symbol: 'N_0_Rd', x: wholeX, y: wholeY },
  };
}

/** With three faces or more close by, the cone is that of a shorter anchor. */
function effectiveDepth(length: number, { x, y }: Group): number {
  const near = [...x.edges, ...y.edges].filter((edge) => edge < 1.5 * length);
  if (near.length < 3) return length;
  return Math.min(Math.max(Math.max(...near) / 1.5, Math.max(x.pitch, y.pitch) / 3), length);
}

export function coneResistance(design: Design, group: Group, trace?: Trace): number {
  const { fck, gammaC } = concreteOf(design);
  const hef = effectiveDepth(holdOf(design).length, group);
  const reach = 1.5 * hef;
  const sideOf = ({ edges, gaps, pitch }: Extent) =>
    Math.min(edges[0], reach) + Math.min(edges[1], reach) + gaps * Math.min(pitch, 2 * reach);
  const area = sideOf(group.x) * sideOf(group.y);
  const edge = Math.min(...group.x.edges, ...group.y.edges);
  const psi = Math.min(0.7 + (0.3 * edge) / reach, 1) * Math.min(0.5 + hef / 0.2, 1);
  const k1 = design.anchors.end === 'washer' ? 8.9 : 7.7;

  const alone = (k1 * Math.sqrt(fck / MPA) * (hef * 1000) ** 1.5) / 1000;
  const resistance = (alone * (area / (3 * hef) ** 2) * psi) / gammaC;
  trace?.({
    symbol: group.symbol,
    label: t(
      `Cone of ${group.name.en}, in cracked concrete`,
      `Cono de ${group.name.es}, en hormigón fisurado`,
    ),
    formula: 'k_1 * sqrt(f_ck / 1 MPa) * (h_ef / 1 mm)^1.5 * 1 N * A_c_N / (3 * h_ef)^2 * psi / gamma_c',
    values: {
      k_1: q.ratio(k1),
      f_ck: q.stress(fck),
      h_ef: q.mm(hef),
      A_c_N: q.area(area),
      psi: q.ratio(psi),
      gamma_c: q.ratio(gammaC),
    },
    result: q.force(resistance),
    clause: FASTENINGS,
  });
  return resistance;
}

/** The tension is split among three groups that each pull evenly, and their utilisations are added. */
export function coneRule({ design }: Base): Rule {
  const groups = groupsOf(design);
  const [ofRow, ofSide, ofAll] = [groups.row, groups.side, groups.all].map((group) =>
    constant((trace) => coneResistance(design, group, trace)),
  );
  return {
    facts: { id: 'concrete-cone', label: t('Concrete cone', 'Cono de hormigón'), clause: FASTENINGS },
    demand(state, trace) {
      const { x, y } = state;
      const row = x.share * x.rowTension;
      const side = y.share * y.rowTension;
      const all = x.share * x.sharedTension + y.share * y.sharedTension;
      const rowResistance = ofRow(state, row > 0 ? trace : undefined);
      const sideResistance = ofSide(state, side > 0 ? trace : undefined);
      const allResistance = ofAll(state, all > 0 ? trace : undefined);
      const sum = row / rowResistance + side / sideResistance + all / allResistance;
      if (trace) {
        traceSum(trace, sum, [
          ['x', row, rowResistance],
          ['y', side, sideResistance],
          ['0', all, allResistance],
        ]);
      }
      return sum;
    },
  };
}

function traceSum(trace: Trace, sum: number, parts: [name: string, force: number, resistance: number][]) {
  const loaded = parts.filter(([, force]) => force > 0);
  const values = loaded.flatMap(([name, force, resistance]) => [
    [`N_${name}_Ed`, q.force(force)] as const,
    [`N_${name}_Rd`, q.force(resistance)] as const,
  ]);
  trace({
    symbol: 'eta',
    label: t('Utilisation', 'Aprovechamiento'),
    formula: loaded.map(([name]) => `N_${name}_Ed / N_${name}_Rd`).join(' + '),
    values: Object.fromEntries(values),
    result: q.ratio(sum),
    limit: q.ratio(1),
  });
}

const HANGERS = t(
  'The bars replace the cone. They are hooked, 12 mm thick at most, stand within 0.75 times the anchor’s length from it, and are fully anchored below the cone.',
  'Las barras sustituyen al cono. Llevan patilla, son de 12 mm como mucho, se colocan a menos de 0,75 veces la longitud del perno y se anclan por completo bajo el cono.',
);

const HANGER_DIAMETER = 0.012;
const HOOK = 0.7;

export function hangerRule({ design }: Base): Rule {
  const resistance = (trace?: Trace) => {
    const { hangers, block } = design;
    const fyd = barStrength(design);
    const { fctm, gammaC } = designStrengths({ fck: block.fck, fyk: 500 * MPA }, false);
    const fbd = (2.25 * 0.7 * fctm) / gammaC;
    // That far from the anchor, the cone is half as deep as at its tip.
    const inCone = Math.max(holdOf(design).length / 2 - block.cover, 0);
    const held = hangers * Math.min(fyd, (4 * inCone * fbd) / (HOOK * HANGER_DIAMETER));
    trace?.({ remark: HANGERS });
    trace?.({
      symbol: 'l_1',
      label: t('Length inside the cone', 'Longitud dentro del cono'),
      result: q.mm(inCone),
    });
    trace?.({
      symbol: 'N_re_Rd',
      label: t(
        'The bars beside one anchor, by yield or by bond',
        'Las barras junto a un perno, por fluencia o por adherencia',
      ),
      formula: `A_s * min(f_yd, 4 * l_1 * f_bd / (${HOOK} * phi))`,
      values: {
        A_s: q.cm2(hangers),
        f_yd: q.stress(fyd),
        l_1: q.mm(inCone),
        f_bd: q.stress(fbd),
        phi: q.mm(HANGER_DIAMETER),
      },
      result: q.force(held),
      clause: FASTENINGS,
    });
    return held;
  };
  return {
    facts: {
      id: 'concrete-cone',
      label: t('Bars in place of the concrete cone', 'Armadura de cuelgue en lugar del cono'),
      clause: FASTENINGS,
    },
    demand: anchorTension,
    resistance: { of: constant(resistance), unit: 'kN', symbols: ['F_t_Ed', 'N_re_Rd'] },
  };
}
