import { type CheckItem, demandItem, type ItemFacts, type Trace } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import { effectivePunchingForce, faceStrength, type Perimeter, perimeterAt } from '@nodes/concrete/punching';
import { shearStrength } from '@nodes/concrete/shear';
import { governedBy, tippingMoment, worstOf } from '../load-rows';
import { pedestalWeight, spanOf } from '../pad';
import { type Demand, demandsOf, type DesignCase, factored, traceCase } from './design-cases';
import type { Layer } from './layers';
import { steelRatio } from './shear';
import type { Face, Slab } from './slab';

/** The ratio is flat about its peak, so this many even steps miss it by well under 0.1 %. */
const PERIMETERS = 40;

/** The mesh that a punch stretches: the bottom one under a push, the top one under a pull. */
interface Mesh {
  d: number;
  rho: number;
}

function meshOn(layers: Layer[], face: Face): Mesh {
  const [one, other] = layers.filter((layer) => layer.face === face);
  if (!one) return { d: meshOn(layers, 'bottom').d, rho: 0 };
  return { d: (one.d + other.d) / 2, rho: Math.sqrt(steelRatio(one) * steelRatio(other)) };
}

function columnForce({ pad }: Slab, each: DesignCase): number {
  return each.row.N + each.weightFactor * pedestalWeight(pad);
}

/**
 * The net upward pressure inside a perimeter, taken as that under the column. That is exact while the whole
 * base bears. When part lifts, the mean is higher, which errs on the safe side under a push.
 */
function reliefPressure({ contact, weight }: DesignCase): number {
  return Math.max(contact.centre, 0) - weight;
}

/** The forces with which a case punches the slab, factored. */
interface Punch {
  each: DesignCase;
  N: number;
  relief: number;
  Mx: number;
  My: number;
}

function punchOf(slab: Slab, each: DesignCase): Punch {
  const { effectFactor, row } = each;
  return {
    each,
    N: effectFactor * columnForce(slab, each),
    relief: effectFactor * reliefPressure(each),
    Mx: -effectFactor * tippingMoment(row, 'y', slab.pad.pedestalHeight),
    My: effectFactor * tippingMoment(row, 'x', slab.pad.pedestalHeight),
  };
}

function forceOn(slab: Slab, perimeter: Perimeter, { N, relief, Mx, My }: Punch, trace?: Trace): number {
  return effectivePunchingForce(perimeter, N - relief * perimeter.area, Mx, My, slab.code.leastBeta, trace);
}

/** The perimeters that the code asks for and that fit on the footing. One-way shear covers the others. */
function perimetersOf({ code, pad }: Slab, d: number): Perimeter[] {
  const room = Math.min(spanOf(pad, 'x').overhang, spanOf(pad, 'y').overhang);
  const at = (distance: number) => perimeterAt(pad.column.a, pad.column.b, distance);
  if (!code.innerPerimeters) return 2 * d <= room ? [at(2 * d)] : [];
  const farthest = Math.min(2 * d, room);
  return Array.from({ length: PERIMETERS }, (_, index) => at((farthest * (index + 1)) / PERIMETERS));
}

/** The utilisation on a perimeter, but for a factor that is the same on all of them. */
function severity(slab: Slab, perimeter: Perimeter, punch: Punch): number {
  return (forceOn(slab, perimeter, punch) * perimeter.distance) / perimeter.length;
}

/** The severity has one hump over the distance, so a climb from where the last case peaked soon finds it. */
function climb(slab: Slab, perimeters: Perimeter[], punch: Punch, start: number): number {
  let index = start;
  let height = severity(slab, perimeters[index], punch);
  for (let step = 1; step >= -1 && index === start; step -= 2) {
    while (index + step >= 0 && index + step < perimeters.length) {
      const next = severity(slab, perimeters[index + step], punch);
      if (next <= height) break;
      height = next;
      index += step;
    }
  }
  return index;
}

interface Punched extends Demand {
  mesh: Mesh;
  perimeter: Perimeter;
}

function worstPunches(slab: Slab, mesh: Mesh, pulls: boolean): Punched[] {
  const perimeters = perimetersOf(slab, mesh.d);
  if (perimeters.length === 0) return [];

  return slab.groups.flatMap(({ strengths, cases }) => {
    let worst: Punched | undefined;
    let index = perimeters.length - 1;
    for (const governing of cases) {
      if (columnForce(slab, governing) < 0 !== pulls) continue;
      const punch = punchOf(slab, governing);
      index = climb(slab, perimeters, punch, index);
      const value = severity(slab, perimeters[index], punch);
      if (!worst || value > worst.value)
        worst = { strengths, governing, value, mesh, perimeter: perimeters[index] };
    }
    return worst ?? [];
  });
}

