import type { Bar } from '../member/bar';
import { dot } from '../numeric/vector';
import { isRestrained, type Restraints } from './supports';

/** An axis about which a joint turns with nothing to resist it and nothing to follow it. */
export interface IdleRotation {
  joint: number;
  axis: number[];
}

const GLOBAL_AXES = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 1],
];
/** Hinge axes within this angle are one axis, so that rounded coordinates do not lock a hinge. */
const SAME_AXIS = 1e-5;

export function idleRotations(
  bars: readonly Bar[],
  restraints: Restraints,
  tied: Int32Array,
): IdleRotation[] {
  const resisted: number[][][] = Array.from(tied, (diaphragm, joint) =>
    GLOBAL_AXES.filter(
      (_, axis) => isRestrained(restraints, 6 * joint + 3 + axis) || (axis === 2 && diaphragm >= 0),
    ),
  );

  for (const { from, to, axes, body } of bars) {
    [from, to].forEach((joint, end) => {
      if (resisted[joint].length === 3) return;
      const holds = [
        body.torsionStiffness > 0,
        !body.planes[1].ends[end].hinged,
        !body.planes[0].ends[end].hinged,
      ];
      if (holds.every(Boolean)) resisted[joint] = GLOBAL_AXES;
      else
        holds.forEach(
          (held, axis) => held && extend(resisted[joint], axes.slice(3 * axis, 3 * axis + 3), SAME_AXIS),
        );
    });
  }

  return resisted.flatMap((basis, joint) => {
    const count = basis.length;
    if (count === 3) return [];
    // Global axes that are wholly idle come first, since they need no equation at all.
    for (const least of [1 - 1e-12, 0.5]) for (const axis of GLOBAL_AXES) extend(basis, axis, least);
    return basis.slice(count).map((axis) => ({ joint, axis }));
  });
}

/** Adds to an orthonormal basis the part of a unit vector that lies outside it, if longer than `least`. */
function extend(basis: number[][], vector: readonly number[], least: number): void {
  if (basis.length === 3) return;
  const rest = [...vector];
  for (const known of basis) {
    const share = dot(known, rest);
    for (let axis = 0; axis < 3; axis++) rest[axis] -= share * known[axis];
  }
  const length = Math.sqrt(dot(rest, rest));
  if (length > least) basis.push(rest.map((value) => value / length));
}
