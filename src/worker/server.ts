import { Evaluator, Inspection, originOf, problemOf, suggest, summarise } from '@/engine/evaluation';
import type { NodeLibrary } from '@/engine/library';
import { migrateGraph } from '@/engine/migrate';
import type { Changes, Graph } from '@/graph';
import type { Language } from '@/text';
import type { Answer, Update } from './protocol';
import type { SketchRequest, TypedInputs } from '@/engine';

const PROGRESS_EVERY_MS = 150;

/** Lets the messages that are waiting be handled. Unlike a timer, a channel is not slowed in a hidden tab. */
function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

/** The engine as it runs in the worker. Results stay here; summaries go out, and the rest is asked for. */
export class EngineServer {
  private readonly evaluator: Evaluator;
  private listener: (update: Update) => void = () => {};
  private inbox: { changes: Changes; edit: number }[] = [];
  private edit = 0;
  private stopAsked = false;
  private work: Promise<void> | undefined;
  private admitting: Promise<void> = Promise.resolve();
  private mostPending = 0;

  /** `giveUp` is called if a node's code cannot be loaded, which only a new worker can try again. */
  constructor(
    private readonly library: NodeLibrary,
    private readonly giveUp: (cause: unknown) => void,
  ) {
    this.evaluator = new Evaluator(library);
  }

  listen(listener: (update: Update) => void): void {
    this.listener = listener;
  }

  /** Takes a lock for as long as the worker lives. False where there are no locks, as on plain http. */
  holdLock(name: string): Promise<boolean> {
    return new Promise((resolve) => {
      const holdForever = () => new Promise(() => resolve(true));
      if (navigator.locks) navigator.locks.request(name, holdForever).catch(() => resolve(false));
      else resolve(false);
    });
  }

  /** Returns at once, which shows the client that the worker is alive. */
  apply(changes: Changes, edit: number): void {
    this.stopAsked = false;
    this.inbox.push({ changes, edit });
    if (this.work) this.admit().catch(this.giveUp);
    else this.work = this.calculate().catch(this.giveUp);
  }

  stop(): void {
    this.stopAsked = true;
    this.evaluator.stop();
  }

  migrate(graph: Graph) {
    return answer(() => migrateGraph(graph, this.library));
  }

  detail(node: string) {
    return this.inspect(node, (inspection) => inspection.detail());
  }

  view(node: string, view: string, choice?: string) {
    return this.inspect(node, (inspection) => inspection.view(view, choice));
  }

  space(node: string, view: string, choice?: string) {
    return this.inspect(node, (inspection) => inspection.space(view, choice));
  }

  sketch(type: string, typed: TypedInputs, request: SketchRequest) {
    return answer(async () => {
      await this.library.load([type]);
      return this.library.get(type)?.sketch?.(typed, request);
    });
  }

  thumbnail(node: string) {
    return this.inspect(node, (inspection) => inspection.thumbnail());
  }

  propose(node: string, offer: string, choice?: string) {
    return this.inspect(node, (inspection) => inspection.propose(offer, choice));
  }

  origin(node: string, entry: number, symbol: string) {
    return this.inspect(node, () => originOf(this.evaluator, node, entry, symbol));
  }

  annex(graph: Graph, language: Language) {
    return answer(async () => {
      await this.settled();
      const { composeAnnex } = await import('@/report/compose');
      const edit = this.edit;
      const annex = await composeAnnex({ graph, evaluator: this.evaluator, language, pause: nextTask });
      // An annex must not mix the results of two versions of the graph.
      return edit === this.edit && !this.work ? annex : undefined;
    });
  }

  suggest(node: string, input: string, query: string) {
    return answer(async () => {
      await this.settled();
      return suggest(this.evaluator.cell(node), input, query);
    });
  }

  private inspect<Value>(node: string, ask: (inspection: Inspection) => Promise<Value>) {
    return answer(async () => {
      await this.settled();
      const cell = this.evaluator.cell(node);
      const inspection = cell && !this.evaluator.pending().has(cell) && Inspection.of(this.evaluator, node);
      return inspection ? ask(inspection) : undefined;
    });
  }

  private async settled(): Promise<void> {
    while (this.work) await this.work;
  }

  private async calculate(): Promise<void> {
    const ticker = setInterval(() => this.report('running'), PROGRESS_EVERY_MS);
    this.mostPending = 0;
    try {
      do {
        // Edits that are already on their way are taken together, and only the newest is calculated.
        await nextTask();
        await this.admit();
        await this.evaluator.settle({ pause: nextTask });
      } while (this.inbox.length > 0 || (!this.stopAsked && this.evaluator.atWork()));
    } finally {
      clearInterval(ticker);
      this.work = undefined;
    }
    this.report(this.evaluator.atWork() ? 'stopped' : 'idle');
  }

  /** Hands the waiting edits to the evaluator, in order, each once its node types have loaded. */
  private admit(): Promise<void> {
    this.admitting = this.admitting.then(async () => {
      while (this.inbox.length > 0) {
        const [{ changes, edit }] = this.inbox;
        await this.library.load(changes.nodes?.map(({ type }) => type) ?? []);
        this.evaluator.apply(changes);
        this.edit = edit;
        this.inbox.shift();
      }
      if (this.stopAsked) this.evaluator.stop();
    });
    return this.admitting;
  }

  private report(phase: Update['phase']): void {
    const pending = [...this.evaluator.pending()].map(({ id }) => id);
    const summaries: Update['summaries'] = [];
    for (const cell of this.evaluator.takeChanged()) {
      if (cell.result) summaries.push([cell.id, summarise(cell, cell.result)]);
    }
    const progress = phase === 'running' ? this.progress(pending.length) : undefined;
    this.listener({ edit: this.edit, phase, summaries, pending, progress });
  }

  private progress(pending: number): Update['progress'] {
    const atWork = this.evaluator.atWork();
    this.mostPending = Math.max(this.mostPending, pending);
    return atWork && { node: atWork.cell.id, done: 1 - (pending - atWork.done) / this.mostPending };
  }
}

async function answer<Value>(work: () => Promise<Value>): Promise<Answer<Value>> {
  try {
    return { value: await work() };
  } catch (thrown) {
    return { problem: problemOf(thrown).text };
  }
}
