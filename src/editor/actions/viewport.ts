import type { Position } from '@/graph';
import { type Box, boundsOf } from '@/graph/boxes';
import { boxesOf, currentBoxes } from '../canvas/geometry';
import type { Workbench } from './workbench';

export const LEAST_ZOOM = 0.08;
/** Below this, a node that the canvas travels to could not be read. */
const READING_ZOOM = 0.85;
/** In pixels of the window. The bottom one clears the canvas's buttons. */
const MARGIN = { side: 14, top: 14, bottom: 46 };

function travelTime(): number {
  return matchMedia('(prefers-reduced-motion: reduce)').matches ? 0 : 200;
}

function roomOf(bench: Workbench): Box {
  const { width, height } = bench.canvasRect();
  const { side, top, bottom } = MARGIN;
  return { x: side, y: top, width: width - 2 * side, height: height - top - bottom };
}

function centreOn(bench: Workbench, box: Box, mostZoom: number, duration: number): void {
  const room = roomOf(bench);
  const zoom = Math.max(Math.min(room.width / box.width, room.height / box.height, mostZoom), LEAST_ZOOM);
  const x = Math.round(room.x + room.width / 2 - (box.x + box.width / 2) * zoom);
  const y = Math.round(room.y + room.height / 2 - (box.y + box.height / 2) * zoom);
  void bench.flow.setViewport({ x, y, zoom }, { duration, interpolate: 'linear' });
}

export function fitAll(bench: Workbench, duration = travelTime()): void {
  const bounds = boundsOf(currentBoxes().values());
  if (bounds) centreOn(bench, bounds, 1, duration);
  else void bench.flow.setViewport({ x: 0, y: 0, zoom: 1 });
}

export function travelTo(bench: Workbench, ids: Iterable<string>): void {
  const bounds = boundsOf(boxesOf(ids));
  if (bounds) centreOn(bench, bounds, Math.max(bench.flow.getZoom(), READING_ZOOM), travelTime());
}

/** Pans no further than it must to bring these items into view, and zooms out only if they do not fit. */
export function keepInView(bench: Workbench, ids: Iterable<string>): void {
  const bounds = boundsOf(boxesOf(ids));
  if (!bounds) return;
  const room = roomOf(bench);
  const { x, y, zoom } = bench.flow.getViewport();
  const [width, height] = [bounds.width * zoom, bounds.height * zoom];
  if (width > room.width || height > room.height) return centreOn(bench, bounds, zoom, travelTime());

  const shift = (start: number, least: number, most: number) =>
    Math.min(Math.max(start, least), most) - start;
  const across = shift(bounds.x * zoom + x, room.x, room.x + room.width - width);
  const down = shift(bounds.y * zoom + y, room.y, room.y + room.height - height);
  if (across === 0 && down === 0) return;
  const moved = { x: x + across, y: y + down, zoom };
  void bench.flow.setViewport(moved, { duration: travelTime(), interpolate: 'linear' });
}

/** A point of the graph, by its share of the canvas's width and height. */
export function pointInView(bench: Workbench, across: number, down: number): Position {
  const { x, y, width, height } = bench.canvasRect();
  return bench.flow.screenToFlowPosition({ x: x + width * across, y: y + height * down });
}
