import { t } from '@/text';
import { draw, type Drawing, drawing, type Point, type Shape } from '@/views';
import type { Vector } from '@nodes/site/building';
import { barsOf, type Frame, type FrameBar, haunchDepthAt } from '../frame';
import { along, layoutOf, type MemberLine, positionOf } from '../geometry';
import { type Sheet, sheetOf, sideAway, skeleton, supportMarkers, hinges } from './skeleton';

const RESTRAINTS_CAPTION = t(
  'Dots: purlins and rails, on the outer flange. Crosses: stays to the inner flange.',
  'Puntos: correas, en el ala exterior. Cruces: tornapuntas al ala interior.',
);

/** A plane frame in elevation, with its true depths and its restraints; any other in axonometry. */
export function frameDrawing(frame: Frame): Drawing {
  const sheet = sheetOf(frame);
  if (!frame.plane) return drawing([...skeleton(frame, sheet), ...overallDimensions(frame, sheet)]);
  return elevationDrawing(frame);
}

export function elevationDrawing(frame: Frame): Drawing {
  const sheet = sheetOf({ ...frame, plane: true });
  const layout = layoutOf(frame);
  const placed = barsOf(frame).map((bar) => ({ bar, line: layout.line(bar.members[0]) }));
  const restraints = placed.flatMap(({ bar, line }) => restraintMarkers(bar, line, sheet));
  const shapes = [
    ...placed.map(({ bar, line }) => draw.polygon(outlineOf(bar, line).map(sheet.project), 'steel')),
    ...supportMarkers(frame, sheet),
    ...restraints,
    ...hinges(frame, sheet),
    ...frame.groups.map(({ bars }) => nameOf(bars[Math.floor(bars.length / 2)], frame, sheet)),
    ...elevationDimensions(frame),
    ...placed.slice(0, 3).flatMap(({ bar, line }) => haunchDimensions(bar, line, sheet)),
  ];
  return drawing(shapes, restraints.length > 0 ? RESTRAINTS_CAPTION : undefined);
}

/** A bar that is turned shows its width in the frame's plane. */
const isTurned = (line: MemberLine) => Math.abs(line.z[1]) > Math.SQRT1_2;

function flangePoint(bar: FrameBar, line: MemberLine, at: number, flange: 'top' | 'bottom'): Vector {
  const { h, b } = bar.section.shape;
  const centre = along(line.start, line.x, at);
  if (isTurned(line)) return along(centre, line.y, flange === 'top' ? b / 2 : -b / 2);
  return along(centre, line.z, flange === 'top' ? h / 2 : h / 2 - (haunchDepthAt(bar, at) ?? h));
}

function outlineOf(bar: FrameBar, line: MemberLine): Vector[] {
  const corners = [0, ...bar.haunches.flatMap(({ start, end }) => [start, end]), bar.length];
  return [
    ...[bar.length, 0].map((at) => flangePoint(bar, line, at, 'top')),
    ...corners.map((at) => flangePoint(bar, line, at, 'bottom')),
  ];
}

function restraintMarkers(bar: FrameBar, line: MemberLine, { project }: Sheet): Shape[] {
  if (bar.loadLevel !== 'top' || isTurned(line)) return [];
  return (['top', 'bottom'] as const).flatMap((flange): Shape | Shape[] => {
    const held = bar[flange];
    const pointAt = (at: number) => project(flangePoint(bar, line, at, flange));
    if (held === 'continuous') return draw.line([pointAt(0), pointAt(bar.length)], 'restraint');
    return held.map((at) => draw.marker(pointAt(at), flange === 'top' ? 'dot' : 'cross', 'restraint'));
  });
}

function nameOf(bar: FrameBar, frame: Frame, { project }: Sheet): Shape {
  const line = layoutOf(frame).line(bar.members[0]);
  const upright = Math.abs(line.x[2]) > 0.9;
  const [root, tip] = (['top', 'bottom'] as const).map((flange) =>
    project(flangePoint(bar, line, bar.length / 2, flange)),
  );
  const roofed = !upright && bar.loadLevel === 'top';
  return roofed
    ? draw.label(root, bar.section.name, 'above')
    : draw.label(tip, bar.section.name, sideAway(root, tip));
}

function elevationDimensions({ joints, supports }: Frame): Shape[] {
  const standing = new Set(supports.filter(({ fixed }) => fixed.includes('uz')).map(({ joint }) => joint));
  const feet = joints.filter(({ id }) => standing.has(id)).sort((a, b) => a.x - b.x);
  if (feet.length === 0) return [];
  const [left, right] = [feet[0], feet[feet.length - 1]];
  const topOver = (x: number) =>
    Math.max(...joints.filter((joint) => Math.abs(joint.x - x) < 1e-6).map(({ z }) => z));
  const [eaves, top] = [topOver(left.x), Math.max(...joints.map(({ z }) => z))];

  const shapes: Shape[] = feet
    .slice(1)
    .map(({ x }, index) => draw.dimension([feet[index].x, left.z], [x, left.z], -1.5));
  if (eaves > left.z) shapes.push(draw.dimension([left.x, left.z], [left.x, eaves], 1.5));
  if (top > eaves + 1e-6) shapes.push(draw.dimension([right.x, left.z], [right.x, top], -1.5));
  return shapes;
}

function haunchDimensions({ haunches }: FrameBar, line: MemberLine, { project }: Sheet): Shape[] {
  if (line.x[0] <= 0) return [];
  return haunches.map(({ start, end }) => {
    const [from, to] = [start, end].map((at) => project(along(line.start, line.x, at)));
    const level: Point = [from[0], to[1]];
    return draw.dimension(level, to, 1.2);
  });
}

function overallDimensions({ joints }: Frame, { project }: Sheet): Shape[] {
  const points = joints.map(positionOf);
  const range = (axis: number, some = points) => {
    const values = some.map((point) => point[axis]).sort((a, b) => a - b);
    return [values[0], values[values.length - 1]];
  };
  const [[x0, x1], [z0]] = [range(0), range(2)];
  const lineAt = (x: number) => points.filter((point) => Math.abs(point[0] - x) < 1e-6);
  const [[y0], [front, back], [, eaves]] = [range(1), range(1, lineAt(x1)), range(2, lineAt(x0))];
  const measure = (from: Vector, to: Vector, length: number, row: number): Shape[] =>
    length > 1e-6
      ? [{ ...draw.dimension(project(from), project(to), row), text: { value: length, unit: 'm' } }]
      : [];
  return [
    ...measure([x0, y0, z0], [x1, y0, z0], x1 - x0, -1.5),
    ...measure([x1, front, z0], [x1, back, z0], back - front, -1.5),
    ...measure([x0, y0, z0], [x0, y0, eaves], eaves - z0, 1),
  ];
}
