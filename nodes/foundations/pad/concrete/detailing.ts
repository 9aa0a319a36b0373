import { type CheckItem, demandItem, type ItemFacts, type Trace } from '@/engine';
import { type Label, t, type Text } from '@/text';
import { q } from '@/units';
import { areaOf, leastSpacing, spacingOf } from '@nodes/concrete/bars';
import { worstOf } from '../load-rows';
import { GREATEST_SPACING, type Layer, leastSteel } from './layers';
import { nameOf, type Slab } from './slab';

function detail(id: string, label: Text, clause: Label, place?: Label): ItemFacts {
  return { id, label, clause, detailing: true, ...(place && { place }) };
}

/** A length that may not exceed another. */
function lengthItem(
  facts: ItemFacts,
  symbol: string,
  length: number,
  limit: number,
  trace?: Trace,
): CheckItem {
  trace?.({ heading: facts.label, item: facts.id });
  trace?.({
    symbol,
    label: facts.place ?? facts.label,
    result: q.mm(length),
    limit: q.mm(limit),
    clause: facts.clause,
  });
  return demandItem(facts, length, limit, 'mm');
}

function leastSteelItem(slab: Slab, layers: Layer[], trace?: Trace): CheckItem {
  const layer = worstOf(layers, (each) => leastSteel(slab, each) / areaOf(each.bars));
  const label = t('Minimum steel', 'Cuantía mínima');
  const facts = detail('minimum-steel', label, slab.code.clauses.leastSteel, nameOf(layer));
  trace?.({ heading: label, item: facts.id });
  trace?.({ remark: t(`${nameOf(layer).en} governs.`, `${nameOf(layer).es}: es la pésima.`) });
  return demandItem(facts, leastSteel(slab, layer, trace), areaOf(layer.bars), 'cm2');
}

function spacingItems({ code }: Slab, layers: Layer[], trace?: Trace): CheckItem[] {
  const spacing = ({ bars, room }: Layer) => spacingOf(bars, room);
  const widest = worstOf(layers, spacing);
  const tightest = worstOf(layers, (layer) => leastSpacing(layer.bars.diameter) / spacing(layer));
  const apart = detail(
    'spacing',
    t('Greatest spacing', 'Separación máxima'),
    code.clauses.spacing,
    nameOf(widest),
  );
  const fit = detail('bar-fit', t('Least spacing', 'Separación mínima'), code.clauses.fit, nameOf(tightest));
  return [
    lengthItem(apart, 's', spacing(widest), GREATEST_SPACING, trace),
    lengthItem(fit, 's_min', leastSpacing(tightest.bars.diameter), spacing(tightest), trace),
  ];
}

function sizeItems({ code, pad }: Slab, layers: Layer[], trace?: Trace): CheckItem[] {
  const items: CheckItem[] = [];
  if (code.leastDepth) {
    const facts = detail('depth', t('Least depth', 'Canto mínimo'), code.clauses.sizes);
    items.push(lengthItem(facts, 'h_min', code.leastDepth, pad.h, trace));
  }
  if (code.leastDiameter) {
    const thinnest = worstOf(layers, ({ bars }) => -bars.diameter);
    const facts = detail(
      'bar-diameter',
      t('Least diameter', 'Diámetro mínimo'),
      code.clauses.sizes,
      nameOf(thinnest),
    );
    items.push(lengthItem(facts, 'phi_min', code.leastDiameter, thinnest.bars.diameter, trace));
  }
  return items;
}

export function detailingItems(slab: Slab, layers: Layer[], trace?: Trace): CheckItem[] {
  return [
    leastSteelItem(slab, layers, trace),
    ...spacingItems(slab, layers, trace),
    ...sizeItems(slab, layers, trace),
  ];
}
