import type { Section } from '../../section';
import type { Curve } from '../design';
import { deeperThan } from '../section/geometry';

export const IMPERFECTION: Record<Curve, number> = { a0: 0.13, a: 0.21, b: 0.34, c: 0.49, d: 0.76 };

/** DB SE-A table 6.2 and EN 1993-1-1 table 6.2, for grades up to S420. S450 takes the same, on the safe side. */
export function flexuralCurve({ shape, fabrication }: Section, axis: 'y' | 'z'): Curve {
  const byAxis = (y: Curve, z: Curve) => (axis === 'y' ? y : z);
  if (fabrication === 'hot-finished') return 'a';
  if (shape.kind === 'angle') return 'b';
  if (shape.kind !== 'I') return 'c';
  const thick = shape.tf > 0.04 + 1e-9;
  if (fabrication === 'welded') return thick ? byAxis('c', 'd') : byAxis('b', 'c');
  if (shape.tf > 0.1) return 'd';
  return deeperThan(shape, 1.2) && !thick ? byAxis('a', 'b') : byAxis('b', 'c');
}

export function lateralCurve({ shape, fabrication }: Section, method: 'general' | 'rolled'): Curve {
  if (shape.kind !== 'I') return 'd';
  const deep = deeperThan(shape, 2);
  if (fabrication === 'welded') return deep ? 'd' : 'c';
  if (method === 'rolled') return deep ? 'c' : 'b';
  return deep ? 'b' : 'a';
}

/** The European buckling curves. The method for rolled beams has a longer plateau, and a β below 1. */
export function reductionOf(
  lambda: number,
  curve: Curve,
  plateau = 0.2,
  beta = 1,
): { phi: number; chi: number } {
  const phi = 0.5 * (1 + IMPERFECTION[curve] * (lambda - plateau) + beta * lambda ** 2);
  return { phi, chi: Math.min(1 / (phi + Math.sqrt(phi ** 2 - beta * lambda ** 2)), 1) };
}
