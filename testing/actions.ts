import type { LoadCase, SurfaceLoad } from '@nodes/actions/loads';
import windBuilding from '@nodes/actions/wind/wind.building.node';
import windPressure from '@nodes/actions/wind/wind.pressure.node';
import type { Building, Polygon, Surface } from '@nodes/site/building';
import siteBuilding from '@nodes/site/site.building.node';
import { runNode } from './run-node';

type Given = Record<string, unknown>;
type Row = Record<string, string>;

export const SITE = { altitude: 200, windZone: 'B', winterZone: 5, roughness: 'IV', ab: 0, K: 1 };
/** The dynamic pressure of zone B, DB SE-AE D.1. */
export const QB = 0.45;
export const DEGREE = Math.PI / 180;

const tables = import.meta.glob<string>('../nodes/actions/tests/fixtures/*.csv', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The rows of a table of DB SE-AE (2009), by its number and subject: `D.3-walls`. */
export function codeTable(name: string): Row[] {
  const text = tables[`../nodes/actions/tests/fixtures/se-ae-${name}.csv`];
  const [head, ...rows] = text
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return rows.map((cells) => Object.fromEntries(head.map((column, at) => [column, cells[at]])));
}

/** Linear between the points, and level beyond them. */
export function between(points: [number, number][], x: number): number {
  const sorted = points.toSorted(([a], [b]) => a - b);
  const above = sorted.findIndex(([at]) => at >= x);
  if (above === 0) return sorted[0][1];
  if (above < 0) return sorted[sorted.length - 1][1];
  const [[x0, y0], [x1, y1]] = [sorted[above - 1], sorted[above]];
  return y0 + ((y1 - y0) * (x - x0)) / (x1 - x0);
}

export async function buildingOf(shape: Given): Promise<Building> {
  return (await runNode(siteBuilding, shape)).outputs.building;
}

/** The external pressures alone, with ce = 1, unless the options ask for more. */
export async function windOn(shape: Given, options: Given = {}, exposure: Given = { fixedExposure: 1 }) {
  const building = await buildingOf(shape);
  const { wind } = (await runNode(windPressure, { site: SITE, ...exposure })).outputs;
  const given = { wind, building, internalPressure: false, friction: false, ...options };
  const { outputs, messages } = await runNode(windBuilding, given);
  return { building, cases: outputs.loads.cases, messages };
}

export function surfaceNamed({ surfaces }: Building, id: string): Surface {
  const surface = surfaces.find((each) => each.id === id);
  if (!surface) throw new Error(`No surface "${id}"`);
  return surface;
}

/** The coefficient of a load under `windOn`, positive when it presses on its surface. */
export function coefficientOf(building: Building, { surface, pressure }: SurfaceLoad): number {
  const { normal } = surfaceNamed(building, surface);
  return -pressure.reduce((sum, part, axis) => sum + part * normal[axis], 0) / QB;
}

/** Twice the area that each edge sweeps about a point. */
function sweeps(polygon: Polygon, [u, v]: readonly number[]): number[] {
  return polygon.map(([u0, v0], at) => {
    const [u1, v1] = polygon[(at + 1) % polygon.length];
    return (u0 - u) * (v1 - v) - (u1 - u) * (v0 - v);
  });
}

export function areaOf(polygon: Polygon): number {
  return sweeps(polygon, [0, 0]).reduce((sum, sweep) => sum + sweep, 0) / 2;
}

export function loadsAt({ surfaceLoads }: LoadCase, surface: string, point: number[]): SurfaceLoad[] {
  const covers = ({ area }: SurfaceLoad) => sweeps(area, point).every((sweep) => sweep > 0);
  return surfaceLoads.filter((load) => load.surface === surface && covers(load));
}

/** The resultant of some loads along a global axis. */
export function forceOf(loads: SurfaceLoad[], axis: number): number {
  return loads.reduce((sum, { area, pressure }) => sum + areaOf(area) * pressure[axis], 0);
}
