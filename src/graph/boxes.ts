import type { Position } from './schema';

export interface Size {
  width: number;
  height: number;
}

export type Box = Position & Size;

/** The room that a frame leaves round its members. Its title stands in the top margin. */
export const FRAME_MARGIN = { side: 11, top: 30, bottom: 11 };

export function boundsOf(boxes: Iterable<Box>): Box | undefined {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    left = Math.min(left, x);
    top = Math.min(top, y);
    right = Math.max(right, x + width);
    bottom = Math.max(bottom, y + height);
  }
  return left === Infinity ? undefined : { x: left, y: top, width: right - left, height: bottom - top };
}

export function frameRound(members: Iterable<Box>): Box | undefined {
  const bounds = boundsOf(members);
  if (!bounds) return undefined;
  const { side, top, bottom } = FRAME_MARGIN;
  return {
    x: bounds.x - side,
    y: bounds.y - top,
    width: bounds.width + 2 * side,
    height: bounds.height + top + bottom,
  };
}

/** Whether two boxes come closer than `gap`. */
export function overlaps(a: Box, b: Box, gap = 0): boolean {
  const across = a.x < b.x + b.width + gap && b.x < a.x + a.width + gap;
  return across && a.y < b.y + b.height + gap && b.y < a.y + a.height + gap;
}

export function contains(outer: Box, inner: Box): boolean {
  const across = inner.x >= outer.x && inner.x + inner.width <= outer.x + outer.width;
  return across && inner.y >= outer.y && inner.y + inner.height <= outer.y + outer.height;
}

const CLEARANCE = 24;

/** The free place nearest to `wanted`, among those that lie against the boxes round it. */
export function freePlace(taken: readonly Box[], wanted: Box): Position {
  const distance = ({ x, y }: Position) => Math.hypot(x - wanted.x, y - wanted.y);
  const beside = (box: Box): Position[] => [
    { x: wanted.x, y: box.y + box.height + CLEARANCE },
    { x: box.x + box.width + 2 * CLEARANCE, y: wanted.y },
  ];
  const candidates = [{ x: wanted.x, y: wanted.y }, ...taken.flatMap(beside)];
  candidates.sort((a, b) => distance(a) - distance(b));
  const isFree = (place: Position) =>
    !taken.some((box) => overlaps(box, { ...wanted, ...place }, CLEARANCE - 1));
  // Below the lowest box is always free.
  return candidates.find(isFree) ?? candidates[0];
}
