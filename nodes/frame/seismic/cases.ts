import { both } from '@/units';
import type { FrameLoad, LoadCase } from '@nodes/actions/loads';
import { ALONG, type Axis, SHIFTS } from '@nodes/actions/seismic/cases';
import { type Level, type Lump, total } from './lumps';
import type { AxisResponse } from './response';

/** The accidental eccentricity, as a part of the breadth. */
const ECCENTRICITY = 1 / 20;

/** Forces along the earthquake that add up to nothing, and move each level's force sideways by the eccentricity. */
function twist(levels: readonly Level[], { shears }: AxisResponse, across: number): Map<Lump, number> {
  const forces = new Map<Lump, number>();
  levels.forEach(({ lumps, mass }, level) => {
    const places = lumps.map(({ position }) => position[across]);
    const breadth = Math.max(...places) - Math.min(...places);
    if (breadth < 1e-6) return;
    const centre = total(lumps, (lump, at) => lump.mass * places[at]) / mass;
    const inertia = total(lumps, (lump, at) => lump.mass * (places[at] - centre) ** 2);
    const torque = (shears[level] - (shears[level + 1] ?? 0)) * ECCENTRICITY * breadth;
    lumps.forEach((lump, at) => forces.set(lump, (torque * lump.mass * (places[at] - centre)) / inertia));
  });
  return forces;
}

export interface CasePlan {
  axis: Axis;
  /** On every force. */
  factor: number;
  torsion: boolean;
  plane: boolean;
}

/** With torsion there are two cases, each heavier on one side. */
export function modalCases(
  levels: readonly Level[],
  response: AxisResponse,
  { axis, factor, torsion, plane }: CasePlan,
): LoadCase[] {
  const along = axis === 'x' ? 0 : 1;
  const twisting = twist(levels, response, 1 - along);
  const least = 1e-9 * response.shears[0];
  const loadsOf = (sense: number) =>
    [...response.forces].flatMap(([lump, force]) =>
      (['X', 'Y', 'Z'] as const).flatMap((direction, index): FrameLoad[] => {
        const value = factor * (force[index] + (index === along ? sense * (twisting.get(lump) ?? 0) : 0));
        return Math.abs(value) <= least || (plane && direction === 'Y')
          ? []
          : [{ on: lump.joint, kind: 'force', direction, value }];
      }),
    );
  const caseOf = (id: string, label: LoadCase['label'], sense: number): LoadCase => ({
    id,
    label,
    kind: 'seismic',
    axis,
    surfaceLoads: [],
    onFrame: loadsOf(sense),
  });
  if (!torsion) return [caseOf(`E${axis}`, ALONG[axis], 0)];
  return [-1, 1].map((sense, index) =>
    caseOf(`E${axis}${index + 1}`, both`${ALONG[axis]}, ${SHIFTS[axis][index]}`, sense),
  );
}
