import { Problem, t } from '@/text';
import { ANGLE, describeDimension, NUMBER, sameDimension } from './dimension';
import { en, es } from './format';
import { formatUnit, parseUnit, type UnitReading, unitOf } from './unit';

const LEADING_NUMBER = /^([+-]?(?:\d{1,3}(?: \d{3})+(?!\d)[\d.,]*|[\d.,]*\d[.,]?)(?:[eE][+-]?\d+)?)\s*(.*)$/s;

function normalise(text: string): string {
  return text.replace(/[−–]/g, '-').replace(/\s/g, ' ').trim();
}

/** Reads `1.5`, `1,5`, `1 500,5`, `1.500,5` and `1,500.5`. A lone point or comma is the decimal mark. */
export function parseNumber(text: string): number | undefined {
  const match = /^([+-]?)([\d., ]+)([eE][+-]?\d+)?$/.exec(normalise(text));
  if (!match) return undefined;
  const [, sign, digits, exponent = ''] = match;

  const isPlain = /^\d*[.,]?\d*$/.test(digits);
  const plain = isPlain ? digits.replace(',', '.') : withoutThousands(digits);
  const value = plain === undefined ? NaN : Number(sign + plain + exponent);
  return Number.isFinite(value) ? value : undefined;
}

function withoutThousands(digits: string): string | undefined {
  const match = /^([1-9]\d{0,2}([., ])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d*))?$/.exec(digits);
  return match ? `${match[1].replaceAll(match[2], '')}.${match[3] ?? ''}` : undefined;
}

/** `1.500` is read as one and a half, yet whoever types the zeros may well mean fifteen hundred. */
export function looksLikeThousands(text: string): boolean {
  return /^[+-]?[1-9]\d{0,2}[.,]\d\d0(?![\d.,eE])/.test(normalise(text));
}

/**
 * Turns what a user typed into base units. A bare number takes `portUnit`; any other unit must have its
 * dimension. Where a force is expected, kg and t are kp and Mp; where an angle is, a percentage is a slope.
 */
export function parseQuantity(typed: string | number, portUnit: string, reading: UnitReading = {}): number {
  const expected = unitOf(portUnit);
  const { amount, unitText } = splitQuantity(typed, portUnit);
  if (unitText === '') return amount * expected.factor;

  const given = /^\d+$/.test(unitText) ? undefined : parseUnit(unitText, reading);
  if (!given) throw unknownUnit(unitText, portUnit);
  if (sameDimension(given.dimension, expected.dimension)) return amount * given.factor;

  const asForce = parseUnit(unitText, { ...reading, massAsForce: true });
  if (asForce && sameDimension(asForce.dimension, expected.dimension)) return amount * asForce.factor;

  const isSlope = sameDimension(expected.dimension, ANGLE) && sameDimension(given.dimension, NUMBER);
  if (isSlope) return Math.atan(amount * given.factor);

  const [found, wanted] = [describeDimension(given.dimension), describeDimension(expected.dimension)];
  throw new Problem(
    t(
      en`"${String(typed)}" is ${found}, but ${wanted} is needed. ${remedy(portUnit)}`,
      es`«${String(typed)}» es ${found}, pero se necesita ${wanted}. ${remedy(portUnit)}`,
    ),
  );
}

function splitQuantity(typed: string | number, portUnit: string): { amount: number; unitText: string } {
  const match = LEADING_NUMBER.exec(normalise(String(typed)));
  const amount = match ? parseNumber(match[1]) : undefined;
  if (match && amount !== undefined) return { amount, unitText: match[2] };
  throw new Problem(
    t(
      en`"${String(typed)}" is not a number. ${remedy(portUnit)}`,
      es`«${String(typed)}» no es un número. ${remedy(portUnit)}`,
    ),
  );
}

function unknownUnit(unitText: string, portUnit: string): Problem {
  return new Problem(
    t(
      en`The unit "${unitText}" is not known. ${remedy(portUnit)}`,
      es`La unidad «${unitText}» no se reconoce. ${remedy(portUnit)}`,
    ),
  );
}

function remedy(portUnit: string) {
  if (portUnit === '') return t('Type a number with no unit.', 'Escriba un número sin unidad.');
  const unit = formatUnit(portUnit);
  return t(
    `Type a value in ${unit}, such as "2.5 ${unit}".`,
    `Escriba un valor en ${unit}, como «2,5 ${unit}».`,
  );
}
