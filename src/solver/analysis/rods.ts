import { t, type Problem } from '@/text';
import type { Bar } from '../member/bar';
import { solveComplementarity } from '../numeric/complementarity';
import { largestMagnitude } from '../numeric/vector';
import { NoConvergence } from '../refusals';
import type { Solution } from '../results';
import { mechanismOf } from '../structure/mechanism';
import { listOf } from '../structure/names';
import type { Structure } from '../structure/prepare';
import { equilibrate, type SecondOrderEffect } from './equilibrium';
import { noLoading, spanOf } from './loading';
import { superpose, type Term } from './superpose';

/** A slack rod, with the solution that takes its compression away and the factor on it. */
export interface SlackRod extends Term<Solution> {
  member: number;
}

/** A rod compressed by less than this share of the largest force is taken as taut. */
const NEGLIGIBLE = 1e-9;

/**
 * The tension-only members of a structure. A slack rod is a taut one, shortened until its force is 0.
 * Each unit shortening is solved once on the structure's factor, and serves every combination.
 */
export class Rods {
  readonly bars: Bar[];
  private readonly structure: Structure;
  private readonly secondOrder: SecondOrderEffect | undefined;
  private readonly shortenings: { solution: Solution; forces: Float64Array }[] = [];

  constructor(structure: Structure, secondOrder?: SecondOrderEffect) {
    this.bars = structure.bars.filter((bar) => bar.kind === 'tension-only' && bar.body.axialStiffness > 0);
    this.structure = structure;
    this.secondOrder = secondOrder;
  }

  /** What to add to a sum of all-taut solutions so that no rod is compressed. `id` names it in a refusal. */
  slackIn(id: string, terms: readonly Term<Solution>[]): SlackRod[] {
    if (this.bars.length === 0) return [];
    const start = new Float64Array(this.bars.length);
    let forceInPlay = 0;
    for (const { factor, item } of terms) {
      const { forces, largest } = this.measure(item);
      for (let rod = 0; rod < start.length; rod++) start[rod] += factor * forces[rod];
      forceInPlay = Math.max(forceInPlay, Math.abs(factor) * largest);
    }

    const column = (rod: number) => this.shortening(rod).forces;
    const { outcome, gaps, open } = solveComplementarity(start, column, NEGLIGIBLE * forceInPlay);
    const slack = open.map((rod) => ({
      member: this.bars[rod].index,
      factor: gaps[rod],
      item: this.shortening(rod).solution,
    }));
    if (outcome !== 'solved') throw this.refusal(id, outcome, slack);
    return slack.sort((a, b) => a.member - b.member);
  }

  private readonly measured = new WeakMap<Solution, { forces: Float64Array; largest: number }>();

  /** Forces over √k, which makes the rods' influence on each other symmetric and of order 1. */
  private measure(solution: Solution) {
    let known = this.measured.get(solution);
    if (!known) {
      const forces = new Float64Array(this.bars.length);
      let stiffest = 0;
      this.bars.forEach(({ index, body }, rod) => {
        forces[rod] = solution.startForces[6 * index] / Math.sqrt(body.axialStiffness);
        stiffest = Math.max(stiffest, body.axialStiffness);
      });
      const largest = Math.max(
        largestMagnitude(forces),
        largestMagnitude(solution.startForces) / Math.sqrt(stiffest),
      );
      this.measured.set(solution, (known = { forces, largest }));
    }
    return known;
  }

  private shortening(rod: number) {
    if (this.shortenings[rod]) return this.shortenings[rod];
    const bar = this.bars[rod];
    const loading = noLoading(this.structure, bar.id);
    spanOf(loading, bar).strain = -1 / (Math.sqrt(bar.body.axialStiffness) * bar.length);
    const solution = equilibrate(this.structure, loading, this.secondOrder);
    return (this.shortenings[rod] = { solution, forces: this.measure(solution).forces });
  }

  private refusal(id: string, outcome: 'unbounded' | 'cycling', slack: readonly SlackRod[]): Problem {
    const names = listOf(slack.map(({ member }) => this.structure.bars[member].id));
    if (outcome === 'cycling') {
      return new NoConvergence(
        t(
          `Under ${id} the tension-only members ${names.en} do not converge to taut or slack. Check their stiffness against the rest of the frame.`,
          `En ${id} los tirantes ${names.es} no convergen a tensos o destensados. Revise su rigidez frente al resto de la estructura.`,
        ),
      );
    }
    const remedy = t(
      `This happens under ${id}, where these tension-only members go slack: ${names.en}. Add a brace in the other direction.`,
      `Ocurre en ${id}, donde se destensan estos tirantes: ${names.es}. Añada un arriostramiento en el otro sentido.`,
    );
    return mechanismOf(this.structure, superpose(this.structure, id, slack).displacements, remedy);
  }
}

/** Records the slack rods in a solution, and clears the rounding left in their forces. */
export function markSlack(solution: Solution, slack: readonly SlackRod[]): Solution {
  solution.slack = slack.map(({ member }) => member);
  for (const member of solution.slack) solution.startForces[6 * member] = 0;
  return solution;
}
