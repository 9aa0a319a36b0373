import { type Label, type Language, translate } from '@/text';
import { fromBase, type Quantity } from './quantity';
import { formatUnit } from './unit';

export interface Precision {
  /** Fixed decimals. Without it: four significant figures, no trailing zeros. */
  decimals?: number;
}

const SIGNIFICANT_FIGURES = 4;
const MOST_DECIMALS = 8;

function digitsOf(size: number, { decimals }: Precision): string {
  if (decimals !== undefined) return size.toFixed(decimals);
  if (size >= 1e15) return size.toExponential(SIGNIFICANT_FIGURES - 1);
  const leading = size < 1 ? Math.floor(Math.log10(size)) + 2 : Math.floor(Math.log10(size)) + 1;
  const kept = Math.min(Math.max(SIGNIFICANT_FIGURES - leading, 0), MOST_DECIMALS);
  const fixed = size.toFixed(kept);
  return fixed.includes('.') ? fixed.replace(/\.?0+$/, '') : fixed;
}

/** A number for people: a decimal comma in Spanish, a true minus, and thin spaces from 10 000 up. */
export function formatNumber(value: number, language: Language, precision: Precision = {}): string {
  if (Number.isNaN(value)) return '?';
  if (!Number.isFinite(value)) return value > 0 ? '∞' : '−∞';

  const digits = digitsOf(Math.abs(value), precision);
  const [whole, fraction] = digits.split('.');
  const grouped = whole.length > 4 ? whole.replace(/\B(?=(\d{3})+$)/g, '\u202f') : whole;
  const sign = value < 0 && Number(digits) !== 0 ? '−' : '';
  const mark = language === 'es' ? ',' : '.';
  return sign + grouped + (fraction ? mark + fraction : '');
}

export function formatQuantity({ value, unit }: Quantity, language: Language, precision?: Precision): string {
  const number = formatNumber(fromBase(value, unit), language, precision);
  if (unit === '') return number;
  return number + (unit === 'deg' ? '' : '\u00a0') + formatUnit(unit);
}

/** The utilisation of something that has no resistance at all, such as a footing that lifts off. */
export const UNBOUNDED_UTILISATION = 999;

/** Two decimals, except that a failure never rounds down to a reassuring 1.00. */
export function formatUtilisation(utilisation: number, language: Language, decimals = 2): string {
  if (utilisation >= UNBOUNDED_UTILISATION) return '∞';
  const leastFailure = 1 + 10 ** -decimals;
  const shown = utilisation > 1 ? Math.max(utilisation, leastFailure) : utilisation;
  return formatNumber(shown, language, { decimals });
}

/** A combination's name is one string, with decimal points: `1.35 G + 1.5 Q`. */
export function combinationText(name: string): Record<Language, string> {
  return { en: name, es: name.replace(/(?<=\d)\.(?=\d)/g, ',') };
}

/** Anything that can be put into a sentence or a table cell. */
export type Printable = Label | Quantity | number;

export function print(part: Printable, language: Language): string {
  if (typeof part === 'number') return formatNumber(part, language);
  if (typeof part === 'object' && 'value' in part) return formatQuantity(part, language);
  return translate(part, language);
}

function phraseIn(language: Language) {
  return (words: TemplateStringsArray, ...parts: Printable[]): string =>
    words.reduce((phrase, next, index) => phrase + print(parts[index - 1], language) + next);
}

/** Template tags that print numbers, quantities and texts in their language: t(en`${L} long`, es`de ${L}`). */
export const en = phraseIn('en');
export const es = phraseIn('es');

/** A phrase with no words to translate, only figures: both`${a} × ${b}`. */
export function both(words: TemplateStringsArray, ...parts: Printable[]): Record<Language, string> {
  return { en: en(words, ...parts), es: es(words, ...parts) };
}
