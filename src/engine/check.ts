import { type Label, t, type Text } from '@/text';
import { UNBOUNDED_UTILISATION } from '@/units';

export type Verdict = 'pass' | 'fail' | 'incomplete';
export type ItemVerdict = 'pass' | 'fail' | 'not-checked' | 'waived';

export const VERDICT_WORDS: Record<Verdict | ItemVerdict, Text> = {
  pass: t('passes', 'cumple'),
  fail: t('fails', 'no cumple'),
  incomplete: t('incomplete', 'incompleta'),
  'not-checked': t('not checked', 'sin comprobar'),
  waived: t('waived', 'dispensada'),
};

export interface CheckItem {
  id: string;
  label: Text;
  verdict: ItemVerdict;
  /** Absent when the item was not checked. */
  utilisation?: number;
  /** In base units, shown in `unit`. */
  demand?: number;
  resistance?: number;
  unit?: string;
  clause: Label;
  combination?: string;
  /** Where it governs: a bar and a position, a support. */
  place?: Label;
  /** A spacing, a slenderness, a minimum: it passes or fails, but does not set the check's utilisation. */
  detailing?: boolean;
  /** Why it was not checked, or why it fails outright. */
  reason?: Text;
  /** The user's reason for waiving it. */
  waiver?: string;
}

export interface Check {
  verdict: Verdict;
  utilisation: number;
  items: CheckItem[];
  /** For the bars of a frame: each one's own utilisation in strength and stability. */
  bars?: { id: string; length: number; utilisation: number }[];
}

export type ItemFacts = Pick<CheckItem, 'id' | 'label' | 'clause' | 'combination' | 'place' | 'detailing'>;

/** Rounding in the last bits must not fail a design that meets its limit exactly. */
const ROUNDING = 1e-12;

export function exceedsLimit(utilisation: number): boolean {
  // Written so that NaN exceeds it.
  return !(utilisation <= 1 + ROUNDING);
}

/** An item that is one dimensionless sum, such as an interaction. */
export function ratioItem(facts: ItemFacts, utilisation: number): CheckItem {
  if (Number.isNaN(utilisation) || utilisation < 0) {
    throw new Error(`The utilisation of "${facts.id}" is ${utilisation}`);
  }
  const fails = exceedsLimit(utilisation);
  return {
    ...facts,
    verdict: fails ? 'fail' : 'pass',
    utilisation: Math.min(utilisation, fails ? UNBOUNDED_UTILISATION : 1),
  };
}

/** An item that sets a demand, by its size, against a resistance. No resistance fails any demand. */
export function demandItem(facts: ItemFacts, demand: number, resistance: number, unit: string): CheckItem {
  const size = Math.abs(demand);
  const utilisation = size === 0 && !Number.isNaN(resistance) ? 0 : size / Math.max(resistance, 0);
  return { ...ratioItem(facts, utilisation), demand: size, resistance, unit };
}

/** A failure that has no meaningful figure, such as a resultant outside the base. */
export function failedItem(facts: ItemFacts, reason: Text): CheckItem {
  return { ...facts, verdict: 'fail', utilisation: UNBOUNDED_UTILISATION, reason };
}

export function uncheckedItem(facts: ItemFacts, reason: Text): CheckItem {
  return { ...facts, verdict: 'not-checked', reason };
}

export function checkOf(items: CheckItem[]): Check {
  return { verdict: verdictOf(items), utilisation: governingItem(items)?.utilisation ?? 0, items };
}

function verdictOf(items: CheckItem[]): Verdict {
  const has = (verdict: ItemVerdict) => items.some((item) => item.verdict === verdict);
  if (has('fail')) return 'fail';
  return has('not-checked') || items.length === 0 ? 'incomplete' : 'pass';
}

/** The item that sets the headline utilisation. */
export function governingItem(items: readonly CheckItem[]): CheckItem | undefined {
  let governing: CheckItem | undefined;
  for (const item of items) {
    if (item.detailing || item.verdict === 'waived' || item.utilisation === undefined) continue;
    if (item.utilisation > (governing?.utilisation ?? -1)) governing = item;
  }
  return governing;
}

/** Waives the items that the user gave a reason for. An item that passes needs no waiver, and keeps counting. */
export function applyWaivers(check: Check, waivers: Readonly<Record<string, string>>): Check {
  const items = check.items.map((item): CheckItem => {
    const waiver = Object.hasOwn(waivers, item.id) ? waivers[item.id].trim() : '';
    return waiver && item.verdict !== 'pass' ? { ...item, verdict: 'waived', waiver } : item;
  });
  return { ...check, ...checkOf(items) };
}
