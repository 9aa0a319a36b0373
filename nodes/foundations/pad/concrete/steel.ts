import { type CheckItem, demandItem, failedItem, type ItemFacts, type Trace } from '@/engine';
import { t } from '@/text';
import { en, es, q } from '@/units';
import { areaOf, describeBars } from '@nodes/concrete/bars';
import { bendingResistance } from '@nodes/concrete/bending';
import type { Strengths } from '@nodes/concrete/strengths';
import { governedBy, worstOf } from '../load-rows';
import { spanOf } from '../pad';
import { bandFactor, isTie, traceDesignMoment } from './bending';
import { type Demand, traceCase } from './design-cases';
import type { FootingCode } from './footing-code';
import { type Duty, type Layer, TIE_LEVER, tieStress } from './layers';
import { nameOf, type Place, type Slab } from './slab';

export function steelFacts(code: FootingCode, place: Place): ItemFacts {
  const atTop = place.face === 'top';
  return {
    id: `${atTop ? 'top-steel' : 'steel'}-${place.axis}`,
    label: nameOf(place),
    clause: atTop ? code.clauses.topSteel : code.clauses.model,
  };
}

function momentResistance(slab: Slab, layer: Layer, strengths: Strengths, trace?: Trace): number {
  const As = areaOf(layer.bars);
  if (isTie(slab, layer)) return As * tieStress(strengths) * TIE_LEVER * layer.d;
  const section = { b: layer.width, d: layer.d, greatestLever: slab.code.greatestLever };
  return bendingResistance(slab.code.concrete, section, As, strengths, trace);
}

export function steelItem(slab: Slab, layer: Layer, trace?: Trace): CheckItem {
  const demand = worstOf(
    layer.moments,
    ({ value, strengths }) => value / momentResistance(slab, layer, strengths),
  );
  const facts = { ...steelFacts(slab.code, layer), ...governedBy(demand.governing.row) };
  if (trace) {
    trace({ heading: facts.label, item: facts.id });
    traceCase(slab.base, demand, trace);
    if (demand.value > 0) traceDesignMoment(slab, layer, demand.governing, trace);
    traceBars(layer, trace);
  }
  return (isTie(slab, layer) ? tieItem : bendingItem)(slab, layer, demand, facts, trace);
}

function traceBars({ bars, room, d }: Layer, trace: Trace): void {
  const described = describeBars(bars, room);
  trace({
    symbol: 'A_s',
    label: t(en`${described}, with d = ${q.mm(d)}`, es`${described}, con d = ${q.mm(d)}`),
    formula: 'n * pi * phi^2 / 4',
    values: { n: q.ratio(bars.count), phi: q.mm(bars.diameter) },
    result: q.cm2(areaOf(bars)),
  });
}

function tieItem(slab: Slab, layer: Layer, demand: Demand, facts: ItemFacts, trace?: Trace): CheckItem {
  const Md = Math.max(demand.value, 0);
  const Td = Md / (TIE_LEVER * layer.d);
  const TRd = areaOf(layer.bars) * tieStress(demand.strengths);
  trace?.({
    symbol: 'T_Rd',
    label: t('Resistance of the tie', 'Capacidad del tirante'),
    formula: 'A_s * min(f_yd, 400 MPa)',
    values: { A_s: q.cm2(areaOf(layer.bars)), f_yd: q.stress(demand.strengths.fyd) },
    result: q.force(TRd),
  });
  trace?.({
    symbol: 'T_d',
    label: t('Force in the tie', 'Tracción en el tirante'),
    formula: `M_d / (${TIE_LEVER} * d)`,
    values: { M_d: q.moment(Md), d: q.length(layer.d) },
    result: q.force(Td),
    limit: q.force(TRd),
    clause: slab.code.clauses.model,
  });
  return demandItem(facts, Td, TRd, 'kN');
}

function bendingItem(slab: Slab, layer: Layer, demand: Demand, facts: ItemFacts, trace?: Trace): CheckItem {
  const MRd = momentResistance(slab, layer, demand.strengths, trace);
  const Md = Math.max(demand.value, 0);
  const band = bandFactor(slab, layer);
  const verdict = { result: q.moment(band * Md), limit: q.moment(MRd), clause: facts.clause };
  if (band === 1) {
    trace?.({ symbol: 'M_d', label: t('Design moment', 'Momento de cálculo'), ...verdict });
  } else {
    trace?.({
      symbol: 'M_d_eq',
      label: t(
        'Moment raised so that evenly spread bars serve the central band',
        'Momento mayorado para que un reparto uniforme cubra la banda central',
      ),
      formula: 'M_d * 2 * L / (L + B)',
      values: {
        M_d: q.moment(Md),
        L: q.length(layer.width),
        B: q.length(spanOf(slab.pad, layer.axis).length),
      },
      ...verdict,
    });
  }
  return demandItem(facts, band * Md, MRd, 'kN*m');
}

/** The top is stretched, and the user has said that it has no bars. */
export function bareTopItem(slab: Slab, duty: Duty, trace?: Trace): CheckItem {
  const demand = worstOf(duty.moments, ({ value }) => value);
  const facts = { ...steelFacts(slab.code, duty), ...governedBy(demand.governing.row) };
  const stress = q.stress((6 * demand.value) / (duty.width * slab.pad.h ** 2));
  const reason = t(
    en`The top face is in tension, ${stress} on the plain section, and has no bars. Add a top mesh.`,
    es`La cara superior está traccionada, ${stress} en la sección sin armar, y no tiene barras. Añada una parrilla superior.`,
  );
  if (trace) {
    trace({ heading: facts.label, item: facts.id });
    traceCase(slab.base, demand, trace);
    traceDesignMoment(slab, duty, demand.governing, trace);
    trace({ remark: reason });
  }
  return failedItem(facts, reason);
}
