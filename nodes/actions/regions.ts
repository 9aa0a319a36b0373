import { areaOf, cut } from '@nodes/shared/polygon';
import type { Polygon, Surface, Vector } from '@nodes/site/building';
import { pointOn } from '@nodes/site/surfaces';
import type { SurfaceLoad } from './loads';

/** A convex part of a surface. It may be empty. */
export interface Region {
  surface: Surface;
  area: Polygon;
}

/** A distance that varies linearly over the building, such as that from a wall. */
export type Measure = (point: Vector) => number;

/** In m²: less than this is what rounding leaves of a cut along an edge. */
const SLIVER = 1e-9;

/** The width of the band that stands for a line load. */
const LINE_WIDTH = 0.05;

export function whole(surface: Surface): Region {
  return { surface, area: surface.outline };
}

export function isSolid({ area }: Region): boolean {
  return area.length > 2 && areaOf(area) > SLIVER;
}

/** The parts of a region where the measure is less and more than `at`. */
export function split({ surface, area }: Region, measure: Measure, at: number): [Region, Region] {
  const beyond = measure(surface.origin) - at;
  const perU = measure(pointOn(surface, [1, 0])) - at - beyond;
  const perV = measure(pointOn(surface, [0, 1])) - at - beyond;
  return [
    { surface, area: cut(area, ([u, v]) => -(beyond + perU * u + perV * v)) },
    { surface, area: cut(area, ([u, v]) => beyond + perU * u + perV * v) },
  ];
}

export function between(region: Region, measure: Measure, from: number, to: number): Region {
  const [, rest] = split(region, measure, from);
  return split(rest, measure, to)[0];
}

/** A weight given for each m² of the surface itself. */
export function weightOn({ surface, area }: Region, weight: number): SurfaceLoad {
  return { surface: surface.id, area, pressure: [0, 0, -weight] };
}

/** A weight given for each m² of plan. */
export function weightOnPlan(region: Region, weight: number): SurfaceLoad {
  return weightOn(region, weight * region.surface.normal[2]);
}

/** A weight for each metre of the edge at which the measure, a distance on plan, is zero. */
export function weightOnEdge(surface: Surface, fromEdge: Measure, weight: number): SurfaceLoad {
  const [band] = split(whole(surface), fromEdge, LINE_WIDTH);
  return { ...weightOnPlan(band, weight / LINE_WIDTH), line: weight };
}

/** The distance on plan from the lower edge of a slope. */
export function fromEaves({ origin, vAxis }: Surface): Measure {
  const run = Math.hypot(vAxis[0], vAxis[1]);
  return ([x, y]) => ((x - origin[0]) * vAxis[0] + (y - origin[1]) * vAxis[1]) / run;
}
