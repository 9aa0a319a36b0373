import type { InputDescription } from '@/engine/describe';
import type { Language } from '@/text';
import { formatUnit, fromBase, parseNumber, parseQuantity, type UnitReading } from '@/units';

export type QuantityInput = Extract<InputDescription, { kind: 'quantity' }>;

/** A number with at most one decimal mark, and whatever unit follows it. */
const PLAIN_AMOUNT = /^([+-]?\d+)(?:[.,](\d+))?(?![\d.,]|[eE][+-]?\d|\s+\d)\s*(.*)$/s;

function splitAmount(text: string) {
  const match = PLAIN_AMOUNT.exec(text.trim().replace('−', '-'));
  return match ? { whole: match[1], fraction: match[2] ?? '', unit: match[3] } : undefined;
}

function joinAmount(whole: string, fraction: string, unit: string, language: Language): string {
  const mark = language === 'es' ? ',' : '.';
  return whole + (fraction && mark + fraction) + (unit && ` ${unit}`);
}

/** A number alone, which takes the unit of its input. */
export function isBare(text: string): boolean {
  return parseNumber(text) !== undefined;
}

/**
 * What the field shows of a stored value: every digit, with the reader's decimal mark. The input's own unit
 * stands beside the field; any other stays in the text, so a bare number never has two meanings.
 */
export function shownQuantity(stored: string, portUnit: string, language: Language): string {
  const amount = splitAmount(stored);
  if (!amount) return stored;
  const unit = formatUnit(amount.unit) === formatUnit(portUnit) ? '' : amount.unit;
  return joinAmount(amount.whole, amount.fraction, unit, language);
}

/** What the graph stores of a field's text. A bare number gains its unit; what is not understood is kept. */
export function storedQuantity(text: string, portUnit: string): string | number | undefined {
  const trimmed = text.trim();
  if (trimmed === '') return undefined;
  if (!isBare(trimmed)) return trimmed;
  const digits = splitAmount(trimmed) ? trimmed.replace(',', '.') : trimmed;
  if (portUnit !== '') return `${digits} ${portUnit}`;
  return String(Number(digits)) === digits ? Number(digits) : digits;
}

/** In base units; nothing if the text is not a quantity of this kind. */
export function valueOf(text: string, portUnit: string, reading?: UnitReading): number | undefined {
  try {
    return parseQuantity(text, portUnit, reading);
  } catch {
    return undefined;
  }
}

export function isAllowed(text: string, { unit, above, min, max }: QuantityInput): boolean {
  const value = valueOf(text, unit);
  if (value === undefined) return false;
  const amount = Number(fromBase(value, unit).toPrecision(12));
  return amount > (above ?? -Infinity) && amount >= (min ?? -Infinity) && amount <= (max ?? Infinity);
}

/** Moves the last digit shown by `steps`. Nothing if there is no number, or it would leave its limits. */
export function stepped(
  text: string,
  steps: number,
  input: QuantityInput,
  language: Language,
): string | undefined {
  const amount = splitAmount(text);
  if (!amount) return undefined;
  const decimals = amount.fraction.length;
  const moved = (Number(amount.whole + amount.fraction) + steps) / 10 ** decimals;
  const [whole, fraction = ''] = moved.toFixed(Math.min(decimals, 20)).split('.');
  const next = joinAmount(whole, fraction, amount.unit, language);
  return isAllowed(next, input) || !isAllowed(text, input) ? next : undefined;
}
