import { type CheckItem, demandItem, failedItem, type Trace } from '@/engine';
import { t } from '@/text';
import { en, es, q } from '@/units';
import { governedBy, type LoadRow, traceRow } from '../load-rows';
import { type Base, contactOf, resultantOf, traceResultant, whyUnbalanced } from './base';
import type { Contact } from './contact';
import { factorsOf, ORDINARY, TABLE_2_1 } from './factors';

export const BEARING = { id: 'bearing', label: t('Bearing', 'Hundimiento'), clause: 'DB SE-C 4.3' };

const PEAK = {
  id: 'peak-pressure',
  label: t('Peak pressure', 'Presión máxima'),
  clause: t('Limit set for the project', 'Límite fijado en el proyecto'),
};

/** The allowable pressure holds the ordinary factor of safety, which an extraordinary situation lowers. */
export function allowedPressure(base: Base, row: LoadRow): number {
  return (base.soil.allowablePressure * ORDINARY.bearing) / factorsOf(row).bearing;
}

/** Uniform over the rectangle that is centred on the resultant. Endless when there is no such rectangle. */
export function equivalentPressure(base: Base, row: LoadRow): number {
  const { V, ex, ey } = resultantOf(base, row);
  const aEq = base.a - 2 * Math.abs(ex);
  const bEq = base.b - 2 * Math.abs(ey);
  return V > 0 && aEq > 0 && bEq > 0 ? V / (aEq * bEq) : Infinity;
}

export function bearingRatio(base: Base, row: LoadRow): number {
  return equivalentPressure(base, row) / allowedPressure(base, row);
}

export function peakRatio(base: Base, row: LoadRow): number {
  const peak = contactOf(base, row)?.peak ?? Infinity;
  return peak / ((base.soil.peakFactor ?? 1) * allowedPressure(base, row));
}

export function bearingItem(base: Base, row: LoadRow, trace?: Trace): CheckItem {
  const facts = { ...BEARING, ...governedBy(row) };
  if (trace) {
    trace({ heading: BEARING.label, item: BEARING.id });
    traceRow(row, trace);
    traceResultant(base, row, trace);
  }
  const contact = contactOf(base, row);
  if (!contact) {
    const reason = whyUnbalanced(base, row);
    trace?.({ remark: reason });
    return failedItem(facts, reason);
  }
  if (trace) {
    traceContact(contact, trace);
    traceEquivalentPressure(base, row, trace);
  }
  return demandItem(facts, equivalentPressure(base, row), allowedPressure(base, row), 'kN/m2');
}

function traceEquivalentPressure(base: Base, row: LoadRow, trace: Trace): void {
  const { V, ex, ey } = resultantOf(base, row);
  const [aEq, bEq] = [base.a - 2 * Math.abs(ex), base.b - 2 * Math.abs(ey)];
  trace({
    symbol: 'a_eq',
    label: t('Equivalent side along X', 'Lado equivalente según X'),
    formula: 'a - 2 * abs(e_x)',
    values: { a: q.length(base.a), e_x: q.length(ex) },
    result: q.length(aEq),
  });
  trace({
    symbol: 'b_eq',
    label: t('Equivalent side along Y', 'Lado equivalente según Y'),
    formula: 'b - 2 * abs(e_y)',
    values: { b: q.length(base.b), e_y: q.length(ey) },
    result: q.length(bEq),
  });
  if (row.extraordinary) {
    trace({
      symbol: 'q_adm_ext',
      label: t(
        'Allowable pressure, extraordinary situation',
        'Presión admisible en situación extraordinaria',
      ),
      formula: `q_adm * ${ORDINARY.bearing} / gamma_R`,
      values: { q_adm: q.pressure(base.soil.allowablePressure), gamma_R: q.ratio(factorsOf(row).bearing) },
      result: q.pressure(allowedPressure(base, row)),
      clause: TABLE_2_1,
    });
  }
  trace({
    symbol: 'q_b',
    label: t('Gross pressure on the equivalent area', 'Presión total bruta en el área equivalente'),
    formula: 'V / (a_eq * b_eq)',
    values: { V: q.force(V), a_eq: q.length(aEq), b_eq: q.length(bEq) },
    result: q.pressure(equivalentPressure(base, row)),
    limit: q.pressure(allowedPressure(base, row)),
    clause: BEARING.clause,
  });
}

export function traceContact({ peak, share }: Contact, trace: Trace): void {
  trace({
    remark: t(
      en`The plane of pressure that balances this load, with no tension, bears on ${q.percent(share)} of the base and peaks at ${q.pressure(peak)}.`,
      es`La ley plana de presiones que equilibra esta carga, sin tracciones, apoya en el ${q.percent(share)} de la base y alcanza ${q.pressure(peak)}.`,
    ),
  });
}

/** Left out when there is no pressure to limit, since bearing then fails. */
export function peakItem(base: Base, row: LoadRow, factor: number, trace?: Trace): CheckItem | undefined {
  const contact = contactOf(base, row);
  if (!contact) return undefined;

  const limit = factor * allowedPressure(base, row);
  if (trace) {
    trace({ heading: PEAK.label, item: PEAK.id });
    traceRow(row, trace);
    traceResultant(base, row, trace);
    traceContact(contact, trace);
    trace({
      symbol: 'q_max',
      label: t(
        en`Peak, against ${factor} times the allowable`,
        es`Máxima, frente a ${factor} veces la admisible`,
      ),
      result: q.pressure(contact.peak),
      limit: q.pressure(limit),
    });
  }
  return demandItem({ ...PEAK, ...governedBy(row) }, contact.peak, limit, 'kN/m2');
}
