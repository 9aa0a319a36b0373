import { GAUSS_5 } from '../numeric/gauss';
import { bendingFlexibility, shearFlexibility, type Piece } from './pieces';

/**
 * Bending in one plane, by the flexibility method. Plane 0 deflects along local y, and plane 1 along local z.
 * In both, a rotation is in the sense of the slope, and a positive moment compresses the positive side.
 * The unknowns are the two end moments; a and b are the `from` and `to` ends.
 */
export interface Bending {
  /** Symmetric 2 × 2 matrices as [aa, ab, bb]. */
  flexibility: number[];
  stiffness: number[];
  ends: End[];
}

export interface End {
  hinged: boolean;
  slides: boolean;
  /** The flexibility of a semi-rigid connection; 0 if rigid or hinged. */
  compliance: number;
}

/** Where each plane's shear and moment lie among the six forces, as do its deflection and rotation. */
export const SHEAR = [1, 2];
export const MOMENT = [5, 4];
/** The slope is rz in plane 0 and -ry in plane 1. */
export const SLOPE_SIGN = [1, -1];

/** Whether the member could move in this plane with both its joints held. */
export function isLoose([a, b]: readonly End[]): boolean {
  return (a.slides && b.slides) || (a.hinged && b.hinged && (a.slides || b.slides));
}

export function bendingOf(pieces: readonly Piece[], length: number, plane: number, ends: End[]): Bending {
  let aa = ends[0].compliance;
  let ab = 0;
  let bb = ends[1].compliance;
  for (const piece of pieces) {
    const width = piece.end - piece.start;
    for (let index = 0; index < 5; index++) {
      const fraction = GAUSS_5.points[index];
      const weight = width * GAUSS_5.weights[index];
      const towardsB = (piece.start + fraction * width) / length;
      const flexure = weight * bendingFlexibility(piece, plane, fraction);
      const shear = (weight * shearFlexibility(piece, plane, fraction)) / (length * length);
      aa += flexure * (1 - towardsB) * (1 - towardsB) + shear;
      ab += flexure * (1 - towardsB) * towardsB - shear;
      bb += flexure * towardsB * towardsB + shear;
    }
  }
  const flexibility = [aa, ab, bb];
  return { flexibility, stiffness: stiffnessOf(flexibility, ends), ends };
}

/** Inverts the flexibility among the end moments that the releases leave free. */
function stiffnessOf([aa, ab, bb]: readonly number[], [a, b]: readonly End[]): number[] {
  const slides = a.slides || b.slides;
  if (Number(a.hinged) + Number(b.hinged) + Number(slides) > 1) return [0, 0, 0];
  if (a.hinged) return [0, 0, 1 / bb];
  if (b.hinged) return [1 / aa, 0, 0];
  if (slides) {
    const uniform = 1 / (aa + 2 * ab + bb);
    return [uniform, uniform, uniform];
  }
  const determinant = aa * bb - ab * ab;
  return [bb / determinant, -ab / determinant, aa / determinant];
}

/** What a load does to a member whose `from` end carries no force. */
export interface FreeState {
  /** At the `to` end. */
  shear: number;
  moment: number;
  /** The work of its curvature and shear strain on a unit moment at each end. */
  turnA: number;
  turnB: number;
}

/** The end moments that, added to a free state, keep both joints still and leave the releases unloaded. */
export function heldMoments(bending: Bending, length: number, free: FreeState): [number, number] {
  const [a, b] = bending.ends;
  let momentA = 0;
  let momentB = b.hinged ? -free.moment : 0;
  if (a.slides || b.slides) {
    const rise = b.slides ? -free.shear * length : 0;
    if (b.hinged) momentA = momentB - rise;
    else momentB = rise;
  }

  const { flexibility: f, stiffness: k } = bending;
  const gapA = free.turnA + f[0] * momentA + f[1] * momentB;
  const gapB = free.turnB + b.compliance * free.moment + f[1] * momentA + f[2] * momentB;
  return [momentA - k[0] * gapA - k[1] * gapB, momentB - k[1] * gapA - k[2] * gapB];
}

/** A member's strains summed from a level start, and its end moments. */
export interface Bent {
  deflection: number;
  rotation: number;
  momentA: number;
  momentB: number;
}

/** The straight line that fits a bent member to its joints, given as deflection and rotation at a, then at b. */
export function fitToJoints(
  { ends: [a, b] }: Bending,
  length: number,
  bent: Bent,
  joints: readonly number[],
) {
  const [deflectionA, rotationA, deflectionB, rotationB] = joints;
  if (!a.slides && !b.slides) {
    return { offset: deflectionA, slope: (deflectionB - deflectionA - bent.deflection) / length };
  }
  const slope = a.hinged
    ? rotationB - b.compliance * bent.momentB - bent.rotation
    : rotationA + a.compliance * bent.momentA;
  return { offset: a.slides ? deflectionB - bent.deflection - slope * length : deflectionA, slope };
}

/** One plane's share of a member's twelve local displacements. */
export function inPlane(local: ArrayLike<number>, plane: number): number[] {
  const deflection = SHEAR[plane];
  const rotation = MOMENT[plane];
  const sign = SLOPE_SIGN[plane];
  return [local[deflection], sign * local[rotation], local[6 + deflection], sign * local[6 + rotation]];
}
