import { create } from 'zustand';
import type { Graph, Position } from '@/graph';
import { type Box, frameRound, type Size } from '@/graph/boxes';
import { currentGraph, useDocument } from '../state';

export const NODE_WIDTH = 176;
/** Stands in for a node that has not been measured yet. */
export const USUAL_SIZE: Size = { width: NODE_WIDTH, height: 170 };

export interface Geometry {
  /** As measured on the page. */
  sizes: ReadonlyMap<string, Size>;
  /** Where items are during a drag. The document hears of it only at the drop. */
  dragged: ReadonlyMap<string, Position>;
}

export const useGeometry = create<Geometry>(() => ({ sizes: new Map(), dragged: new Map() }));

useDocument.subscribe(({ opened }, before) => {
  if (opened !== before.opened) useGeometry.setState({ sizes: new Map(), dragged: new Map() });
});

/** The box of each node and note that has a place. */
export function itemBoxes(graph: Graph, { sizes, dragged }: Geometry): Map<string, Box> {
  const boxes = new Map<string, Box>();
  for (const { id, position } of [...graph.nodes, ...(graph.notes ?? [])]) {
    const place = dragged.get(id) ?? position;
    if (place) boxes.set(id, { x: place.x, y: place.y, ...(sizes.get(id) ?? USUAL_SIZE) });
  }
  return boxes;
}

export function frameBoxes(graph: Graph, items: ReadonlyMap<string, Box>): Map<string, Box> {
  const frames = new Map<string, Box>();
  for (const { id, members } of graph.groups ?? []) {
    const frame = frameRound(members.flatMap((member) => items.get(member) ?? []));
    if (frame) frames.set(id, frame);
  }
  return frames;
}

/** Nodes, notes and frames, as they stand now. */
export function currentBoxes(): Map<string, Box> {
  const items = itemBoxes(currentGraph(), useGeometry.getState());
  return new Map([...items, ...frameBoxes(currentGraph(), items)]);
}

export function boxesOf(ids: Iterable<string>): Box[] {
  const boxes = currentBoxes();
  return [...ids].flatMap((id) => boxes.get(id) ?? []);
}
