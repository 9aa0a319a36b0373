import type { Load } from '@/solver';
import type { Term } from '@nodes/actions/combinations';
import { FORCE, FORCES_PER_STATION } from '@nodes/steel/member';
import { type Section, STEEL_E } from '@nodes/steel/section';
import { barsOf, type FrameBar } from '../frame';
import { layoutOf, scaled } from '../geometry';
import type { Results } from '../results/results';
import { forcesAt, stationsOf } from '../results/stations';
import { stateValues, superpose } from '../results/superpose';

type Axis = 'y' | 'z';

/** e0 / L by buckling curve, for an elastic analysis: DB SE-A table 5.8. */
const BOW_BY_CURVE = { a: 1 / 300, b: 1 / 250, c: 1 / 200, d: 1 / 150 };

export function bowRatio({ shape, fabrication }: Section, axis: Axis): number {
  if (fabrication === 'hot-finished') return BOW_BY_CURVE.a;
  if (shape.kind !== 'I') return BOW_BY_CURVE.c;
  const aboutY = (curve: 'a' | 'b' | 'c', aboutZ: 'b' | 'c' | 'd') =>
    BOW_BY_CURVE[axis === 'y' ? curve : aboutZ];
  const thick = shape.tf > 0.04;
  if (fabrication === 'welded') return thick ? aboutY('c', 'd') : aboutY('b', 'c');
  return shape.h / shape.b > 1.2 && !thick ? aboutY('a', 'b') : aboutY('b', 'c');
}

/** A bow counts in the global analysis once λ̄ > 0.5·√(A·fy / N), which is N above a quarter of Euler's load. */
export function needsBow({ section, length }: FrameBar, axis: Axis, compression: number): boolean {
  const euler = (Math.PI ** 2 * STEEL_E * (axis === 'y' ? section.Iy : section.Iz)) / length ** 2;
  return compression > euler / 4;
}

/** The loads that stand for the bows of the slender bars of a sway frame, from its first-order results. */
export function bowLoads(results: Results, terms: readonly Term[], compression: Float64Array): Load[] {
  const layout = layoutOf(results.frame);
  return barsOf(results.frame).flatMap((bar) => {
    const lines = bar.members.map(layout.line);
    const force = Math.max(...lines.map(({ index }) => compression[index]));
    const axes = (['y', 'z'] as const).filter(
      (axis) => (axis === 'y' ? bar.LcrY : bar.LcrZ) === 'frame' && needsBow(bar, axis, force),
    );
    return axes.flatMap((axis): Load[] => {
      const direction = axis === 'y' ? 'z' : 'y';
      // A positive moment sags the bar towards the negative side, and the bow adds to that.
      const bow = -bendingSense(results, bar, axis, terms) * bowRatio(bar.section, axis) * bar.length;
      const w = (8 * force * bow) / bar.length ** 2;
      const [fx, fy, fz] = scaled(lines[0][direction], (-w * bar.length) / 2);
      const ends = [lines[0].member.from, lines[lines.length - 1].member.to];
      return [
        ...bar.members.map((member): Load => ({ type: 'distributed', member, direction, w })),
        ...ends.map((joint): Load => ({ type: 'joint', joint, fx, fy, fz })),
      ];
    });
  });
}

/** The sign of the moment, weighted towards the middle of the bar as its deflection is. */
function bendingSense(results: Results, bar: FrameBar, axis: Axis, terms: readonly Term[]): number {
  const stations = stationsOf(results, bar);
  const size = stations.positions.length * FORCES_PER_STATION;
  const forces = superpose(
    [{ terms }],
    size,
    stateValues(results.states, (state) => forcesAt(results, stations, state)),
  );
  const moment = axis === 'y' ? FORCE.My : FORCE.Mz;
  const weighted = stations.positions.reduce(
    (sum, at, station) =>
      sum + Math.sin((Math.PI * at) / bar.length) * forces[station * FORCES_PER_STATION + moment],
    0,
  );
  return weighted < 0 ? -1 : 1;
}
