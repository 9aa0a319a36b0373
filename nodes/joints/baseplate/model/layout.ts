import type { Section } from '@nodes/steel/section';
import type { Point } from '@/views';
import type { Anchors, Design, Plate, Stiffeners } from '../design';

/** A rectangle in plan, about the centre of the plate. */
export interface Rectangle {
  x0: number;
  x1: number;
  y0: number;
  y1: number;
}

/** A piece of steel that stands on the plate. The plan is doubly symmetric, so only x ≥ 0, y ≥ 0 is kept. */
export interface Wall extends Rectangle {
  /** The direction in which it runs. */
  along: 'x' | 'y';
}

export function isCovered({ shape }: Section, stiffeners?: Stiffeners): boolean {
  if (shape.kind === 'chs') return !stiffeners;
  return shape.kind === 'I' || shape.kind === 'rhs' || shape.kind === 'channel-box';
}

/** The straight walls of a column. A round tube has none. */
export function columnWalls({ shape }: Section): Wall[] {
  const [x1, y1] = [shape.h / 2, shape.b / 2];
  const flange = (t: number): Wall => ({ x0: x1 - t, x1, y0: 0, y1, along: 'y' });
  const side = (t: number): Wall => ({ x0: 0, x1, y0: y1 - t, y1, along: 'x' });
  switch (shape.kind) {
    case 'I':
      return [flange(shape.tf), { x0: 0, x1, y0: 0, y1: shape.tw / 2, along: 'x' }];
    case 'channel-box':
      return [flange(shape.tf), side(shape.tw)];
    case 'rhs':
      return [flange(shape.t), side(shape.t)];
    default:
      return [];
  }
}

export function stiffenerWalls({ shape }: Section, { a }: Plate, stiffeners?: Stiffeners): Wall[] {
  if (!stiffeners) return [];
  const outer: Wall = { x0: 0, x1: a / 2, y0: shape.b / 2, y1: shape.b / 2 + stiffeners.t, along: 'x' };
  const central: Wall = { x0: shape.h / 2, x1: a / 2, y0: 0, y1: stiffeners.t / 2, along: 'x' };
  return stiffeners.count === 3 ? [outer, central] : [outer];
}

export type Pattern = Pick<Anchors, 'perRow' | 'perSide' | 'edgeX' | 'edgeY'>;

/** The distances of the outer anchors from the centre, and the spacings along each axis. */
export function gridOf({ a, b }: Plate, { perRow, perSide, edgeX, edgeY }: Pattern) {
  const [x, y] = [a / 2 - edgeX, b / 2 - edgeY];
  return { x, y, pitchX: (2 * x) / (perSide + 1), pitchY: (2 * y) / (perRow - 1) };
}

export function anchorCount({ perRow, perSide }: Pattern): number {
  return 2 * (perRow + perSide);
}

export function anchorPositions(plate: Plate, pattern: Pattern): Point[] {
  const { x, y, pitchX, pitchY } = gridOf(plate, pattern);
  const positions: Point[] = [];
  for (let index = 0; index < pattern.perRow; index++) {
    positions.push([x, index * pitchY - y], [-x, index * pitchY - y]);
  }
  for (let index = 1; index <= pattern.perSide; index++) {
    positions.push([index * pitchX - x, y], [index * pitchX - x, -y]);
  }
  return positions;
}

export function distanceToWall([x, y]: Point, { x0, x1, y0, y1 }: Rectangle): number {
  const dx = Math.max(x0 - Math.abs(x), Math.abs(x) - x1, 0);
  const dy = Math.max(y0 - Math.abs(y), Math.abs(y) - y1, 0);
  return Math.sqrt(dx * dx + dy * dy);
}

/** The least distance from an anchor's axis to any steel. Inside a tube, where no nut can go, it is zero. */
export function anchorClearance(column: Section, plate: Plate, pattern: Pattern, stiffeners?: Stiffeners) {
  const { kind, h, b } = column.shape;
  const body = kind === 'I' ? columnWalls(column) : [{ x0: 0, x1: h / 2, y0: 0, y1: b / 2 }];
  const walls = [...body, ...stiffenerWalls(column, plate, stiffeners)];
  const clearanceOf = (anchor: Point) =>
    kind === 'chs'
      ? Math.max(Math.hypot(...anchor) - h / 2, 0)
      : Math.min(...walls.map((wall) => distanceToWall(anchor, wall)));
  return Math.min(...anchorPositions(plate, pattern).map(clearanceOf));
}

/** Room for the washer, beside the toe of a weld. */
export const NUT_ROOM_IN_DIAMETERS = 1.25;

/** From the face of the column to the end of the plate. */
export function overhangOf({ plate }: Design, { shape }: Section): number {
  return Math.max((plate.a - shape.h) / 2, 0);
}
