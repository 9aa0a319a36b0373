import type { Combination, LoadCase } from '../model';
import type { Solution } from '../results';
import type { Structure } from '../structure/prepare';
import { equilibrate } from './equilibrium';
import { loadingOf } from './loading';
import { markSlack, Rods, type SlackRod } from './rods';
import { superpose, termsOf } from './superpose';

/** First-order solutions on the structure's factor. They superpose, since every tension-only member is kept taut. */
export function solveCases(structure: Structure, loadCases: readonly LoadCase[]): Solution[] {
  return loadCases.map((loadCase) => equilibrate(structure, loadingOf(structure, loadCase)));
}

/** First-order solutions of combinations of `cases`, each with its own slack members. */
export function solveCombinations(
  structure: Structure,
  cases: readonly Solution[],
  combinations: readonly Combination[],
): Solution[] {
  return slackRods(structure, cases, combinations).map((slack, index) => {
    const combination = combinations[index];
    return markSlack(superpose(structure, combination.id, [...termsOf(cases, combination), ...slack]), slack);
  });
}

/**
 * For each combination, its slack members as further terms to superpose. A member's term has the same
 * solution in every combination, so a caller can treat it as one more load case.
 */
export function slackRods(
  structure: Structure,
  cases: readonly Solution[],
  combinations: readonly Combination[],
): SlackRod[][] {
  const rods = new Rods(structure);
  return combinations.map((combination) => rods.slackIn(combination.id, termsOf(cases, combination)));
}
