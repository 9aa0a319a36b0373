import { DOFS, type Model } from '../model';
import { lookUp, requireNotNegative, type Place } from './names';

/** Six entries a joint. */
export interface Restraints {
  fixed: Uint8Array;
  springs: Float64Array;
}

/** Supports that name the same joint add up. */
export function restraintsOf(
  { joints, supports }: Model,
  jointIndex: ReadonlyMap<string, number>,
): Restraints {
  const fixed = new Uint8Array(6 * joints.length);
  const springs = new Float64Array(6 * joints.length);
  for (const support of supports) {
    const place: Place = { kind: 'support', id: support.joint };
    const first = 6 * lookUp(jointIndex, 'joint', support.joint, place);
    DOFS.forEach((dof, index) => {
      if (support.fixed.includes(dof)) fixed[first + index] = 1;
      springs[first + index] += requireNotNegative(support.springs?.[dof] ?? 0, `k ${dof}`, place);
    });
  }
  return { fixed, springs };
}

export function isRestrained({ fixed, springs }: Restraints, dof: number): boolean {
  return fixed[dof] === 1 || springs[dof] > 0;
}
