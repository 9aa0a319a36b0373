import type { Load } from '@/solver';
import { joinLabels } from '@/text';
import { formatNumber } from '@/units';
import { draw, type Drawing, drawing, type Shape } from '@/views';
import type { Vector } from '@nodes/site/building';
import type { Frame } from '../frame';
import { along, layoutOf, lengthOf, type MemberLine, positionOf, scaled } from '../geometry';
import { directionOf } from '../loads/case-loads';
import type { SolvedCase } from '../results/results';
import { figure } from './figure';
import { type Sheet, sheetOf, sideAway, skeleton } from './skeleton';

/** A stretch of a member over which the sum of its distributed loads is linear. */
interface Band {
  line: MemberLine;
  start: number;
  end: number;
  atStart: Vector;
  atEnd: Vector;
}

interface Force {
  at: Vector;
  force: Vector;
}

type Distributed = Extract<Load, { type: 'distributed' }>;

const ZERO: Vector = [0, 0, 0];
const sizeOf = ({ atStart, atEnd }: Band) => Math.max(lengthOf(atStart), lengthOf(atEnd));

function bandsOn(line: MemberLine, loads: readonly Distributed[]): Band[] {
  const spans = loads.map((load) => ({ load, start: load.start ?? 0, end: load.end ?? line.length }));
  const cuts = spans.flatMap(({ start, end }) => [start, end]).sort((a, b) => a - b);
  const bands = cuts.slice(1).flatMap((end, index): Band[] => {
    const start = cuts[index];
    if (end - start < 1e-6) return [];
    const over = spans.filter((span) => span.start < (start + end) / 2 && span.end > (start + end) / 2);
    const sumAt = (at: number) =>
      over.reduce((sum, { load, start: from, end: to }) => {
        const w = load.w + (((load.wEnd ?? load.w) - load.w) * (at - from)) / (to - from);
        return along(sum, directionOf(load, line), w);
      }, ZERO);
    return [{ line, start, end, atStart: sumAt(start), atEnd: sumAt(end) }];
  });
  return bands.filter((band) => sizeOf(band) > 1e-6);
}

function forcesOf(frame: Frame, loads: readonly Load[]): Force[] {
  const layout = layoutOf(frame);
  const atJoints = new Map<string, Vector>();
  const forces: Force[] = [];
  for (const load of loads) {
    if (load.type === 'joint') {
      atJoints.set(
        load.joint,
        along(atJoints.get(load.joint) ?? ZERO, [load.fx ?? 0, load.fy ?? 0, load.fz ?? 0]),
      );
    } else if (load.type === 'point') {
      const line = layout.line(load.member);
      forces.push({
        at: along(line.start, line.x, load.at),
        force: scaled(directionOf(load, line), load.value),
      });
    }
  }
  for (const [joint, force] of atJoints)
    forces.push({ at: positionOf(frame.joints[layout.jointIndex(joint)]), force });
  return forces.filter(({ force }) => lengthOf(force) > 1e-6);
}

/** Pressure is drawn pushing on the outside of a member, and suction pulling from it. */
function arrowOf(
  at: Vector,
  load: Vector,
  scale: number,
  centre: Vector,
): { root: Vector; tip: Vector; pulls: boolean } {
  const outwards = along(at, centre, -1);
  const mostlyVertical = Math.abs(load[2]) > Math.hypot(load[0], load[1]);
  const pulls = mostlyVertical ? load[2] > 0 : load[0] * outwards[0] + load[1] * outwards[1] > 0;
  return { root: at, tip: along(at, load, pulls ? scale : -scale), pulls };
}

interface Pen {
  sheet: Sheet;
  centre: Vector;
  scale: number;
}

function arrowShape(at: Vector, load: Vector, { sheet, centre, scale }: Pen): Shape[] {
  const { root, tip, pulls } = arrowOf(at, load, scale, centre);
  if (lengthOf(load) * scale < sheet.size / 80) return [];
  const [near, far] = [sheet.project(root), sheet.project(tip)];
  return [pulls ? draw.arrow(near, far) : draw.arrow(far, near)];
}

