export type Operator = '+' | '-' | '*' | '/' | '^' | '<' | '<=' | '>' | '>=' | '==';

export type Expression =
  /** `amount` is in `unit`, as written: 235 MPa. */
  | { kind: 'number'; amount: number; unit: string }
  | { kind: 'name'; name: string }
  | { kind: 'negate'; operand: Expression }
  | { kind: 'binary'; operator: Operator; left: Expression; right: Expression }
  | { kind: 'call'; name: string; operands: Expression[] };

/** How tightly each operator binds. A leading minus binds less than a power, so -x^2 is -(x^2). */
export const PRECEDENCE: Record<Operator | 'negate', number> = {
  '<': 1,
  '<=': 1,
  '>': 1,
  '>=': 1,
  '==': 1,
  '+': 2,
  '-': 2,
  '*': 3,
  '/': 3,
  negate: 4,
  '^': 5,
};

/** The names that an expression needs values for, in order of appearance. */
export function namesIn(expression: Expression): string[] {
  switch (expression.kind) {
    case 'number':
      return [];
    case 'name':
      return expression.name === 'pi' ? [] : [expression.name];
    case 'negate':
      return namesIn(expression.operand);
    case 'binary':
      return [...new Set([...namesIn(expression.left), ...namesIn(expression.right)])];
    case 'call':
      return [...new Set(expression.operands.flatMap(namesIn))];
  }
}
