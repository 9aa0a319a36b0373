import type { Trace } from '@/engine';
import { t } from '@/text';
import { q, type Quantity } from '@/units';
import { areaOf, type BarCall, type Bars, placeBars, spacingOf } from '@nodes/concrete/bars';
import { crackingSteel, GREATEST_TIE_STRESS, lightSteel, steelForMoment } from '@nodes/concrete/bending';
import { designStrengths, MPA, type Strengths } from '@nodes/concrete/strengths';
import { AXES, spanOf } from '../pad';
import { bandFactor, designMoment, isTie } from './bending';
import { type Demand, demandsOf } from './design-cases';
import { type Face, type Place, type Slab } from './slab';

export const GREATEST_SPACING = 0.3;
export const TIE_LEVER = 0.85;
const DIAMETERS = [0.012, 0.016, 0.02, 0.025, 0.032];
/** Closer than this, the next diameter is chosen. */
const HANDY_SPACING = 0.1;
/** The secondary bars of a slab give at least this part of what the main ones must. */
const SECONDARY_SHARE = 0.2;
/** In kN·m: less hogging than this is rounding. */
const NEGLIGIBLE_MOMENT = 1e-6;

/** What a layer must resist. */
export interface Duty extends Place {
  width: number;
  moments: Demand[];
}

export interface Layer extends Duty {
  bars: Bars;
  d: number;
  /** The width inside the side covers. */
  room: number;
  /** The steel that its moments need. */
  needed: number;
  /** Its share of what the main bars need; 0 for the main bars themselves. */
  secondary: number;
}

/** The two directions of a face, the more heavily bent first. */
export function dutiesOf(slab: Slab, face: Face): Duty[] {
  const duties = AXES.map((axis): Duty => {
    const place = { face, axis };
    const moments = demandsOf(slab.groups, (each) => designMoment(slab, place, each));
    return { face, axis, width: spanOf(slab.pad, axis).width, moments };
  });
  return duties.sort((one, other) => greatestMoment(other) / other.width - greatestMoment(one) / one.width);
}

function greatestMoment({ moments }: Duty): number {
  return Math.max(0, ...moments.map(({ value }) => value));
}

export function isBent(duty: Duty): boolean {
  return greatestMoment(duty) > NEGLIGIBLE_MOMENT;
}

export function tieStress({ fyd }: Strengths): number {
  return Math.min(fyd, GREATEST_TIE_STRESS);
}

/** The main bars lie outermost, and the others on them. */
export function meshOf(
  slab: Slab,
  [main, other]: Duty[],
  callFor: (place: Place) => BarCall | undefined,
): Layer[] {
  const outer = layerOf(slab, main, callFor(main));
  return [outer, layerOf(slab, other, callFor(other), outer)];
}

function layerOf(slab: Slab, duty: Duty, call: BarCall | undefined, outer?: Layer): Layer {
  const { h, cover, sideCover } = slab.pad;
  const room = duty.width - 2 * sideCover;
  const secondary = outer ? (SECONDARY_SHARE * outer.needed * duty.width) / outer.width : 0;
  const withBars = (bars: Bars): Layer => {
    const d = h - cover - (outer?.bars.diameter ?? 0) - bars.diameter / 2;
    return { ...duty, bars, d, room, secondary, needed: neededSteel(slab, duty, d) };
  };
  if (call) return withBars(placeBars(call, room));

  const fewestOf = (diameter: number): Layer => {
    const sparse = withBars(placeBars({ diameter, spacing: GREATEST_SPACING }, room));
    const due = Math.max(sparse.needed, leastSteel(slab, sparse));
    const count = Math.max(sparse.bars.count, Math.ceil(due / areaOf({ count: 1, diameter })));
    return { ...sparse, bars: { count, diameter } };
  };
  const isHandy = (diameter: number) => spacingOf(fewestOf(diameter).bars, room) >= HANDY_SPACING;
  return fewestOf(DIAMETERS.find(isHandy) ?? Math.max(...DIAMETERS));
}

function neededSteel(slab: Slab, duty: Duty, d: number): number {
  const section = { b: duty.width, d, greatestLever: slab.code.greatestLever };
  const areas = duty.moments.map(({ value, strengths }) => {
    const moment = Math.max(value, 0) * bandFactor(slab, duty);
    if (isTie(slab, duty)) return moment / (TIE_LEVER * d * tieStress(strengths));
    return steelForMoment(section, moment, strengths);
  });
  return Math.max(0, ...areas);
}

export function leastSteel(slab: Slab, layer: Layer, trace?: Trace): number {
  const minimums: Record<string, Quantity> = {};
  const { geometricSteel } = slab.code;
  if (geometricSteel && layer.face === 'bottom') {
    const ratio = slab.pad.materials.fyk < 500 * MPA ? geometricSteel.b400 : geometricSteel.b500;
    minimums.A_s_geo = q.cm2(ratio * layer.width * slab.pad.h);
    trace?.({
      symbol: 'A_s_geo',
      label: t('Geometric minimum', 'Cuantía geométrica mínima'),
      formula: 'rho_min * b * h',
      values: { rho_min: { value: ratio, unit: '‰' }, b: q.length(layer.width), h: q.length(slab.pad.h) },
      result: minimums.A_s_geo,
      clause: slab.code.clauses.leastSteel,
    });
  }
  if (!isTie(slab, layer)) Object.assign(minimums, mechanicalMinimum(slab, layer, trace));
  minimums.A_s_sec = q.cm2(layer.secondary);

  const least = Math.max(...Object.values(minimums).map(({ value }) => value));
  trace?.({
    symbol: 'A_s_min',
    label: t(
      'Minimum steel; secondary bars give a fifth of what the main ones need',
      'Armadura mínima; la secundaria, un quinto de la principal necesaria',
    ),
    formula: `max(${Object.keys(minimums).join(', ')})`,
    values: minimums,
    result: q.cm2(least),
    limit: q.cm2(areaOf(layer.bars)),
    clause: slab.code.clauses.leastSteel,
  });
  return least;
}

/** The full cracking steel is due only at the bottom, and only where no geometric minimum stands behind it. */
function mechanicalMinimum({ code, pad }: Slab, layer: Layer, trace?: Trace): Record<string, Quantity> {
  const strengths = designStrengths(pad.materials, false);
  const cracking = crackingSteel(code.concrete, { b: layer.width, h: pad.h }, strengths, trace);
  if (layer.face === 'bottom' && !code.geometricSteel) return { A_s_cr: q.cm2(cracking) };
  return { A_s_mec: q.cm2(lightSteel(code.concrete, layer.needed, cracking, trace)) };
}
