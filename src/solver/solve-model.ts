import { Problem, t } from '@/text';
import { criticalFactors } from './analysis/buckling';
import { solveCases, solveCombinations } from './analysis/linear';
import { naturalFrequencies } from './analysis/modal';
import { solveSecondOrder } from './analysis/second-order';
import { combineLoads } from './analysis/superpose';
import { memberExtremes, type Extremes } from './member/extremes';
import type { Model } from './model';
import { readModel } from './read-model';
import type { Solution } from './results';
import { indexById, problemIn } from './structure/names';
import { prepare, type Structure } from './structure/prepare';

export const ANALYSES = ['linear', 'second-order', 'buckling', 'modal'] as const;
export type Analysis = (typeof ANALYSES)[number];

/** By load case or combination, then by joint or member. */
type Table<Value> = Record<string, Record<string, Value>>;

export interface StaticReport {
  displacements: Table<number[]>;
  reactions: Table<number[]>;
  members: Table<Extremes>;
}

export type Report = StaticReport | { criticalFactors: Record<string, number[]> } | { frequencies: number[] };

const MOST_COMBINATIONS = 10_000;
const MODES = 6;

/** Reads an untrusted model and analyses it. The result is the JSON of docs/solver.md. */
export async function solveModel(json: unknown, analysis: Analysis): Promise<Report> {
  const model = readModel(json);
  checkLoadNames(model);
  const structure = prepare(model);
  switch (analysis) {
    case 'linear':
      return staticReport(structure, firstOrder(structure));
    case 'second-order':
      return staticReport(structure, secondOrder(structure));
    case 'buckling':
      return {
        criticalFactors: bySolution(firstOrder(structure), (solution) =>
          criticalFactors(structure, solution, { count: MODES }),
        ),
      };
    case 'modal':
      return { frequencies: naturalFrequencies(structure, { count: 2 * MODES }) };
    default:
      throw new Problem(
        t(
          `There is no analysis "${analysis}". Choose one of ${ANALYSES.join(', ')}.`,
          `No existe el análisis "${analysis}". Elija uno de estos: ${ANALYSES.join(', ')}.`,
        ),
      );
  }
}

function checkLoadNames({ loadCases, combinations }: Model): void {
  if (combinations.length > MOST_COMBINATIONS) {
    throw new Problem(
      t(
        `The model has ${combinations.length} combinations, over the limit of 10,000. Split them among several runs.`,
        `El modelo tiene ${combinations.length} combinaciones, más que el límite de 10 000. Repártalas en varios cálculos.`,
      ),
    );
  }
  const cases = indexById(loadCases, 'case');
  for (const id of indexById(combinations, 'combination').keys()) {
    if (!cases.has(id)) continue;
    throw problemIn(
      { kind: 'combination', id },
      'a load case has the same name. Rename one of them.',
      'una hipótesis tiene el mismo nombre. Cambie uno de los dos.',
    );
  }
}

function firstOrder(structure: Structure): Solution[] {
  const { loadCases, combinations } = structure.model;
  const alone = loadCases.map(({ id }) => ({ id, factors: { [id]: 1 } }));
  return solveCombinations(structure, solveCases(structure, loadCases), [...alone, ...combinations]);
}

function secondOrder(structure: Structure): Solution[] {
  const { loadCases, combinations } = structure.model;
  const combined = combinations.map((combination) => combineLoads(loadCases, combination));
  return [...loadCases, ...combined].map((loadCase) => solveSecondOrder(structure, loadCase));
}

function bySolution<Value>(solutions: readonly Solution[], valueOf: (solution: Solution) => Value) {
  return Object.fromEntries(solutions.map((solution) => [solution.id, valueOf(solution)]));
}

function staticReport({ model, bars, jointIndex }: Structure, solutions: readonly Solution[]): StaticReport {
  const supported = new Set(model.supports.map(({ joint }) => joint));
  const joints = [...jointIndex];
  const supports = joints.filter(([id]) => supported.has(id));
  const sixEach = (places: typeof joints, values: Float64Array) =>
    Object.fromEntries(
      places.map(([id, joint]) => [id, Array.from(values.subarray(6 * joint, 6 * joint + 6))]),
    );

  return {
    displacements: bySolution(solutions, ({ displacements }) => sixEach(joints, displacements)),
    reactions: bySolution(solutions, ({ reactions }) => sixEach(supports, reactions)),
    members: bySolution(solutions, (solution) =>
      Object.fromEntries(bars.map((bar) => [bar.id, memberExtremes(bar, solution)])),
    ),
  };
}
