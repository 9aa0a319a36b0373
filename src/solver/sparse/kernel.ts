import type { Panel, Pattern } from './pattern';

/** The dense steps of the factorisation, with the storage that they work on. */
export interface Kernel {
  values: Float64Array;
  /** For each row of the panel being factorised, its place in that panel. */
  places: Int32Array;
  /** The vector that `forward` and `backward` work on, in the factor's order. */
  vector: Float64Array;
  /** Subtracts from `target` the product of the rows of `source` from `row` with the first `count` of them. */
  update(target: Panel, source: Panel, row: number, count: number): void;
  /** False when a pivot is not positive. */
  factorise(panel: Panel): boolean;
  forward(panel: Panel): void;
  backward(panel: Panel): void;
}

/** For tiny models, and wherever WebAssembly is unavailable. */
export class PlainKernel implements Kernel {
  readonly values: Float64Array;
  readonly places: Int32Array;
  readonly vector: Float64Array;
  private readonly rows: Int32Array;

  constructor({ size, valueCount, rows }: Pattern) {
    this.values = new Float64Array(valueCount);
    this.places = new Int32Array(size);
    this.vector = new Float64Array(size);
    this.rows = rows;
  }

  update(target: Panel, source: Panel, row: number, count: number): void {
    const { values, places, rows } = this;
    const { firstRow, firstValue, pitch, width, height } = source;
    for (let i = row; i < height; i++) {
      const targetRow = target.firstValue + places[rows[firstRow + i]] * target.pitch - target.firstColumn;
      const end = Math.min(row + count, i + 1);
      for (let j = row; j < end; j++) {
        values[targetRow + rows[firstRow + j]] -= rowProduct(
          values,
          firstValue + i * pitch,
          firstValue + j * pitch,
          width,
        );
      }
    }
  }

  factorise({ firstValue, pitch, width, height }: Panel): boolean {
    const { values } = this;
    for (let i = 0; i < height; i++) {
      const row = firstValue + i * pitch;
      for (let j = 0; j < Math.min(i, width); j++) {
        const pivotRow = firstValue + j * pitch;
        values[row + j] = (values[row + j] - rowProduct(values, row, pivotRow, j)) / values[pivotRow + j];
      }
      if (i >= width) continue;
      const pivot = values[row + i] - rowProduct(values, row, row, i);
      if (!(pivot > 0)) return false;
      values[row + i] = Math.sqrt(pivot);
    }
    return true;
  }

  forward({ firstColumn, firstRow, firstValue, pitch, width, height }: Panel): void {
    const { values, vector, rows } = this;
    for (let i = 0; i < height; i++) {
      const row = firstValue + i * pitch;
      const known = Math.min(i, width);
      let rest = vector[rows[firstRow + i]];
      for (let j = 0; j < known; j++) rest -= values[row + j] * vector[firstColumn + j];
      vector[rows[firstRow + i]] = i < width ? rest / values[row + i] : rest;
    }
  }

  backward({ firstColumn, firstRow, firstValue, pitch, width, height }: Panel): void {
    const { values, vector, rows } = this;
    for (let i = height - 1; i >= 0; i--) {
      const row = firstValue + i * pitch;
      if (i < width) vector[firstColumn + i] /= values[row + i];
      const solved = vector[rows[firstRow + i]];
      const unknown = Math.min(i, width);
      for (let j = 0; j < unknown; j++) vector[firstColumn + j] -= values[row + j] * solved;
    }
  }
}

function rowProduct(values: Float64Array, a: number, b: number, length: number): number {
  let sum = 0;
  for (let k = 0; k < length; k++) sum += values[a + k] * values[b + k];
  return sum;
}
