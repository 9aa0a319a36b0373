// Each edit changes the graph that it is given, so call it on an immer draft.
import type { Label } from '@/text';
import type { Graph, GraphNode, Note, Position, Wire } from './schema';
import { splitAddress } from './wiring';

export interface InputChange {
  node: string;
  input: string;
  value: unknown;
}

export function findNode(graph: Graph, id: string): GraphNode | undefined {
  return graph.nodes.find((node) => node.id === id);
}

export function idsOf({ nodes, notes = [], groups = [] }: Graph): Set<string> {
  return new Set([...nodes, ...notes, ...groups].map(({ id }) => id));
}

/** Ids that a new item must avoid. A wire or a group may name an item that the file lacks. */
export function takenIds(graph: Graph): Set<string> {
  const taken = idsOf(graph);
  for (const { from, to } of graph.wires) taken.add(splitAddress(from).node).add(splitAddress(to).node);
  for (const group of graph.groups ?? []) group.members.forEach((member) => taken.add(member));
  return taken;
}

/** `wind`, else `wind-2`, `wind-3`… */
export function freeId(taken: ReadonlySet<string>, wanted: string): string {
  if (!taken.has(wanted)) return wanted;
  const stem = wanted.replace(/-\d+$/, '');
  let number = 2;
  while (taken.has(`${stem}-${number}`)) number++;
  return `${stem}-${number}`;
}

/** Returns the new node's id. */
export function addNode(graph: Graph, kind: { type: string; version: number }, position?: Position): string {
  const id = freeId(takenIds(graph), kind.type.replaceAll('.', '-'));
  const node: GraphNode = { id, type: kind.type };
  if (kind.version > 1) node.version = kind.version;
  if (position) node.position = rounded(position);
  graph.nodes.push(node);
  return id;
}

function setEntry(node: GraphNode, record: 'inputs' | 'waivers', key: string, value: unknown): void {
  const entries: Record<string, unknown> | undefined = node[record];
  if (value !== undefined) {
    if (entries) entries[key] = value;
    else Object.assign(node, { [record]: { [key]: value } });
    return;
  }
  if (!entries || !Object.hasOwn(entries, key)) return;
  delete entries[key];
  if (Object.keys(entries).length === 0) delete node[record];
}

/** `undefined` goes back to the default. */
export function setInput(graph: Graph, id: string, input: string, value: unknown): void {
  const node = findNode(graph, id);
  if (node) setEntry(node, 'inputs', input, value);
}

export function setInputs(graph: Graph, changes: readonly InputChange[]): void {
  for (const { node, input, value } of changes) setInput(graph, node, input, value);
}

/** A blank reason withdraws the waiver. */
export function setWaiver(graph: Graph, id: string, item: string, reason: string | undefined): void {
  const node = findNode(graph, id);
  if (node) setEntry(node, 'waivers', item, reason?.trim() || undefined);
}

/** A blank name goes back to the type's title. */
export function renameNode(graph: Graph, id: string, name: string): void {
  const node = findNode(graph, id);
  if (!node) return;
  if (name.trim() === '') delete node.label;
  else node.label = name.trim();
}

function rounded({ x, y }: Position): Position {
  return { x: Math.round(x) || 0, y: Math.round(y) || 0 };
}

/** Moves nodes and notes. */
export function moveItems(graph: Graph, positions: ReadonlyMap<string, Position>): void {
  for (const item of [...graph.nodes, ...(graph.notes ?? [])]) {
    const position = positions.get(item.id);
    if (!position) continue;
    if (item.position) Object.assign(item.position, rounded(position));
    else item.position = rounded(position);
  }
}

/** Leaves the list alone when nothing matches, so that the edit changes nothing. */
function removeWhere<Item>(items: Item[], matches: (item: Item) => boolean): void {
  for (let index = items.length - 1; index >= 0; index--) {
    if (matches(items[index])) items.splice(index, 1);
  }
}

/** Removes nodes with their wires, notes, and frames. A removed frame leaves its members. */
export function removeItems(graph: Graph, ids: Iterable<string>): void {
  const gone = new Set(ids);
  const touchesGone = ({ from, to }: Wire) =>
    gone.has(splitAddress(from).node) || gone.has(splitAddress(to).node);
  removeWhere(graph.nodes, ({ id }) => gone.has(id));
  removeWhere(graph.wires, touchesGone);
  removeWhere(graph.notes ?? [], ({ id }) => gone.has(id));
  removeWhere(graph.groups ?? [], ({ id }) => gone.has(id));
  leaveGroups(graph, gone);
}

export function wireId({ from, to }: Wire): string {
  return JSON.stringify([from, to]);
}

/** An input that takes one wire loses the wire that it had. */
export function connect(graph: Graph, wire: Wire, { many = false }: { many?: boolean } = {}): void {
  if (graph.wires.some(({ from, to }) => from === wire.from && to === wire.to)) return;
  if (!many) removeWhere(graph.wires, ({ to }) => to === wire.to);
  graph.wires.push({ from: wire.from, to: wire.to });
}

export function disconnect(graph: Graph, wireIds: Iterable<string>): void {
  const gone = new Set(wireIds);
  removeWhere(graph.wires, (wire) => gone.has(wireId(wire)));
}

/** Removes the wires that arrive at one input. */
export function unwireInput(graph: Graph, id: string, input: string): void {
  removeWhere(graph.wires, ({ to }) => to === `${id}.${input}`);
}

/** The node and all that it feeds, or all that feeds it. A wire against that flow would close a cycle. */
export function reachedFrom(wires: readonly Wire[], id: string, way: 'downstream' | 'upstream'): Set<string> {
  const neighbours = new Map<string, string[]>();
  for (const { from, to } of wires) {
    const ends = [splitAddress(from).node, splitAddress(to).node];
    const [near, far] = way === 'downstream' ? ends : ends.reverse();
    if (!neighbours.get(near)?.push(far)) neighbours.set(near, [far]);
  }
  const reached = new Set([id]);
  for (const node of reached) neighbours.get(node)?.forEach((next) => reached.add(next));
  return reached;
}

export function addNote(graph: Graph, text: string, position: Position): string {
  const id = freeId(takenIds(graph), 'note');
  (graph.notes ??= []).push({ id, text, position: rounded(position) });
  return id;
}

export function changeNote(graph: Graph, id: string, change: Partial<Pick<Note, 'text' | 'size'>>): void {
  const note = graph.notes?.find((candidate) => candidate.id === id);
  if (note) Object.assign(note, change);
}

/** A frame that loses its last member goes too. */
export function leaveGroups(graph: Graph, ids: ReadonlySet<string>): void {
  const groups = graph.groups ?? [];
  for (const group of groups) removeWhere(group.members, (member) => ids.has(member));
  removeWhere(groups, ({ members }) => members.length === 0);
}

/** Frames these nodes and notes, which leave any frame that they were in. Returns the frame's id. */
export function addGroup(graph: Graph, title: Label, ids: Iterable<string>): string | undefined {
  const wanted = new Set(ids);
  const members = [...graph.nodes, ...(graph.notes ?? [])].map(({ id }) => id).filter((id) => wanted.has(id));
  if (members.length === 0) return undefined;
  const id = freeId(takenIds(graph), 'group');
  leaveGroups(graph, wanted);
  (graph.groups ??= []).push({ id, title, members });
  return id;
}

export function renameGroup(graph: Graph, id: string, title: string): void {
  const group = graph.groups?.find((candidate) => candidate.id === id);
  if (group) group.title = title.trim();
}
