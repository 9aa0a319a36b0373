import { type Combination, slackRods, type Solution, type Structure } from '@/solver';
import type { Term } from '@nodes/actions/combinations';

/** Terms as the solver takes them. `states` may be load cases or their solutions. */
export function asCombination(
  states: readonly { id: string }[],
  terms: readonly Term[],
  id: string,
): Combination {
  return { id, factors: Object.fromEntries(terms.map(({ index, factor }) => [states[index].id, factor])) };
}

const keyOf = (terms: readonly Term[]) => terms.map(({ index, factor }) => `${index}:${factor}`).join();

export type Solve = (terms: Term[], name: string) => Term[];

/** Many combinations repeat in other situations, and most share their permanent part. */
export function onceEach(solve: Solve): Solve {
  const known = new Map<string, Term[]>();
  return (terms, name) => {
    const key = keyOf(terms);
    const solved = known.get(key) ?? solve(terms, name);
    known.set(key, solved);
    return solved;
  };
}

/**
 * Solves which ties go slack under each of some sums of states, and returns those sums with the terms that slacken
 * them. The state of each tie that ever does is added to `states`.
 */
export function withSlackTies(
  structure: Structure,
  states: Solution[],
  sums: readonly { name: string; terms: Term[] }[],
): Term[][] {
  const distinct: Combination[] = [];
  const places = new Map<string, number>();
  const placeOfSum = sums.map(({ name, terms }) => {
    const key = keyOf(terms);
    if (!places.has(key)) places.set(key, distinct.push(asCombination(states, terms, name)) - 1);
    return places.get(key) ?? 0;
  });

  const slack = slackRods(structure, states, distinct);
  const stateOfTie = new Map<number, number>();
  const settled: Term[][] = [];
  return sums.map(({ terms }, sum) => {
    const place = placeOfSum[sum];
    return (settled[place] ??= terms.concat(
      slack[place].map(({ member, factor, item }) => {
        const index = stateOfTie.get(member) ?? states.push(item) - 1;
        stateOfTie.set(member, index);
        return { index, factor };
      }),
    ));
  });
}
