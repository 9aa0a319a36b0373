import type { Solution } from '@/solver';
import { memberDisplacements } from '@/solver';
import type { Deformation } from '@nodes/steel/member';
import type { Gauge } from '../frame';
import { along, dot, layoutOf, minus, positionOf } from '../geometry';
import type { Results, SolvedCombination } from './results';
import { addTerms, stateValues } from './superpose';

/** The points of a span at which its deflection is read. */
const POINTS = 24;

/** Returns the function that reads a gauge in one state: a value for each of its points. */
export function gaugeReader({ frame, members }: Results, gauge: Gauge): (state: Solution) => Float64Array {
  const layout = layoutOf(frame);
  const [from, to] = [layout.jointIndex(gauge.from), layout.jointIndex(gauge.to)];
  const [dx, dy, dz] = gauge.direction;
  const movement = (values: Float64Array, at: number) =>
    dx * values[at] + dy * values[at + 1] + dz * values[at + 2];
  if (gauge.kind === 'drift') {
    return ({ displacements }) =>
      Float64Array.of(movement(displacements, 6 * to) - movement(displacements, 6 * from));
  }

  const origin = positionOf(frame.joints[from]);
  const between = minus(positionOf(frame.joints[to]), origin);
  // Measured square to the movement, so that a ridge lies half way between the eaves.
  const chord = along(between, gauge.direction, -dot(between, gauge.direction));
  const lines = gauge.members.map(layout.line);
  const total = lines.reduce((sum, { length }) => sum + length, 0);
  const pieces = lines.map((line) => {
    const gaps = Math.max(2 * Math.round((POINTS * line.length) / total / 2), 2);
    const local = Float64Array.from({ length: gaps + 1 }, (_, step) => (line.length * step) / gaps);
    const parts = local.map((at) =>
      from === to ? 0 : dot(minus(along(line.start, line.x, at), origin), chord) / dot(chord, chord),
    );
    return { member: members[line.index], local, parts, moved: new Float64Array(3 * local.length) };
  });
  const size = pieces.reduce((sum, { local }) => sum + local.length, 0);

  return (state) => {
    const [atFrom, atTo] = [movement(state.displacements, 6 * from), movement(state.displacements, 6 * to)];
    const values = new Float64Array(size);
    let next = 0;
    for (const { member, local, parts, moved } of pieces) {
      memberDisplacements(member, state, local, moved, 0);
      for (let point = 0; point < local.length; point++) {
        values[next++] = movement(moved, 3 * point) - atFrom - parts[point] * (atTo - atFrom);
      }
    }
    return values;
  };
}

function largest(values: Float64Array): number {
  let most = 0;
  for (let index = 0; index < values.length; index++) most = Math.max(most, Math.abs(values[index]));
  return most;
}

export function deformationOf(
  results: Results,
  gauge: Gauge,
  service: readonly SolvedCombination[],
): Deformation {
  const read = gaugeReader(results, gauge);
  const valuesOf = stateValues(results.states, read);
  const size = (valuesOf(0) ?? read(results.states[0])).length;
  const [whole, permanent] = [new Float64Array(size), new Float64Array(size)];
  const [total, variable] = [new Float64Array(service.length), new Float64Array(service.length)];

  service.forEach((combination, index) => {
    addTerms(whole.fill(0), 0, combination.terms, valuesOf);
    total[index] = largest(whole);
    if (combination.permanent !== service[index - 1]?.permanent)
      addTerms(permanent.fill(0), 0, combination.permanent, valuesOf);
    for (let point = 0; point < size; point++) whole[point] -= permanent[point];
    variable[index] = largest(whole);
  });
  const { kind, place, reference, storey } = gauge;
  return { kind, place, reference, total, variable, ...(storey && { storey }) };
}
