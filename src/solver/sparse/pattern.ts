import { eliminate, type Elimination } from './elimination-tree';
import type { Graph } from './graph';
import { eliminationOrder } from './ordering';

/** Neighbouring columns of the factor that share their rows (a supernode), stored densely, row by row. */
export interface Panel {
  firstColumn: number;
  width: number;
  /** Its rows in `Pattern.rows`: its own columns first, then those below, ascending. */
  firstRow: number;
  height: number;
  firstValue: number;
  /** The width, made even so that a row is a whole number of SIMD pairs. */
  pitch: number;
  /** Earlier panels whose rows from `row`, `count` of them, are columns of this one. */
  updates: { source: Panel; row: number; count: number }[];
}

/** Where the entries of a Cholesky factor lie. It depends only on the topology. */
export interface Pattern {
  size: number;
  /** The column of each equation. */
  columnOf: Int32Array;
  panels: Panel[];
  panelOf: Int32Array;
  rows: Int32Array;
  valueCount: number;
  flops: number;
}

/** The strips of assembly/tile.ts have room for this width and no more. */
const WIDEST_PANEL = 96;
/** The share of stored zeros that is worth a wider panel. */
const ZEROS_ALLOWED = 0.08;

/** Each vertex of `graph` is a block of equations, from `blockStart[v]` up to `blockStart[v + 1]`. */
export function analysePattern(graph: Graph, blockStart: readonly number[]): Pattern {
  const elimination = eliminate(graph, eliminationOrder(graph));
  const size = blockStart[graph.size];
  const columnOf = new Int32Array(size);
  const columnAtStep = [0];
  let column = 0;
  for (const block of elimination.order) {
    for (let equation = blockStart[block]; equation < blockStart[block + 1]; equation++)
      columnOf[equation] = column++;
    columnAtStep.push(column);
  }

  const runs = groupSteps(elimination, columnAtStep);
  const pattern = { size, columnOf, ...layOutPanels(runs, elimination, columnAtStep) };
  listUpdates(pattern);
  return pattern;
}

interface Run {
  first: number;
  last: number;
  /** Rows below the run's own columns. */
  below: number;
  zeros: number;
}

function groupSteps({ reach }: Elimination, columnAt: readonly number[]): Run[] {
  const runs: Run[] = [];
  reach.forEach((later, step) => {
    let below = 0;
    for (const other of later) below += columnAt[other + 1] - columnAt[other];

    const run = runs.at(-1);
    if (run && reach[run.last][0] === step) {
      const oldWidth = columnAt[step] - columnAt[run.first];
      const width = columnAt[step + 1] - columnAt[run.first];
      const zeros = run.zeros + oldWidth * (width - oldWidth + below - run.below);
      if (width <= WIDEST_PANEL && zeros <= ZEROS_ALLOWED * width * (width + below)) {
        Object.assign(run, { last: step, below, zeros });
        return;
      }
    }
    runs.push({ first: step, last: step, below, zeros: 0 });
  });
  return runs;
}

function layOutPanels(runs: readonly Run[], { reach }: Elimination, columnAt: readonly number[]) {
  const size = columnAt[reach.length];
  const rows = new Int32Array(runs.reduce((sum, run) => sum + run.below, size));
  const panelOf = new Int32Array(size);
  const panels: Panel[] = [];
  let rowCount = 0;
  let valueCount = 0;
  let flops = 0;
  const addRows = (from: number, to: number) => {
    for (let row = from; row < to; row++) rows[rowCount++] = row;
  };

  for (const { first, last, below } of runs) {
    const firstColumn = columnAt[first];
    const width = columnAt[last + 1] - firstColumn;
    const height = width + below;
    const pitch = width + (width % 2);
    panelOf.fill(panels.length, firstColumn, firstColumn + width);
    panels.push({
      firstColumn,
      width,
      firstRow: rowCount,
      height,
      firstValue: valueCount,
      pitch,
      updates: [],
    });

    addRows(firstColumn, firstColumn + width);
    for (const step of reach[last]) addRows(columnAt[step], columnAt[step + 1]);
    valueCount += height * pitch;
    flops += (height ** 3 - below ** 3) / 3;
  }
  return { panels, panelOf, rows, valueCount, flops };
}

function listUpdates({ panels, panelOf, rows }: Pattern): void {
  for (const source of panels) {
    let row = source.width;
    while (row < source.height) {
      const target = panelOf[rows[source.firstRow + row]];
      let end = row + 1;
      while (end < source.height && panelOf[rows[source.firstRow + end]] === target) end++;
      panels[target].updates.push({ source, row, count: end - row });
      row = end;
    }
  }
}
