/**
 * The pressure under a rigid rectangle on ground that takes no tension: the plane `centre + slopeX·x + slopeY·y`
 * where that is positive, with x and y from the centre of the base.
 */
export interface Contact {
  centre: number;
  slopeX: number;
  slopeY: number;
  peak: number;
  /** The part of the base that bears, from 0 to 1. */
  share: number;
}

/** Undefined when no pressure can balance the load: it pulls upwards, or falls outside the base. */
export function contactUnder(a: number, b: number, V: number, ex: number, ey: number): Contact | undefined {
  const u = Math.abs(ex) / a;
  const v = Math.abs(ey) / b;
  if (!(V > 0 && u < 0.5 && v < 0.5)) return undefined;

  const contact = unitContact(u, v);
  const mean = V / (a * b);
  contact.centre *= mean;
  contact.peak *= mean;
  contact.slopeX *= (ex < 0 ? -mean : mean) / a;
  contact.slopeY *= (ey < 0 ? -mean : mean) / b;
  return contact;
}

/** A unit load on a unit square, at u and v from its centre. The area in contact has one of four shapes. */
function unitContact(u: number, v: number): Contact {
  if (u + v <= 1 / 6) return fromPeak(1 + 6 * (u + v), 12 * u, 12 * v, 1);
  if (u >= 0.25 && v >= 0.25) return triangle(u, v);
  if (u >= v) return trapezium(u, v) ?? pentagon(u, v);

  const turned = trapezium(v, u);
  return turned ? fromPeak(turned.peak, turned.slopeY, turned.slopeX, turned.share) : pentagon(u, v);
}

function fromPeak(peak: number, slopeX: number, slopeY: number, share: number): Contact {
  return { centre: peak - (slopeX + slopeY) / 2, slopeX, slopeY, peak, share };
}

/** One corner bears. The pressure is a tetrahedron, with its centroid at a quarter of each leg. */
function triangle(u: number, v: number): Contact {
  const legX = 4 * (0.5 - u);
  const legY = 4 * (0.5 - v);
  const peak = 6 / (legX * legY);
  return fromPeak(peak, peak / legX, peak / legY, (legX * legY) / 2);
}

/** One edge bears. Its parallel sides are `long` and `r·long`, and the centroid across them fixes r. */
function trapezium(u: number, v: number): Contact | undefined {
  const across = 4 * (0.5 - v);
  const root = Math.sqrt((2 - across) ** 2 + 4 * (3 - across) * (across - 1));
  const r = (root - (2 - across)) / (2 * (3 - across));
  const squares = 1 + r + r * r;
  const long = (4 * (0.5 - u) * squares) / (squares + r * r * r);
  if (long > 1) return undefined;

  const peak = 6 / (long * squares);
  return fromPeak(peak, peak / long, peak * (1 - r), (long * (1 + r)) / 2);
}

const MOST_ITERATIONS = 30;
const SETTLED = 1e-9;

/**
 * One corner lifts, and there is no closed form. Each pass solves the linear pressure on the area that the last
 * one left in contact. That is Newton's method on a convex energy, so the error squares at every pass.
 */
function pentagon(u: number, v: number): Contact {
  // Measured from the corner that lifts.
  const loadX = 0.5 + u;
  const loadY = 0.5 + v;
  let corner = 1 - 6 * (u + v);
  let slopeX = 12 * u;
  let slopeY = 12 * v;
  let area = 1;

  for (let pass = 0, change = 1; pass < MOST_ITERATIONS && change > SETTLED; pass++) {
    const legX = liftedLeg(corner, slopeX);
    const legY = liftedLeg(corner, slopeY);
    const lifted = (legX * legY) / 2;
    area = 1 - lifted;
    const centroidX = (0.5 - (lifted * legX) / 3) / area;
    const centroidY = (0.5 - (lifted * legY) / 3) / area;
    const Ixx = 1 / 3 - (lifted * legX * legX) / 6 - area * centroidX * centroidX;
    const Iyy = 1 / 3 - (lifted * legY * legY) / 6 - area * centroidY * centroidY;
    const Ixy = 1 / 4 - (lifted * legX * legY) / 12 - area * centroidX * centroidY;

    const determinant = Ixx * Iyy - Ixy * Ixy;
    slopeX = ((loadX - centroidX) * Iyy - (loadY - centroidY) * Ixy) / determinant;
    slopeY = ((loadY - centroidY) * Ixx - (loadX - centroidX) * Ixy) / determinant;
    const next = 1 / area - slopeX * centroidX - slopeY * centroidY;
    change = Math.abs(next - corner);
    corner = next;
  }
  return fromPeak(corner + slopeX + slopeY, slopeX, slopeY, area);
}

function liftedLeg(corner: number, slope: number): number {
  if (corner >= 0) return 0;
  return slope > -corner ? -corner / slope : 1;
}

/** The plane's value, which is negative where the base has lifted. */
export function planeAt({ centre, slopeX, slopeY }: Contact, x: number, y: number): number {
  return centre + slopeX * x + slopeY * y;
}
