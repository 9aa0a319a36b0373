import type { Dof } from '@/solver';
import { draw, type MarkerSymbol, type Pen, type Point, type Shape, type Side } from '@/views';
import type { Vector } from '@nodes/site/building';
import type { Frame } from '../frame';
import { along, layoutOf, positionOf } from '../geometry';

/** How a frame is put on the page. */
export interface Sheet {
  project(point: Vector): Point;
  /** The frame's larger size on the page, to which diagrams are scaled. */
  size: number;
}

const [TURN, TILT] = [0.55, 0.5];

const elevation = ([x, , z]: Vector): Point => [x, z];

/** Seen from above, in front and to the right. */
function axonometric([x, y, z]: Vector): Point {
  const depth = y * Math.cos(TURN) - x * Math.sin(TURN);
  return [x * Math.cos(TURN) + y * Math.sin(TURN), z * Math.cos(TILT) + depth * Math.sin(TILT)];
}

const origins = new WeakMap<Point, Vector>();

/** The point of space that a sheet projected, so that one drawing serves the page and the 3D viewer. */
export function originOf(point: Point): Vector {
  const origin = origins.get(point);
  if (!origin) throw new Error('The point was not projected by a sheet');
  return origin;
}

export function sheetOf({ plane, joints }: Frame): Sheet {
  const project = (origin: Vector) => {
    const point = plane ? elevation(origin) : axonometric(origin);
    origins.set(point, origin);
    return point;
  };
  const points = joints.map((joint) => project(positionOf(joint)));
  const extent = (axis: 0 | 1) => {
    const values = points.map((point) => point[axis]).sort((a, b) => a - b);
    return values[values.length - 1] - values[0];
  };
  return { project, size: Math.max(extent(0), extent(1)) };
}

/** The members as lines. */
export function memberLines(frame: Frame, { project }: Sheet, pen: Pen = 'member'): Shape[] {
  const minor = new Set(
    frame.groups
      .filter(({ role }) => role === 'purlin' || role === 'bracing')
      .flatMap(({ bars }) => bars.flatMap(({ members }) => members)),
  );
  return layoutOf(frame).lines.map(({ member, start, x, length }) =>
    draw.line([project(start), project(along(start, x, length))], minor.has(member.id) ? 'thin' : pen),
  );
}

function supportSymbol(fixed: readonly Dof[]): MarkerSymbol {
  if (fixed.includes('ry')) return 'fixed';
  return fixed.includes('ux') ? 'pinned' : 'roller';
}

export function supportMarkers({ supports, joints }: Frame, { project }: Sheet): Shape[] {
  const places = new Map(joints.map((joint) => [joint.id, project(positionOf(joint))]));
  return supports.flatMap(({ joint, fixed, springs }) => {
    const place = places.get(joint);
    return place && (fixed.includes('uz') || springs?.uz) ? draw.marker(place, supportSymbol(fixed)) : [];
  });
}

export function hinges(frame: Frame, { project, size }: Sheet): Shape[] {
  return layoutOf(frame).lines.flatMap(({ member, start, x, length }) => {
    const inset = Math.min(size / 60, length / 4);
    const ends = [member.releases?.from && inset, member.releases?.to && length - inset];
    return ends.flatMap((at) => (at ? draw.marker(project(along(start, x, at)), 'hinge') : []));
  });
}

export function skeleton(frame: Frame, sheet: Sheet, pen: Pen = 'member'): Shape[] {
  return [...memberLines(frame, sheet, pen), ...supportMarkers(frame, sheet)];
}

/** The side on which a label at `tip` lies clear of `root`. */
export function sideAway(root: Point, tip: Point): Side {
  const [dx, dy] = [tip[0] - root[0], tip[1] - root[1]];
  if (Math.abs(dx) > Math.abs(dy)) return dx > 0 ? 'right' : 'left';
  return dy >= 0 ? 'above' : 'below';
}
