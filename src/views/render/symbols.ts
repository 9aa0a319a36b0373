import type { MarkerSymbol, Point } from '../drawing';
import { textWidth } from './bounds';
import type { Ink } from './inks';
import type { LooseText } from './labels';
import { type Paint, polygon, polyline, type SceneItem, text, TEXT_SIZE } from './scene';

// The parts of a drawing that keep their size on screen. All points here are in pixels.

const step = ([x, y]: Point, [dx, dy]: Point, distance: number): Point => [
  x + dx * distance,
  y + dy * distance,
];

function directionOf(from: Point, to: Point): { along: Point; left: Point; length: number } {
  const length = Math.hypot(to[0] - from[0], to[1] - from[1]);
  const along: Point = length === 0 ? [1, 0] : [(to[0] - from[0]) / length, (to[1] - from[1]) / length];
  return { along, left: [along[1], -along[0]], length };
}

function arrowHead(from: Point, tip: Point, size: number, ink: Ink): SceneItem {
  const { along, left } = directionOf(from, tip);
  const base = step(tip, along, -size);
  return polygon([tip, step(base, left, 0.36 * size), step(base, left, -0.36 * size)], { fill: ink });
}

export function arrow(from: Point, to: Point, paint: Paint & { stroke: Ink }, scale: number): SceneItem[] {
  const { along, length } = directionOf(from, to);
  if (length < 1) return [];
  const size = Math.min(6.5 * scale, 0.7 * length);
  return [polyline([from, step(to, along, -size / 2)], paint), arrowHead(from, to, size, paint.stroke)];
}

const FIRST_ROW = 16;
const ROW_PITCH = 19;

export function dimension(from: Point, to: Point, row: number, words: string): [SceneItem[], LooseText] {
  const { along, left, length } = directionOf(from, to);
  const outwards: Point = row < 0 ? [-left[0], -left[1]] : left;
  const angle = readableAngle(along);
  const up: Point = [Math.sin(angle), -Math.cos(angle)];
  // The figure stands above its line, so a row that lies under the object needs room for it.
  const figureInside = up[0] * outwards[0] + up[1] * outwards[1] < 0;
  const offset = FIRST_ROW + (Math.abs(row) - 1) * ROW_PITCH + (figureInside ? 6 : 0);
  const [start, end] = [step(from, outwards, offset), step(to, outwards, offset)];

  const paint: Paint = { stroke: 'muted', strokeWidth: 0.6 };
  const slant: Point = [along[0] + left[0], along[1] + left[1]];
  const lines = [
    polyline([start, end], paint),
    ...[from, to].map((point) =>
      polyline([step(point, outwards, 3), step(point, outwards, offset + 3)], paint),
    ),
    ...[start, end].map((point) =>
      polyline([step(point, slant, -2.5), step(point, slant, 2.5)], { ...paint, strokeWidth: 1.1 }),
    ),
  ];

  const middle = step(start, along, length / 2);
  const fits = textWidth(words) < length - 4;
  const lift = fits ? 3.5 : figureInside ? -TEXT_SIZE - 2 : 6;
  const item = { ...text(step(middle, up, lift), words, 'middle'), angle: (angle * 180) / Math.PI };
  return [lines, { item, away: outwards }];
}

/** The slope of a line, turned so that text along it reads from the bottom or from the right. */
function readableAngle([dx, dy]: Point): number {
  const angle = Math.atan2(dy, dx);
  if (angle >= Math.PI / 2 - 1e-6) return angle - Math.PI;
  return angle < -Math.PI / 2 - 1e-6 ? angle + Math.PI : angle;
}

export function marker(centre: Point, symbol: MarkerSymbol, ink: Ink, scale: number): SceneItem[] {
  const paint: Paint = { stroke: ink, strokeWidth: 1.1 };
  const at = (dx: number, dy: number): Point => [centre[0] + dx * scale, centre[1] + dy * scale];
  const triangle = polygon([at(0, 0), at(-5.5, 9), at(5.5, 9)], { ...paint, fill: 'paper' });
  const ground = (dy: number) => [
    polyline([at(-9, dy), at(9, dy)], { ...paint, strokeWidth: 1.5 }),
    ...[-6, -2, 2, 6, 10].map((dx) =>
      polyline([at(dx - 1, dy), at(dx - 5, dy + 4.5)], { ...paint, strokeWidth: 0.7 }),
    ),
  ];

  switch (symbol) {
    case 'fixed':
      return ground(0);
    case 'pinned':
      return [triangle, ...ground(9)];
    case 'roller':
      return [triangle, ...ground(12.5)];
    case 'hinge':
      return [{ kind: 'circle', centre, radius: 3 * scale, ...paint, fill: 'paper' }];
    case 'dot':
      return [{ kind: 'circle', centre, radius: 2.8 * scale, fill: ink }];
    case 'cross':
      return [1, -1].map((sign) =>
        polyline([at(-3, -3 * sign), at(3, 3 * sign)], { ...paint, strokeWidth: 1.4 }),
      );
    case 'clockwise':
    case 'anticlockwise': {
      const sense = symbol === 'clockwise' ? 1 : -1;
      const angles = Array.from({ length: 15 }, (_, index) => sense * (index / 7 - 1) * 1.9);
      const arc = angles.map((angle) => at(13 * Math.sin(angle), -13 * Math.cos(angle)));
      return [polyline(arc.slice(0, -1), paint), arrowHead(arc[12], arc[14], 6.5 * scale, ink)];
    }
  }
}
