import { Problem, t } from '@/text';
import {
  ANGLE,
  describeDimension,
  type Dimension,
  en,
  es,
  multiplyDimensions,
  NUMBER,
  type Quantity,
  raiseDimension,
  sameDimension,
  unitOf,
} from '@/units';
import type { Expression, Operator } from './syntax';

/** A value in base units with its dimension. */
export interface Measure {
  value: number;
  dimension: Dimension;
}

const plain = (value: number): Measure => ({ value, dimension: NUMBER });

export function evaluateFormula(expression: Expression, values: Record<string, Quantity>): Measure {
  const evaluate = (part: Expression) => evaluateFormula(part, values);
  switch (expression.kind) {
    case 'number': {
      const { factor, dimension } = unitOf(expression.unit);
      return { value: expression.amount * factor, dimension };
    }
    case 'name':
      return lookUp(expression.name, values);
    case 'negate': {
      const { value, dimension } = evaluate(expression.operand);
      return { value: -value, dimension };
    }
    case 'binary':
      return OPERATORS[expression.operator](evaluate(expression.left), evaluate(expression.right));
    case 'call':
      return call(expression.name, expression.operands.map(evaluate));
  }
}

function lookUp(name: string, values: Record<string, Quantity>): Measure {
  if (Object.hasOwn(values, name)) {
    return { value: values[name].value, dimension: unitOf(values[name].unit).dimension };
  }
  if (name === 'pi') return plain(Math.PI);
  throw new Problem(t(`"${name}" has no value.`, `«${name}» no tiene valor.`));
}

/** The one dimension of quantities that are added or compared. A plain zero goes with any. */
function commonDimension(operands: Measure[]): Dimension {
  const isPlainZero = (operand: Measure) => operand.value === 0 && sameDimension(operand.dimension, NUMBER);
  const [first = plain(0), ...rest] = operands.filter((operand) => !isPlainZero(operand));
  const odd = rest.find((operand) => !sameDimension(operand.dimension, first.dimension));
  if (!odd) return first.dimension;

  const [one, other] = [describeDimension(first.dimension), describeDimension(odd.dimension)];
  throw new Problem(
    t(en`The formula mixes ${one} with ${other}.`, es`La fórmula mezcla ${one} con ${other}.`),
  );
}

function plainValue(operand: Measure): number {
  commonDimension([plain(1), operand]);
  return operand.value;
}

const radians = (operand: Measure) =>
  sameDimension(operand.dimension, ANGLE) ? operand.value : plainValue(operand);

const raise = (base: Measure, power: number): Measure => ({
  value: base.value ** power,
  dimension: raiseDimension(base.dimension, power),
});

function comparison(holds: (a: number, b: number) => boolean) {
  return (a: Measure, b: Measure) => {
    commonDimension([a, b]);
    return plain(holds(a.value, b.value) ? 1 : 0);
  };
}

const OPERATORS: Record<Operator, (a: Measure, b: Measure) => Measure> = {
  '+': (a, b) => ({ value: a.value + b.value, dimension: commonDimension([a, b]) }),
  '-': (a, b) => ({ value: a.value - b.value, dimension: commonDimension([a, b]) }),
  '*': (a, b) => ({ value: a.value * b.value, dimension: multiplyDimensions(a.dimension, b.dimension) }),
  '/': (a, b) => ({
    value: a.value / b.value,
    dimension: multiplyDimensions(a.dimension, raiseDimension(b.dimension, -1)),
  }),
  '^': (a, b) => raise(a, plainValue(b)),
  '<': comparison((a, b) => a < b),
  '<=': comparison((a, b) => a <= b),
  '>': comparison((a, b) => a > b),
  '>=': comparison((a, b) => a >= b),
  '==': comparison((a, b) => a === b),
};

const ONE_OPERAND = new Map<string, (operand: Measure) => Measure>([
  ['sqrt', (x) => raise(x, 0.5)],
  ['abs', (x) => ({ value: Math.abs(x.value), dimension: x.dimension })],
  ['ln', (x) => plain(Math.log(plainValue(x)))],
  ['log10', (x) => plain(Math.log10(plainValue(x)))],
  ['exp', (x) => plain(Math.exp(plainValue(x)))],
  ['ceil', (x) => plain(Math.ceil(plainValue(x)))],
  ['floor', (x) => plain(Math.floor(plainValue(x)))],
  ['sin', (x) => plain(Math.sin(radians(x)))],
  ['cos', (x) => plain(Math.cos(radians(x)))],
  ['tan', (x) => plain(Math.tan(radians(x)))],
  ['asin', (x) => ({ value: Math.asin(plainValue(x)), dimension: ANGLE })],
  ['acos', (x) => ({ value: Math.acos(plainValue(x)), dimension: ANGLE })],
  ['atan', (x) => ({ value: Math.atan(plainValue(x)), dimension: ANGLE })],
]);

function call(name: string, operands: Measure[]): Measure {
  if (name === 'min' || name === 'max') {
    return { value: Math[name](...operands.map(({ value }) => value)), dimension: commonDimension(operands) };
  }
  const apply = ONE_OPERAND.get(name);
  if (!apply) throw new Problem(t(`There is no function "${name}".`, `No existe la función «${name}».`));
  if (operands.length > 1)
    throw new Problem(t(`"${name}" takes one value.`, `«${name}» admite un solo valor.`));
  return apply(operands[0]);
}
