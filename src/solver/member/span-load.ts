import type { SpanLoad } from '../results';

/** The part of a load that lies before `x`. A point force at `x` itself is not counted. */
export function forceBefore({ start, end, w, wEnd }: SpanLoad, x: number): number {
  if (x <= start) return 0;
  if (end === start) return w;
  const covered = (x < end ? x : end) - start;
  return covered * (w + ((wEnd - w) * covered) / (2 * (end - start)));
}

/** The moment about `x` of the part of a load that lies before it. */
export function momentBefore({ start, end, w, wEnd }: SpanLoad, x: number): number {
  if (x <= start) return 0;
  if (end === start) return w * (x - start);
  const covered = (x < end ? x : end) - start;
  const growth = ((wEnd - w) * covered) / (end - start);
  const arm = x - start;
  return covered * (w * (arm - covered / 2) + growth * (arm / 2 - covered / 3));
}

export function wholeForce(load: SpanLoad): number {
  return forceBefore(load, Infinity);
}
