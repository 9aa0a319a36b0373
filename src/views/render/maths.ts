import { type Expression, parseFormula, PRECEDENCE } from '@/formula';
import type { Language } from '@/text';
import { formatNumber, formatUnit, fromBase, type Quantity } from '@/units';
import { symbolParts, type SymbolParts } from './symbol';

/** The name, in its step, of the value that a symbol or a number stands for. */
interface Named {
  name?: string;
}

/** A formula as it is typeset, brackets decided. Each format only has to spell it. */
export type Maths =
  | ({ kind: 'symbol' } & SymbolParts & Named)
  /** Both are ready to print. */
  | ({ kind: 'number'; digits: string; unit: string } & Named)
  | { kind: 'operator'; sign: string }
  | { kind: 'function'; name: string }
  | { kind: 'row'; parts: Maths[] }
  | { kind: 'fraction'; top: Maths; bottom: Maths }
  | { kind: 'power'; base: Maths; exponent: Maths }
  | { kind: 'root'; inner: Maths }
  | { kind: 'fence'; open: string; close: string; inner: Maths };

/** What typesetting needs of a step of working. */
export interface Derivation {
  symbol: string;
  formula?: string;
  values?: Record<string, Quantity>;
  result: Quantity;
  limit?: Quantity;
}

/** symbol = formula = substituted = result ≤ limit, with the parts that would only repeat another left out. */
export interface Equation<Part> {
  symbol: Part;
  formula?: Part;
  substituted?: Part;
  result: Part;
  limit?: Part;
  /** Whether the result keeps within its limit. */
  holds?: boolean;
}

export function stepToMaths(step: Derivation, language: Language): Equation<Maths> {
  const { symbol, formula, values = {}, result, limit } = step;
  const equation: Equation<Maths> = { symbol: symbolMaths(symbol), result: quantityMaths(result, language) };
  // A result with no formula was given, and comes from somewhere itself.
  if (formula === undefined) equation.result = { ...quantityMaths(result, language), name: symbol };
  else {
    const expression = parseFormula(formula);
    equation.formula = new Typesetter(language).set(expression);
    const showsNumbers = Object.keys(values).length > 0 && expression.kind !== 'name';
    if (showsNumbers) equation.substituted = new Typesetter(language, values).set(expression);
  }
  if (limit) {
    equation.limit = quantityMaths(limit, language);
    equation.holds = result.value <= limit.value + 1e-12 * Math.abs(limit.value);
    if (!equation.holds) equation.result = failingResult(result, limit, language);
  }
  return equation;
}

export function mapEquation<Part>(equation: Equation<Maths>, spell: (maths: Maths) => Part): Equation<Part> {
  const { symbol, formula, substituted, result, limit, holds } = equation;
  return {
    symbol: spell(symbol),
    formula: formula && spell(formula),
    substituted: substituted && spell(substituted),
    result: spell(result),
    limit: limit && spell(limit),
    holds,
  };
}

export function symbolMaths(symbol: string): Maths {
  return { kind: 'symbol', ...symbolParts(symbol) };
}

function quantityMaths({ value, unit }: Quantity, language: Language, decimals?: number) {
  const digits = formatNumber(fromBase(value, unit), language, { decimals });
  return { kind: 'number' as const, digits, unit: formatUnit(unit) };
}

/** Takes more decimals until the failure shows, so that it never reads "1 > 1". */
function failingResult(result: Quantity, limit: Quantity, language: Language): Maths {
  const alike = (decimals?: number) => {
    const digits = (value: number) => formatNumber(fromBase(value, result.unit), language, { decimals });
    return digits(result.value) === digits(limit.value);
  };
  return quantityMaths(
    result,
    language,
    [undefined, 4, 6, 9].find((decimals) => !alike(decimals)),
  );
}

const row = (...parts: Maths[]): Maths => ({ kind: 'row', parts });
const operator = (sign: string): Maths => ({ kind: 'operator', sign });
const fence = (inner: Maths, open = '(', close = ')'): Maths => ({ kind: 'fence', open, close, inner });

