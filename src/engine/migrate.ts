import type { Graph, NodeContent } from '@/graph';
import type { NodeLibrary } from './library';
import { type NodeDefinition, versionOf } from './node';

/** The node as its type's present version writes it. One from a newer Nudo is left as it is. */
export function migrateNode<Node extends NodeContent>(
  node: Node,
  definition: NodeDefinition | undefined,
): Node {
  const due = definition?.migrations?.slice((node.version ?? 1) - 1) ?? [];
  if (!definition || due.length === 0) return node;
  const inputs = due.reduce((typed, migration) => migration(typed), node.inputs ?? {});
  return { ...node, version: versionOf(definition), inputs };
}

export async function migrateGraph(graph: Graph, library: NodeLibrary): Promise<Graph> {
  await library.load(graph.nodes.map(({ type }) => type));
  return { ...graph, nodes: graph.nodes.map((node) => migrateNode(node, library.get(node.type))) };
}
