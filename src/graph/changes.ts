import type { Graph, GraphNode, Settings, Wire } from './schema';

/** The part of a node that its result, or a view of it, depends on. */
export type NodeContent = Pick<GraphNode, 'id' | 'type' | 'version' | 'label' | 'inputs' | 'waivers'>;

/** What the evaluator must know of an edit. Moving a node is no change. */
export interface Changes {
  /** Nodes added or edited. */
  nodes?: NodeContent[];
  removed?: string[];
  /** All the wires, when any has changed. */
  wires?: Wire[];
  settings?: Settings;
}

function contentOf({ id, type, version, label, inputs, waivers }: GraphNode): NodeContent {
  return { id, type, version, label, inputs, waivers };
}

function calculatesAlike(a: GraphNode, b: GraphNode): boolean {
  return a.type === b.type && a.version === b.version && a.inputs === b.inputs && a.waivers === b.waivers;
}

/** Compares by identity, since an edit shares all that it leaves alone. With no `before`, everything is new. */
export function changesBetween(before: Graph | undefined, after: Graph): Changes {
  const changes: Changes = {};
  const earlier = new Map(before?.nodes.map((node) => [node.id, node]));
  for (const node of after.nodes) {
    const previous = earlier.get(node.id);
    earlier.delete(node.id);
    const same = previous && calculatesAlike(previous, node) && previous.label === node.label;
    if (!same) (changes.nodes ??= []).push(contentOf(node));
  }
  if (earlier.size > 0) changes.removed = [...earlier.keys()];
  if (before?.wires !== after.wires) changes.wires = after.wires;
  if (before?.settings !== after.settings) changes.settings = after.settings ?? {};
  return changes;
}

export function isEmpty(changes: Changes): boolean {
  return Object.keys(changes).length === 0;
}
