import { type CheckItem, failedItem, type Trace, uncheckedItem } from '@/engine';
import { joinLabels, type Label, t } from '@/text';
import { en, es, q } from '@/units';
import { designStrengths } from '@nodes/concrete/strengths';
import type { FootingBars } from '../../footing';
import { type Base, reachOf, traceResultant, whyUnbalanced } from '../ground/base';
import { governedBy, type LoadRow, type LoadRows, traceRow, worstOf } from '../load-rows';
import { AXES, type Pad } from '../pad';
import { type Anchorage, anchorageItem, anchorageOf } from './anchorage';
import { demandsOf, designCases, leastWeightFactor } from './design-cases';
import { detailingItems } from './detailing';
import type { FootingCode } from './footing-code';
import { dutiesOf, isBent, type Layer, meshOf } from './layers';
import { faceItem, punchingItem } from './punching';
import { shearItem } from './shear';
import { isRigid, type Slab, traceClass } from './slab';
import { bareTopItem, steelFacts, steelItem } from './steel';

export interface ConcreteResult {
  items: CheckItem[];
  bars: FootingBars[];
}

export function checkConcrete(
  code: FootingCode,
  pad: Pad,
  base: Base,
  rows: Pick<LoadRows, 'concrete' | 'lackConcrete'>,
  trace?: Trace,
): ConcreteResult {
  const { groups, unbalanced } = designCases(pad, base, rows.concrete);
  const slab: Slab = { code, pad, base, rigid: isRigid(code, pad), groups };
  if (unbalanced.length > 0) return { items: unbalancedItems(slab, unbalanced, trace), bars: [] };

  const missing = rows.lackConcrete.length > 0 ? [missingItem(code, rows.lackConcrete)] : [];
  if (groups.length === 0) return { items: missing, bars: [] };

  if (trace) {
    trace({ heading: t('Concrete and bars', 'Hormigón y armadura') });
    designStrengths(pad.materials, false, trace);
    traceClass(slab, trace);
  }
  const { layers, bare } = reinforce(slab);
  const anchorages = layers.map((layer) => anchorageOf(slab, layer));
  const items = [
    ...layers.map((layer) => steelItem(slab, layer, trace)),
    ...bare.map((duty) => bareTopItem(slab, duty, trace)),
    ...(slab.rigid ? [] : shearItems(slab, layers, trace)),
    ...splittingItems(slab),
    ...detailingItems(slab, layers, trace),
    anchorageItem(slab, anchorages, trace),
    ...missing,
  ];
  return { items, bars: anchorages.map(barsOf) };
}

/** The bottom mesh, and a top one where that face is ever in tension or the user calls for it. */
function reinforce(slab: Slab) {
  const { top, ...bottom } = slab.pad.bars;
  const inOrder = (mesh: Layer[]) => mesh.sort((one, other) => one.axis.localeCompare(other.axis));
  const layers = inOrder(meshOf(slab, dutiesOf(slab, 'bottom'), ({ axis }) => bottom[axis]));

  const topDuties = dutiesOf(slab, 'top');
  if (top === 'none') return { layers, bare: topDuties.filter(isBent) };
  if (top || topDuties.some(isBent)) layers.push(...inOrder(meshOf(slab, topDuties, () => top)));
  return { layers, bare: [] };
}

function shearItems(slab: Slab, layers: Layer[], trace?: Trace): CheckItem[] {
  return [
    ...AXES.map((axis) => shearItem(slab, layers, axis, trace)),
    punchingItem(slab, layers, trace),
    faceItem(slab, layers, trace),
  ].filter((item) => item !== undefined);
}

function barsOf({ layer: { axis, face, bars, d }, leg }: Anchorage): FootingBars {
  return { axis, face, ...bars, d, leg };
}

/** With no ground pressure there is nothing to design the bars for. */
function unbalancedItems({ code, base }: Slab, rows: LoadRow[], trace?: Trace): CheckItem[] {
  const row = worstOf(rows, (each) => reachOf(base, each, leastWeightFactor(each)));
  const why = whyUnbalanced(base, row, leastWeightFactor(row));
  const reason = t(
    en`No ground pressure balances this combination, so no bars can be designed. ${why}`,
    es`Ninguna presión del terreno equilibra esta combinación, y no se puede armar. ${why}`,
  );
  return AXES.map((axis) => {
    const facts = steelFacts(code, { face: 'bottom', axis });
    if (trace) {
      trace({ heading: facts.label, item: facts.id });
      traceRow(row, trace);
      traceResultant(base, row, trace, leastWeightFactor(row));
      trace({ remark: reason });
    }
    return failedItem({ ...facts, ...governedBy(row) }, reason);
  });
}

function missingItem(code: FootingCode, supports: Label[]): CheckItem {
  const names = joinLabels(supports);
  return uncheckedItem(
    { id: 'reinforcement', label: t('Reinforcement', 'Armadura'), clause: code.clauses.model },
    t(
      en`There is no persistent or characteristic combination for: ${names}. Add them.`,
      es`No hay combinaciones persistentes ni características para: ${names}. Añádalas.`,
    ),
  );
}

function splittingItems({ code, groups }: Slab): CheckItem[] {
  if (!code.splitting) return [];
  const { pressure, clause } = code.splitting;
  const peaks = demandsOf(groups, ({ contact, effectFactor }) => effectFactor * contact.peak);
  const { value, governing } = worstOf(peaks, (peak) => peak.value);
  if (value <= pressure) return [];

  const facts = {
    id: 'splitting',
    label: t('Splitting', 'Hendimiento'),
    clause,
    ...governedBy(governing.row),
  };
  const reason = t(
    en`The ultimate pressure reaches ${q.stress(value)}. Above ${q.stress(pressure)} the footing needs steel against splitting, which is not designed here.`,
    es`La presión última alcanza ${q.stress(value)}. Por encima de ${q.stress(pressure)} hace falta armadura de hendimiento, que aquí no se calcula.`,
  );
  return [uncheckedItem(facts, reason)];
}
