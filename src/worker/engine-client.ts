import type { Proposal, Suggestion, SketchRequest, TypedInputs, Sketch } from '@/engine';
import type { NodeDescription } from '@/engine/describe';
import type { NodeDetail, NodeSummary, Origin } from '@/engine/summary';
import type { Graph } from '@/graph';
import type { Annex } from '@/report/model';
import type { Language } from '@/text';
import type { View, Space } from '@/views';

/** `stopped` lasts until the next edit or `resume`. `failed` is a worker that keeps dying. */
export type Phase = 'starting' | 'idle' | 'running' | 'stopped' | 'failed';

export interface EngineState {
  phase: Phase;
  /** A node's summary keeps its identity until the node runs again. */
  summaries: ReadonlyMap<string, NodeSummary>;
  /** Nodes whose summary may predate the last edit. They must not look current. */
  stale: ReadonlySet<string>;
  /** During long work: the node at work, and the part of the whole run that is done. */
  progress?: { node: string; done: number };
  /** How many times a dead worker has been replaced. */
  restarts: number;
}

/**
 * The editor's whole view of the engine. A question about a node waits for the calculation to settle, and
 * answers `undefined` if the node then has no result. One that fails rejects with a Problem.
 */
export interface EngineClient {
  catalogue(): Promise<NodeDescription[]>;
  /** Brings the inputs of older nodes up to their type's version. Call it on each graph before editing it. */
  migrate(graph: Graph): Promise<Graph>;
  /** Call it after every edit. Only what changed is sent, and it supersedes a running calculation. */
  setGraph(graph: Graph): void;
  getState(): EngineState;
  subscribe(listener: () => void): () => void;
  detail(node: string): Promise<NodeDetail | undefined>;
  view(node: string, view: string, choice?: string): Promise<View | undefined>;
  space(node: string, view: string, choice?: string): Promise<Space | undefined>;
  /** What is typed on a node of some type as a drawing, after a stroke if there is one. */
  sketch(type: string, typed: TypedInputs, request: SketchRequest): Promise<Sketch | undefined>;
  thumbnail(node: string): Promise<View | undefined>;
  propose(node: string, offer: string, choice?: string): Promise<Proposal[] | undefined>;
  /** Where a value comes from, given the position of its step in the node's working. */
  origin(node: string, entry: number, symbol: string): Promise<Origin | undefined>;
  suggest(node: string, input: string, query: string): Promise<Suggestion[]>;
  /** Of the graph that was last set. Nothing if it is edited meanwhile. */
  annex(graph: Graph, language: Language): Promise<Annex | undefined>;
  stop(): void;
  resume(): void;
}
