import { Problem, t, type Text } from '@/text';
import { parseUnit } from '@/units';
import { type Expression, type Operator, PRECEDENCE } from './syntax';

const MOST_CHARACTERS = 10_000;
const MOST_DEPTH = 100;

const NUMBER = /(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?/y;
const NAME = /\p{L}[\p{L}\d_]*/uy;
const UNIT = /[\p{L}%‰°€][\p{L}\d²³⁴]*(?:[*·/]\p{L}[\p{L}\d²³⁴]*)*/uy;
const OPERATOR = /<=|>=|==|[-+*/^<>]/y;

/** Parses the formula syntax of docs/adding-a-node.md. A fault is a Problem that gives its column. */
export function parseFormula(source: string): Expression {
  if (source.length > MOST_CHARACTERS) {
    throw new Problem(
      t(
        'The formula is over the limit of 10,000 characters. Split it in two.',
        'La fórmula supera el límite de 10 000 caracteres. Divídala en dos.',
      ),
    );
  }
  return new Parser(source).parseAll();
}

class Parser {
  private position = 0;
  private depth = 0;

  constructor(private readonly source: string) {}

  parseAll(): Expression {
    const expression = this.expression(0);
    this.skipSpaces();
    if (this.position < this.source.length) this.fail(t('an operator is missing', 'falta un operador'));
    return expression;
  }

  private expression(leastPrecedence: number): Expression {
    if (++this.depth > MOST_DEPTH) this.fail(t('it nests over 100 deep', 'anida más de 100 niveles'));
    let left = this.operand();
    for (;;) {
      const operator = this.peek(OPERATOR) as Operator | undefined;
      if (!operator || PRECEDENCE[operator] <= leastPrecedence) break;
      this.position += operator.length;
      // Powers group to the right: a^b^c is a^(b^c).
      const right = this.expression(PRECEDENCE[operator] - (operator === '^' ? 1 : 0));
      left = { kind: 'binary', operator, left, right };
    }
    this.depth--;
    return left;
  }

  private operand(): Expression {
    if (this.accept('-')) return { kind: 'negate', operand: this.expression(PRECEDENCE.negate) };
    if (this.accept('(')) {
      const inner = this.expression(0);
      this.close();
      return inner;
    }

    const number = this.take(NUMBER);
    if (number) return { kind: 'number', amount: Number(number), unit: this.unit() };

    const name = this.take(NAME);
    if (!name) this.fail(t('a number or a name is missing', 'falta un número o un nombre'));
    return this.accept('(') ? { kind: 'call', name, operands: this.operands() } : { kind: 'name', name };
  }

  private operands(): Expression[] {
    const operands = [this.expression(0)];
    while (this.accept(',') || this.accept(';')) operands.push(this.expression(0));
    this.close();
    return operands;
  }

  /** The longest unit that follows, so that `200 mm/d` divides 200 mm by d. */
  private unit(): string {
    let candidate = this.peek(UNIT) ?? '';
    while (candidate && !this.isWholeUnit(candidate)) candidate = candidate.replace(/[*·/]?[^*·/]+$/, '');
    this.position += candidate.length;
    return candidate;
  }

  private isWholeUnit(candidate: string): boolean {
    return this.source[this.position + candidate.length] !== '_' && parseUnit(candidate) !== undefined;
  }

  private close(): void {
    if (!this.accept(')')) this.fail(t('a closing bracket is missing', 'falta cerrar un paréntesis'));
  }

  private skipSpaces(): void {
    while (/\s/.test(this.source[this.position] ?? '')) this.position++;
  }

  private accept(character: string): boolean {
    this.skipSpaces();
    const found = this.source[this.position] === character;
    if (found) this.position++;
    return found;
  }

  private peek(pattern: RegExp): string | undefined {
    this.skipSpaces();
    pattern.lastIndex = this.position;
    return pattern.exec(this.source)?.[0];
  }

  private take(pattern: RegExp): string | undefined {
    const found = this.peek(pattern);
    this.position += found?.length ?? 0;
    return found;
  }

  private fail(cause: Text): never {
    const column = this.position + 1;
    throw new Problem(
      t(
        `The formula cannot be read at character ${column}: ${cause.en}.`,
        `La fórmula no se entiende en el carácter ${column}: ${cause.es}.`,
      ),
    );
  }
}
