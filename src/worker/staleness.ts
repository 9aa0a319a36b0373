import { type Changes, type Graph, splitAddress, type Wire } from '@/graph';

/** The nodes whose results an edit may change, known at once, before the worker has answered. */
export function reachOf(changes: Changes, before: Graph | undefined, after: Graph): Set<string> {
  if (changes.settings) return new Set(after.nodes.map(({ id }) => id));

  const reached = new Set([...(changes.nodes ?? []).map(({ id }) => id), ...(changes.removed ?? [])]);
  if (changes.wires) {
    for (const wire of differingWires(before?.wires ?? [], after.wires))
      reached.add(splitAddress(wire.to).node);
  }

  const fed = new Map<string, string[]>();
  for (const wire of after.wires) {
    const source = splitAddress(wire.from).node;
    if (!fed.has(source)) fed.set(source, []);
    fed.get(source)?.push(splitAddress(wire.to).node);
  }
  for (const id of reached) for (const target of fed.get(id) ?? []) reached.add(target);
  return reached;
}

function differingWires(a: readonly Wire[], b: readonly Wire[]): Wire[] {
  const [inA, inB] = [new Set(a), new Set(b)];
  return [...a.filter((wire) => !inB.has(wire)), ...b.filter((wire) => !inA.has(wire))];
}
