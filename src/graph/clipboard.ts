import { freeId, takenIds } from './edits';
import { emptyGraph, type Graph, type Position } from './schema';
import { splitAddress } from './wiring';

/** These items, and the members of any frame among them. */
export function withMembers(graph: Graph, ids: Iterable<string>): Set<string> {
  const all = new Set(ids);
  for (const group of graph.groups ?? []) {
    if (all.has(group.id)) group.members.forEach((member) => all.add(member));
  }
  return all;
}

/** A part of a graph as a graph of its own: the items, the wires between them, and the frames that they fill. */
export function extract(graph: Graph, ids: Iterable<string>): Graph {
  const chosen = withMembers(graph, ids);
  const isChosen = (address: string) => chosen.has(splitAddress(address).node);
  return {
    ...emptyGraph(),
    ...(graph.settings && { settings: graph.settings }),
    nodes: graph.nodes.filter(({ id }) => chosen.has(id)),
    wires: graph.wires.filter(({ from, to }) => isChosen(from) && isChosen(to)),
    notes: (graph.notes ?? []).filter(({ id }) => chosen.has(id)),
    groups: (graph.groups ?? []).filter(({ members }) => members.every((member) => chosen.has(member))),
  };
}

/** An id that is free keeps its name, so that a cut and paste changes nothing that a script relies on. */
function newIds(graph: Graph, fragment: Graph): Map<string, string> {
  const taken = takenIds(graph);
  const ids = new Map<string, string>();
  for (const { id } of [...fragment.nodes, ...(fragment.notes ?? []), ...(fragment.groups ?? [])]) {
    const free = freeId(taken, id);
    taken.add(free);
    ids.set(id, free);
  }
  return ids;
}

function readdress(address: string, ids: ReadonlyMap<string, string>): string | undefined {
  const { node, port } = splitAddress(address);
  return ids.has(node) ? `${ids.get(node)}.${port}` : undefined;
}

/** Adds a fragment to a draft, shifted by `offset`. Returns the new id of each of its items. */
export function paste(graph: Graph, fragment: Graph, offset: Position): Map<string, string> {
  const ids = newIds(graph, fragment);
  const copyOf = <Item extends { id: string; position?: Position }>(item: Item): Item => {
    const copy = { ...structuredClone(item), id: ids.get(item.id) };
    if (copy.position) {
      copy.position.x = Math.round(copy.position.x + offset.x);
      copy.position.y = Math.round(copy.position.y + offset.y);
    }
    return copy;
  };

  for (const node of fragment.nodes) graph.nodes.push(copyOf(node));
  for (const note of fragment.notes ?? []) (graph.notes ??= []).push(copyOf(note));
  for (const group of fragment.groups ?? []) {
    const members = group.members.flatMap((member) => ids.get(member) ?? []);
    if (members.length > 0) (graph.groups ??= []).push({ ...copyOf(group), members });
  }
  for (const wire of fragment.wires) {
    const [from, to] = [readdress(wire.from, ids), readdress(wire.to, ids)];
    if (from && to) graph.wires.push({ ...wire, from, to });
  }
  return ids;
}

/** Pastes a fragment of this same graph. Its copies are fed by whatever feeds the originals. */
export function duplicate(graph: Graph, fragment: Graph, offset: Position): Map<string, string> {
  const originalWires = [...graph.wires];
  const ids = paste(graph, fragment, offset);
  for (const wire of originalWires) {
    const to = readdress(wire.to, ids);
    if (to && !readdress(wire.from, ids)) graph.wires.push({ from: wire.from, to });
  }
  return ids;
}
