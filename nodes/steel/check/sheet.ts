import type { Trace } from '@/engine';
import { namesIn, parseFormula } from '@/formula';
import { type Label, t, type Text } from '@/text';
import { q, type Quantity } from '@/units';
import { STEEL_E, STEEL_G } from '../section';
import type { SteelCode, Topic } from './codes';

/** A page of working. It remembers each symbol, so a formula takes the values that the reader has just seen. */
export class Sheet {
  private readonly known: Record<string, Quantity> = { E: q.stress(STEEL_E), G: q.stress(STEEL_G) };
  private readonly trace: Trace;
  private readonly code: SteelCode;

  constructor(trace: Trace, code: SteelCode) {
    this.trace = trace;
    this.code = code;
  }

  /** Values that formulas use but that need no line of their own. */
  know(values: Record<string, Quantity>): void {
    Object.assign(this.known, values);
  }

  given(symbol: string, label: Label, result: Quantity, topic?: Topic): void {
    this.known[symbol] = result;
    this.trace({ symbol, label, result, clause: this.clauseOf(topic) });
  }

  step(symbol: string, label: Label, formula: string, result: Quantity, topic?: Topic): void {
    this.trace({
      symbol,
      label,
      formula,
      values: this.valuesIn(formula),
      result,
      clause: this.clauseOf(topic),
    });
    this.known[symbol] = result;
  }

  limited(
    symbol: string,
    label: Label,
    formula: string | undefined,
    result: Quantity,
    limit: Quantity,
    topic: Topic | undefined,
  ): void {
    const values = formula === undefined ? undefined : this.valuesIn(formula);
    this.trace({ symbol, label, formula, values, result, limit, clause: this.clauseOf(topic) });
  }

  /** The last line of an item. */
  utilisation(formula: string, result: number, topic: Topic | undefined): void {
    this.limited('eta', t('Utilisation', 'Aprovechamiento'), formula, q.ratio(result), q.ratio(1), topic);
  }

  remark(remark: Text, topic?: Topic): void {
    this.trace({ remark, clause: this.clauseOf(topic) });
  }

  private clauseOf(topic: Topic | undefined): Label | undefined {
    return topic && this.code.clauses[topic];
  }

  private valuesIn(formula: string): Record<string, Quantity> {
    return Object.fromEntries(namesIn(parseFormula(formula)).map((name) => [name, this.known[name]]));
  }
}
