import { type LoadCase as SolverCase, prepare, solveCases, type Structure, Mechanism } from '@/solver';
import { Problem, t } from '@/text';
import { en, es, q } from '@/units';
import { type Combinations, isUltimate, type Term } from '@nodes/actions/combinations';
import type { Vector } from '@nodes/site/building';
import type { Frame } from '../frame';
import { along, lengthOf } from '../geometry';
import { loadsByCase, resultantOf } from '../loads/case-loads';
import type { Results, SolvedCase, SolvedCombination } from '../results/results';
import { type AxialReader, axialReader } from './axial';
import { type Imperfection, withImperfection } from './imperfection';
import { modelOf, withHalfTies } from './model';
import { stabilityOf } from './stability';
import type { SwayRule } from './sway';
import { withSlackTies } from './ties';
import { ShownProblem } from '@/engine';
import { mechanismSpace } from '../pictures/space';

export interface Settings {
  /** Absent to leave the sway imperfection out. */
  swayRule?: SwayRule;
  shearDeformation: boolean;
  /** Finds the αcr of the worst combination, where a bound would do. */
  exactAlphaCr: boolean;
}

export interface FirstOrder {
  results: Results;
  structure: Structure;
  /** The loads behind the first states: the load cases, and then the leans. */
  loading: SolverCase[];
  axial: AxialReader;
  imperfection?: Imperfection;
  ties: number;
}

/** Solves each load case once, and expresses every combination as a sum of solved states. */
export function analyseFirstOrder(frame: Frame, given: Combinations, settings: Settings): FirstOrder {
  const { swayRule, shearDeformation, exactAlphaCr } = settings;
  const structure = showingMechanism(frame, () => prepare(modelOf(frame, shearDeformation)));
  let cases = casesOn(frame, given);
  let combinations = combinationsOf(given);
  const loading = cases.map(({ name, loads }): SolverCase => ({ id: name, loads }));
  const states = solveCases(structure, loading);
  const axial = axialReader(structure.bars, states);

  const imperfection =
    swayRule &&
    withImperfection(
      { frame, rule: swayRule, cases, firstState: states.length, compressionUnder: axial.compression },
      combinations,
    );
  if (imperfection) {
    loading.push(...imperfection.patterns);
    states.push(...solveCases(structure, imperfection.patterns));
    combinations = imperfection.combinations;
  }

  const ties = frame.members.filter(({ kind }) => kind === 'tension-only');
  if (ties.length > 0) {
    const permanents = combinations.map(({ name, permanent }) => ({ name, terms: permanent }));
    const sums = [...combinations, ...permanents, ...cases];
    const settled = showingMechanism(frame, () => withSlackTies(structure, states, sums));
    const count = combinations.length;
    combinations = combinations.map((each, index) => ({
      ...each,
      terms: settled[index],
      permanent: settled[count + index],
    }));
    cases = cases.map((each, index) => ({ ...each, terms: settled[2 * count + index] }));
  }

  const loadings = combinations
    .filter(({ situation }) => isUltimate(situation))
    .map(({ name, terms }) => ({ name, terms, compression: axial.compression(terms) }));
  const buckling = ties.length > 0 ? prepare(withHalfTies(structure.model)) : structure;
  const stability = stabilityOf({ frame, structure: buckling, axial, exact: exactAlphaCr }, loadings);
  const results: Results = {
    frame,
    order: 'first',
    members: structure.bars,
    states,
    cases,
    combinations,
    stability,
    shearDeformation,
  };
  requireEquilibrium(results);
  return { results, structure, loading, axial, imperfection, ties: ties.length };
}

function showingMechanism<Value>(frame: Frame, solve: () => Value): Value {
  try {
    return solve();
  } catch (error) {
    throw error instanceof Mechanism ? new ShownProblem(error, mechanismSpace(frame, error)) : error;
  }
}

function casesOn(frame: Frame, { cases }: Combinations): SolvedCase[] {
  if (cases.length === 0) {
    throw new Problem(
      t(
        'There are no load cases. Wire some loads to the combinations.',
        'No hay hipótesis de carga. Conecte cargas a las combinaciones.',
      ),
      'combinations',
    );
  }
  return loadsByCase(frame, cases).map((loads, index) => {
    const { surfaceLoads, onFrame, selfWeight = false, ...action } = cases[index];
    const resultant = resultantOf(frame, loads);
    return { name: action.id, terms: [{ index, factor: 1 }], action, loads, resultant, selfWeight };
  });
}

function combinationsOf({ cases, list }: Combinations): SolvedCombination[] {
  let permanent: Term[] = [];
  return list.map(({ name, situation, terms }) => {
    // Neighbours share one list where they can, which lets a reader sum it once.
    const own = terms.filter(({ index }) => cases[index].kind === 'permanent');
    if (!sameTerms(own, permanent)) permanent = own;
    return { name, situation, terms, factors: terms, permanent };
  });
}

function sameTerms(a: readonly Term[], b: readonly Term[]): boolean {
  return (
    a.length === b.length &&
    a.every(({ index, factor }, at) => index === b[at].index && factor === b[at].factor)
  );
}

/** The sum of a load case's reactions, with every tie taut. */
export function totalReaction({ states }: Results, loadCase: number): Vector {
  const { reactions } = states[loadCase];
  const sum: [number, number, number] = [0, 0, 0];
  for (let index = 0; index < reactions.length; index += 6) {
    for (let axis = 0; axis < 3; axis++) sum[axis] += reactions[index + axis];
  }
  return sum;
}

/** In kN: how far the reactions of a load case miss its loads, which are summed apart from the solver. */
export function imbalanceOf(results: Results, loadCase: number): number {
  return lengthOf(along(results.cases[loadCase].resultant, totalReaction(results, loadCase)));
}

function requireEquilibrium(results: Results): void {
  results.cases.forEach(({ name, resultant }, index) => {
    const imbalance = imbalanceOf(results, index);
    if (imbalance <= 1e-5 * Math.max(lengthOf(resultant), 100)) return;
    throw new Problem(
      t(
        en`In the case ${name}, the reactions miss the loads by ${q.force(imbalance)}. Look for members that are far stiffer or shorter than their neighbours.`,
        es`En la hipótesis ${name}, las reacciones difieren de las cargas en ${q.force(imbalance)}. Busque barras mucho más rígidas o cortas que sus vecinas.`,
      ),
      'frame',
    );
  });
}
