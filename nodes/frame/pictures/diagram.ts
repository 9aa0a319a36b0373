import { joinLabels, type Label, t } from '@/text';
import { draw, type Drawing, drawing, type Point, type Shape } from '@/views';
import type { Vector } from '@nodes/site/building';
import { FORCE, FORCES_PER_STATION } from '@nodes/steel/member';
import { barsOf, type Frame, type FrameBar } from '../frame';
import { along, layoutOf, type MemberLine, scaled } from '../geometry';
import { barForces } from '../results/bar-forces';
import type { Response, Results } from '../results/results';
import { figure } from './figure';
import { type Sheet, sheetOf, sideAway, skeleton } from './skeleton';

export type DiagramKind = 'axial' | 'shear' | 'moment';

/** The least and greatest value of one force at each station of a bar. */
interface Curve {
  line: MemberLine;
  /** The way in which a positive value is drawn. */
  towards: Vector;
  stations: Float64Array;
  least: Float64Array;
  greatest: Float64Array;
}

const CAPTIONS = {
  axial: t('kN, tension positive', 'kN, tracción positiva'),
  shear: 'kN',
  moment: t('kN·m, on the tension side', 'kN·m, del lado traccionado'),
};

function curveOf(results: Results, bar: FrameBar, responses: readonly Response[], kind: DiagramKind): Curve {
  const line = layoutOf(results.frame).line(bar.members[0]);
  // A tube that lies flat in a plane frame bends about its z axis.
  const turned = results.frame.plane && Math.abs(line.z[1]) > Math.SQRT1_2;
  const force = { axial: FORCE.N, shear: turned ? FORCE.Vy : FORCE.Vz, moment: turned ? FORCE.Mz : FORCE.My }[
    kind
  ];
  const { stations, forces } = barForces(results, bar, responses);
  const [least, greatest] = [new Float64Array(stations.length), new Float64Array(stations.length)];
  for (let at = 0; at < forces.length / FORCES_PER_STATION; at++) {
    const station = at % stations.length;
    const value = forces[at * FORCES_PER_STATION + force];
    if (value < least[station]) least[station] = value;
    if (value > greatest[station]) greatest[station] = value;
  }
  const towards = scaled(turned ? line.y : line.z, kind === 'shear' ? 1 : -1);
  return { line, towards, stations, least, greatest };
}

const peakOf = ({ least, greatest }: Curve) => Math.max(-Math.min(...least), ...greatest);

interface Plotter {
  sheet: Sheet;
  scale: number;
}

function plot({ line, towards }: Curve, at: number, value: number, { sheet, scale }: Plotter): Point {
  return sheet.project(along(along(line.start, line.x, at), towards, value * scale));
}

/** One side of a curve. Where a single response changes sign, the outline meets the bar at the true zero. */
function areaShape(curve: Curve, side: 'least' | 'greatest', plotter: Plotter): Shape[] {
  const { stations, least, greatest } = curve;
  const values = curve[side];
  if (values.every((value) => Math.abs(value) * plotter.scale < 1e-4 * plotter.sheet.size)) return [];
  const points = [plot(curve, 0, 0, plotter)];
  stations.forEach((at, station) => {
    const [before, here] = [least[station - 1] + greatest[station - 1], least[station] + greatest[station]];
    const single =
      least[station] * greatest[station] === 0 && least[station - 1] * greatest[station - 1] === 0;
    if (single && before * here < 0) {
      points.push(plot(curve, at - ((at - stations[station - 1]) * here) / (here - before), 0, plotter));
    }
    points.push(plot(curve, at, values[station], plotter));
  });
  points.push(plot(curve, stations[stations.length - 1], 0, plotter));
  return [draw.polygon(points, side === 'least' ? 'negative' : 'positive')];
}

interface Extreme {
  value: number;
  root: Point;
  tip: Point;
}

function extremesOf(curve: Curve, plotter: Plotter): Extreme[] {
  const last = curve.stations.length - 1;
  return [curve.least, curve.greatest].flatMap((values) => {
    const sizes = values.map(Math.abs);
    const highest = sizes.indexOf(Math.max(...sizes));
    const isPeak = (station: number) => sizes[station] > sizes[station === 0 ? 1 : last - 1] * 1.02;
    return [...new Set([highest, ...[0, last].filter(isPeak)])].map((station) => ({
      value: values[station],
      root: plot(curve, curve.stations[station], 0, plotter),
      tip: plot(curve, curve.stations[station], values[station], plotter),
    }));
  });
}

/** The largest first, leaving out small ones and those that repeat a neighbour. */
function labelShapes(extremes: Extreme[], most: number, { size }: Sheet): Shape[] {
  extremes.sort((a, b) => Math.abs(b.value) - Math.abs(a.value));
  const kept: Extreme[] = [];
  for (const extreme of extremes) {
    const { value, root } = extreme;
    if (kept.length === most || Math.abs(value) < Math.max(0.1 * Math.abs(extremes[0].value), 0.05)) break;
    const crowds = (other: Extreme) =>
      other.value * value > 0 && Math.hypot(other.root[0] - root[0], other.root[1] - root[1]) < size / 7;
    if (!kept.some(crowds)) kept.push(extreme);
  }
  return kept.map(({ value, root, tip }) =>
    draw.label(tip, figure(value), sideAway(root, tip), value < 0 ? 'negative' : 'positive'),
  );
}

/** In 3D the purlins' bending would hide the frames'. */
function barsWorthDrawing({ groups, plane }: Frame, kind: DiagramKind): FrameBar[] {
  return barsOf({
    groups: groups.filter(({ role }) => plane || kind === 'axial' || !['purlin', 'bracing'].includes(role)),
  });
}

/** The envelope of a force over some responses; with one response, its diagram. */
export function diagramDrawing(
  results: Results,
  kind: DiagramKind,
  responses: readonly Response[],
  title: Label,
  bars = barsWorthDrawing(results.frame, kind),
): Drawing {
  const { frame } = results;
  const sheet = sheetOf(frame);
  const curves = bars.map((bar) => curveOf(results, bar, responses, kind));
  const largest = curves.reduce((most, curve) => Math.max(most, peakOf(curve)), 1e-6);
  const reach = curves.length > 12 ? 0.05 : 0.11;
  const plotter = { sheet, scale: (reach * sheet.size) / largest };
  const shapes = [
    ...curves.flatMap((curve) => [
      ...areaShape(curve, 'least', plotter),
      ...areaShape(curve, 'greatest', plotter),
    ]),
    ...skeleton(frame, sheet),
    ...labelShapes(
      curves.flatMap((curve) => extremesOf(curve, plotter)),
      frame.plane ? 10 : 4,
      sheet,
    ),
  ];
  return drawing(shapes, joinLabels([title, CAPTIONS[kind]], ' · '));
}
