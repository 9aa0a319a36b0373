import type { Changes, NodeContent, Wire } from '@/graph';
import { equal } from '../equal';
import type { NodeLibrary } from '../library';
import type { NodeResult } from '../result';
import { Cell } from './cell';
import { sourcesOf } from './inspect';
import { declare } from './plan';
import { RankQueue } from './queue';
import { runCell, type Surroundings } from './run-cell';
import { link, withDownstream } from './topology';

export interface SettleOptions {
  /** Called between nodes once `sliceMs` has passed: the chance to take in a newer edit, or a stop. */
  pause?(): Promise<void>;
  sliceMs?: number;
}

/**
 * Keeps the results of a graph up to date. An edit reruns what lies downstream of it, in order, and stops
 * wherever a result comes out as it was.
 */
export class Evaluator {
  private readonly cells = new Map<string, Cell>();
  private readonly queue = new RankQueue();
  private wires: readonly Wire[] = [];
  private changed = new Set<Cell>();
  private revisions = 0;
  private stopped = false;
  private abort = new AbortController();
  /** The asynchronous node now at work. */
  private running: Cell | undefined;
  /** The part of its own work that the node last started has done. */
  private done = 0;

  readonly surroundings: Surroundings = {
    units: {},
    signal: this.abort.signal,
    progress: (done) => void (this.done = done),
    sources: (cell, input) => sourcesOf(this, cell, input),
  };

  /** `library` must have loaded the type of each node before that node is applied. */
  constructor(private readonly library: NodeLibrary) {}

  cell(id: string): Cell | undefined {
    return this.cells.get(id);
  }

  result(id: string): NodeResult | undefined {
    return this.cells.get(id)?.result;
  }

  /** Takes in an edit and marks what must run. It may be called while `settle` is at work. */
  apply({ nodes = [], removed = [], wires, settings }: Changes): void {
    this.stopped = false;
    const countBefore = this.cells.size;
    for (const id of removed) this.remove(id);
    for (const content of nodes) this.put(content);

    if (wires) this.wires = wires;
    if (wires || removed.length > 0 || this.cells.size !== countBefore) this.relink();
    if (settings && settings.newtonsPerKp !== this.surroundings.units.newtonsPerKp) {
      this.surroundings.units = { newtonsPerKp: settings.newtonsPerKp };
      for (const cell of this.cells.values()) this.invalidate(cell);
    }
    if (this.running && this.isSuperseded(this.running)) this.interrupt();
  }

  /** Runs until every result is current, or until `stop`. Only one call may be at work at a time. */
  async settle({ pause, sliceMs = 30 }: SettleOptions = {}): Promise<void> {
    let sliceEnd = pause ? performance.now() + sliceMs : 0;
    while (!this.stopped) {
      const cell = this.queue.pop();
      if (!cell) return;
      this.done = 0;
      const outcome = runCell(cell, this.surroundings);
      if (outcome instanceof Promise) await this.finish(cell, outcome);
      else this.commit(cell, outcome);

      if (pause && this.queue.cells.length > 0 && performance.now() >= sliceEnd) {
        await pause();
        sliceEnd = performance.now() + sliceMs;
      }
    }
  }

  /** Leaves the rest of the work pending, until the next `apply`. */
  stop(): void {
    this.stopped = true;
    if (this.running) this.interrupt();
  }

  /** The nodes whose result may be out of date. */
  pending(): Set<Cell> {
    return withDownstream(this.running ? [this.running, ...this.queue.cells] : this.queue.cells);
  }

  /** The node at work or next to run, and the part of its own work that it has done. */
  atWork(): { cell: Cell; done: number } | undefined {
    if (this.running) return { cell: this.running, done: this.done };
    const [next] = this.queue.cells;
    return next && { cell: next, done: 0 };
  }

  /** The nodes with something new to show since this was last called. */
  takeChanged(): Set<Cell> {
    const { changed } = this;
    this.changed = new Set();
    return changed;
  }

  private put(content: NodeContent): void {
    const existing = this.cells.get(content.id);
    if (existing && calculatesAlike(existing.content, content)) return this.rename(existing, content);

    const cell = existing ?? new Cell(content);
    const outputsBefore = existing?.ports?.outputs;
    cell.content = content;
    cell.declared = declare(content, this.library.get(content.type));
    this.cells.set(cell.id, cell);
    this.invalidate(cell);
    if (cell.ports?.outputs === outputsBefore) return;
    for (const dependant of cell.dependants) this.invalidate(dependant.cell);
  }

  /** Nothing runs, but the views that cite the node by name must be drawn again. */
  private rename(cell: Cell, content: NodeContent): void {
    const renamed = !equal(cell.content.label, content.label);
    cell.content = content;
    if (renamed) for (const dependant of cell.dependants) this.touch(dependant.cell);
  }

  private remove(id: string): void {
    const cell = this.cells.get(id);
    this.cells.delete(id);
    if (cell) this.changed.delete(cell);
  }

  private relink(): void {
    const rewired = link(this.cells, this.wires);
    this.queue.reorder((cell) => this.holds(cell));
    for (const cell of rewired) this.invalidate(cell);
  }

  private holds(cell: Cell): boolean {
    return this.cells.get(cell.id) === cell;
  }

  private invalidate(cell: Cell): void {
    if (!this.holds(cell)) return;
    cell.plan = undefined;
    this.queue.push(cell);
  }

  private isSuperseded(cell: Cell): boolean {
    return !this.holds(cell) || withDownstream(this.queue.cells).has(cell);
  }

  private interrupt(): void {
    this.abort.abort();
    this.abort = new AbortController();
    this.surroundings.signal = this.abort.signal;
  }

  /** Waits for an asynchronous node. If it is interrupted, whatever it returns later is dropped. */
  private async finish(cell: Cell, outcome: Promise<NodeResult>): Promise<void> {
    const { signal } = this.abort;
    this.running = cell;
    const result = await unlessAborted(outcome, signal);
    this.running = undefined;
    if (result && !signal.aborted) this.commit(cell, result);
    else this.invalidate(cell);
  }

  private commit(cell: Cell, result: NodeResult): void {
    const previous = cell.result;
    const sameStanding = previous?.status === result.status && equal(previous.waitsFor, result.waitsFor);
    if (sameStanding) keepEqualOutputs(previous, result);
    cell.result = result;
    this.touch(cell);

    for (const { cell: dependant, port } of cell.dependants) {
      if (!sameStanding || previous.outputs[port] !== result.outputs[port]) this.queue.push(dependant);
    }
  }

  private touch(cell: Cell): void {
    if (!this.holds(cell)) return;
    cell.revision = ++this.revisions;
    this.changed.add(cell);
  }
}

function calculatesAlike(a: NodeContent, b: NodeContent): boolean {
  return (
    a.type === b.type && a.version === b.version && equal(a.inputs, b.inputs) && equal(a.waivers, b.waivers)
  );
}

/** An equal output keeps its old identity, which is what lets the nodes it feeds be skipped. */
function keepEqualOutputs(previous: NodeResult, result: NodeResult): void {
  const outputs: Record<string, unknown> = result.outputs;
  for (const port in outputs) {
    if (equal(previous.outputs[port], outputs[port])) outputs[port] = previous.outputs[port];
  }
}

function unlessAborted<Value>(work: Promise<Value>, signal: AbortSignal): Promise<Value | undefined> {
  return new Promise((resolve) => {
    const giveUp = () => resolve(undefined);
    signal.addEventListener('abort', giveUp);
    void work.then((value) => {
      signal.removeEventListener('abort', giveUp);
      resolve(value);
    });
  });
}
