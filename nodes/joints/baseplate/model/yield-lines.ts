import type { Point } from '@/views';
import type { Section } from '@nodes/steel/section';
import type { Design } from '../design';
import { anchorPositions, columnWalls, distanceToWall, gridOf, stiffenerWalls, type Wall } from './layout';

/** A way for the plate to fold, with no prying: each anchor can pull mp · length / arms. */
export interface Mechanism {
  kind: 'across' | 'local';
  length: number;
  /** The sum of the lever arms of the anchors that lift it. */
  arms: number;
}

const LINE_DIRECTIONS = 6;

export function weakestMechanism(design: Design, column: Section): Mechanism {
  const anchors = anchorPositions(design.plate, design.anchors);
  const mechanisms = [
    ...linesAcross(design, column, anchors),
    ...anchors
      .filter(([x, y]) => x > -1e-9 && y > -1e-9)
      .map((at) => localPattern(design, column, anchors, at)),
  ];
  return mechanisms.reduce((weakest, next) =>
    next.arms / next.length > weakest.arms / weakest.length ? next : weakest,
  );
}

/** Straight lines from edge to edge that touch the steel: along a face, or cutting off a corner. */
function linesAcross({ plate, stiffeners }: Design, { shape }: Section, anchors: Point[]): Mechanism[] {
  const corner = stiffeners ? [plate.a / 2, shape.b / 2 + stiffeners.t] : [shape.h / 2, shape.b / 2];
  return Array.from({ length: LINE_DIRECTIONS + 1 }, (_, step): Mechanism => {
    const angle = (step / LINE_DIRECTIONS) * (Math.PI / 2);
    const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
    const offset = shape.kind === 'chs' ? shape.h / 2 : corner[0] * cos + corner[1] * sin;
    const arms = anchors.reduce((sum, [x, y]) => sum + Math.max(x * cos + y * sin - offset, 0), 0);
    const toCorner = (plate.a / 2) * cos + (plate.b / 2) * sin - offset;
    const length = Math.min(toCorner / (sin * cos), plate.b / cos, plate.a / sin);
    return { kind: 'across', length, arms };
  }).filter(({ arms }) => arms > 0);
}

/** The patterns of EN 1993-1-8 table 6.6 for a bolt outside a flange, about the nearest steel. */
function localPattern(design: Design, column: Section, anchors: Point[], at: Point): Mechanism {
  const { plate, stiffeners } = design;
  const walls = [...columnWalls(column), ...stiffenerWalls(column, plate, stiffeners)];
  const wall = nearestWall(walls, at);
  const distance = wall ? distanceToWall(at, wall) : Math.hypot(...at) - column.shape.h / 2;
  const m = Math.max(distance, design.anchors.bolt.d / 2);

  const { pitchX, pitchY } = gridOf(plate, design.anchors);
  const [toEnd, toSide] = [plate.a / 2 - at[0], plate.b / 2 - at[1]];
  const alongX = wall?.along === 'x';
  const [beside, beyond, pitch] = alongX ? [toEnd, toSide, pitchX] : [toSide, toEnd, pitchY];
  const facesWall = wall && (alongX ? at[0] <= wall.x1 : at[1] <= wall.y1);
  // Beyond the tip of a wall the neighbours do not share its length; the lines across cover the group.
  const toNeighbour = facesWall ? pitch / 2 : Infinity;
  const oneSide = Math.min(2 * m + 0.625 * Math.min(beyond, 1.25 * m), Math.PI * m, toNeighbour);
  const length = oneSide + Math.min(oneSide, beside);

  const arms = wall && alongX ? Math.max(armsInLine(walls, wall, anchors, at), m) : m;
  return { kind: 'local', length, arms };
}

function nearestWall(walls: Wall[], at: Point): Wall | undefined {
  let nearest: Wall | undefined;
  for (const wall of walls) {
    if (!nearest || distanceToWall(at, wall) < distanceToWall(at, nearest)) nearest = wall;
  }
  return nearest;
}

/** Anchors of one row that hang from the same face of a stiffener lift the same length of plate. */
function armsInLine(walls: Wall[], wall: Wall, anchors: Point[], at: Point): number {
  const outside = ([, y]: Point) => y > wall.y1;
  return anchors
    .filter((other) => other[0] === at[0] && other[1] > -1e-9 && outside(other) === outside(at))
    .filter((other) => nearestWall(walls, other) === wall)
    .reduce((sum, other) => sum + distanceToWall(other, wall), 0);
}
