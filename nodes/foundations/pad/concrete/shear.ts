import { type CheckItem, demandItem, type Trace } from '@/engine';
import { t } from '@/text';
import { en, es, q } from '@/units';
import { areaOf } from '@nodes/concrete/bars';
import { shearStrength } from '@nodes/concrete/shear';
import { governedBy, worstOf } from '../load-rows';
import { type Axis, spanOf } from '../pad';
import { type Demand, demandsOf, type DesignCase, factored, traceCase } from './design-cases';
import type { Layer } from './layers';
import { groundForce, netForce, sectionOfMostShear, weightBeyond } from './overhang';
import { overhangFor, senseOf, type Slab } from './slab';

export function steelRatio({ bars, width, d }: Layer): number {
  return areaOf(bars) / (width * d);
}

function nearestSection(slab: Slab, layer: Layer): number {
  return spanOf(slab.pad, layer.axis).column / 2 + layer.d;
}

/** The shear that goes with tension in this layer, whose bars then set the strength. */
function designShear(slab: Slab, layer: Layer, nearest: number, each: DesignCase): number {
  const overhang = overhangFor(slab.pad, each, layer);
  return each.effectFactor * senseOf(layer.face) * netForce(overhang, sectionOfMostShear(overhang, nearest));
}

function shearResistance(slab: Slab, layer: Layer, { strengths }: Demand, trace?: Trace): number {
  const { width, d } = layer;
  const vRdc = shearStrength(slab.code.concrete, { d, rho: steelRatio(layer) }, strengths, trace);
  trace?.({
    symbol: 'V_Rd_c',
    label: t('Shear resistance of the whole width', 'Cortante resistido por todo el ancho'),
    formula: 'v_Rd_c * b * d',
    values: { v_Rd_c: q.stress(vRdc), b: q.length(width), d: q.length(d) },
    result: q.force(vRdc * width * d),
  });
  return vRdc * width * d;
}

/** Left out where the section at d from the column lies beyond the edge. */
export function shearItem(slab: Slab, layers: Layer[], axis: Axis, trace?: Trace): CheckItem | undefined {
  const candidates = layers
    .filter((layer) => layer.axis === axis && nearestSection(slab, layer) < spanOf(slab.pad, axis).length / 2)
    .flatMap((layer) => {
      const nearest = nearestSection(slab, layer);
      const demands = demandsOf(slab.groups, (each) => designShear(slab, layer, nearest, each));
      return demands.map((demand) => ({ layer, demand }));
    });
  if (candidates.length === 0) return undefined;

  const { layer, demand } = worstOf(
    candidates,
    (each) => each.demand.value / shearResistance(slab, each.layer, each.demand),
  );
  const along = axis.toUpperCase();
  const facts = {
    id: `shear-${axis}`,
    label: t(`Shear along ${along}`, `Cortante según ${along}`),
    clause: slab.code.concrete.clauses.shear,
    ...governedBy(demand.governing.row),
  };
  if (trace) {
    trace({ heading: facts.label, item: facts.id });
    traceCase(slab.base, demand, trace);
  }
  const VRd = shearResistance(slab, layer, demand, trace);
  if (trace) traceShear(slab, layer, demand, VRd, trace);
  return demandItem(facts, demand.value, VRd, 'kN');
}

function traceShear(slab: Slab, layer: Layer, { governing, value }: Demand, VRd: number, trace: Trace): void {
  const overhang = overhangFor(slab.pad, governing, layer);
  const section = sectionOfMostShear(overhang, nearestSection(slab, layer));
  const x = q.length(section);
  trace({
    symbol: 'V_d',
    label: t(
      en`Shear ${x} from the axis, the worst section from d off the column`,
      es`Cortante a ${x} del eje, la sección pésima a partir de d del pilar`,
    ),
    ...factored(governing, 'abs(R - G)', {
      R: q.force(groundForce(overhang, section)),
      G: q.force(weightBeyond(overhang, section)),
    }),
    result: q.force(Math.abs(value)),
    limit: q.force(VRd),
    clause: slab.code.concrete.clauses.shear,
  });
}
