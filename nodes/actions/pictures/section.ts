import { t } from '@/text';
import { q } from '@/units';
import { draw, type Drawing, drawing, type Point, type Shape, type Side } from '@/views';
import { boundsOf } from '@nodes/shared/polygon';
import { type Building, type Polygon, type Surface, type Vector, widthOf } from '@nodes/site/building';
import { pointOn } from '@nodes/site/surfaces';
import type { LoadCase, SurfaceLoad } from '../loads';
import { inwardPressure, twoDecimals } from './cases';

/** A vertical plane through the building. `shown` is the global axis that runs across the picture. */
interface Cut {
  shown: 0 | 1;
  at: number;
}

type Segment = readonly [Point, Point];

/** A stretch of a surface over which the load is uniform. */
interface Block {
  segment: Segment;
  /** The unit vector along which the block stands off the surface. */
  outwards: Point;
  intensity: number;
}

/** A section a little before the middle of the building, with the loads that it meets. */
export function loadSection(building: Building, loadCase: LoadCase): Drawing {
  const lengthwise = building.levels !== undefined && variesAlongY(building, loadCase);
  const cut: Cut = lengthwise
    ? { shown: 1, at: 0.49 * widthOf(building) }
    : { shown: 0, at: 0.49 * building.length };
  const breadth = lengthwise ? building.length : widthOf(building);
  const blocks = building.surfaces.flatMap((surface) => blocksOn(surface, building, loadCase, cut));
  const storey = building.ridgeHeight / (building.levels?.length ?? 1);
  const deepest = Math.min(0.1 * Math.max(breadth, building.ridgeHeight), 0.4 * storey);
  const scale = deepest / Math.max(...blocks.map(({ intensity }) => Math.abs(intensity)), 1e-9);

  const shapes: Shape[] = [
    draw.line(
      [
        [-0.05 * breadth, 0],
        [1.05 * breadth, 0],
      ],
      'thin',
    ),
    ...building.surfaces.flatMap((surface) => {
      const segment = segmentOf(surface, surface.outline, cut);
      return segment ? [draw.line(segment, 'member')] : [];
    }),
    ...blocks.flatMap((block) => blockShapes(block, scale, loadCase.kind === 'wind')),
    ...building.surfaces.flatMap((surface) => lineLoadShapes(surface, loadCase.surfaceLoads, cut, deepest)),
  ];
  const basis = isOnPlan(loadCase) ? t('kN/m² of plan', 'kN/m² en planta') : t('kN/m²', 'kN/m²');
  return drawing(shapes, t(`${loadCase.id}, in ${basis.en}`, `${loadCase.id}, en ${basis.es}`));
}

/** On a floor u is Y, so a band that stops short of either end is one of several along the building. */
function variesAlongY({ length }: Building, { kind, blowing, surfaceLoads }: LoadCase): boolean {
  if (kind !== 'imposed') return blowing?.[0] === 0;
  return surfaceLoads.map(({ area }) => boundsOf(area)).some(({ u0, u1 }) => u1 - u0 < 0.999 * length);
}

function isOnPlan({ kind }: LoadCase): boolean {
  return kind === 'snow' || kind === 'imposed';
}

/** Where the plane crosses an area, from left to right or else from the bottom up. */
function segmentOf(surface: Surface, area: Polygon, { shown, at }: Cut): Segment | undefined {
  const corners = area.map((point) => pointOn(surface, point));
  const beyond = (corner: Vector) => corner[1 - shown] - at;
  const crossings = corners.flatMap((from, index): Point[] => {
    const to = corners[(index + 1) % corners.length];
    if (beyond(from) < 0 === beyond(to) < 0) return [];
    const part = beyond(from) / (beyond(from) - beyond(to));
    return [[from[shown] + part * (to[shown] - from[shown]), from[2] + part * (to[2] - from[2])]];
  });
  const axis = surface.kind === 'wall' ? 1 : 0;
  const [first, last] = crossings.sort((a, b) => a[axis] - b[axis]);
  return last && [first, last];
}

/** Loads that overlap are added up, so that the picture shows what the surface carries. */
function blocksOn(surface: Surface, building: Building, loadCase: LoadCase, cut: Cut): Block[] {
  const isWind = loadCase.kind === 'wind';
  const intensityOf = (load: SurfaceLoad) =>
    isWind
      ? inwardPressure(building, load)
      : -load.pressure[2] / (isOnPlan(loadCase) ? surface.normal[2] : 1);
  const pieces = loadCase.surfaceLoads.flatMap((load) => {
    const segment =
      load.surface === surface.id && load.line === undefined && segmentOf(surface, load.area, cut);
    return segment ? [{ segment, intensity: intensityOf(load) }] : [];
  });

  const axis = surface.kind === 'wall' ? 1 : 0;
  const ends = pieces.flatMap(({ segment }) => segment).sort((a, b) => a[axis] - b[axis]);
  const outwards: Point =
    isWind || surface.kind === 'wall' ? [surface.normal[cut.shown], surface.normal[2]] : [0, 1];
  return ends.slice(1).flatMap((end, index): Block[] => {
    const middle = (ends[index][axis] + end[axis]) / 2;
    const covering = pieces.filter(({ segment }) => segment[0][axis] < middle && middle < segment[1][axis]);
    const intensity = covering.reduce((sum, piece) => sum + piece.intensity, 0);
    const isDrawn = end[axis] - ends[index][axis] > 1e-6 && Math.abs(intensity) > 1e-9;
    return isDrawn ? [{ segment: [ends[index], end], outwards, intensity }] : [];
  });
}

function blockShapes(
  { segment: [from, to], outwards, intensity }: Block,
  scale: number,
  signed: boolean,
): Shape[] {
  const depth = Math.abs(intensity) * scale;
  const raised = ([x, y]: Point): Point => [x + outwards[0] * depth, y + outwards[1] * depth];
  const middle: Point = [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2];
  const signedPen = intensity < 0 ? 'negative' : 'positive';
  const pen = signed ? signedPen : 'load';
  const sideways: Side = outwards[0] < 0 ? 'left' : 'right';
  return [
    draw.polygon([from, to, raised(to), raised(from)], pen),
    intensity > 0 ? draw.arrow(raised(middle), middle, pen) : draw.arrow(middle, raised(middle), pen),
    draw.label(raised(middle), twoDecimals(intensity), outwards[1] === 0 ? sideways : 'above'),
  ];
}

function lineLoadShapes(surface: Surface, loads: SurfaceLoad[], cut: Cut, depth: number): Shape[] {
  return loads.flatMap(({ surface: id, area, line }) => {
    const segment = id === surface.id && segmentOf(surface, area, cut);
    if (!segment || line === undefined) return [];
    const [x, y] = segment[0];
    const tail: Point = [x, y + 1.6 * depth];
    return [
      draw.arrow(tail, [x, y], 'highlight'),
      draw.label(tail, q.lineLoad(line), x < 0.1 ? 'left' : 'right'),
    ];
  });
}
