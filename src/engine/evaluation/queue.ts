import type { Cell } from './cell';

/** The cells that must run again, lowest rank first: a binary heap, so that an edit costs only what it touches. */
export class RankQueue {
  private heap: Cell[] = [];

  get cells(): readonly Cell[] {
    return this.heap;
  }

  push(cell: Cell): void {
    if (cell.queued) return;
    cell.queued = true;
    const { heap } = this;
    let index = heap.length;
    while (index > 0) {
      const parent = (index - 1) >> 1;
      if (heap[parent].rank <= cell.rank) break;
      heap[index] = heap[parent];
      index = parent;
    }
    heap[index] = cell;
  }

  pop(): Cell | undefined {
    const { heap } = this;
    const first = heap[0];
    const last = heap.pop();
    if (!last) return undefined;
    first.queued = false;
    if (heap.length === 0) return first;

    let index = 0;
    for (let child = 1; child < heap.length; child = 2 * index + 1) {
      if (child + 1 < heap.length && heap[child + 1].rank < heap[child].rank) child++;
      if (last.rank <= heap[child].rank) break;
      heap[index] = heap[child];
      index = child;
    }
    heap[index] = last;
    return first;
  }

  /** Call it after ranks change. A sorted list is a heap. */
  reorder(keep: (cell: Cell) => boolean): void {
    this.heap = this.heap.filter(keep).sort((a, b) => a.rank - b.rank);
  }
}
