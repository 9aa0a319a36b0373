import type { Load } from '@/solver';
import type { Point } from '@/views';
import type { SurfaceLoad } from '@nodes/actions/loads';
import type { Polygon, Surface, Vector } from '@nodes/site/building';
import type { Frame, Strip } from '../frame';
import { along, dot, layoutOf, type MemberLine, minus, scaled } from '../geometry';
import {
  areaOf,
  type Bounds,
  boundsMeet,
  boundsOf,
  cut,
  overlap,
  type Slice,
  slicesOf,
} from '@nodes/shared/polygon';

const AXES = ['X', 'Y', 'Z'] as const;

/** Pressures and areas below this are rounding. */
const NOTHING = 1e-12;

interface Carrier {
  strip: Strip;
  bounds: Bounds;
  line: MemberLine;
  surface: Surface;
}

/** An area as a member feels it: a loaded width along it, and what lies beyond each of its ends. */
interface Footprint {
  carrier: Carrier;
  slices: Slice[];
  beforeStart: number;
  pastEnd: number;
}

/** Returns the function that turns a case's surface loads into loads on this frame's members and joints. */
export function surfaceLoader(frame: Frame): (loads: readonly SurfaceLoad[]) => Load[] {
  const carriers = carriersBySurface(frame);
  // The cases of one action share their zones, so each zone is clipped once.
  const known = new Map(frame.surfaces.map(({ id }) => [id, new Map<Polygon, Footprint[]>()]));
  const footprintsOf = ({ surface, area }: SurfaceLoad) => {
    const clipped = known.get(surface);
    if (!clipped) return [];
    const footprints = clipped.get(area) ?? footprintsOn(carriers.get(surface) ?? [], area);
    clipped.set(area, footprints);
    return footprints;
  };

  return (surfaceLoads) => {
    const loads: Load[] = [];
    for (const load of surfaceLoads) {
      const [px, , pz] = load.pressure;
      const pressure: Vector = frame.plane ? [px, 0, pz] : load.pressure;
      for (const footprint of footprintsOf(load)) addLoads(loads, footprint, pressure);
    }
    return loads;
  };
}

function carriersBySurface(frame: Frame): Map<string, Carrier[]> {
  const layout = layoutOf(frame);
  const carriers = new Map<string, Carrier[]>();
  for (const surface of frame.surfaces) {
    const strips = frame.strips.filter((strip) => strip.surface === surface.id);
    carriers.set(
      surface.id,
      strips.map((strip) => ({
        strip,
        surface,
        bounds: boundsOf(strip.area),
        line: layout.line(strip.member),
      })),
    );
  }
  return carriers;
}

function footprintsOn(carriers: readonly Carrier[], area: Polygon): Footprint[] {
  const bounds = boundsOf(area);
  const footprints: Footprint[] = [];
  for (const carrier of carriers) {
    if (!boundsMeet(bounds, carrier.bounds)) continue;
    const shared = overlap(area, carrier.strip.area);
    if (areaOf(shared) > NOTHING) footprints.push(footprintOf(carrier, shared));
  }
  return footprints;
}

function footprintOf(carrier: Carrier, area: Polygon): Footprint {
  const { line, surface } = carrier;
  const offset = dot(minus(surface.origin, line.start), line.x);
  const [perU, perV] = [dot(surface.uAxis, line.x), dot(surface.vAxis, line.x)];
  const squared = perU * perU + perV * perV;
  if (squared < NOTHING) {
    // The member stands square to the surface, and meets it with its nearer end.
    const atStart = offset < line.length / 2;
    return {
      carrier,
      slices: [],
      beforeStart: atStart ? areaOf(area) : 0,
      pastEnd: atStart ? 0 : areaOf(area),
    };
  }

  // Metres along the member, and a width across it scaled so that areas stay true.
  const unrolled = area.map(([u, v]): Point => [
    offset + perU * u + perV * v,
    (perU * v - perV * u) / squared,
  ]);
  const { u0, u1 } = boundsOf(unrolled);
  if (u0 >= 0 && u1 <= line.length)
    return { carrier, slices: slicesOf(unrolled), beforeStart: 0, pastEnd: 0 };

  const fromStart = cut(unrolled, ([x]) => x);
  return {
    carrier,
    slices: slicesOf(cut(fromStart, ([x]) => line.length - x)),
    beforeStart: areaOf(cut(unrolled, ([x]) => -x)),
    pastEnd: areaOf(cut(unrolled, ([x]) => x - line.length)),
  };
}

function addLoads(loads: Load[], footprint: Footprint, given: Vector): void {
  const { strip, line, surface } = footprint.carrier;
  const pressure = scaled(given, strip.factor ?? 1);
  let spread = pressure;
  if (strip.path === 'ends') spread = [0, 0, 0];
  if (strip.path === 'sheeted') spread = scaled(surface.normal, dot(pressure, surface.normal));

  if (strip.path === 'slab') spread = [0, 0, pressure[2]];

  const lumped = minus(pressure, spread);
  const [atStart, atEnd] = leverShares(footprint.slices, line.length);
  addJointLoad(loads, line.member.from, along(scaled(pressure, footprint.beforeStart), lumped, atStart));
  addJointLoad(loads, line.member.to, along(scaled(pressure, footprint.pastEnd), lumped, atEnd));

  for (let axis = 0; axis < AXES.length; axis++) {
    if (Math.abs(spread[axis]) < NOTHING) continue;
    for (const { start, end, startWidth, endWidth } of footprint.slices) {
      loads.push({
        type: 'distributed',
        member: strip.member,
        direction: AXES[axis],
        w: spread[axis] * startWidth,
        wEnd: spread[axis] * endWidth,
        start: Math.max(start, 0),
        end: Math.min(end, line.length),
      });
    }
  }
}

/** The areas that the ends of a simply supported member take. */
function leverShares(slices: readonly Slice[], length: number): [number, number] {
  let [area, moment] = [0, 0];
  for (const { start, end, startWidth, endWidth } of slices) {
    area += ((end - start) * (startWidth + endWidth)) / 2;
    moment += ((end - start) * (startWidth * (2 * start + end) + endWidth * (start + 2 * end))) / 6;
  }
  return [area - moment / length, moment / length];
}

function addJointLoad(loads: Load[], joint: string, [fx, fy, fz]: Vector): void {
  if (Math.abs(fx) + Math.abs(fy) + Math.abs(fz) > NOTHING) loads.push({ type: 'joint', joint, fx, fy, fz });
}
