import type { AddedMass, Bow, Combination, LoadCase, Model } from './model';
import type { BucklingMode, NaturalMode, Solution } from './results';

export * from './model';
export * from './results';

/** A member as the solver sees it; plain data. `axes` holds local x, y, z as rows in global terms. */
export interface Bar {
  id: string;
  index: number;
  from: number;
  to: number;
  length: number;
  axes: number[];
}
/** A model with its factor. Not plain data: keep `bars` and the solutions instead. */
export interface Structure {
  model: Model;
  bars: Bar[];
}
export declare class Mechanism extends Error {
  joints: string[];
  mode: Float64Array;
}
export declare function readModel(json: unknown): Model;
export declare function prepare(model: Model): Structure;
export declare function solveCases(structure: Structure, loadCases: readonly LoadCase[]): Solution[];
export declare function solveCombinations(
  structure: Structure,
  cases: readonly Solution[],
  combinations: readonly Combination[],
): Solution[];
export declare function memberForces(
  bar: Bar,
  solution: Solution,
  stations: ArrayLike<number>,
  out?: Float64Array,
  offset?: number,
): Float64Array;
export declare const memberDisplacements: typeof memberForces;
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
export declare function combineLoads(loadCases: readonly LoadCase[], combination: Combination): LoadCase;
export declare function naturalModes(
  structure: Structure,
  options?: { count?: number; masses?: readonly AddedMass[]; plane?: 'XZ' },
): { modes: NaturalMode[]; totalMass: number[] };
export declare function solveModel(
  json: unknown,
  analysis: 'linear' | 'second-order' | 'buckling' | 'modal',
): Promise<object>;
