import type { RunContext } from '@/engine';
import { combineLoads, type Load, solveSecondOrder } from '@/solver';
import { isUltimate, type Term } from '@nodes/actions/combinations';
import type { Results, SolvedCombination } from '../results/results';
import { bowLoads } from './bows';
import type { FirstOrder } from './first-order';
import { asCombination, onceEach } from './ties';

/** In milliseconds: how long it works before it lets a newer edit in. */
const STINT = 50;

/** The part by which the moments may differ from those of endless rounds. */
const ACCURACY = 1e-5;

export interface SecondOrder {
  results: Results;
  /** How many combinations have a bowed bar. */
  bowed: number;
}

/** Solves every combination on its own, with P-Δ and P-δ. The load cases keep their first-order results. */
export async function analyseSecondOrder(
  { results, structure, loading, axial }: FirstOrder,
  withBows: boolean,
  { signal, progress }: Pick<RunContext, 'signal' | 'progress'>,
): Promise<SecondOrder> {
  const states = [...results.states];
  // An error in the axial forces reaches the moments divided by αcr − 1.
  const settled = ACCURACY * Math.min(results.stability.alphaCr - 1, 10);
  const solve = (terms: Term[], name: string, bows: Load[] = []): Term[] => {
    // The other terms slacken ties, which the solver settles afresh.
    const loaded = terms.filter(({ index }) => index < loading.length);
    if (loaded.length === 0) return [];
    const { loads } = combineLoads(loading, asCombination(loading, loaded, name));
    states.push(solveSecondOrder(structure, { id: name, loads: [...loads, ...bows] }, settled));
    return [{ index: states.length - 1, factor: 1 }];
  };
  const solveOnce = onceEach(solve);

  const combinations: SolvedCombination[] = [];
  let [bowed, rested] = [0, performance.now()];
  for (const combination of results.combinations) {
    const { name, situation, terms, permanent } = combination;
    const bows = withBows && isUltimate(situation) ? bowLoads(results, terms, axial.compression(terms)) : [];
    if (bows.length > 0) bowed++;
    combinations.push({
      ...combination,
      terms: bows.length > 0 ? solve(terms, name, bows) : solveOnce(terms, name),
      permanent: solveOnce(permanent, name),
    });
    if (performance.now() - rested < STINT) continue;
    progress(combinations.length / results.combinations.length);
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    rested = performance.now();
  }
  return { results: { ...results, order: 'second', states, combinations }, bowed };
}
