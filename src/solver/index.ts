import type { AddedMass, Bow, LoadCase } from './model';
import type { BucklingMode, NaturalMode, Solution } from './results';
import type { Structure } from './structure/prepare';

export { slackRods, solveCases, solveCombinations } from './analysis/linear';
export type { SlackRod } from './analysis/rods';
export { combineLoads } from './analysis/superpose';
export type { Bar } from './member/bar';
export { memberDisplacements } from './member/displacements';
export { memberExtremes, type Extremes } from './member/extremes';
export { memberForces } from './member/forces';
export * from './model';
export { readModel } from './read-model';
export * from './refusals';
export * from './results';
export { ANALYSES, solveModel, type Analysis, type Report, type StaticReport } from './solve-model';
export { prepare, type Structure } from './structure/prepare';

export declare function bucklingModes(
  structure: Structure,
  loading: Solution | ArrayLike<number>,
  options?: { count?: number; plane?: 'XZ'; slack?: readonly number[] },
): BucklingMode[];
export declare function criticalFactor(
  structure: Structure,
  loading: Solution | ArrayLike<number>,
  options?: { plane?: 'XZ'; slack?: readonly number[] },
): number;
export declare function solveSecondOrder(
  structure: Structure,
  loadCase: LoadCase,
  bows?: readonly Bow[],
): Solution;
export declare function naturalModes(
  structure: Structure,
  options?: { count?: number; masses?: readonly AddedMass[]; plane?: 'XZ' },
): { modes: NaturalMode[]; totalMass: number[] };
