import { produce } from 'immer';
import { create } from 'zustand';
import { emptyGraph, type Graph, type GraphNode, splitAddress, type Wire } from '@/graph';

const MOST_UNDO_STEPS = 500;

export interface DocumentState {
  graph: Graph;
  /** Whole graphs: an edit shares all that it leaves alone, so they are cheap. */
  past: Graph[];
  future: Graph[];
  /** Rises with each `open`. */
  opened: number;
  /** Rises with each edit, undo and redo, and is 0 after `open`. */
  edits: number;
  gesture?: string;
}

export type Recipe = (graph: Graph) => unknown;

export const useDocument = create<DocumentState>(() => ({
  graph: emptyGraph(),
  past: [],
  future: [],
  opened: 0,
  edits: 0,
}));

export function currentGraph(): Graph {
  return useDocument.getState().graph;
}

/** Replaces the document and forgets its history. Migrate the graph first. */
export function open(graph: Graph): void {
  useDocument.setState(({ opened }) => ({
    graph,
    past: [],
    future: [],
    opened: opened + 1,
    edits: 0,
    gesture: undefined,
  }));
}

/**
 * One undo step; returns what the recipe returns. Edits in a row that name the same `gesture`, such as the
 * keystrokes in one field, share a step until `endGesture`.
 */
export function edit<Result>(
  recipe: (graph: Graph) => Result,
  { gesture }: { gesture?: string } = {},
): Result {
  const before = useDocument.getState();
  let result!: Result;
  const graph = produce(before.graph, (draft) => void (result = recipe(draft)));
  if (graph === before.graph) return result;

  const continues = gesture !== undefined && gesture === before.gesture;
  const past = continues ? before.past : [...before.past.slice(1 - MOST_UNDO_STEPS), before.graph];
  useDocument.setState({ graph, past, future: [], edits: before.edits + 1, gesture });
  return result;
}

export function endGesture(): void {
  useDocument.setState({ gesture: undefined });
}

/** A change that the user did not make, such as placing nodes that had no position: no undo step, no edit. */
export function amend(recipe: Recipe): void {
  useDocument.setState(({ graph }) => ({ graph: produce(graph, (draft) => void recipe(draft)) }));
}

export function undo(): void {
  const { graph, past, future, edits } = useDocument.getState();
  const earlier = past.at(-1);
  if (!earlier) return;
  const history = { past: past.slice(0, -1), future: [...future, graph] };
  useDocument.setState({ graph: earlier, ...history, edits: edits + 1, gesture: undefined });
}

export function redo(): void {
  const { graph, past, future, edits } = useDocument.getState();
  const later = future.at(-1);
  if (!later) return;
  const history = { past: [...past, graph], future: future.slice(0, -1) };
  useDocument.setState({ graph: later, ...history, edits: edits + 1, gesture: undefined });
}

/** Builds an index once for each version of a list, so that every node's lookup is cheap. */
function indexer<List extends object, Index>(build: (list: List) => Index): (list: List) => Index {
  const built = new WeakMap<List, Index>();
  return (list) => {
    const index = built.get(list) ?? build(list);
    built.set(list, index);
    return index;
  };
}

export const nodesById = indexer((nodes: GraphNode[]) => new Map(nodes.map((node) => [node.id, node])));

/** The wires that start or end at each node. */
export const wiresByNode = indexer((wires: Wire[]) => {
  const index = new Map<string, Wire[]>();
  for (const wire of wires) {
    for (const node of new Set([splitAddress(wire.from).node, splitAddress(wire.to).node])) {
      if (!index.get(node)?.push(wire)) index.set(node, [wire]);
    }
  }
  return index;
});

export function useGraphNode(id: string): GraphNode | undefined {
  return useDocument(({ graph }) => nodesById(graph.nodes).get(id));
}

/** The `node.port` that feeds an input, if it is wired. */
export function useWireSource(id: string, input: string): string | undefined {
  const address = `${id}.${input}`;
  return useDocument(
    ({ graph }) =>
      wiresByNode(graph.wires)
        .get(id)
        ?.find(({ to }) => to === address)?.from,
  );
}
