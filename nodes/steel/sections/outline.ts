import type { Point } from '@/views';
import type { Flanged, SectionShape } from '../section';

/** One piece of steel, in metres about the centre of the section's bounding box, with y to the right and z up. */
export interface Outline {
  points: Point[];
  holes: Point[][];
}

type Corner = readonly [y: number, z: number, radius?: number];

const ARC_STEPS = 16;

/** The arc that rounds a corner, tangent to both of its edges. */
function fillet(before: Corner, [y, z, radius]: Corner, after: Corner): Point[] {
  if (!radius) return [[y, z]];
  const arriving = Math.atan2(z - before[1], y - before[0]);
  const leaving = Math.atan2(after[1] - z, after[0] - y);
  const turn = Math.atan2(Math.sin(leaving - arriving), Math.cos(leaving - arriving));
  const bend = Math.sign(turn) * radius;
  const setback = bend * Math.tan(turn / 2);
  const centreY = y - setback * Math.cos(arriving) - bend * Math.sin(arriving);
  const centreZ = z - setback * Math.sin(arriving) + bend * Math.cos(arriving);
  return Array.from({ length: ARC_STEPS + 1 }, (_, step) => {
    const heading = arriving + (turn * step) / ARC_STEPS;
    return [centreY + bend * Math.sin(heading), centreZ - bend * Math.cos(heading)];
  });
}

function rounded(corners: Corner[]): Point[] {
  return corners.flatMap((corner, index) =>
    fillet(corners.at(index - 1) ?? corner, corner, corners[(index + 1) % corners.length]),
  );
}

const acrossY = (corners: Corner[]) => corners.map(([y, z, r]): Corner => [y, -z, r]).reverse();
const acrossZ = (corners: Corner[]) => corners.map(([y, z, r]): Corner => [-y, z, r]).reverse();
const solid = (corners: Corner[]): Outline => ({ points: rounded(corners), holes: [] });

function rectangle(h: number, b: number, radius = 0): Point[] {
  // prettier-ignore
  const right: Corner[] = [[b / 2, -h / 2, radius], [b / 2, h / 2, radius]];
  return rounded([...right, ...acrossZ(right)]);
}

/** The upper flange, from the web's face out to its tip. `tf` is its thickness at `gauge` from the tip. */
function flange(
  { h, tf, r, flangeSlope = 0, toe }: Flanged,
  face: number,
  tip: number,
  gauge: number,
): Corner[] {
  const underside = (y: number) => h / 2 - tf + flangeSlope * (y - (tip - gauge));
  return [
    [face, underside(face), r],
    [tip, underside(tip), toe],
    [tip, h / 2],
  ];
}

function iOutline(shape: Flanged & { middleFlange?: number }): Outline {
  const { h, b, tw, tf, middleFlange } = shape;
  const upper = flange(shape, tw / 2, b / 2, b / 4);
  const level = h / 2 - (middleFlange ?? 0);
  // prettier-ignore
  const middle: Corner[] = middleFlange ? [[tw / 2, level], [b / 2, level], [b / 2, level + tf], [tw / 2, level + tf]] : [];
  const right = [...acrossY(upper), ...middle, ...upper];
  return solid([...right, ...acrossZ(right)]);
}

/** A UPN's flange is gauged at half its width, or at half its outstand beyond 300 mm deep. */
function channelCorners(shape: Flanged, back: number, width: number): Corner[] {
  const gauge = shape.h > 0.3001 ? (width - shape.tw) / 2 : width / 2;
  const upper: Corner[] = [...flange(shape, back + shape.tw, back + width, gauge), [back, shape.h / 2]];
  return [...acrossY(upper), ...upper];
}

/** With its heel at the bottom left. */
function angleCorners(
  shape: { h: number; t: number; r: number; toe?: number },
  heel: number,
  width: number,
): Corner[] {
  const { h, t, r, toe } = shape;
  return [
    [heel, -h / 2],
    [heel + width, -h / 2],
    [heel + width, t - h / 2, toe],
    [heel + t, t - h / 2, r],
    [heel + t, h / 2, toe],
    [heel, h / 2],
  ];
}

/** A hot-finished tube is rounded to 1.5 t outside and t inside; a cold-formed one keeps its thickness. */
export function innerRadius({ t, r }: { t: number; r: number }): number {
  return Math.max(r - t, Math.min(t, r / 1.5));
}

/** The pieces of a section: one, or two for a pair. Each runs anticlockwise. */
export function outlinesOf(shape: SectionShape): Outline[] {
  const { h, b } = shape;
  const pairOf = (corners: Corner[]) => [solid(corners), solid(acrossZ(corners))];
  const tube = (t: number, outer: number, inner: number) => [
    { points: rectangle(h, b, outer), holes: [rectangle(h - 2 * t, b - 2 * t, inner)] },
  ];
  switch (shape.kind) {
    case 'I':
      return [iOutline(shape)];
    case 'channel':
      return [solid(channelCorners(shape, -b / 2, b))];
    case 'channel-box':
      return pairOf(channelCorners(shape, -b / 2, b / 2));
    case 'angle':
      return [solid(angleCorners(shape, -b / 2, b))];
    case 'double-angle':
      return pairOf(acrossY(angleCorners(shape, shape.gap / 2, (b - shape.gap) / 2)));
    case 'rhs':
      return tube(shape.t, shape.r, innerRadius(shape));
    case 'chs':
      return tube(shape.t, h / 2, h / 2 - shape.t);
    case 'round':
    case 'flat':
      return [{ points: rectangle(h, b, shape.kind === 'round' ? h / 2 : 0), holes: [] }];
  }
}