const SIGNS: Record<string, string> = { '-': '−', '*': '·', '<=': '≤', '>=': '≥', '==': '=' };
const FENCES = new Map([
  ['abs', ['|', '|']],
  ['ceil', ['⌈', '⌉']],
  ['floor', ['⌊', '⌋']],
]);
const FUNCTION_NAMES: Record<Language, Record<string, string>> = {
  en: { log10: 'log', asin: 'arcsin', acos: 'arccos', atan: 'arctan' },
  es: { log10: 'log', asin: 'arcsen', acos: 'arccos', atan: 'arctan', sin: 'sen', min: 'mín', max: 'máx' },
};

type Binary = Extract<Expression, { kind: 'binary' }>;

/** Sets an expression in symbols or, given `values`, in numbers. */
class Typesetter {
  constructor(
    private readonly language: Language,
    private readonly values: Record<string, Quantity> = {},
  ) {}

  set(expression: Expression): Maths {
    switch (expression.kind) {
      case 'number': {
        const digits = String(expression.amount).replace('.', this.language === 'es' ? ',' : '.');
        return { kind: 'number', digits, unit: formatUnit(expression.unit) };
      }
      case 'name':
        return this.named(expression.name);
      case 'negate':
        return row(operator('−'), this.following(expression.operand, PRECEDENCE['*']));
      case 'binary':
        return this.binary(expression);
      case 'call':
        return this.call(expression.name, expression.operands);
    }
  }

  private named(name: string): Maths {
    if (!Object.hasOwn(this.values, name)) return { kind: 'symbol', ...symbolParts(name), name };
    return { ...quantityMaths(this.values[name], this.language), name };
  }

  private binary({ operator: sign, left, right }: Binary): Maths {
    if (sign === '/') return { kind: 'fraction', top: this.set(left), bottom: this.set(right) };
    if (sign === '^') return { kind: 'power', base: this.base(left), exponent: this.exponent(right) };
    const precedence = PRECEDENCE[sign];
    // a − (b + c) needs its brackets; a + (b + c) and a · (b · c) do not.
    const following = this.following(right, sign === '-' ? precedence + 1 : precedence);
    return row(this.operand(left, precedence), operator(SIGNS[sign] ?? sign), following);
  }

  private operand(expression: Expression, leastPrecedence: number): Maths {
    const loose = expression.kind === 'binary' && PRECEDENCE[expression.operator] < leastPrecedence;
    return loose ? fence(this.set(expression)) : this.set(expression);
  }

  /** An operand after a sign: a minus of its own is bracketed too. */
  private following(expression: Expression, leastPrecedence: number): Maths {
    const maths = this.operand(expression, leastPrecedence);
    return startsWithMinus(maths) ? fence(maths) : maths;
  }

  private base(expression: Expression): Maths {
    const maths = this.set(expression);
    const bareNumber = maths.kind === 'number' && maths.unit === '' && !startsWithMinus(maths);
    return bareNumber || maths.kind === 'symbol' || maths.kind === 'fence' ? maths : fence(maths);
  }

  private exponent(expression: Expression): Maths {
    if (expression.kind !== 'binary' || expression.operator !== '/') return this.set(expression);
    const [top, bottom] = [expression.left, expression.right].map((part) =>
      this.operand(part, PRECEDENCE['^']),
    );
    return row(top, operator('/'), bottom);
  }

  private call(name: string, operands: Expression[]): Maths {
    const parts = operands.map((operand) => this.set(operand));
    if (name === 'sqrt') return { kind: 'root', inner: parts[0] };
    const [open, close] = FENCES.get(name) ?? [];
    if (open) return fence(parts[0], open, close);

    // A semicolon parts the operands, since a comma may be a decimal mark.
    const listed = parts.flatMap((part, index) => (index === 0 ? [part] : [operator(';'), part]));
    const names = FUNCTION_NAMES[this.language];
    return row(
      { kind: 'function', name: Object.hasOwn(names, name) ? names[name] : name },
      fence(row(...listed)),
    );
  }
}

function startsWithMinus(maths: Maths): boolean {
  if (maths.kind === 'row') return startsWithMinus(maths.parts[0]);
  return (
    (maths.kind === 'operator' && maths.sign === '−') || (maths.kind === 'number' && maths.digits[0] === '−')
  );
}
