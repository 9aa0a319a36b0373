import type { Sketch, Stroke } from '@/engine';
import type { Point } from '@/views';

/** The part of the plane that is in view: the point at the middle, and pixels to the metre. */
export interface Paper {
  centre: Point;
  scale: number;
  width: number;
  height: number;
}

/** In pixels: how near the pointer must come to a point or a line to take it. */
const REACH = 9;

export function toScreen({ centre, scale, width, height }: Paper, [x, z]: Point): Point {
  return [width / 2 + (x - centre[0]) * scale, height / 2 - (z - centre[1]) * scale];
}

export function toPlane({ centre, scale, width, height }: Paper, [left, top]: Point): Point {
  return [centre[0] + (left - width / 2) / scale, centre[1] - (top - height / 2) / scale];
}

/** Shows all of a sketch, with room round it to draw more. */
export function fitted({ lines }: Sketch, width: number, height: number): Pick<Paper, 'centre' | 'scale'> {
  const ends =
    lines.length > 0 ? lines.flatMap(({ from, to }) => [from, to]) : [[0, 0] as const, [8, 4] as const];
  const [xs, zs] = [0, 1].map((axis) => ends.map((end) => end[axis]));
  const [left, right, bottom, top] = [Math.min(...xs), Math.max(...xs), Math.min(...zs), Math.max(...zs)];
  const scale = Math.min(width / (1.3 * (right - left) + 8), height / (1.3 * (top - bottom) + 4));
  return { centre: [(left + right) / 2, (bottom + top) / 2], scale };
}

const apart = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);

function nearestPoint({ points }: Sketch, at: Point, scale: number) {
  return points
    .filter((point) => apart(point.at, at) * scale < REACH)
    .sort((a, b) => apart(a.at, at) - apart(b.at, at))[0];
}

/** A point that is drawn already, else the nearest crossing of the grid. */
export function snapped(sketch: Sketch, at: Point, step: number, scale: number): Point {
  const onGrid = (value: number) => Number((Math.round(value / step) * step).toFixed(4));
  return nearestPoint(sketch, at, scale)?.at ?? [onGrid(at[0]), onGrid(at[1])];
}

function offLine(at: Point, from: Point, to: Point): number {
  const [dx, dz] = [to[0] - from[0], to[1] - from[1]];
  const part = Math.min(
    Math.max(((at[0] - from[0]) * dx + (at[1] - from[1]) * dz) / (dx * dx + dz * dz), 0),
    1,
  );
  return apart(at, [from[0] + part * dx, from[1] + part * dz]);
}

/** A stroke on the point or the line under the pointer, if there is one. */
export function strokeOn(
  sketch: Sketch,
  kind: 'erase' | 'cycle',
  at: Point,
  scale: number,
): Stroke | undefined {
  const point = nearestPoint(sketch, at, scale);
  if (point) return { kind, point: point.id };
  const line = sketch.lines.find(({ from, to, behind }) => !behind && offLine(at, from, to) * scale < REACH);
  return line && { kind, line: line.id };
}
