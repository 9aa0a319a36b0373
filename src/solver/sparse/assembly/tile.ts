// AssemblyScript. Addresses and pitches are in bytes.

/** A tile is this many rows by this many columns: eight SIMD sums, which stay in registers. */
export const TILE: i32 = 4;
export const WIDEST_PANEL: i32 = 96;
const STRIP_BYTES: i32 = 8 * TILE * WIDEST_PANEL;

/** The last tile's sums, row by row. */
export const SUMS: usize = memory.data(8 * TILE * TILE, 64);
/** Rows in groups of four, each group stored column by column, so that one load serves two sums. */
const STRIPS: usize = memory.data((STRIP_BYTES * WIDEST_PANEL) / TILE, 64);

/** The strip that holds `row`, a multiple of four. */
export function stripOf(row: i32): usize {
  return STRIPS + usize(row) * (STRIP_BYTES / TILE);
}

/** Copies `depth` values of each of `count` rows into a strip. Where there are under four, the last repeats. */
export function pack(strip: usize, first: usize, pitch: usize, count: i32, depth: i32): void {
  const second = first + (count > 1 ? pitch : 0);
  const third = second + (count > 2 ? pitch : 0);
  const fourth = third + (count > 3 ? pitch : 0);
  for (let at: usize = 0; at < usize(8 * depth); at += 8, strip += 32) {
    store<f64>(strip, load<f64>(first + at));
    store<f64>(strip, load<f64>(second + at), 8);
    store<f64>(strip, load<f64>(third + at), 16);
    store<f64>(strip, load<f64>(fourth + at), 24);
  }
}

/** Leaves in `SUMS` the products of `count` rows, at most four, with the rows of a strip. */
export function multiply(strip: usize, first: usize, pitch: usize, count: i32, depth: i32): void {
  let second = first + (count > 1 ? pitch : 0);
  let third = second + (count > 2 ? pitch : 0);
  let fourth = third + (count > 3 ? pitch : 0);
  let left0 = f64x2.splat(0);
  let left1 = left0;
  let left2 = left0;
  let left3 = left0;
  let right0 = left0;
  let right1 = left0;
  let right2 = left0;
  let right3 = left0;

  for (const end = strip + usize(32 * depth); strip < end; strip += 32) {
    const left = v128.load(strip);
    const right = v128.load(strip, 16);
    let value = v128.load64_splat(first);
    left0 = f64x2.add(left0, f64x2.mul(value, left));
    right0 = f64x2.add(right0, f64x2.mul(value, right));
    value = v128.load64_splat(second);
    left1 = f64x2.add(left1, f64x2.mul(value, left));
    right1 = f64x2.add(right1, f64x2.mul(value, right));
    value = v128.load64_splat(third);
    left2 = f64x2.add(left2, f64x2.mul(value, left));
    right2 = f64x2.add(right2, f64x2.mul(value, right));
    value = v128.load64_splat(fourth);
    left3 = f64x2.add(left3, f64x2.mul(value, left));
    right3 = f64x2.add(right3, f64x2.mul(value, right));
    first += 8;
    second += 8;
    third += 8;
    fourth += 8;
  }

  v128.store(SUMS, left0);
  v128.store(SUMS, right0, 16);
  v128.store(SUMS, left1, 32);
  v128.store(SUMS, right1, 48);
  v128.store(SUMS, left2, 64);
  v128.store(SUMS, right2, 80);
  v128.store(SUMS, left3, 96);
  v128.store(SUMS, right3, 112);
}
