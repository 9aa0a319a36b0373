import type { Restraints } from '@nodes/steel/member';

/** A spacing given on plan is a little short along a slope, and must not add a purlin for that. */
const SLACK = 0.01;

/** Equally spaced points from 0 to `length`, no further apart than `spacing`. A spacing of 0 gives the ends. */
export function evenPoints(length: number, spacing: number): number[] {
  const spaces = spacing > 0 ? Math.max(Math.ceil(length / (spacing * (1 + SLACK))), 1) : 1;
  return Array.from({ length: spaces + 1 }, (_, index) =>
    index === spaces ? length : (index * length) / spaces,
  );
}

/** Both ends, and every so many points counted from the start; 0 gives the ends alone. */
export function stayedPoints(points: readonly number[], every: number): number[] {
  const last = points.length - 1;
  return points.filter((_, index) => index === 0 || index === last || (every > 0 && index % every === 0));
}

export function longestGap(points: readonly number[]): number {
  return points.reduce((gap, point, index) => Math.max(gap, index > 0 ? point - points[index - 1] : 0), 0);
}

/**
 * The length for buckling sideways. A bar held by one flange can still twist about it, so only the points that
 * hold both count. Beyond the last of them it is a cantilever.
 */
export function lateralLength(length: number, top: Restraints, bottom: Restraints): number {
  if (top === 'continuous' && bottom === 'continuous') return 0;
  const holds = (restraints: Restraints, at: number) =>
    restraints === 'continuous' || restraints.some((point) => Math.abs(point - at) < 1e-6);
  const candidates = top === 'continuous' ? (bottom as readonly number[]) : top;
  const held = candidates.filter((at) => holds(bottom, at));
  if (held.length === 0) return 2 * length;
  return Math.max(longestGap(held), 2 * held[0], 2 * (length - held[held.length - 1]));
}
