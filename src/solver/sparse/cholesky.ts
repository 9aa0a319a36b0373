import { chooseKernel } from './choose-kernel';
import type { Kernel } from './kernel';
import type { Panel, Pattern } from './pattern';

/** A symmetric matrix that is assembled straight into the storage of its factor L, and factorised in place. */
export class Cholesky {
  readonly pattern: Pattern;
  readonly kernel: Kernel;
  private readonly rowStarts: number[] = [];

  constructor(pattern: Pattern, kernel: Kernel = chooseKernel(pattern)) {
    this.pattern = pattern;
    this.kernel = kernel;
  }

  clear(): void {
    this.kernel.values.fill(0);
  }

  /** Adds a full square matrix, row by row, on `equations`. A negative equation is skipped; one may repeat. */
  add(equations: ArrayLike<number>, matrix: ArrayLike<number>): void {
    const { columnOf, panels, panelOf } = this.pattern;
    const { values } = this.kernel;
    const size = equations.length;
    let located: Panel | undefined;

    for (let j = 0; j < size; j++) {
      if (equations[j] < 0) continue;
      const column = columnOf[equations[j]];
      const panel = panels[panelOf[column]];
      if (panel !== located) this.locateRows(panel, equations);
      located = panel;
      for (let i = 0; i < size; i++) {
        if (equations[i] < 0 || columnOf[equations[i]] < column) continue;
        values[this.rowStarts[i] + column] += matrix[i * size + j];
      }
    }
  }

  /** False when the matrix is not positive definite. */
  factorise(): boolean {
    const { kernel } = this;
    const { panels, rows } = this.pattern;
    for (const panel of panels) {
      for (let place = 0; place < panel.height; place++) kernel.places[rows[panel.firstRow + place]] = place;
      for (const { source, row, count } of panel.updates) kernel.update(panel, source, row, count);
      if (!kernel.factorise(panel)) return false;
    }
    return true;
  }

  /** Turns a right-hand side into its solution, in place. */
  solve(vector: Float64Array): void {
    this.forward(vector);
    this.backward(vector);
  }

  /** The first half of a solve, L⁻¹, on the leading entries of `vector`. The result is in the factor's order. */
  forward(vector: Float64Array): void {
    const { size, columnOf, panels } = this.pattern;
    const work = this.kernel.vector;
    for (let equation = 0; equation < size; equation++) work[columnOf[equation]] = vector[equation];
    for (const panel of panels) this.kernel.forward(panel);
    for (let column = 0; column < size; column++) vector[column] = work[column];
  }

  /** The second half, L⁻ᵀ, from the factor's order back to the equations'. */
  backward(vector: Float64Array): void {
    const { size, columnOf, panels } = this.pattern;
    const work = this.kernel.vector;
    for (let column = 0; column < size; column++) work[column] = vector[column];
    for (let index = panels.length - 1; index >= 0; index--) this.kernel.backward(panels[index]);
    for (let equation = 0; equation < size; equation++) vector[equation] = work[columnOf[equation]];
  }

  private locateRows(panel: Panel, equations: ArrayLike<number>): void {
    const { columnOf, rows } = this.pattern;
    let place = -1;
    for (let index = 0; index < equations.length; index++) {
      const row = equations[index] < 0 ? -1 : columnOf[equations[index]];
      if (row >= panel.firstColumn) {
        // A joint's equations follow each other, so most rows need no search.
        const follows = place + 1 < panel.height && rows[panel.firstRow + place + 1] === row;
        place = follows ? place + 1 : placeOf(row, panel, rows);
      }
      this.rowStarts[index] = panel.firstValue + place * panel.pitch - panel.firstColumn;
    }
  }
}

function placeOf(row: number, { firstRow, height }: Panel, rows: Int32Array): number {
  let low = 0;
  let high = height - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (rows[firstRow + middle] < row) low = middle + 1;
    else high = middle;
  }
  if (rows[firstRow + low] !== row) throw new RangeError('An entry lies outside the pattern of the matrix.');
  return low;
}