function labelShape(at: Vector, load: Vector, { sheet, centre, scale }: Pen): Shape {
  const { root, tip } = arrowOf(at, load, scale, centre);
  return draw.label(
    sheet.project(tip),
    figure(lengthOf(load), 2),
    sideAway(sheet.project(root), sheet.project(tip)),
    'load',
  );
}

function pointOf({ line, start, end, atStart, atEnd }: Band, part: number): [at: Vector, load: Vector] {
  return [
    along(line.start, line.x, start + part * (end - start)),
    along(scaled(atStart, 1 - part), atEnd, part),
  ];
}

function bandShapes(band: Band, pen: Pen, arrows: boolean): Shape[] {
  const [first, last] = [0, 1].map((part) => arrowOf(...pointOf(band, part), pen.scale, pen.centre));
  const outline = draw.polygon(
    [first.root, first.tip, last.tip, last.root].map(pen.sheet.project),
    'load',
    0.25,
  );
  const count = arrows ? Math.round((16 * (band.end - band.start)) / pen.sheet.size) : 0;
  const inside = Array.from({ length: count }, (_, index) =>
    arrowShape(...pointOf(band, (index + 0.5) / count), pen),
  );
  return [outline, ...inside.flat()];
}

/** One of each size, largest first, so that like loads are not labelled twice. */
function distinct<Item>(
  items: readonly Item[],
  key: (item: Item) => string,
  size: (item: Item) => number,
  most: number,
): Item[] {
  const byKey = new Map([...items].reverse().map((item) => [key(item), item]));
  return [...byKey.values()].sort((a, b) => size(b) - size(a)).slice(0, most);
}

export function loadsDrawing(
  frame: Frame,
  { loads, name, action }: Pick<SolvedCase, 'loads' | 'name' | 'action'>,
): Drawing {
  const sheet = sheetOf(frame);
  const distributed = loads.filter((load) => load.type === 'distributed');
  const bands = layoutOf(frame).lines.flatMap((line) =>
    bandsOn(
      line,
      distributed.filter(({ member }) => member === line.member.id),
    ),
  );
  const forces = forcesOf(frame, loads);
  const centre = scaled(
    frame.joints.reduce((sum, joint) => along(sum, positionOf(joint)), ZERO),
    1 / frame.joints.length,
  );
  const reach = sheet.size * (frame.plane ? 0.09 : 0.04);
  // A force is drawn no longer than the line load that it would be over two metres.
  const heaviest = Math.max(...bands.map(sizeOf), ...forces.map(({ force }) => lengthOf(force) / 2), 1e-9);
  const bandPen = { sheet, centre, scale: reach / heaviest };
  const forcePen = { ...bandPen, scale: bandPen.scale / 2 };

  const most = frame.plane ? 8 : 3;
  const worthLabel = bands.filter(
    (band) => sizeOf(band) > heaviest / 8 && band.end - band.start > band.line.length / 12,
  );
  const middleOf = (band: Band) => lengthOf(pointOf(band, 0.5)[1]);
  const labelledBands = distinct(
    worthLabel,
    (band) => `${band.line.x[2] > 0.9} ${formatNumber(middleOf(band), 'en', { decimals: 2 })}`,
    middleOf,
    most,
  );
  const large = forces.filter(({ force }) => lengthOf(force) > heaviest / 2);
  const labelledForces = distinct(
    large,
    ({ force }) => lengthOf(force).toFixed(2),
    ({ force }) => lengthOf(force),
    most / 2,
  );
  const shapes = [
    ...bands.flatMap((band) => bandShapes(band, bandPen, frame.plane)),
    ...skeleton(frame, sheet),
    ...forces.flatMap(({ at, force }) => arrowShape(at, force, forcePen)),
    ...labelledBands.map((band) => labelShape(...pointOf(band, 0.5), bandPen)),
    ...labelledForces.map(({ at, force }) => labelShape(at, force, forcePen)),
  ];
  const units = joinLabels([...(bands.length > 0 ? ['kN/m'] : []), ...(forces.length > 0 ? ['kN'] : [])]);
  return drawing(shapes, joinLabels([name, action.label, units], ' · '));
}
