import type { Section } from '../../section';
import type { Capacity } from './capacity';
import { legsOf, type Plated, type Wall } from './geometry';

export type SectionClass = 1 | 2 | 3 | 4;

/** A part that is classed as uniformly compressed, whatever the forces: an outstand, an angle, a round tube. */
export interface FixedPart {
  slenderness: number;
  limits: readonly [number, number, number];
  sectionClass: SectionClass;
}

export function fixedPartOf(
  { shape }: Section,
  plates: Plated | undefined,
  epsilon: number,
): FixedPart | undefined {
  const part = (slenderness: number, limits: FixedPart['limits']) => {
    const met = limits.findIndex((limit) => slenderness <= limit);
    return { slenderness, limits, sectionClass: (met < 0 ? 4 : met + 1) as SectionClass };
  };
  if (plates?.outstand !== undefined)
    return part(plates.outstand / plates.tf, [9 * epsilon, 10 * epsilon, 14 * epsilon]);
  if (shape.kind === 'chs')
    return part(shape.h / shape.t, [50 * epsilon ** 2, 70 * epsilon ** 2, 90 * epsilon ** 2]);
  if (shape.kind !== 'angle' && shape.kind !== 'double-angle') return undefined;

  // Both h/t ≤ 15ε and (b + h)/2t ≤ 11.5ε, written as one limit on the second.
  const legs = legsOf(shape);
  const meanLeg = (legs[0] + legs[1]) / 2;
  const limit = Math.min(11.5, (15 * meanLeg) / Math.max(...legs)) * epsilon;
  return part(meanLeg / shape.t, [0, 0, limit]);
}

/** From this stress ratio up, a wall is taken as wholly compressed at yield too. */
const NEARLY_UNIFORM = 0.8;

/** The class of a wall under a force along it and a stress that varies across it. */
export class WallClass {
  /** The compressed share of its width at full yield. */
  alpha = 0.5;
  /** The elastic stress ratio of its edges. */
  psi = -1;
  limit1 = 0.5;
  limit2 = 0.5;
  limit3 = 0.5;

  of(wall: Wall, { fy, epsilon }: Capacity, force: number, mean: number, gradient: number): SectionClass {
    const psi = mean === 0 ? -1 : (mean - gradient) / (mean + gradient);
    const alpha = psi >= NEARLY_UNIFORM ? 1 : Math.min(0.5 + force / (2 * wall.c * wall.t * fy), 1);
    const plastic = epsilon / (13 * alpha - 1);
    this.psi = psi;
    this.alpha = alpha;
    this.limit1 = alpha > 0.5 ? 396 * plastic : 72 * epsilon;
    this.limit2 = alpha > 0.5 ? 456 * plastic : 83 * epsilon;
    this.limit3 = psi > -1 ? (42 * epsilon) / (0.67 + 0.33 * psi) : 124 * epsilon;

    // The elastic limit goes first: α knows only the axial force, and alone would pass a slender, lightly loaded strut.
    const slenderness = wall.c / wall.t;
    if (slenderness > this.limit3) return 4;
    return slenderness > this.limit2 ? 3 : slenderness > this.limit1 ? 2 : 1;
  }
}

/** The class of a section under forces that act together. Tension is not counted in its favour. */
export class Classification {
  readonly web = new WallClass();
  readonly flange = new WallClass();

  /** The forces are sizes; `compression` is zero under tension. */
  of(capacity: Capacity, compression: number, My: number, Mz: number): SectionClass {
    if (compression === 0 && My === 0 && Mz === 0) return 1;
    const { plates, A, Iy, Iz, fixedClass } = capacity;
    if (!plates) return fixedClass;

    const { web, flange, h, b, tw, tf } = plates;
    const axial = compression / A;
    const perZ = My / Iy;
    const perY = Mz / Iz;
    if (!flange) {
      const webClass = this.web.of(web, capacity, compression, axial, (perZ * web.c) / 2);
      return webClass > fixedClass ? webClass : fixedClass;
    }

    // In a box, the moment about the other axis compresses one wall of each pair evenly.
    const [webForce, flangeForce] = [compression / 2 + Mz / (b - tw), compression / 2 + My / (h - tf)];
    const webClass = this.web.of(web, capacity, webForce, axial + (perY * b) / 2, (perZ * web.c) / 2);
    const flangeClass = this.flange.of(
      flange,
      capacity,
      flangeForce,
      axial + (perZ * h) / 2,
      (perY * flange.c) / 2,
    );
    return webClass > flangeClass ? webClass : flangeClass;
  }
}
