import type { NodeDescription } from '@/engine/describe';
import { type Changes, changesBetween, type Graph, isEmpty } from '@/graph';
import { type Language, Problem, t } from '@/text';
import type { Connect, Connection, RemoteServer } from './connection';
import type { EngineClient, EngineState } from './engine-client';
import type { Answer, Update } from './protocol';
import { reachOf } from './staleness';
import type { SketchRequest, TypedInputs } from '@/engine';

/** An idle worker answers at once, so one that stays silent this long has hung. */
const ACKNOWLEDGE_WITHIN_MS = 5000;
/** A node that does not heed a stop within this time is stopped by ending its worker. */
const STOP_WITHIN_MS = 700;
const MOST_DEATHS_IN_A_ROW = 3;

const LOST = Symbol('lost');

interface Life extends Connection {
  /** The graph that this worker has been told of. */
  graph?: Graph;
  hasAnswered: boolean;
  /** Ends each question that it has yet to answer, since a dead worker's calls never settle. */
  questions: Set<() => void>;
}

/** Keeps a worker in step with the graph, and replaces it when it dies, hangs or must be stopped. */
export class Supervisor implements EngineClient {
  private state: EngineState = { phase: 'starting', summaries: new Map(), stale: new Set(), restarts: 0 };
  private readonly listeners = new Set<() => void>();
  private life: Life | undefined;
  private graph: Graph | undefined;
  private edit = 0;
  private deathsInARow = 0;
  /** Added to revisions, which a new worker counts from one again. */
  private revisionBase = 0;
  private lastRevision = 0;

  constructor(
    private readonly connect: Connect,
    readonly catalogue: () => Promise<NodeDescription[]>,
  ) {
    this.alive();
  }

  getState = () => this.state;

  subscribe = (listener: () => void) => {
    this.listeners.add(listener);
    return () => void this.listeners.delete(listener);
  };

  setGraph = (graph: Graph) => {
    const before = this.graph;
    const changes = changesBetween(before, graph);
    this.graph = graph;
    if (isEmpty(changes)) return;

    const summaries = changes.removed ? new Map(this.state.summaries) : undefined;
    const stale = new Set([...this.state.stale, ...reachOf(changes, before, graph)]);
    for (const id of changes.removed ?? []) [summaries, stale].forEach((known) => known?.delete(id));
    this.deathsInARow = 0;
    this.send(changes, { stale, summaries: summaries ?? this.state.summaries });
  };

  resume = () => {
    this.deathsInARow = 0;
    this.send({});
  };

  stop = () => {
    const { life, edit } = this;
    if (!life || this.state.phase !== 'running') return;
    void life.server.stop();
    setTimeout(() => {
      if (this.life !== life || this.edit !== edit || this.state.phase !== 'running') return;
      this.end(life);
      this.publish({ phase: 'stopped', progress: undefined });
    }, STOP_WITHIN_MS);
  };

  // With no engine to be had, the graph still opens: the evaluator migrates each node as it reads it.
  migrate = (graph: Graph) => this.ask((server) => server.migrate(graph)).catch(() => graph);

  detail = async (node: string) => {
    const detail = await this.ask((server) => server.detail(node));
    return detail && { ...detail, revision: detail.revision + this.revisionBase };
  };

  view = (node: string, view: string, choice?: string) =>
    this.ask((server) => server.view(node, view, choice));

  space = (node: string, view: string, choice?: string) =>
    this.ask((server) => server.space(node, view, choice));

  sketch = (type: string, typed: TypedInputs, request: SketchRequest) =>
    this.ask((server) => server.sketch(type, typed, request));

  thumbnail = (node: string) => this.ask((server) => server.thumbnail(node));

  propose = (node: string, offer: string, choice?: string) =>
    this.ask((server) => server.propose(node, offer, choice));

  origin = (node: string, entry: number, symbol: string) =>
    this.ask((server) => server.origin(node, entry, symbol));

  annex = (graph: Graph, language: Language) => this.ask((server) => server.annex(graph, language));

  suggest = (node: string, input: string, query: string) =>
    this.ask((server) => server.suggest(node, input, query));

  private publish(part: Partial<EngineState>): void {
    this.state = { ...this.state, ...part };
    for (const listener of this.listeners) listener();
  }

  private alive(): Life {
    if (this.life) return this.life;
    const connection = this.connect(
      (update) => this.life === life && this.receive(update),
      () => this.mourn(life),
    );
    const life: Life = { ...connection, hasAnswered: false, questions: new Set() };
    this.revisionBase = this.lastRevision;
    return (this.life = life);
  }

  private send(changes: Changes, alongWith: Partial<EngineState> = {}): void {
    if (!this.graph) return;
    const life = this.alive();
    const wasIdle = life.hasAnswered && life.questions.size === 0 && this.state.phase !== 'running';
    const watchdog = wasIdle ? setTimeout(() => this.mourn(life), ACKNOWLEDGE_WITHIN_MS) : undefined;

    const news = life.graph ? changes : changesBetween(undefined, this.graph);
    life.graph = this.graph;
    void life.server.apply(news, ++this.edit).then(() => {
      life.hasAnswered = true;
      clearTimeout(watchdog);
    });
    this.publish({ ...alongWith, phase: 'running' });
  }

  private receive({ edit, phase, summaries: changed, pending, progress }: Update): void {
    const present = new Set(this.graph?.nodes.map(({ id }) => id));
    const summaries = new Map(this.state.summaries);
    for (const [id, summary] of changed) {
      const revision = summary.revision + this.revisionBase;
      this.lastRevision = Math.max(this.lastRevision, revision);
      if (present.has(id)) summaries.set(id, { ...summary, revision });
    }

    // An update that predates the last edit cannot say what is current.
    if (edit !== this.edit) return this.publish({ summaries, progress });
    if (phase === 'idle') this.deathsInARow = 0;
    this.publish({ summaries, phase, progress, stale: new Set(pending) });
  }

  private mourn(life: Life): void {
    if (this.life !== life) return;
    const wasStopped = this.state.phase === 'stopped';
    this.end(life);
    if (++this.deathsInARow >= MOST_DEATHS_IN_A_ROW) this.publish({ phase: 'failed', progress: undefined });
    else if (!wasStopped) this.send({}, { restarts: this.state.restarts + 1 });
  }

  private end(life: Life): void {
    this.life = undefined;
    life.terminate();
    for (const abandon of life.questions) abandon();
  }

  /** A question that dies with its worker is put to the next one. */
  private async ask<Value>(question: (server: RemoteServer) => Promise<Answer<Value>>): Promise<Value> {
    while (this.state.phase !== 'failed') {
      const answer = await askOnce(this.alive(), question);
      if (answer === LOST) continue;
      if ('problem' in answer) throw new Problem(answer.problem);
      return answer.value;
    }
    throw new Problem(
      t(
        'The calculation engine keeps stopping. Your graph is safe: reload the page.',
        'El motor de cálculo se detiene una y otra vez. Su grafo está a salvo: recargue la página.',
      ),
    );
  }
}

async function askOnce<Value>(life: Life, question: (server: RemoteServer) => Promise<Value>) {
  let abandon = () => {};
  const lost = new Promise<typeof LOST>((resolve) => (abandon = () => resolve(LOST)));
  life.questions.add(abandon);
  try {
    return await Promise.race([question(life.server), lost]);
  } finally {
    life.questions.delete(abandon);
  }
}
