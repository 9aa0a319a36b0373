// React Flow's nodes and edges are a view of the document, and its changes are turned back into edits here.
import type { Edge, EdgeChangeset, Node, NodeChangeset } from '@xyflow/react';
import { useMemo, useState } from 'react';
import { shallow } from 'zustand/shallow';
import { type Graph, type Position, splitAddress } from '@/graph';
import { moveItems, wireId } from '@/graph/edits';
import { type Language, t, translate } from '@/text';
import {
  type Catalogue,
  currentGraph,
  edit,
  nodesById,
  select,
  titleOf,
  useCatalogue,
  useDocument,
  useLanguage,
  useSelection,
} from '../state';
import { currentBoxes, frameBoxes, type Geometry, itemBoxes, useGeometry } from './geometry';

const NO_DATA = {};
const ORIGIN = { x: 0, y: 0 };
const UNPLACED = { opacity: 0, pointerEvents: 'none' } as const;
const FRAME = { type: 'frame', zIndex: -1, selectable: false, dragHandle: '.frame-title' };

function flowNodes(
  graph: Graph,
  geometry: Geometry,
  selected: ReadonlySet<string>,
  catalogue: Catalogue,
  language: Language,
): Node[] {
  const common = (id: string, place: Position | undefined): Node => ({
    id,
    data: NO_DATA,
    position: geometry.dragged.get(id) ?? place ?? ORIGIN,
    measured: geometry.sizes.get(id),
    selected: selected.has(id),
    style: place ? undefined : UNPLACED,
  });

  const boxes = graph.groups?.length ? frameBoxes(graph, itemBoxes(graph, geometry)) : undefined;
  const frames = (graph.groups ?? []).flatMap(({ id, title }) => {
    const box = boxes?.get(id);
    if (!box) return [];
    const { x, y, width, height } = box;
    return { ...common(id, { x, y }), ...FRAME, width, height, ariaLabel: translate(title, language) };
  });
  const notes = (graph.notes ?? []).map(({ id, position }) => ({
    ...common(id, position),
    type: 'note',
    ariaLabel: translate(t('Note', 'Nota'), language),
  }));
  const cards = graph.nodes.map((node) => ({
    ...common(node.id, node.position),
    type: 'card',
    ariaLabel: translate(titleOf(node, catalogue), language),
  }));
  return [...frames, ...notes, ...cards];
}

function flowEdges(graph: Graph, selected: ReadonlySet<string>): Edge[] {
  const nodes = nodesById(graph.nodes);
  const edges = new Map<string, Edge>();
  for (const wire of graph.wires) {
    const [from, to] = [splitAddress(wire.from), splitAddress(wire.to)];
    if (!nodes.get(from.node)?.position || !nodes.get(to.node)?.position) continue;
    const id = wireId(wire);
    edges.set(id, {
      id,
      type: 'wire',
      source: from.node,
      sourceHandle: from.port,
      target: to.node,
      targetHandle: to.port,
      selected: selected.has(id),
      reconnectable: 'target',
      ariaLabel: `${wire.from} → ${wire.to}`,
    });
  }
  return [...edges.values()];
}

/** Hands back the earlier object for each item that is unchanged, so that React Flow skips it. */
function keeper<Item extends { id: string }>(same: (a: Item, b: Item) => boolean) {
  let kept: Item[] = [];
  return (items: Item[]): Item[] => {
    const earlier = new Map(kept.map((item) => [item.id, item]));
    const next = items.map((item) => {
      const before = earlier.get(item.id);
      return before && same(before, item) ? before : item;
    });
    if (!shallow(next, kept)) kept = next;
    return kept;
  };
}

function sameNode(a: Node, b: Node): boolean {
  return shallow(a.position, b.position) && shallow({ ...a, position: ORIGIN }, { ...b, position: ORIGIN });
}

export function useFlowModel(): { nodes: Node[]; edges: Edge[] } {
  const graph = useDocument((state) => state.graph);
  const geometry = useGeometry();
  const { items, wires } = useSelection();
  const catalogue = useCatalogue();
  const language = useLanguage();
  const [keep] = useState(() => ({ nodes: keeper(sameNode), edges: keeper<Edge>(shallow) }));

  const nodes = useMemo(
    () => keep.nodes(flowNodes(graph, geometry, items, catalogue, language)),
    [keep, graph, geometry, items, catalogue, language],
  );
  const edges = useMemo(() => keep.edges(flowEdges(graph, wires)), [keep, graph, wires]);
  return { nodes, edges };
}

function toggled(ids: ReadonlySet<string>, changes: { id: string; selected: boolean }[]): Set<string> {
  const next = new Set(ids);
  for (const { id, selected } of changes) {
    if (selected) next.add(id);
    else next.delete(id);
  }
  return next;
}

export function onEdgesChange(changes: EdgeChangeset): void {
  const { items, wires } = useSelection.getState();
  const next = toggled(wires, changes.getByType('select'));
  if (!shallow(next, wires)) select(items, next);
}

export function onNodesChange(changes: NodeChangeset): void {
  const { items, wires } = useSelection.getState();
  const next = toggled(items, changes.getByType('select'));
  if (!shallow(next, items)) select(next, wires);
  recordSizes(changes);
  recordMoves(changes);
}

function recordSizes(changes: NodeChangeset): void {
  const measured = changes.getByType('dimensions');
  if (measured.length === 0) return;
  const sizes = new Map(useGeometry.getState().sizes);
  for (const { id, dimensions } of measured) if (dimensions) sizes.set(id, dimensions);
  useGeometry.setState({ sizes });
}

function recordMoves(changes: NodeChangeset): void {
  const moves = changes.getByType('position');
  if (moves.length === 0) return;
  const wanted = new Map(moves.flatMap(({ id, position }) => (position ? [[id, position] as const] : [])));
  const dragged = new Map([...useGeometry.getState().dragged, ...carryMembers(wanted)]);
  if (moves.some(({ dragging }) => dragging)) return useGeometry.setState({ dragged });

  edit((graph) => moveItems(graph, dragged));
  useGeometry.setState({ dragged: new Map() });
}

/** A frame has no position of its own: moving it moves its members. */
function carryMembers(wanted: ReadonlyMap<string, Position>): Map<string, Position> {
  const moves = new Map(wanted);
  const movedGroups = (currentGraph().groups ?? []).filter(({ id }) => wanted.has(id));
  if (movedGroups.length === 0) return moves;

  const boxes = currentBoxes();
  for (const { id, members } of movedGroups) {
    const [from, to] = [boxes.get(id), wanted.get(id)];
    moves.delete(id);
    for (const member of members) {
      const box = boxes.get(member);
      if (box && from && to) moves.set(member, { x: box.x + to.x - from.x, y: box.y + to.y - from.y });
    }
  }
  return moves;
}
