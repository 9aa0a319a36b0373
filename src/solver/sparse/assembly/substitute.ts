// AssemblyScript. Addresses and pitches are in bytes. `rows` lists a panel's rows, its own columns first.

function entryOf(vector: usize, rows: usize, place: i32): usize {
  return vector + 8 * usize(load<u32>(rows + usize(4 * place)));
}

export function forward(
  panel: usize,
  pitch: usize,
  width: i32,
  height: i32,
  rows: usize,
  vector: usize,
): void {
  const own = entryOf(vector, rows, 0);
  for (let i = 0; i < height; i++) {
    const row = panel + usize(i) * pitch;
    const entry = entryOf(vector, rows, i);
    const rest = load<f64>(entry) - dot(row, own, min(i, width));
    store<f64>(entry, i < width ? rest / load<f64>(row + usize(8 * i)) : rest);
  }
}

export function backward(
  panel: usize,
  pitch: usize,
  width: i32,
  height: i32,
  rows: usize,
  vector: usize,
): void {
  const own = entryOf(vector, rows, 0);
  // The rows below go in the order of memory, which the processor reads ahead.
  for (let i = width; i < height; i++) {
    subtractScaled(own, load<f64>(entryOf(vector, rows, i)), panel + usize(i) * pitch, width);
  }
  for (let i = width - 1; i >= 0; i--) {
    const row = panel + usize(i) * pitch;
    const solved = load<f64>(own + usize(8 * i)) / load<f64>(row + usize(8 * i));
    store<f64>(own + usize(8 * i), solved);
    subtractScaled(own, solved, row, i);
  }
}

function dot(a: usize, b: usize, length: i32): f64 {
  const end = usize(8 * length);
  let left = f64x2.splat(0);
  let right = left;
  let at: usize = 0;
  for (; at + 32 <= end; at += 32) {
    left = f64x2.add(left, f64x2.mul(v128.load(a + at), v128.load(b + at)));
    right = f64x2.add(right, f64x2.mul(v128.load(a + at, 16), v128.load(b + at, 16)));
  }
  const pair = f64x2.add(left, right);
  let sum = f64x2.extract_lane(pair, 0) + f64x2.extract_lane(pair, 1);
  for (; at < end; at += 8) sum += load<f64>(a + at) * load<f64>(b + at);
  return sum;
}

function subtractScaled(target: usize, factor: f64, source: usize, length: i32): void {
  const end = usize(8 * length);
  const factors = f64x2.splat(factor);
  let at: usize = 0;
  for (; at + 16 <= end; at += 16) {
    v128.store(target + at, f64x2.sub(v128.load(target + at), f64x2.mul(factors, v128.load(source + at))));
  }
  if (at < end) store<f64>(target + at, load<f64>(target + at) - factor * load<f64>(source + at));
}