function punchingStresses(slab: Slab, { governing, strengths, mesh, perimeter }: Punched, trace?: Trace) {
  const { d, rho } = mesh;
  const clause = slab.code.concrete.clauses.punching;
  const vRdc = shearStrength(slab.code.concrete, { d, rho, clause }, strengths, trace);
  const vRd = (vRdc * 2 * d) / perimeter.distance;
  trace?.({
    symbol: 'v_Rd',
    label: t(
      'Strength on the worst perimeter, at r from the column',
      'Resistencia en el perímetro pésimo, a r del pilar',
    ),
    formula: 'v_Rd_c * 2 * d / r',
    values: { v_Rd_c: q.stress(vRdc), d: q.length(d), r: q.length(perimeter.distance) },
    result: q.stress(vRd),
    clause,
  });

  const punch = punchOf(slab, governing);
  trace?.({
    symbol: 'V_Ed',
    label: t(
      'Column force, less the net reaction inside the perimeter',
      'Axil menos la reacción neta dentro del perímetro',
    ),
    ...factored(governing, 'N - q_net * A_u', {
      N: q.force(columnForce(slab, governing)),
      q_net: q.pressure(reliefPressure(governing)),
      A_u: q.area(perimeter.area),
    }),
    result: q.force(punch.N - punch.relief * perimeter.area),
  });
  const force = forceOn(slab, perimeter, punch, trace);
  const vEd = force / (perimeter.length * d);
  trace?.({
    symbol: 'v_Ed',
    label: t('Punching stress', 'Tensión de punzonamiento'),
    formula: 'V_ef / (u * d)',
    values: { V_ef: q.force(force), u: q.length(perimeter.length), d: q.length(d) },
    result: q.stress(vEd),
    limit: q.stress(vRd),
    clause,
  });
  return { vEd, vRd };
}

function openItem(slab: Slab, facts: ItemFacts, demand: Demand, trace?: Trace): ItemFacts {
  if (trace) {
    trace({ heading: facts.label, item: facts.id });
    traceCase(slab.base, demand, trace);
  }
  return { ...facts, ...governedBy(demand.governing.row) };
}

export function punchingItem(slab: Slab, layers: Layer[], trace?: Trace): CheckItem | undefined {
  const candidates = [
    ...worstPunches(slab, meshOn(layers, 'bottom'), false),
    ...worstPunches(slab, meshOn(layers, 'top'), true),
  ];
  if (candidates.length === 0) return undefined;

  const worst = worstOf(candidates, (each) => {
    const { vEd, vRd } = punchingStresses(slab, each);
    return vEd / vRd;
  });
  const named = {
    id: 'punching',
    label: t('Punching', 'Punzonamiento'),
    clause: slab.code.concrete.clauses.punching,
  };
  const facts = openItem(slab, named, worst, trace);
  const { vEd, vRd } = punchingStresses(slab, worst, trace);
  return demandItem(facts, vEd, vRd, 'MPa');
}

/** The whole column force crosses its own outline, with β as on the perimeter at 2d. */
export function faceItem(slab: Slab, layers: Layer[], trace?: Trace): CheckItem {
  const { code, pad } = slab;
  const { d } = meshOn(layers, 'bottom');
  const basic = perimeterAt(pad.column.a, pad.column.b, 2 * d);
  const forceOf = (each: DesignCase, traced?: Trace) => {
    const { N, Mx, My } = punchOf(slab, each);
    return effectivePunchingForce(basic, N, Mx, My, code.leastBeta, traced);
  };
  const demands = demandsOf(slab.groups, forceOf);
  const worst = worstOf(demands, ({ value, strengths }) => value / faceStrength(code.concrete, strengths));

  const label = t('Crushing at the column', 'Compresión junto al pilar');
  const clause = code.concrete.clauses.punchingFace;
  const facts = openItem(slab, { id: 'punching-face', label, clause }, worst, trace);
  const vRdMax = faceStrength(code.concrete, worst.strengths, trace);
  const u0 = 2 * (pad.column.a + pad.column.b);
  const vEd = forceOf(worst.governing, trace) / (u0 * d);
  trace?.({
    symbol: 'v_Ed_0',
    label: t("Stress on the column's outline", 'Tensión en el perímetro del pilar'),
    formula: 'V_ef / (u_0 * d)',
    values: { V_ef: q.force(worst.value), u_0: q.length(u0), d: q.length(d) },
    result: q.stress(vEd),
    limit: q.stress(vRdMax),
    clause,
  });
  return demandItem(facts, vEd, vRdMax, 'MPa');
}
