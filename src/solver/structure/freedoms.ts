import { Problem, t } from '@/text';
import type { Bar } from '../member/bar';
import { DOFS, type Model } from '../model';
import { graphOf, type Graph } from '../sparse/graph';
import { idleRotations, type IdleRotation } from './idle-rotations';
import { lookUp, problemIn, type Place } from './names';
import type { Restraints } from './supports';

export const MOST_FREEDOMS = 300_000;

/** ux, uy and rz: what a diaphragm's joints share. */
const IN_PLAN = [0, 1, 5];

/** The unknowns of a model, and how the joints follow them. */
export interface Freedoms {
  count: number;
  /** Six a joint; -1 where it is held, or idle. */
  equations: Int32Array;
  /** The joints on diaphragms, with their distances along X and Y from the centre. */
  levers: Map<number, { dx: number; dy: number }>;
  idle: IdleRotation[];
  /** The equations come in blocks: one a joint, and one a diaphragm. */
  blockStart: number[];
}

export function freedomsOf(
  model: Model,
  jointIndex: ReadonlyMap<string, number>,
  bars: readonly Bar[],
  restraints: Restraints,
): Freedoms {
  const { tied, levers } = diaphragmsOf(model, jointIndex, restraints);
  const idle = idleRotations(bars, restraints, tied);
  const held = restraints.fixed.slice();
  for (const rotation of idle) {
    const axis = globalAxisOf(rotation);
    if (axis >= 0) held[6 * rotation.joint + 3 + axis] = 1;
  }

  const equations = new Int32Array(held.length).fill(-1);
  const blockStart = [0];
  const firstOfDiaphragm = new Map<number, number>();
  let count = 0;
  tied.forEach((diaphragm, joint) => {
    if (diaphragm >= 0) {
      const first = firstOfDiaphragm.get(diaphragm) ?? count;
      if (first === count) blockStart.push((count += 3));
      firstOfDiaphragm.set(diaphragm, first);
      IN_PLAN.forEach((dof, index) => (equations[6 * joint + dof] = first + index));
    }
    for (let dof = 6 * joint; dof < 6 * joint + 6; dof++) {
      if (!held[dof] && equations[dof] < 0) equations[dof] = count++;
    }
    if (count > blockStart[blockStart.length - 1]) blockStart.push(count);
  });

  if (count > MOST_FREEDOMS) throw tooLarge(count);
  return { count, equations, levers, idle, blockStart };
}

/** 0, 1 or 2, or -1 for a skew axis. */
export function globalAxisOf({ axis }: IdleRotation): number {
  return axis.findIndex((value) => Math.abs(value) > 1 - 1e-12);
}

function diaphragmsOf(model: Model, jointIndex: ReadonlyMap<string, number>, { fixed }: Restraints) {
  const tied = new Int32Array(model.joints.length).fill(-1);
  const levers: Freedoms['levers'] = new Map();

  model.diaphragms?.forEach((diaphragm, index) => {
    const place: Place = { kind: 'diaphragm', id: diaphragm.id };
    const joints = [...new Set(diaphragm.joints)].map((id) => lookUp(jointIndex, 'joint', id, place));
    if (joints.length < 2) {
      throw problemIn(
        place,
        'it ties fewer than two joints. Add joints.',
        'une menos de dos nudos. Añada nudos.',
      );
    }
    const centre = (axis: 'x' | 'y') =>
      joints.reduce((sum, joint) => sum + model.joints[joint][axis], 0) / joints.length;
    const [centreX, centreY] = [centre('x'), centre('y')];

    for (const joint of joints) {
      const { id, x, y } = model.joints[joint];
      if (tied[joint] >= 0) throw tiedTwice(place, id);
      const held = IN_PLAN.find((dof) => fixed[6 * joint + dof]);
      if (held !== undefined) throw tiedAndFixed(place, id, DOFS[held]);
      tied[joint] = index;
      levers.set(joint, { dx: x - centreX, dy: y - centreY });
    }
  });
  return { tied, levers };
}

/** Which blocks of equations touch which. */
export function blockGraph({ count, equations, levers, blockStart }: Freedoms, bars: readonly Bar[]): Graph {
  const blockOf = new Int32Array(count);
  for (let block = 0; block < blockStart.length - 1; block++)
    blockOf.fill(block, blockStart[block], blockStart[block + 1]);

  const blocksAt = Array.from({ length: equations.length / 6 }, (_, joint) => {
    const blocks: number[] = [];
    for (let dof = 6 * joint; dof < 6 * joint + 6; dof++) {
      if (equations[dof] >= 0 && !blocks.includes(blockOf[equations[dof]]))
        blocks.push(blockOf[equations[dof]]);
    }
    return blocks;
  });

  const edges: number[] = [];
  const join = (from: number, to: number) => {
    for (const a of blocksAt[from]) for (const b of blocksAt[to]) edges.push(a, b);
  };
  for (const joint of levers.keys()) join(joint, joint);
  for (const { from, to } of bars) join(from, to);
  return graphOf(blockStart.length - 1, edges);
}

/** Turns forces at the joints, six each, into forces on the equations: the leading entries of `out`. */
export function gatherForces(
  { count, equations, levers }: Freedoms,
  forces: Float64Array,
  out: Float64Array,
): void {
  out.fill(0, 0, count);
  for (let dof = 0; dof < equations.length; dof++)
    if (equations[dof] >= 0) out[equations[dof]] += forces[dof];
  for (const [joint, { dx, dy }] of levers) {
    out[equations[6 * joint + 5]] += dx * forces[6 * joint + 1] - dy * forces[6 * joint];
  }
}

/** Adds the joints' displacements, six each, that values of the unknowns stand for. */
export function addDisplacements(
  { equations, levers }: Freedoms,
  unknowns: Float64Array,
  out: Float64Array,
): void {
  for (let dof = 0; dof < equations.length; dof++)
    if (equations[dof] >= 0) out[dof] += unknowns[equations[dof]];
  for (const [joint, { dx, dy }] of levers) {
    const turn = unknowns[equations[6 * joint + 5]];
    out[6 * joint] -= dy * turn;
    out[6 * joint + 1] += dx * turn;
  }
}

function tiedTwice(place: Place, joint: string): Problem {
  return problemIn(
    place,
    `joint ${joint} is already on another diaphragm. Merge the two, or leave the joint out of one.`,
    `el nudo ${joint} ya pertenece a otro diafragma. Únalos, o quite el nudo de uno de ellos.`,
  );
}

function tiedAndFixed(place: Place, joint: string, dof: string): Problem {
  return problemIn(
    place,
    `joint ${joint} is fixed in ${dof}, which the diaphragm governs. Use a spring, or leave the joint out.`,
    `el nudo ${joint} tiene fijo ${dof}, que depende del diafragma. Use un muelle, o quite el nudo del diafragma.`,
  );
}

function tooLarge(count: number): Problem {
  return new Problem(
    t(
      `The model has ${count} degrees of freedom, over the limit of 300,000. Split it, or use fewer joints.`,
      `El modelo tiene ${count} grados de libertad, más que el límite de 300 000. Divídalo, o use menos nudos.`,
    ),
  );
}
