import { turnToGlobal, type Bar } from '../member/bar';
import { localStiffness } from '../member/end-forces';
import type { Cholesky } from '../sparse/cholesky';
import type { Frame } from './frame';
import { globalAxisOf } from './freedoms';

type Target = Pick<Cholesky, 'add'>;

export interface AssemblyOptions {
  /** Indices of members to leave out. */
  without?: ReadonlySet<number>;
  /** Adds to a member's 12 × 12 local stiffness. */
  stiffen?: (bar: Bar, local: Float64Array) => void;
}

/** A joint's rotations may differ this much in stiffness, as torsion and bending do, and still be sound. */
const LEAST_ROTATION_SHARE = 1e-6;

const matrix = new Float64Array(144);
const equations = new Int32Array(12);

/** Assembles the stiffness. Returns, for each equation, the stiffness against which its own is negligible or not. */
export function assemble(
  frame: Frame,
  target: Target,
  { without, stiffen }: AssemblyOptions = {},
): Float64Array {
  const diagonal = new Float64Array(frame.restraints.springs.length);
  for (const bar of frame.bars) {
    if (without?.has(bar.index)) continue;
    localStiffness(bar.body, matrix);
    stiffen?.(bar, matrix);
    for (let first = 0; first < 144; first += 3) turnToGlobal(bar.axes, matrix, first);
    for (let row = 0; row < 12; row += 3) {
      for (let column = 0; column < 12; column++) turnToGlobal(bar.axes, matrix, 12 * row + column, 12);
    }
    for (let dof = 0; dof < 6; dof++) {
      diagonal[6 * bar.from + dof] += matrix[13 * dof];
      diagonal[6 * bar.to + dof] += matrix[13 * (dof + 6)];
    }
    addMatrix(frame, bar.from, bar.to, target);
  }

  addSprings(frame, target);
  holdSkewIdleRotations(frame, diagonal, target);
  return stiffnessScales(frame, diagonal);
}

function addMatrix({ freedoms }: Frame, from: number, to: number, target: Target): void {
  for (let dof = 0; dof < 6; dof++) {
    equations[dof] = freedoms.equations[6 * from + dof];
    equations[6 + dof] = freedoms.equations[6 * to + dof];
  }
  if (freedoms.levers.size > 0) {
    moveToCentre(0, freedoms.levers.get(from));
    moveToCentre(6, freedoms.levers.get(to));
  }
  target.add(equations, matrix);
}

/** Refers one end's stiffness to the centre of its diaphragm. */
function moveToCentre(first: number, lever: { dx: number; dy: number } | undefined): void {
  if (!lever) return;
  for (let row = first; row < 144; row += 12)
    matrix[row + 5] += lever.dx * matrix[row + 1] - lever.dy * matrix[row];
  for (let column = 12 * first; column < 12 * first + 12; column++) {
    matrix[column + 60] += lever.dx * matrix[column + 12] - lever.dy * matrix[column];
  }
}

function addSprings(frame: Frame, target: Target): void {
  frame.restraints.springs.forEach((stiffness, dof) => {
    if (stiffness === 0) return;
    matrix.fill(0);
    matrix[13 * (dof % 6)] = stiffness;
    addMatrix(frame, Math.floor(dof / 6), Math.floor(dof / 6), target);
  });
}

/** Nothing is coupled to such a rotation, so any spring keeps it at 0 and changes nothing else. */
function holdSkewIdleRotations(frame: Frame, diagonal: Float64Array, target: Target): void {
  for (const rotation of frame.freedoms.idle) {
    if (globalAxisOf(rotation) >= 0) continue;
    const { joint, axis } = rotation;
    const stiffness = sumOfThree(diagonal, 6 * joint + 3) || 1;
    matrix.fill(0);
    for (let i = 0; i < 3; i++)
      for (let j = 0; j < 3; j++) matrix[12 * (3 + i) + 3 + j] = stiffness * axis[i] * axis[j];
    addMatrix(frame, joint, joint, target);
  }
}

function stiffnessScales({ freedoms, restraints }: Frame, diagonal: Float64Array): Float64Array {
  const scales = new Float64Array(freedoms.count);
  freedoms.equations.forEach((equation, dof) => {
    if (equation < 0) return;
    const allThree = sumOfThree(diagonal, dof - (dof % 3));
    const ofMembers = dof % 6 < 3 ? allThree : Math.max(diagonal[dof], LEAST_ROTATION_SHARE * allThree);
    scales[equation] += ofMembers + restraints.springs[dof];
  });
  for (const [joint, { dx, dy }] of freedoms.levers) {
    scales[freedoms.equations[6 * joint + 5]] += (dx * dx + dy * dy) * sumOfThree(diagonal, 6 * joint);
  }
  return scales.map((value) => value || 1);
}

function sumOfThree(values: Float64Array, first: number): number {
  return values[first] + values[first + 1] + values[first + 2];
}
