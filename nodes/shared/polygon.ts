import type { Point } from '@/views';
import type { Polygon } from '@nodes/site/building';

/** Lengths below this are rounding. */
const HAIR = 1e-9;

/** The part of a convex polygon where `inside` is not negative. `inside` is linear in the point. */
export function cut(polygon: Polygon, inside: (point: Point) => number): Polygon {
  const kept: Point[] = [];
  for (let index = 0; index < polygon.length; index++) {
    const here = polygon[index];
    const next = polygon[(index + 1) % polygon.length];
    const [a, b] = [inside(here), inside(next)];
    if (a >= 0) kept.push(here);
    if (a * b < 0) {
      const part = a / (a - b);
      kept.push([here[0] + part * (next[0] - here[0]), here[1] + part * (next[1] - here[1])]);
    }
  }
  return kept;
}

/** What two convex polygons share. */
export function overlap(subject: Polygon, window: Polygon): Polygon {
  const turn = Math.sign(signedArea(window));
  if (turn === 0) return [];
  let shared = subject;
  for (let index = 0; index < window.length && shared.length > 2; index++) {
    const [u0, v0] = window[index];
    const [u1, v1] = window[(index + 1) % window.length];
    shared = cut(shared, ([u, v]) => turn * ((u1 - u0) * (v - v0) - (v1 - v0) * (u - u0)));
  }
  return shared.length > 2 ? shared : [];
}

function signedArea(polygon: Polygon): number {
  let twice = 0;
  for (let index = 0; index < polygon.length; index++) {
    const next = polygon[(index + 1) % polygon.length];
    twice += polygon[index][0] * next[1] - next[0] * polygon[index][1];
  }
  return twice / 2;
}

export function areaOf(polygon: Polygon): number {
  return Math.abs(signedArea(polygon));
}

export interface Bounds {
  u0: number;
  v0: number;
  u1: number;
  v1: number;
}

export function boundsOf(polygon: Polygon): Bounds {
  const bounds = { u0: Infinity, v0: Infinity, u1: -Infinity, v1: -Infinity };
  for (const [u, v] of polygon) {
    bounds.u0 = Math.min(bounds.u0, u);
    bounds.u1 = Math.max(bounds.u1, u);
    bounds.v0 = Math.min(bounds.v0, v);
    bounds.v1 = Math.max(bounds.v1, v);
  }
  return bounds;
}

export function boundsMeet(a: Bounds, b: Bounds): boolean {
  return a.u0 < b.u1 - HAIR && b.u0 < a.u1 - HAIR && a.v0 < b.v1 - HAIR && b.v0 < a.v1 - HAIR;
}

/** A slice of a polygon between two values of its first coordinate, over which its width varies linearly. */
export interface Slice {
  start: number;
  end: number;
  startWidth: number;
  endWidth: number;
}

/** Cuts a convex polygon across its first coordinate, at each corner. */
export function slicesOf(polygon: Polygon): Slice[] {
  const corners = polygon.map(([x]) => x).sort((a, b) => a - b);
  const slices: Slice[] = [];
  for (let index = 1; index < corners.length; index++) {
    const [start, end] = [corners[index - 1], corners[index]];
    if (end - start > HAIR) slices.push(sliceBetween(polygon, start, end));
  }
  return slices;
}

/** Two edges cross a slice, running opposite ways, so their signed heights add up to its width. */
function sliceBetween(polygon: Polygon, start: number, end: number): Slice {
  const middle = (start + end) / 2;
  let [startWidth, endWidth] = [0, 0];
  for (let index = 0; index < polygon.length; index++) {
    const [x0, y0] = polygon[index];
    const [x1, y1] = polygon[(index + 1) % polygon.length];
    if (x0 < middle === x1 < middle) continue;
    const slope = (y1 - y0) / (x1 - x0);
    startWidth += Math.sign(x1 - x0) * (y0 + slope * (start - x0));
    endWidth += Math.sign(x1 - x0) * (y0 + slope * (end - x0));
  }
  return { start, end, startWidth: Math.abs(startWidth), endWidth: Math.abs(endWidth) };
}
