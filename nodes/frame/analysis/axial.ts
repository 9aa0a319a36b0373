import { type Bar, memberForces, type Solution } from '@/solver';
import type { Term } from '@nodes/actions/combinations';
import { FORCE, FORCES_PER_STATION } from '@nodes/steel/member';
import { addTerms, stateValues } from '../results/superpose';

/** The axial force of every member, under a sum of states. */
export interface AxialReader {
  /** The greater compression at its two ends, or 0. */
  compression(terms: readonly Term[]): Float64Array;
  /** The mean of its ends, positive in tension. */
  mean(terms: readonly Term[]): Float64Array;
}

/** `states` may still grow afterwards. */
export function axialReader(members: readonly Bar[], states: readonly Solution[]): AxialReader {
  const ends = new Float64Array(2);
  const forces = new Float64Array(2 * FORCES_PER_STATION);
  const axialForces = stateValues(states, (state) => {
    const axial = new Float64Array(2 * members.length);
    for (let index = 0; index < members.length; index++) {
      ends[1] = members[index].length;
      memberForces(members[index], state, ends, forces, 0);
      axial[2 * index] = forces[FORCE.N];
      axial[2 * index + 1] = forces[FORCES_PER_STATION + FORCE.N];
    }
    return axial;
  });

  const sum = new Float64Array(2 * members.length);
  const reader = (ofEnds: (start: number, end: number) => number) => (terms: readonly Term[]) => {
    addTerms(sum.fill(0), 0, terms, axialForces);
    const values = new Float64Array(members.length);
    for (let index = 0; index < members.length; index++)
      values[index] = ofEnds(sum[2 * index], sum[2 * index + 1]);
    return values;
  };
  return {
    compression: reader((start, end) => Math.max(-start, -end, 0)),
    mean: reader((start, end) => (start + end) / 2),
  };
}

/** The greatest of each value. */
export function envelopeOf(sets: readonly Float64Array[], size: number): Float64Array {
  const envelope = new Float64Array(size);
  for (const values of sets) {
    for (let index = 0; index < size; index++) envelope[index] = Math.max(envelope[index], values[index]);
  }
  return envelope;
}
