import type { Trace } from '@/engine';
import { t } from '@/text';
import { q, type Quantity } from '@/units';
import { designStrengths, type Strengths } from '@nodes/concrete/strengths';
import { type Base, contactOf, traceResultant } from '../ground/base';
import { traceContact } from '../ground/bearing';
import type { Contact } from '../ground/contact';
import { factorsOf, TABLE_2_1 } from '../ground/factors';
import { type LoadRow, traceRow, worstOf } from '../load-rows';
import { type Pad, pedestalWeight, spreadWeight } from '../pad';

/** DB SE table 4.1, for the footing's own weight in an ultimate combination. */
const LIGHT = 0.8;
const HEAVY = 1.35;

/** A combination for the concrete, with the ground pressure that balances it. */
export interface DesignCase {
  row: LoadRow;
  contact: Contact;
  weightFactor: number;
  /** The factored weight of slab and fill on each square metre. */
  weight: number;
  /** DB SE-C's factor on the effects of an unfactored row; 1 for an ultimate one. */
  effectFactor: number;
}

/** The cases that share their materials' factors. */
export interface CaseGroup {
  strengths: Strengths;
  cases: DesignCase[];
}

export function leastWeightFactor(row: LoadRow): number {
  return row.unfactored || row.extraordinary ? 1 : LIGHT;
}

/** Rows that no pressure balances give no case: `unbalanced` holds them. */
export function designCases(pad: Pad, base: Base, rows: readonly LoadRow[]) {
  const ordinary: CaseGroup = { strengths: designStrengths(pad.materials, false), cases: [] };
  const extraordinary: CaseGroup = { strengths: designStrengths(pad.materials, true), cases: [] };
  const unbalanced: LoadRow[] = [];
  const hasPedestal = pedestalWeight(pad) !== 0;

  for (const row of rows) {
    const first = designCase(pad, base, row, leastWeightFactor(row));
    if (!first) {
      unbalanced.push(row);
      continue;
    }
    const { cases } = row.extraordinary ? extraordinary : ordinary;
    cases.push(first);

    // While the whole base bears, the slab's weight goes straight to the ground and its factor is of no account.
    const factorMatters = first.weightFactor === LIGHT && (first.contact.share < 1 || hasPedestal);
    const heavy = factorMatters ? designCase(pad, base, row, HEAVY) : undefined;
    if (heavy) cases.push(heavy);
  }
  return { groups: [ordinary, extraordinary].filter(({ cases }) => cases.length > 0), unbalanced };
}

function designCase(pad: Pad, base: Base, row: LoadRow, weightFactor: number): DesignCase | undefined {
  const contact = contactOf(base, row, weightFactor);
  if (!contact) return undefined;
  const effectFactor = row.unfactored ? factorsOf(row).structural : 1;
  return { row, contact, weightFactor, weight: weightFactor * spreadWeight(pad), effectFactor };
}

/** The case of a group that has the most of some effect. */
export interface Demand {
  strengths: Strengths;
  governing: DesignCase;
  value: number;
}

export function demandsOf(groups: readonly CaseGroup[], effect: (each: DesignCase) => number): Demand[] {
  return groups.map(({ strengths, cases }) => {
    const governing = worstOf(cases, effect);
    return { strengths, governing, value: effect(governing) };
  });
}

export function traceCase(base: Base, { governing, strengths }: Demand, trace: Trace): void {
  const { row, weightFactor, contact, effectFactor } = governing;
  traceRow(row, trace);
  traceResultant(base, row, trace, weightFactor);
  traceContact(contact, trace);
  if (row.extraordinary) designStrengths(strengths, true, trace);
  if (effectFactor === 1) return;
  trace({
    symbol: 'gamma_E',
    label: t(
      'Factor on the effects of unfactored actions',
      'Coeficiente de los efectos de acciones sin mayorar',
    ),
    result: q.ratio(effectFactor),
    clause: TABLE_2_1,
  });
}

/** A step's formula and values, multiplied by γE where the case has one. */
export function factored({ effectFactor }: DesignCase, formula: string, values: Record<string, Quantity>) {
  if (effectFactor === 1) return { formula, values };
  return { formula: `gamma_E * (${formula})`, values: { gamma_E: q.ratio(effectFactor), ...values } };
}
