import { type CheckItem, demandItem, type Trace } from '@/engine';
import { t } from '@/text';
import { en, es, q } from '@/units';
import { basicAnchorage, netAnchorage } from '@nodes/concrete/anchorage';
import { areaOf } from '@nodes/concrete/bars';
import { governedBy, worstOf } from '../load-rows';
import { spanOf } from '../pad';
import { isTie, referenceSection, traceMomentOf } from './bending';
import { type Demand, demandsOf, traceCase } from './design-cases';
import { type Layer, tieStress } from './layers';
import { netMoment } from './overhang';
import { nameOf, overhangFor, senseOf, type Slab } from './slab';

const LEG_STEP = 0.05;
const SHORTEST_LEG = 0.15;

/** A force in the bars that must be anchored within `x` of the edge. */
interface Pull extends Demand {
  x: number;
  /** It comes from the loads within x, and is not the greatest force of the layer. */
  nearEdge: boolean;
}

export interface Anchorage {
  layer: Layer;
  pull: Pull;
  /** The length bent at each end; 0 for straight bars. */
  leg: number;
}

function edgeCut(slab: Slab, layer: Layer) {
  const tip = spanOf(slab.pad, layer.axis).length / 2;
  const about = referenceSection(slab.pad, layer);
  const from = Math.max(tip - slab.pad.h / 2, about);
  return { from, about, x: tip - from };
}

/**
 * An inclined crack that starts h/2 from the edge governs straight bars. Bent ones can be worse off farther
 * in. The force grows ever more slowly from the edge, so it cannot reach its greatest value before the point
 * where a straight line through the first would: that point is tried too. A tie pulls in full from the first.
 */
function pullsOn(slab: Slab, layer: Layer): Pull[] {
  const { from, about, x } = edgeCut(slab, layer);
  if (isTie(slab, layer)) return layer.moments.map((demand) => ({ ...demand, x, nearEdge: false }));

  const sense = senseOf(layer.face);
  const nearEdge = demandsOf(
    slab.groups,
    (each) => each.effectFactor * sense * netMoment(overhangFor(slab.pad, each, layer), from, about),
  );
  return nearEdge.flatMap((demand, group) => {
    const greatest = layer.moments[group];
    const reach = demand.value > 0 ? x * Math.max(greatest.value / demand.value, 1) : x;
    return [
      { ...demand, x, nearEdge: true },
      { ...greatest, x: reach, nearEdge: false },
    ];
  });
}

function neededLength(slab: Slab, layer: Layer, { value, strengths }: Pull, trace?: Trace): number {
  const { concrete, anchorageLever, clauses } = slab.code;
  const { diameter } = layer.bars;
  const moment = Math.max(value, 0);
  const force = moment / (anchorageLever * layer.d);
  trace?.({
    symbol: 'F_s',
    label: t('Force to anchor', 'Fuerza que hay que anclar'),
    formula: `M_d / (${anchorageLever} * d)`,
    values: { M_d: q.moment(moment), d: q.length(layer.d) },
    result: q.force(force),
    clause: clauses.model,
  });
  const lb = basicAnchorage(concrete, { diameter, poorBond: layer.face === 'top' }, strengths, trace);
  const capacity = areaOf(layer.bars) * (isTie(slab, layer) ? tieStress(strengths) : strengths.fyd);
  return netAnchorage(concrete, { diameter, lb, force, capacity }, trace);
}

/** Straight ends where they are enough; otherwise a leg, as long as it must be and the depth allows. */
export function anchorageOf(slab: Slab, layer: Layer): Anchorage {
  const { cover, sideCover } = slab.pad;
  const shortfall = (pull: Pull) => neededLength(slab, layer, pull) - (pull.x - sideCover);
  const pull = worstOf(pullsOn(slab, layer), shortfall);
  if (shortfall(pull) <= 0) return { layer, pull, leg: 0 };

  const wanted = Math.max(Math.ceil(shortfall(pull) / LEG_STEP) * LEG_STEP, SHORTEST_LEG);
  return { layer, pull, leg: Math.min(wanted, layer.d - cover) };
}

function availableLength({ pad }: Slab, { pull, leg }: Anchorage): number {
  return Math.max(pull.x - pad.sideCover + leg, 0);
}

export function anchorageItem(slab: Slab, anchorages: Anchorage[], trace?: Trace): CheckItem {
  const worst = worstOf(
    anchorages,
    (each) => neededLength(slab, each.layer, each.pull) / availableLength(slab, each),
  );
  const { layer, pull, leg } = worst;
  const label = t('Anchorage of the bars', 'Anclaje de las barras');
  const facts = { id: 'anchorage', label, clause: slab.code.clauses.anchorage, detailing: true };
  if (trace) {
    trace({ heading: label, item: facts.id });
    trace({
      remark: t(
        en`${nameOf(layer)} governs, at x = ${q.length(pull.x)} from the edge. A leg counts by its length along the bar.`,
        es`${nameOf(layer)}: es la pésima, a x = ${q.length(pull.x)} del borde. La patilla cuenta por su desarrollo.`,
      ),
    });
    traceCase(slab.base, pull, trace);
    if (pull.nearEdge) traceMomentOf(slab.pad, layer, pull.governing, edgeCut(slab, layer), trace);
  }

  const needed = neededLength(slab, layer, pull, trace);
  const available = availableLength(slab, worst);
  trace?.({
    symbol: 'l_disp',
    label: t('Length available, with the leg', 'Longitud disponible, con la patilla'),
    formula: 'max(x - c + l_p, 0)',
    values: { x: q.mm(pull.x), c: q.mm(slab.pad.sideCover), l_p: q.mm(leg) },
    result: q.mm(available),
  });
  trace?.({ symbol: 'l_b_net', label, result: q.mm(needed), limit: q.mm(available), clause: facts.clause });
  return demandItem({ ...facts, ...governedBy(pull.governing.row) }, needed, available, 'mm');
}
