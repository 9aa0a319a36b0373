import { Problem, t } from '@/text';
import { meshOf, productMatrix } from '../member/mesh';
import type { AddedMass } from '../model';
import { scale } from '../numeric/vector';
import type { NaturalMode } from '../results';
import { lookUp, type Place, requireNotNegative } from '../structure/names';
import type { Structure } from '../structure/prepare';
import { finenessOfModes, inStudiedPlane, type MemberParts, Pencil } from './pencil';

export interface ModalOptions {
  count?: number;
  masses?: readonly AddedMass[];
  /** Leaves out movement across this plane. */
  plane?: 'XZ';
}

const USUAL_COUNT = 6;

function addedMasses(
  { bars, model, jointIndex, memberIndex }: Structure,
  { masses = [], plane }: ModalOptions,
) {
  const atJoints = new Float64Array(6 * model.joints.length);
  const perMetre = new Float64Array(bars.length);
  const place: Place = { kind: 'case', id: 'masses' };
  for (const added of masses) {
    if ('member' in added) {
      requireNotNegative(added.perMetre, 'perMetre', place);
      perMetre[lookUp(memberIndex, 'member', added.member, place)] += added.perMetre;
      continue;
    }
    requireNotNegative(added.mass, 'mass', place);
    const first = 6 * lookUp(jointIndex, 'joint', added.joint, place);
    for (const axis of plane ? [0, 2] : [0, 1, 2]) atJoints[first + axis] += added.mass;
  }
  return { atJoints, perMetre };
}

function pencilOf(structure: Structure, options: ModalOptions): Pencil {
  const fineness = finenessOfModes(structure, options.count ?? USUAL_COUNT);
  const { atJoints, perMetre } = addedMasses(structure, options);
  const members = structure.bars.map((bar): MemberParts => {
    const mesh = meshOf(bar, undefined, fineness);
    const mass = mesh.mass.map((own) => own + perMetre[bar.index]);
    const axes = [0, 1, 2].filter((axis) => inStudiedPlane(bar, axis, options.plane));
    const parts = axes.map((axis) => {
      const field = mesh.field(axis, axis > 0 && bar.chordOnly[axis - 1]);
      return { axis, field, matrix: productMatrix(mesh, field, 'value', mass) };
    });
    return { bar, mesh, parts };
  });
  return new Pencil(structure, members, atJoints);
}

function solve(pencil: Pencil, count = USUAL_COUNT) {
  const pairs = pencil.solve(count);
  if (pairs.length > 0) return pairs;
  throw new Problem(
    t(
      'Nothing that can move has any mass, so there are no modes. Give the materials a density.',
      'Nada de lo que puede moverse tiene masa, y no hay modos. Indique la densidad de los materiales.',
    ),
  );
}

const frequencyOf = (value: number) => 1 / (2 * Math.PI * Math.sqrt(value));

/** In hertz, ascending, repeats included. */
export function naturalFrequencies(structure: Structure, options: ModalOptions = {}): number[] {
  return solve(pencilOf(structure, options), options.count).map(({ value }) => frequencyOf(value));
}

function sumsByAxis(forces: Float64Array): number[] {
  const sums = [0, 0, 0];
  forces.forEach((force, dof) => dof % 6 < 3 && (sums[dof % 6] += force));
  return sums;
}

/** The modes, and the whole mass along X, Y and Z. */
export function naturalModes(structure: Structure, options: ModalOptions = {}) {
  const pencil = pencilOf(structure, options);
  const pairs = solve(pencil, options.count);
  const modes = pairs.map(({ value, vector }): NaturalMode => {
    scale(vector, 1 / Math.sqrt(value));
    const motion = pencil.motionOf(vector);
    // The end shapes add up to a rigid translation, so the forces at the joints add up to φᵀ·M·1.
    const participation = sumsByAxis(pencil.forcesOf(motion).joints);
    const frequency = frequencyOf(value);
    const effectiveMass = participation.map((factor) => factor ** 2);
    return { frequency, period: 1 / frequency, shape: pencil.shapeOf(motion), participation, effectiveMass };
  });

  const { joints, inner } = pencil.motionOf(pairs[0].vector);
  const translation = { joints: joints.map((_, dof) => Number(dof % 6 < 3)), inner: inner.map(() => 0) };
  return { modes, totalMass: sumsByAxis(pencil.forcesOf(translation).joints) };
}
