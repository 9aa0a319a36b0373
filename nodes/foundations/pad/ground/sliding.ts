import { type CheckItem, demandItem, failedItem, type Trace } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import { governedBy, type LoadRow, traceRow } from '../load-rows';
import { type Base, BASE_FRICTION, traceVertical, whyUnbalanced } from './base';
import { factorsOf, TABLE_2_1 } from './factors';

export const SLIDING = { id: 'sliding', label: t('Sliding', 'Deslizamiento'), clause: TABLE_2_1 };

function horizontalForce({ Vx, Vy }: LoadRow): number {
  return Math.sqrt(Vx * Vx + Vy * Vy);
}

function frictionResistance(base: Base, row: LoadRow): number {
  return ((row.N + base.weight) * base.friction) / factorsOf(row).sliding;
}

export function slidingRatio(base: Base, row: LoadRow): number {
  if (row.N + base.weight <= 0) return Infinity;
  const H = horizontalForce(row);
  return H === 0 ? 0 : H / frictionResistance(base, row);
}

export function slidingItem(base: Base, row: LoadRow, trace?: Trace): CheckItem {
  const facts = { ...SLIDING, ...governedBy(row) };
  if (trace) {
    trace({ heading: SLIDING.label, item: SLIDING.id });
    traceRow(row, trace);
    traceVertical(base, row, trace);
  }
  const V = row.N + base.weight;
  if (V <= 0) {
    const reason = whyUnbalanced(base, row);
    trace?.({ remark: reason });
    return failedItem(facts, reason);
  }

  const [H, HRd] = [horizontalForce(row), frictionResistance(base, row)];
  trace?.({
    symbol: 'H_Rd',
    label: t(
      'Friction at the base, with no adhesion or passive pressure',
      'Rozamiento en la base, sin adherencia ni empuje pasivo',
    ),
    formula: `V * tan(${BASE_FRICTION} * phi) / gamma_R`,
    values: {
      V: q.force(V),
      phi: q.angle(base.soil.frictionAngle),
      gamma_R: q.ratio(factorsOf(row).sliding),
    },
    result: q.force(HRd),
    clause: TABLE_2_1,
  });
  trace?.({
    symbol: 'H',
    label: t('Horizontal force', 'Fuerza horizontal'),
    formula: 'sqrt(V_x^2 + V_y^2)',
    values: { V_x: q.force(row.Vx), V_y: q.force(row.Vy) },
    result: q.force(H),
    limit: q.force(HRd),
  });
  return demandItem(facts, H, HRd, 'kN');
}
