// AssemblyScript. Addresses and pitches are in bytes. Sums run in the plain kernel's order, so the bits agree.
import { multiply, pack, stripOf, SUMS, TILE, WIDEST_PANEL } from './tile';

/** Where each column of the update in hand lies within a row of its target. */
const COLUMNS: usize = memory.data(4 * WIDEST_PANEL, 64);

function indexAt(list: usize, place: i32): usize {
  return load<u32>(list + usize(4 * place));
}

function placeOf(places: usize, rows: usize, row: i32): usize {
  return indexAt(places, i32(indexAt(rows, row)));
}

/**
 * Subtracts from a panel the products of `height` rows of `source` with the first `count` of them.
 * `rows` lists their numbers, and `places` says where each number lies in the panel.
 */
export function update(
  target: usize,
  targetPitch: usize,
  places: usize,
  source: usize,
  pitch: usize,
  width: i32,
  rows: usize,
  height: i32,
  count: i32,
): void {
  for (let j = 0; j < count; j += TILE) pack(stripOf(j), source + usize(j) * pitch, pitch, count - j, width);
  for (let j = 0; j < count; j++) store<usize>(COLUMNS + usize(4 * j), 8 * placeOf(places, rows, j));
  const paired = pairedColumns(count);

  for (let i = 0; i < height; i += TILE) {
    const tall = min(TILE, height - i);
    const first = target + targetPitch * placeOf(places, rows, i);
    const second = target + targetPitch * placeOf(places, rows, min(i + 1, height - 1));
    const third = target + targetPitch * placeOf(places, rows, min(i + 2, height - 1));
    const fourth = target + targetPitch * placeOf(places, rows, min(i + 3, height - 1));

    for (let j = 0; j < count && j <= i; j += TILE) {
      multiply(stripOf(j), source + usize(i) * pitch, pitch, tall, width);
      if (paired && tall === TILE && j < i) {
        subtractPairs(first, second, third, fourth, indexAt(COLUMNS, j), SUMS);
        if (j + 2 < count) subtractPairs(first, second, third, fourth, indexAt(COLUMNS, j + 2), SUMS + 16);
        continue;
      }
      for (let row = 0; row < tall; row++) {
        const targetRow = target + targetPitch * placeOf(places, rows, i + row);
        subtractSingly(targetRow, SUMS + usize(8 * TILE * row), j, min(j + TILE, min(count, i + row + 1)));
      }
    }
  }
}

/** Whether the columns come in pairs of neighbours, as they do when every joint has six equations. */
function pairedColumns(count: i32): bool {
  if (count % 2 === 1) return false;
  for (let j = 0; j < count; j += 2) if (indexAt(COLUMNS, j + 1) !== indexAt(COLUMNS, j) + 8) return false;
  return true;
}

function subtractPairs(a: usize, b: usize, c: usize, d: usize, column: usize, sums: usize): void {
  v128.store(a + column, f64x2.sub(v128.load(a + column), v128.load(sums)));
  v128.store(b + column, f64x2.sub(v128.load(b + column), v128.load(sums, 32)));
  v128.store(c + column, f64x2.sub(v128.load(c + column), v128.load(sums, 64)));
  v128.store(d + column, f64x2.sub(v128.load(d + column), v128.load(sums, 96)));
}

function subtractSingly(targetRow: usize, sums: usize, from: i32, to: i32): void {
  for (let j = from; j < to; j++, sums += 8) {
    const at = targetRow + indexAt(COLUMNS, j);
    store<f64>(at, load<f64>(at) - load<f64>(sums));
  }
}

/** Factorises a panel that has had all its updates. False when a pivot is not positive. */
export function factorise(panel: usize, pitch: usize, width: i32, height: i32): bool {
  for (let i = 0; i < height; i += TILE) {
    const first = panel + usize(i) * pitch;
    const tall = min(TILE, height - i);
    for (let j = 0; j < width && j <= i; j += TILE) {
      if (j === i) pack(stripOf(j), first, pitch, tall, j);
      multiply(stripOf(j), first, pitch, tall, j);
      const pivots = panel + usize(j) * pitch + usize(8 * j);
      if (!finishTile(first + usize(8 * j), pivots, pitch, tall, min(TILE, width - j))) return false;
    }
  }
  return true;
}

/** Completes `SUMS` with the tile's own columns, and divides. `pivots` is the tile on the diagonal above. */
function finishTile(tile: usize, pivots: usize, pitch: usize, tall: i32, wide: i32): bool {
  for (let column = 0; column < wide; column++) {
    const pivotRow = pivots + usize(column) * pitch;
    const at = usize(8 * column);
    for (let row = tile === pivots ? column : 0; row < tall; row++) {
      const values = tile + usize(row) * pitch;
      let sum = load<f64>(SUMS + usize(8 * TILE * row) + at);
      for (let k: usize = 0; k < at; k += 8) sum += load<f64>(values + k) * load<f64>(pivotRow + k);
      const rest = load<f64>(values + at) - sum;
      if (values !== pivotRow) store<f64>(values + at, rest / load<f64>(pivotRow + at));
      else if (rest > 0) store<f64>(values + at, sqrt(rest));
      else return false;
    }
  }
  return true;
}
