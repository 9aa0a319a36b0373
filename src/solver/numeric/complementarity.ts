import { addScaled, dot } from './vector';

/**
 * Finds gaps g ≥ 0 such that the forces n = start + S g are ≥ 0, and no item has both a gap and a force.
 * S is symmetric and may be singular; `column` gives its columns, and is asked only for those that open.
 * Its diagonal should be of order 1 or less.
 */
export function solveComplementarity(
  start: Float64Array,
  column: (item: number) => Float64Array,
  tolerance: number,
): Complementary {
  const gaps = new Float64Array(start.length);
  const forces = start.slice();
  const open = new OpenSet(column);

  // Each pass lowers the energy, so no set comes twice; the limit guards against rounding.
  for (let pass = 0; pass < 20 + 10 * start.length; pass++) {
    const entering = mostNegative(forces, open.items, tolerance);
    if (entering < 0) return { outcome: 'solved', gaps, open: open.items };

    // Open the gap until its force is 0, keeping the other open forces at 0 and dropping gaps that close.
    for (let settled = false; !settled;) {
      const { row, pivot, rates } = open.directionOf(entering);
      let step = pivot > LEAST_PIVOT ? -forces[entering] / pivot : Infinity;
      let closing = -1;
      open.items.forEach((item, place) => {
        if (rates[place] < -LEAST_PIVOT && gaps[item] < -rates[place] * step)
          [step, closing] = [-gaps[item] / rates[place], place];
      });

      const moving = [...open.items, entering];
      if (step === Infinity) {
        gaps.fill(0);
        moving.forEach((item, place) => (gaps[item] = rates[place]));
        return { outcome: 'unbounded', gaps, open: moving.filter((item) => gaps[item] > 1e-6) };
      }
      moving.forEach((item, place) => {
        gaps[item] += step * rates[place];
        addScaled(forces, step * rates[place], column(item));
      });

      settled = closing < 0;
      if (settled) open.add(entering, row, pivot);
      else gaps[open.remove(closing)] = 0;
    }
  }
  return { outcome: 'cycling', gaps, open: open.items };
}

export interface Complementary {
  /** When unbounded, `gaps` is a direction in which they grow without limit. */
  outcome: 'solved' | 'unbounded' | 'cycling';
  gaps: Float64Array;
  open: number[];
}

const LEAST_PIVOT = 1e-10;

function mostNegative(forces: Float64Array, open: readonly number[], tolerance: number): number {
  for (const item of open) forces[item] = 0;
  let worst = -1;
  for (let item = 0; item < forces.length; item++) {
    if (forces[item] < (worst < 0 ? -tolerance : forces[worst])) worst = item;
  }
  return worst;
}

/** The open items, with the Cholesky factor of their part of S. */
class OpenSet {
  readonly items: number[] = [];
  private readonly rows: number[][] = [];
  private readonly column: (item: number) => Float64Array;

  constructor(column: (item: number) => Float64Array) {
    this.column = column;
  }

  /** How the open gaps follow a unit gap of `item`, which comes last in `rates`, and the stiffness that it meets. */
  directionOf(item: number) {
    const { row, pivot } = this.nextRow(item);
    const rates = row.map((value) => -value);
    for (let i = rates.length - 1; i >= 0; i--) {
      const known = this.rows[i];
      rates[i] /= known[i];
      for (let j = 0; j < i; j++) rates[j] -= known[j] * rates[i];
    }
    rates.push(1);
    return { row, pivot, rates };
  }

  add(item: number, row: number[], pivot: number): void {
    row.push(Math.sqrt(pivot));
    this.items.push(item);
    this.rows.push(row);
  }

  remove(place: number): number {
    const [removed, ...later] = this.items.splice(place);
    this.rows.length = place;
    for (const item of later) {
      const { row, pivot } = this.nextRow(item);
      this.add(item, row, pivot);
    }
    return removed;
  }

  private nextRow(item: number) {
    const entries = this.column(item);
    const row: number[] = [];
    for (let i = 0; i < this.items.length; i++) {
      const known = this.rows[i];
      let rest = entries[this.items[i]];
      for (let j = 0; j < i; j++) rest -= known[j] * row[j];
      row.push(rest / known[i]);
    }
    return { row, pivot: entries[item] - dot(row, row) };
  }
}
