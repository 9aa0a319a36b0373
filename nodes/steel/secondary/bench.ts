// Secondary members are solved laid flat: along X, with their webs upright. Loads are turned to match.
import type { Load } from '@/solver';
import type { Combinations } from '@nodes/actions/combinations';
import type { LoadCase } from '@nodes/actions/loads';
import { analyseFirstOrder } from '@nodes/frame/analysis/first-order';
import type { Frame } from '@nodes/frame/frame';
import { ALONG_X, ALONG_Y, dot, UPWARDS } from '@nodes/frame/geometry';
import { memberOf } from '@nodes/frame/results/member';
import type { Surface, Vector } from '@nodes/site/building';
import type { Member } from '../member';

/** How a surface of the building lies on the bench. */
export interface Laid {
  surface: Surface;
  /** The direction of the members on it, and the one across them. */
  along: Vector;
  across: Vector;
}

/** A surface at height `z` on the bench, with its members along X. */
export function flatCopy({ surface, along }: Laid, z: number): Surface {
  const [uAxis, vAxis] = dot(along, surface.uAxis) > 0.5 ? [ALONG_X, ALONG_Y] : [ALONG_Y, ALONG_X];
  return { ...surface, origin: [0, 0, z], uAxis, vAxis, normal: UPWARDS };
}

export function turned(vector: Vector, { surface, along, across }: Laid): Vector {
  return [dot(vector, along), dot(vector, across), dot(vector, surface.normal)];
}

/** The cases with only the loads on the laid surfaces. `kept` is 1 for each axis that the members resist, else 0. */
export function turnedCases(cases: readonly LoadCase[], laid: readonly Laid[], kept: Vector): LoadCase[] {
  return cases.map(({ selfWeight, temperature, ...loadCase }) => ({
    ...loadCase,
    surfaceLoads: loadCase.surfaceLoads.flatMap((load) => {
      const place = laid.find(({ surface }) => surface.id === load.surface);
      if (!place) return [];
      const [x, y, z] = turned(load.pressure, place);
      return [{ ...load, pressure: [kept[0] * x, kept[1] * y, kept[2] * z] as const }];
    }),
  }));
}

export function uniformLoads(members: readonly string[], [x, y, z]: Vector): Load[] {
  const parts = (
    [
      ['X', x],
      ['Y', y],
      ['Z', z],
    ] as const
  ).filter(([, w]) => w !== 0);
  return members.flatMap((member) =>
    parts.map(([direction, w]): Load => ({ type: 'distributed', member, direction, w })),
  );
}

/** Solves a bench, and takes its one group as a member. Beam theory is enough for these slender spans. */
export function solveBench(frame: Frame, combinations: Combinations): Member {
  const { results } = analyseFirstOrder(frame, combinations, {
    shearDeformation: false,
    exactAlphaCr: false,
  });
  return memberOf(results, frame.groups[0], { y: {}, z: {} });
}
