import type { Reactions } from '../reactions';
import { checkPad } from './check-pad';
import { checkConcrete } from './concrete/check-concrete';
import { leastWeightFactor } from './concrete/design-cases';
import type { FootingCode } from './concrete/footing-code';
import { baseOf, reachOf } from './ground/base';
import { groundHolds } from './ground/check-ground';
import { leastSizes } from './inputs';
import { type LoadRow, type LoadRows, sortRows } from './load-rows';
import type { Pad } from './pad';

/** Sizes are counted in steps of 5 cm, so that they stay exact. */
const STEPS_A_METRE = 20;
const LEAST_DEPTH = 8;
const GREATEST_DEPTH = 50;
const LEAST_SIDE = 12;
const GREATEST_SIDE = 200;
const GREATEST_ASPECT = 2;
/** Beyond the column, on the two sides together. */
const LEAST_MARGIN = 4;

interface Size {
  a: number;
  b: number;
  h: number;
}

const volumeOf = ({ a, b, h }: Size) => a * b * h;

function range(from: number, to: number): number[] {
  return Array.from({ length: Math.max(to - from + 1, 0) }, (_, index) => from + index);
}

/** The least value that holds, given that all greater ones do too. */
function leastThatHolds(from: number, to: number, holds: (value: number) => boolean): number | undefined {
  if (from > to || !holds(to)) return undefined;
  let [low, high] = [from, to];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (holds(middle)) high = middle;
    else low = middle + 1;
  }
  return high;
}

/** The row that failed last is the likeliest to fail next, so it is moved to the front. */
function allHold(rows: LoadRow[], holds: (row: LoadRow) => boolean): boolean {
  const failing = rows.findIndex((row) => !holds(row));
  if (failing > 0) rows.unshift(...rows.splice(failing, 1));
  return failing < 0;
}

/** Finds the footing with the least concrete. The ground, which is cheap to check, sets the plan at each depth. */
export class Sizer {
  private readonly code: FootingCode;
  private readonly pad: Pad;
  private readonly reactions: Reactions;
  private readonly rows: LoadRows;
  /** Rows that have governed the concrete of a rejected size: a quick first trial for the next. */
  private readonly critical = new Set<LoadRow>();

  constructor(code: FootingCode, pad: Pad, reactions: Reactions) {
    this.code = code;
    this.pad = pad;
    this.reactions = reactions;
    this.rows = sortRows(reactions);
  }

  /** Among the usual depths, or at the one given. */
  square(depth?: number): Pad | undefined {
    const least = Math.max(this.leastSide('a'), this.leastSide('b'));
    const sizes = this.depths(depth).flatMap((h) => {
      const from = Math.max(least, Math.ceil(h));
      const a = leastThatHolds(from, GREATEST_SIDE, (side) => this.stands({ a: side, b: side, h }));
      return a === undefined ? [] : { a, b: a, h };
    });
    return this.firstThatPasses(sizes);
  }

  /** Only footings with less concrete than `rival` are looked at. */
  oblong(rival: Pad | undefined, depth?: number): Pad | undefined {
    const bound = rival ? Math.round(volumeOf(rival) * STEPS_A_METRE ** 3) - 1 : Infinity;
    const sizes: Size[] = [];
    for (const h of this.depths(depth)) {
      for (const b of range(Math.max(this.leastSide('b'), Math.ceil(h)), GREATEST_SIDE)) {
        const from = Math.max(this.leastSide('a'), Math.ceil(h), Math.ceil(b / GREATEST_ASPECT));
        const to = Math.min(GREATEST_SIDE, GREATEST_ASPECT * b, Math.floor(bound / (b * h)));
        const a = leastThatHolds(from, to, (side) => this.stands({ a: side, b, h }));
        if (a !== undefined) sizes.push({ a, b, h });
      }
    }
    return this.firstThatPasses(sizes) ?? rival;
  }

  private depths(depth: number | undefined): number[] {
    if (depth !== undefined) return [depth * STEPS_A_METRE];
    const forBars = Math.floor(leastSizes(this.pad).h * STEPS_A_METRE) + 1;
    return range(Math.max(LEAST_DEPTH, forBars), GREATEST_DEPTH);
  }

  private leastSide(side: 'a' | 'b'): number {
    return Math.max(LEAST_SIDE, Math.ceil(leastSizes(this.pad)[side] * STEPS_A_METRE - 1e-9) + LEAST_MARGIN);
  }

  private padOf({ a, b, h }: Size): Pad {
    return { ...this.pad, a: a / STEPS_A_METRE, b: b / STEPS_A_METRE, h: h / STEPS_A_METRE };
  }

  private stands(size: Size): boolean {
    const base = baseOf(this.padOf(size));
    return (
      allHold(this.rows.ground, (row) => groundHolds(base, row)) &&
      allHold(this.rows.concrete, (row) => reachOf(base, row, leastWeightFactor(row)) < 1)
    );
  }

  private firstThatPasses(sizes: Size[]): Pad | undefined {
    sizes.sort((one, other) => volumeOf(one) - volumeOf(other) || one.a + one.b - (other.a + other.b));
    const found = sizes.find((size) => this.passes(this.padOf(size)));
    return found && this.padOf(found);
  }

  private passes(pad: Pad): boolean {
    if (this.critical.size > 0) {
      const rows = { concrete: [...this.critical], lackConcrete: [] };
      const { items } = checkConcrete(this.code, pad, baseOf(pad), rows);
      if (items.some(({ verdict }) => verdict !== 'pass')) return false;
    }

    const { check } = checkPad(this.code, pad, this.reactions);
    for (const { combination, place } of check.items) {
      const governs = (row: LoadRow) => row.combination === combination && row.support === place;
      for (const row of this.rows.concrete.filter(governs)) this.critical.add(row);
    }
    return check.verdict === 'pass';
  }
}
