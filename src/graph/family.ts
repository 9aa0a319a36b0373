import { duplicate, extract } from './clipboard';
import { addNode, connect, findNode, moveItems } from './edits';
import type { Graph, Position } from './schema';

export interface NodeKind {
  type: string;
  version: number;
}

/** Changes a node's type. Its wires stay, and so does all that was typed, so that swapping back loses nothing. */
export function swapType(graph: Graph, id: string, { type, version }: NodeKind): void {
  const node = findNode(graph, id);
  if (!node || node.type === type) return;
  node.type = type;
  if (version > 1) node.version = version;
  else delete node.version;
}

export interface ComparisonPlan {
  node: string;
  /** The name of the node's check output, if it has one. */
  check?: string;
  rivals: (NodeKind & { position: Position; check?: string })[];
  /** The node that takes all the checks, and its input for them. */
  comparison?: NodeKind & { position: Position; input: string };
}

/** Adds to a draft of `original` the rest of a node's family, on the same wires and inputs. Returns the new ids. */
export function addComparison(graph: Graph, original: Graph, plan: ComparisonPlan): string[] {
  const fragment = { ...extract(original, [plan.node]), groups: [] };
  const added: string[] = [];
  const checks = plan.check ? [`${plan.node}.${plan.check}`] : [];

  for (const rival of plan.rivals) {
    const id = duplicate(graph, fragment, { x: 0, y: 0 }).get(plan.node);
    if (id === undefined) continue;
    swapType(graph, id, rival);
    moveItems(graph, new Map([[id, rival.position]]));
    added.push(id);
    if (rival.check) checks.push(`${id}.${rival.check}`);
  }

  if (!plan.comparison || checks.length === 0) return added;
  const comparison = addNode(graph, plan.comparison, plan.comparison.position);
  const to = `${comparison}.${plan.comparison.input}`;
  for (const from of checks) connect(graph, { from, to }, { many: true });
  return [...added, comparison];
}
