import { memberDisplacements, memberForces, type Solution } from '@/solver';
import { FORCES_PER_STATION } from '@nodes/steel/member';
import type { FrameBar } from '../frame';
import { layoutOf, type MemberLine } from '../geometry';
import type { Results } from './results';

/** The stations of a bar that lie on one of its members. */
interface Piece {
  line: MemberLine;
  /** The number of the first of them, among the bar's. */
  first: number;
  /** Metres from the member's start. */
  local: Float64Array;
}

export interface Stations {
  /** Metres from the bar's start. A position stands twice where a force jumps. */
  positions: Float64Array;
  /** Whether a station only fills a gap, and marks no end, restraint, haunch or point load. */
  free: boolean[];
  pieces: Piece[];
}

/** Stations nearer than this are one. */
const NEAR = 1e-6;

/** Gaps are at most a sixteenth of the bar; but a short bar needs no more than eight of them. */
function widestGap(length: number): number {
  return Math.min(Math.max(length / 16, 0.75), length / 8);
}

const pointLoadsOf = new WeakMap<object, Map<string, number[]>>();

function pointLoads({ cases }: Results): Map<string, number[]> {
  const known = pointLoadsOf.get(cases);
  if (known) return known;
  const positions = new Map<string, number[]>();
  for (const { loads } of cases) {
    for (const load of loads) {
      if (load.type === 'point') positions.set(load.member, [...(positions.get(load.member) ?? []), load.at]);
    }
  }
  pointLoadsOf.set(cases, positions);
  return positions;
}

function landmarksOf({ top, bottom, haunches }: FrameBar): number[] {
  const restraints = [top, bottom].flatMap((flange) => (flange === 'continuous' ? [] : flange));
  return [...restraints, ...haunches.flatMap(({ start, end }) => [start, end])];
}

export function stationsOf(results: Results, bar: FrameBar): Stations {
  const layout = layoutOf(results.frame);
  const landmarks = landmarksOf(bar);
  const positions: number[] = [];
  const free: boolean[] = [];
  const pieces: Piece[] = [];
  let start = 0;

  for (const id of bar.members) {
    const line = layout.line(id);
    const jumps = pointLoads(results).get(id) ?? [];
    const marks = marksWithin(line.length, [...jumps, ...landmarks.map((at) => at - start)]);
    const gap = line.member.kind === 'tension-only' ? Infinity : widestGap(bar.length);
    const local: number[] = [];
    const first = positions.length;
    const add = (at: number, filler: boolean) => {
      local.push(at);
      positions.push(start + at);
      free.push(filler);
    };
    marks.forEach((mark, index) => {
      const previous = marks[index - 1] ?? mark;
      const gaps = Math.ceil((mark - previous) / gap - NEAR);
      for (let step = 1; step < gaps; step++) add(previous + ((mark - previous) * step) / gaps, true);
      const jump =
        index > 0 && index < marks.length - 1
          ? jumps.find((at) => Math.abs(at - mark) <= 2 * NEAR)
          : undefined;
      if (jump !== undefined) add(jump, false);
      add(jump ?? mark, false);
    });
    pieces.push({ line, first, local: Float64Array.from(local) });
    start += line.length;
  }
  positions[positions.length - 1] = bar.length;
  return { positions: Float64Array.from(positions), free, pieces };
}

/** Both ends, and the distinct candidates between them, ascending. */
function marksWithin(length: number, candidates: number[]): number[] {
  const marks = [0];
  for (const at of candidates.sort((a, b) => a - b)) {
    if (at - marks[marks.length - 1] > 2 * NEAR && length - at > 2 * NEAR) marks.push(at);
  }
  return [...marks, length];
}

/** The six forces at each station, in one state. */
export function forcesAt(
  { members }: Results,
  { positions, pieces }: Stations,
  state: Solution,
): Float64Array {
  const forces = new Float64Array(positions.length * FORCES_PER_STATION);
  for (const { line, first, local } of pieces) {
    memberForces(members[line.index], state, local, forces, first * FORCES_PER_STATION);
  }
  return forces;
}

/** The three global displacements at each station, in one state. */
export function displacementsAt(
  { members }: Results,
  { positions, pieces }: Stations,
  state: Solution,
): Float64Array {
  const displacements = new Float64Array(positions.length * 3);
  for (const { line, first, local } of pieces) {
    memberDisplacements(members[line.index], state, local, displacements, first * 3);
  }
  return displacements;
}
