import type { Contact } from '../ground/contact';
import type { Axis } from '../pad';

/**
 * One half of the footing, as a cantilever. x runs from the column's axis to the tip. The ground pushes it up,
 * and its weight and fill push it down.
 */
export interface Overhang {
  tip: number;
  width: number;
  /** The pressure plane on the centre line is `centre + slope·x`, and `tilt` more or less at the sides. */
  centre: number;
  slope: number;
  tilt: number;
  /** On each square metre. */
  weight: number;
}

/** The half that the load leans on has `sense` 1, and the one that it relieves −1. */
export function overhangOf(
  { a, b }: { a: number; b: number },
  contact: Contact,
  weight: number,
  axis: Axis,
  sense: number,
): Overhang {
  const alongX = axis === 'x';
  const width = alongX ? b : a;
  return {
    tip: (alongX ? a : b) / 2,
    width,
    centre: contact.centre,
    slope: sense * Math.abs(alongX ? contact.slopeX : contact.slopeY),
    tilt: (Math.abs(alongX ? contact.slopeY : contact.slopeX) * width) / 2,
    weight,
  };
}

/** The mean pressure across the width at x. */
function pressureAt({ centre, slope, tilt }: Overhang, x: number): number {
  const middle = centre + slope * x;
  if (middle >= tilt) return middle;
  return middle <= -tilt ? 0 : (middle + tilt) ** 2 / (4 * tilt);
}

/** The integral of the pressure times `k0 + k1·x`. Simpson's rule is exact on each piece, which is a cubic. */
function integrate(overhang: Overhang, from: number, k0: number, k1: number): number {
  const { centre, slope, tilt, tip, width } = overhang;
  if (slope === 0) return width * simpson(overhang, from, tip, k0, k1);

  const oneSideLifts = (tilt - centre) / slope;
  const bothLift = (-tilt - centre) / slope;
  const first = Math.min(Math.max(Math.min(oneSideLifts, bothLift), from), tip);
  const second = Math.min(Math.max(oneSideLifts, bothLift, from), tip);
  const inner = simpson(overhang, from, first, k0, k1);
  const middle = simpson(overhang, first, second, k0, k1);
  return width * (inner + middle + simpson(overhang, second, tip, k0, k1));
}

function simpson(overhang: Overhang, from: number, to: number, k0: number, k1: number): number {
  if (to <= from) return 0;
  const middle = (from + to) / 2;
  const ends = pressureAt(overhang, from) * (k0 + k1 * from) + pressureAt(overhang, to) * (k0 + k1 * to);
  return ((to - from) / 6) * (ends + 4 * pressureAt(overhang, middle) * (k0 + k1 * middle));
}

/** The ground's reaction between `from` and the tip. */
export function groundForce(overhang: Overhang, from: number): number {
  return integrate(overhang, from, 1, 0);
}

export function groundMoment(overhang: Overhang, from: number, about: number): number {
  return integrate(overhang, from, -about, 1);
}

export function weightBeyond({ weight, width, tip }: Overhang, from: number): number {
  return weight * width * (tip - from);
}

/** Upwards, of all that acts between `from` and the tip. */
export function netForce(overhang: Overhang, from: number): number {
  return groundForce(overhang, from) - weightBeyond(overhang, from);
}

/** Positive when it stretches the bottom. */
export function netMoment(overhang: Overhang, from: number, about: number): number {
  const arm = (from + overhang.tip) / 2 - about;
  return groundMoment(overhang, from, about) - weightBeyond(overhang, from) * arm;
}

/** Where the ground just carries the weight, so that the shear peaks. Infinite or NaN on an even pressure. */
function balancePoint({ centre, slope, tilt, weight }: Overhang): number {
  const middle = weight >= tilt ? weight : 2 * Math.sqrt(tilt * weight) - tilt;
  return (middle - centre) / slope;
}

/** The section, from `nearest` outwards, with the most shear in the sense of the load at the tip. */
export function sectionOfMostShear(overhang: Overhang, nearest: number): number {
  const balance = balancePoint(overhang);
  return balance > nearest && balance < overhang.tip ? balance : nearest;
}

/** Whether the load at the tip bends the overhang in this sense. If it does not, no part of it does. */
export function bendsInSense(overhang: Overhang, sense: number): boolean {
  return sense * (pressureAt(overhang, overhang.tip) - overhang.weight) > 0;
}

const MOST_STEPS = 40;
const CLOSE_ENOUGH = 1e-5;

/**
 * The section, from `nearest` outwards, with the most sagging (`sense` 1) or hogging (−1). Where the net load
 * changes sign along the overhang, that can lie away from the column, at the point of no shear.
 */
export function sectionOfMostMoment(overhang: Overhang, nearest: number, sense: number): number {
  if (!bendsInSense(overhang, sense)) return overhang.tip;

  // The net load is monotonic, so Newton's steps approach the point from the column's side and never pass it.
  let x = nearest;
  for (let step = 0; step < MOST_STEPS; step++) {
    const shear = netForce(overhang, x);
    if (sense * shear >= 0) break;
    const advance = shear / (overhang.width * (pressureAt(overhang, x) - overhang.weight));
    if (!(advance > CLOSE_ENOUGH)) break;
    x += advance;
  }
  return Math.min(x, overhang.tip);
}
