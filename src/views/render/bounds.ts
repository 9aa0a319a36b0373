import type { Point } from '../drawing';
import { type SceneItem, type SceneText, TEXT_SIZE } from './scene';

export interface Box {
  left: number;
  right: number;
  top: number;
  bottom: number;
}

/** An estimate for the page's sans-serif, so that layout needs no DOM and is alike everywhere. */
export function textWidth(words: string, size = TEXT_SIZE): number {
  let ems = 0;
  for (const character of words) {
    if (/[\s.,:;·'()/iljtfrI|!-]/.test(character)) ems += 0.29;
    else if (/[mwMW%@]/.test(character)) ems += 0.82;
    else ems += /\p{Lu}/u.test(character) ? 0.61 : 0.52;
  }
  return ems * size;
}

export function boxAround(points: Iterable<Point>): Box {
  const box = { left: Infinity, right: -Infinity, top: Infinity, bottom: -Infinity };
  for (const [x, y] of points) {
    box.left = Math.min(box.left, x);
    box.right = Math.max(box.right, x);
    box.top = Math.min(box.top, y);
    box.bottom = Math.max(box.bottom, y);
  }
  return box.left <= box.right ? box : { left: 0, right: 0, top: 0, bottom: 0 };
}

export function overlap(a: Box, b: Box): boolean {
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

export const ANCHOR_SHARE = { start: 0, middle: 0.5, end: 1 };

function textCorners({ at: [x, y], text, size, anchor, angle = 0 }: SceneText): Point[] {
  const width = textWidth(text, size);
  const start = -ANCHOR_SHARE[anchor] * width - 1;
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  return [start, start + width + 2].flatMap((along) =>
    [-0.78 * size, 0.22 * size].map((down): Point => [
      x + along * cos - down * sin,
      y + along * sin + down * cos,
    ]),
  );
}

export function cornersOf(item: SceneItem): readonly Point[] {
  if (item.kind === 'path') return item.rings[0];
  if (item.kind === 'text') return textCorners(item);
  const [x, y] = item.centre;
  return [
    [x - item.radius, y - item.radius],
    [x + item.radius, y + item.radius],
  ];
}

export function boxOf(items: readonly SceneItem[]): Box {
  return boxAround(items.flatMap(cornersOf));
}
