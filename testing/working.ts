import type { Step, Trace, WorkingEntry } from '@/engine';
import { evaluateFormula, namesIn, parseFormula } from '@/formula';
import { sameDimension, unitOf } from '@/units';

const TOLERANCE = 1e-9;

/** Throws unless the step's formula, on the step's own values, gives its result, dimension included. */
export function verifyStep({ symbol, formula, values = {}, result, limit }: Step): void {
  const fault = (cause: string) => new Error(`Step ${symbol} = ${formula ?? '(given)'}: ${cause}`);
  const { dimension } = unitOf(result.unit);
  if (Number.isNaN(result.value)) throw fault('the result is NaN');
  if (limit && !sameDimension(unitOf(limit.unit).dimension, dimension))
    throw fault('the limit has another unit');
  if (formula === undefined) return;

  const expression = parseFormula(formula);
  const unused = Object.keys(values).filter((name) => !namesIn(expression).includes(name));
  if (unused.length > 0) throw fault(`it does not use ${unused.join(', ')}`);

  const found = evaluateFormula(expression, values);
  if (found.value !== 0 && !sameDimension(found.dimension, dimension)) {
    throw fault(`its dimension is not that of "${result.unit}"`);
  }
  const allowed = TOLERANCE * Math.max(Math.abs(result.value), 1e-3 * unitOf(result.unit).factor);
  if (found.value !== result.value && !(Math.abs(found.value - result.value) <= allowed)) {
    throw fault(`it gives ${found.value}, but the traced result is ${result.value}`);
  }
}

export function stepsOf(working: readonly WorkingEntry[]): Step[] {
  return working.filter((entry) => 'symbol' in entry);
}

/** A trace that verifies each step as it is written, for testing a clause on its own. */
export function verifiedTrace(): { trace: Trace; working: WorkingEntry[] } {
  const working: WorkingEntry[] = [];
  const trace: Trace = (entry) => {
    if ('symbol' in entry) verifyStep(entry);
    working.push(entry);
  };
  return { trace, working };
}
