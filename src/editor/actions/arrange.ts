import { type Graph, type Position, splitAddress } from '@/graph';
import { boundsOf, FRAME_MARGIN } from '@/graph/boxes';
import { moveItems } from '@/graph/edits';
import type { LayoutItem, LayoutLink } from '@/graph/layout';
import { currentBoxes, useGeometry, USUAL_SIZE } from '../canvas/geometry';
import { currentGraph, edit, useDocument } from '../state';
import { fitAll } from './viewport';
import type { Workbench } from './workbench';

const GAP = 28;

function linksOf({ flow }: Workbench, graph: Graph): LayoutLink[] {
  const depthOf = (node: string, side: 'source' | 'target', port: string) =>
    flow.getInternalNode(node)?.internals.handleBounds?.[side]?.find(({ id }) => id === port)?.y ?? 0;
  return graph.wires.map((wire) => {
    const [from, to] = [splitAddress(wire.from), splitAddress(wire.to)];
    const [fromOffset, toOffset] = [
      depthOf(from.node, 'source', from.port),
      depthOf(to.node, 'target', to.port),
    ];
    return { from: from.node, to: to.node, fromOffset, toOffset };
  });
}

/** Positions for these nodes and notes, below whatever else is on the canvas. Loose notes go in a row at the foot. */
export async function arrange(bench: Workbench, ids: ReadonlySet<string>): Promise<Map<string, Position>> {
  const { layOut } = await import('@/graph/layout');
  const graph = currentGraph();
  const { sizes } = useGeometry.getState();
  const groups = new Map(
    graph.groups?.flatMap(({ id, members }) => members.map((member) => [member, id] as const)),
  );
  const toItems = (items: { id: string }[] = []): LayoutItem[] =>
    items
      .filter(({ id }) => ids.has(id))
      .map(({ id }) => ({ id, group: groups.get(id), ...(sizes.get(id) ?? USUAL_SIZE) }));

  const notes = toItems(graph.notes);
  const items = [...toItems(graph.nodes), ...notes.filter(({ group }) => group !== undefined)];
  const positions = layOut(items, linksOf(bench, graph));

  const foot = items.reduce(
    (low, { id, height }) => Math.max(low, (positions.get(id)?.y ?? 0) + height + GAP),
    0,
  );
  let x = 0;
  for (const note of notes.filter(({ group }) => group === undefined)) {
    positions.set(note.id, { x, y: foot });
    x += note.width + GAP;
  }

  const frames = new Set(groups.values());
  const rest = boundsOf(
    [...currentBoxes()].filter(([id]) => !ids.has(id) && !frames.has(id)).map(([, box]) => box),
  );
  if (!rest) return positions;
  const top = rest.y + rest.height + GAP + FRAME_MARGIN.top;
  return new Map([...positions].map(([id, place]) => [id, { x: place.x + rest.x, y: place.y + top }]));
}

export async function arrangeAll(bench: Workbench): Promise<void> {
  const {
    graph: { nodes, notes = [] },
    opened,
  } = useDocument.getState();
  const positions = await arrange(bench, new Set([...nodes, ...notes].map(({ id }) => id)));
  if (useDocument.getState().opened !== opened) return;
  edit((graph) => moveItems(graph, positions));
  fitAll(bench);
}
