import type { Graph, GraphNode } from '@/graph';
import { wireId } from '@/graph/edits';
import { asText } from '../../fields/control';

export interface InputDifference {
  node: GraphNode;
  input: string;
  /** Empty for a default. */
  then: string;
  now: string;
}

export interface Differences {
  inputs: InputDifference[];
  /** Nodes that only one of the two has, or whose type or waivers differ. */
  nodes: number;
  wires: number;
}

function inputDifferences(earlier: GraphNode, node: GraphNode): InputDifference[] {
  const [before, after] = [earlier.inputs ?? {}, node.inputs ?? {}];
  return Object.keys({ ...before, ...after })
    .map((input) => ({ node, input, then: asText(before[input]), now: asText(after[input]) }))
    .filter(({ then, now }) => then !== now);
}

function countUnshared(a: string[], b: string[]): number {
  return 2 * new Set([...a, ...b]).size - new Set(a).size - new Set(b).size;
}

/** How a snapshot's calculation differs from the present one. Positions and notes do not count. */
export function differencesBetween(snapshot: Graph, present: Graph): Differences {
  const earlier = new Map(snapshot.nodes.map((node) => [node.id, node]));
  const pairs = present.nodes.flatMap((node) => {
    const before = earlier.get(node.id);
    return before ? [[before, node] as const] : [];
  });
  const kindOf = ({ type, waivers = {} }: GraphNode) => JSON.stringify([type, waivers]);
  const altered = pairs.filter(([before, node]) => kindOf(before) !== kindOf(node)).length;
  return {
    inputs: pairs.flatMap(([before, node]) => inputDifferences(before, node)),
    nodes: altered + snapshot.nodes.length + present.nodes.length - 2 * pairs.length,
    wires: countUnshared(snapshot.wires.map(wireId), present.wires.map(wireId)),
  };
}
