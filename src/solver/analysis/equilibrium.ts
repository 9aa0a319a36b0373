import { t } from '@/text';
import { addToGlobal, toLocal, type Bar } from '../member/bar';
import { addElasticForces, addHeldForces, endForces } from '../member/end-forces';
import { dot, indexOfLargest, largestMagnitude, vectors } from '../numeric/vector';
import type { Solution } from '../results';
import { addDisplacements, gatherForces } from '../structure/freedoms';
import { mechanismOf } from '../structure/mechanism';
import type { Structure } from '../structure/prepare';
import { badlyConditioned } from '../structure/soundness';
import type { Loading } from './loading';

/** Adds what the axial force does to a member's start forces, given its twelve local displacements. */
export type SecondOrderEffect = (bar: Bar, local: Float64Array, solution: Solution) => void;

/** A solve is refined until its residual is this small, and refused if it cannot reach the second. */
const SOUGHT_RESIDUAL = 1e-10;
const ACCEPTED_RESIDUAL = 1e-6;
const MOST_SOLVES = 4;

const local = new Float64Array(12);
const onEnds = new Float64Array(12);

/**
 * Moves the joints until the members balance the loads. The balance is summed member by member,
 * apart from the assembled matrix, so it checks the assembly and the factor alike.
 */
export function equilibrate(
  structure: Structure,
  loading: Loading,
  secondOrder?: SecondOrderEffect,
): Solution {
  const { bars, freedoms, factor } = structure;
  const [displacements, reactions] = vectors(2, loading.forces.length);
  const startForces = new Float64Array(6 * bars.length);
  const solution = {
    id: loading.id,
    displacements,
    reactions,
    startForces,
    spans: loading.spans,
    slack: [],
    residual: 0,
  };
  const held = heldForces(bars, loading);
  const unknowns = new Float64Array(freedoms.count);
  loading.settlements?.forEach(
    (value, dof) => (displacements[dof] = structure.restraints.fixed[dof] ? value : 0),
  );

  let forceInPlay = largestMagnitude(loading.forces);
  for (let solves = 0; ; solves++) {
    startForces.set(held);
    forceInPlay = Math.max(forceInPlay, sumOutOfBalance(structure, loading, solution, secondOrder));
    gatherForces(freedoms, reactions, unknowns);
    solution.residual = largestMagnitude(unknowns) / (forceInPlay || 1);
    if (solves === MOST_SOLVES || (solves > 0 && solution.residual <= SOUGHT_RESIDUAL)) break;
    factor.solve(unknowns);
    addDisplacements(freedoms, unknowns, displacements);
  }

  if (!(solution.residual <= ACCEPTED_RESIDUAL)) {
    throw badlyConditioned(structure, Math.max(0, freedoms.equations.indexOf(indexOfLargest(unknowns))));
  }
  refuseIdleMoments(structure, loading, ACCEPTED_RESIDUAL * largestMagnitude(loading.forces));
  turnIntoReactions(structure, loading, solution);
  return solution;
}

function heldForces(bars: readonly Bar[], { spans }: Loading): Float64Array {
  const held = new Float64Array(6 * bars.length);
  for (const bar of bars) {
    const span = spans[bar.index];
    if (span) addHeldForces(bar.body, span, held, 6 * bar.index);
  }
  return held;
}

/** Leaves the force left over at each joint in `reactions`. Returns the largest force on a member's end. */
function sumOutOfBalance(
  { bars, restraints }: Structure,
  { forces, settlements, spans }: Loading,
  solution: Solution,
  secondOrder: SecondOrderEffect | undefined,
): number {
  const { displacements, startForces, reactions: leftOver } = solution;
  let largest = 0;
  leftOver.fill(0);
  for (const bar of bars) {
    toLocal(bar, displacements, local);
    addElasticForces(bar.body, local, startForces, 6 * bar.index);
    secondOrder?.(bar, local, solution);
    endForces(bar.length, spans[bar.index], startForces, 6 * bar.index, onEnds);
    addToGlobal(bar, onEnds, leftOver);
    largest = Math.max(largest, largestMagnitude(onEnds));
  }
  for (let dof = 0; dof < leftOver.length; dof++) {
    const ofSpring = restraints.springs[dof] * (displacements[dof] - (settlements ? settlements[dof] : 0));
    leftOver[dof] = forces[dof] - leftOver[dof] - ofSpring;
    largest = Math.max(largest, Math.abs(ofSpring));
  }
  return largest;
}

function turnIntoReactions({ restraints }: Structure, { settlements }: Loading, solution: Solution): void {
  const { displacements, reactions } = solution;
  for (let dof = 0; dof < reactions.length; dof++) {
    if (restraints.fixed[dof]) reactions[dof] = 0 - reactions[dof];
    else
      reactions[dof] =
        0 + restraints.springs[dof] * ((settlements ? settlements[dof] : 0) - displacements[dof]);
  }
}

/** A rotation that nothing resists is harmless until a moment acts on it. */
function refuseIdleMoments(structure: Structure, { id, forces }: Loading, negligible: number): void {
  for (const { joint, axis } of structure.freedoms.idle) {
    const first = 6 * joint + 3;
    if (Math.abs(dot(axis, [forces[first], forces[first + 1], forces[first + 2]])) <= negligible) continue;
    const mode = new Float64Array(forces.length);
    mode.set(axis, first);
    const remedy = t(
      `${id} puts a moment there, and every member is hinged. Remove the moment or a release.`,
      `${id} aplica ahí un momento, y todas las barras están articuladas. Quite el momento o una articulación.`,
    );
    throw mechanismOf(structure, mode, remedy);
  }
}
