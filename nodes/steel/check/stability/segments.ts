import type { Bar, Restraints } from '../../member';

/** A length of one flange between lateral restraints. */
export interface Segment {
  /** 1 for the top flange, which a positive moment compresses; −1 for the bottom one. */
  flange: 1 | -1;
  /** Its first and last stations. */
  first: number;
  last: number;
  /** The length that buckles; 0 if the flange is held throughout. */
  length: number;
  /** Its diagram says nothing of C1 or CmLT where its length was typed, or where an end is free. */
  kind: 'span' | 'typed' | 'overhang';
  /** 1 or −1 where the load bears on a top or a bottom flange that can move sideways. */
  loadLevel: number;
}

const NEAR = 1e-5;
const LEVELS = { top: 1, centre: 0, bottom: -1 };

/** An overhang buckles like a span twice as long, or more if the load on it can tip it. */
const OVERHANG = { level: 2, tipping: 2.5 };

function nearestStation(stations: Float64Array, x: number): number {
  return stations.reduce(
    (best, at, index) => (Math.abs(at - x) < Math.abs(stations[best] - x) ? index : best),
    0,
  );
}

function isHeldWithin(restraints: Restraints, start: number, end: number): boolean {
  return restraints === 'continuous' || restraints.some((at) => at > start + NEAR && at < end - NEAR);
}

function segmentsOfFlange(bar: Bar, flange: 1 | -1): Segment[] {
  const { stations, length, given } = bar;
  const whole = { flange, first: 0, last: stations.length - 1, loadLevel: LEVELS[bar.loadLevel] };
  if (given?.LLT !== undefined) {
    const isWhole = given.LLT === 0 || Math.abs(given.LLT - length) < 0.01 * length;
    return [{ ...whole, length: given.LLT, kind: isWhole ? 'span' : 'typed' }];
  }
  const restraints = flange > 0 ? bar.top : bar.bottom;
  if (restraints === 'continuous') return [{ ...whole, length: 0, kind: 'span' }];

  const isHeld = (x: number) => restraints.some((at) => Math.abs(at - x) < NEAR);
  const points = [0, ...restraints.filter((at) => at > NEAR && at < length - NEAR), length];
  return points.slice(1).map((end, index) => {
    const start = points[index];
    const loadIsHeld = isHeldWithin(bar.loadLevel === 'top' ? bar.top : bar.bottom, start, end);
    const loadLevel = loadIsHeld ? 0 : LEVELS[bar.loadLevel];
    const isSpan = isHeld(start) && isHeld(end);
    const factor = isSpan ? 1 : loadLevel > 0 ? OVERHANG.tipping : OVERHANG.level;
    const [first, last] = [nearestStation(stations, start), nearestStation(stations, end)];
    return {
      flange,
      first,
      last,
      length: factor * (end - start),
      kind: isSpan ? 'span' : 'overhang',
      loadLevel,
    };
  });
}

export function segmentsOf(bar: Bar): Segment[] {
  return [...segmentsOfFlange(bar, 1), ...segmentsOfFlange(bar, -1)];
}

export function isHeldBetweenEnds({ top, bottom, length }: Bar): boolean {
  return isHeldWithin(top, 0, length) || isHeldWithin(bottom, 0, length);
}
