import { memberForces } from '@/solver';
import { FORCE, FORCES_PER_STATION } from '@nodes/steel/member';
import type { Response, Results } from './results';
import { jointValues, stateValues, superpose } from './superpose';

/** Beyond this many figures, a list of responses gives only its reactions, and then only its factors. */
const MOST_FIGURES = 40_000;

const rounded = (value: number) => (Math.abs(value) < 1e-11 ? 0 : Number(value.toPrecision(7)));

/** The joints that stand on something. A plane frame's other joints are held only out of its plane. */
export function supportedJoints({ frame }: Results): Set<string> {
  const holdsInPlane = (dof: string) => !frame.plane || ['ux', 'uz', 'ry'].includes(dof);
  const real = frame.supports.filter(({ fixed, springs }) =>
    [...fixed, ...Object.keys(springs ?? {})].some(holdsInPlane),
  );
  return new Set(real.map(({ joint }) => joint));
}

function byJoint(
  results: Results,
  { terms }: Response,
  kind: 'displacements' | 'reactions',
  only?: Set<string>,
) {
  const values = jointValues(results.states, terms, kind);
  const entries = results.frame.joints.flatMap(({ id }, index) =>
    only && !only.has(id)
      ? []
      : [[id, Array.from(values.subarray(6 * index, 6 * index + 6), rounded)] as const],
  );
  return Object.fromEntries(entries);
}

/** For each response, the forces at the start and at the end of each member. */
function endForces({ frame, members, states }: Results, responses: readonly Response[]) {
  const size = 2 * FORCES_PER_STATION;
  const names = frame.plane ? (['N', 'My'] as const) : (['N', 'My', 'Mz'] as const);
  const byMember = members.map((member) =>
    superpose(
      responses,
      size,
      stateValues(states, (state) => memberForces(member, state, [0, member.length])),
    ),
  );
  const endsOf = (member: number, response: number) => {
    const at = (end: number, force: number) =>
      rounded(byMember[member][response * size + end * FORCES_PER_STATION + force]);
    const rolled = (frame.members[member].roll ?? 0) % 180 !== 0;
    const shown = rolled ? (['N', 'My', 'Mz'] as const) : names;
    return Object.fromEntries(shown.map((name) => [name, [at(0, FORCE[name]), at(1, FORCE[name])]]));
  };
  return responses.map((_, response) =>
    Object.fromEntries(members.map(({ id }, member) => [id, endsOf(member, response)])),
  );
}

function figuresOf(results: Results, responses: readonly Response[], most: number) {
  const { joints, members } = results.frame;
  const supports = supportedJoints(results);
  const fits = (each: number) => 6 * each * responses.length <= most;
  const whole = fits(supports.size + joints.length + members.length);
  const ends = whole ? endForces(results, responses) : [];
  return responses.map((response, index) => ({
    ...(fits(supports.size) && { reactions: byJoint(results, response, 'reactions', supports) }),
    ...(whole && { displacements: byJoint(results, response, 'displacements'), members: ends[index] }),
  }));
}

export function resultsJson(results: Results): unknown {
  const { cases, combinations, order, stability, modes, inadmissible } = results;
  const ofCases = figuresOf(results, cases, 3 * MOST_FIGURES);
  const ofCombinations = figuresOf(results, combinations, MOST_FIGURES);
  return {
    order,
    alphaCr: Number.isFinite(stability.alphaCr) ? stability.alphaCr : null,
    alphaCrCombination: stability.combination,
    inadmissible,
    ...modes,
    cases: cases.map(({ name, resultant }, index) => ({
      id: name,
      load: resultant.map(rounded),
      ...ofCases[index],
    })),
    combinations: combinations.map(({ name, situation, factors }, index) => ({
      name,
      situation,
      factors: Object.fromEntries(factors.map((term) => [cases[term.index].name, term.factor])),
      ...ofCombinations[index],
    })),
  };
}
