import { type CheckItem, exceedsLimit, type Trace, uncheckedItem } from '@/engine';
import { joinLabels, type Label, t, type Text } from '@/text';
import { en, es } from '@/units';
import { type LoadRow, type LoadRows, worstOf } from '../load-rows';
import type { Base } from './base';
import { BEARING, bearingItem, bearingRatio, peakItem, peakRatio } from './bearing';
import { SLIDING, slidingItem, slidingRatio } from './sliding';
import {
  OVERTURNING,
  overturningItem,
  overturningRatio,
  overturningRatioAlong,
  upliftItem,
  upliftRatio,
} from './stability';

/** Less than this is the rounding of an analysis, not a pull. */
const NEGLIGIBLE_UPLIFT = 1e-9;

export function groundItems(base: Base, rows: LoadRows, trace?: Trace): CheckItem[] {
  const items = rows.ground.length > 0 ? checkedItems(base, rows.ground, trace) : [];
  if (rows.lackGround.length === 0) return items;

  // A failure stands whatever is missing. A pass does not.
  const reason = whyUnchecked(rows.lackGround);
  const failed = items.filter(({ verdict }) => verdict === 'fail');
  const open = [BEARING, SLIDING, OVERTURNING].filter(({ id }) => !failed.some((item) => item.id === id));
  for (const { id, label } of open) {
    trace?.({ heading: label, item: id });
    trace?.({ remark: reason });
  }
  return [...failed, ...open.map((facts) => uncheckedItem(facts, reason))];
}

function checkedItems(base: Base, rows: LoadRow[], trace?: Trace): CheckItem[] {
  const worst = (ratio: (base: Base, row: LoadRow) => number) => worstOf(rows, (row) => ratio(base, row));
  const { peakFactor } = base.soil;
  const tipping = {
    x: worstOf(rows, (row) => overturningRatioAlong(base, row, 'x')),
    y: worstOf(rows, (row) => overturningRatioAlong(base, row, 'y')),
  };
  const lifting = worst(upliftRatio);
  return [
    bearingItem(base, worst(bearingRatio), trace),
    peakFactor === undefined ? undefined : peakItem(base, worst(peakRatio), peakFactor, trace),
    slidingItem(base, worst(slidingRatio), trace),
    overturningItem(base, tipping, trace),
    upliftRatio(base, lifting) > NEGLIGIBLE_UPLIFT ? upliftItem(base, lifting, trace) : undefined,
  ].filter((item) => item !== undefined);
}

function whyUnchecked(supports: Label[]): Text {
  const names = joinLabels(supports);
  return t(
    en`DB SE-C checks the ground under unfactored actions, and some ultimate loads have none, at: ${names}. Add characteristic combinations, or the actions one by one.`,
    es`El DB SE-C comprueba el terreno con acciones sin mayorar, y hay cargas mayoradas que no las tienen, en: ${names}. Añada combinaciones características, o las acciones por separado.`,
  );
}

/** The verdict alone, for searches. Uplift cannot fail unless overturning does. */
export function groundHolds(base: Base, row: LoadRow): boolean {
  return !(
    exceedsLimit(overturningRatio(base, row)) ||
    exceedsLimit(bearingRatio(base, row)) ||
    exceedsLimit(slidingRatio(base, row)) ||
    (base.soil.peakFactor !== undefined && exceedsLimit(peakRatio(base, row)))
  );
}
