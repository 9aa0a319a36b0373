import { Problem, t } from '@/text';
import { GRAVITY } from '@/units';
import { exclusiveGroup } from '@nodes/actions/combination/generate';
import type { LoadCase } from '@nodes/actions/loads';
import { massShare } from '@nodes/actions/seismic/masses';
import type { Vector } from '@nodes/site/building';
import type { Load } from '@/solver';
import type { Frame } from '../frame';
import { layoutOf, positionOf } from '../geometry';
import { directionOf, loadsByCase, resultantOf, sizeOf } from '../loads/case-loads';
import { selfWeightLoads } from '../loads/self-weight';

/** Mass at a joint that is free to move, in tonnes. */
export interface Lump {
  joint: string;
  /** The joint's place in the frame. */
  index: number;
  position: Vector;
  mass: number;
}

/** The lumps of one floor or roof. */
export interface Level {
  lumps: Lump[];
  mass: number;
  height: number;
}

/** Lumps further apart in height than this belong to different levels. */
const LEAST_STOREY = 1.5;

export const total = <Item>(items: readonly Item[], of: (item: Item, index: number) => number): number =>
  items.reduce((sum, item, index) => sum + of(item, index), 0);

export interface Counted {
  id: string;
  share: number;
  loads: Load[];
}

/** The cases that move with the building. Of those that never act together, the heaviest counts. */
export function countedCases(frame: Frame, cases: readonly LoadCase[], lastingSnow: boolean): Counted[] {
  const moving = cases
    .filter((each) => massShare(each, lastingSnow) > 0)
    .map((each) => ({ ...each, selfWeight: false }));
  const heaviest = new Map<string | number, Counted & { weight: number }>();
  loadsByCase(frame, moving).forEach((loads, index) => {
    const share = massShare(moving[index], lastingSnow);
    const weight = -share * resultantOf(frame, loads)[2];
    const group = exclusiveGroup(moving[index]) ?? index;
    if (weight > (heaviest.get(group)?.weight ?? 0))
      heaviest.set(group, { id: moving[index].id, share, loads, weight });
  });
  return [...heaviest.values()];
}

/** Where along its member a load's resultant acts. */
function centroidOf(load: Extract<Load, { direction: string }>, length: number): number {
  if (load.type === 'point') return load.at;
  const { start = 0, end = length, w, wEnd = w } = load;
  return w + wEnd === 0 ? (start + end) / 2 : start + ((end - start) * (w + 2 * wEnd)) / (3 * (w + wEnd));
}

/** The frame's weight and the counted loads, taken to the joints as by simply supported members. */
export function lumpsOf(frame: Frame, counted: readonly Counted[]): Lump[] {
  const layout = layoutOf(frame);
  const weights = new Float64Array(frame.joints.length);
  for (const { share, loads } of [...counted, { share: 1, loads: selfWeightLoads(frame) }]) {
    for (const load of loads) {
      if (load.type === 'joint') weights[layout.jointIndex(load.joint)] -= share * (load.fz ?? 0);
      if (load.type !== 'point' && load.type !== 'distributed') continue;
      const line = layout.line(load.member);
      const weight = -share * sizeOf(load, line) * directionOf(load, line)[2];
      const part = centroidOf(load, line.length) / line.length;
      weights[line.from] += weight * (1 - part);
      weights[line.to] += weight * part;
    }
  }
  const grounded = new Set(
    frame.supports.filter(({ fixed }) => fixed.includes('ux')).map(({ joint }) => joint),
  );
  const lumps = frame.joints
    .map((joint, index) => ({
      joint: joint.id,
      index,
      position: positionOf(joint),
      mass: weights[index] / GRAVITY,
    }))
    .filter(({ joint, mass }) => mass > 0 && !grounded.has(joint));
  if (lumps.length === 0) throw new Problem(NOTHING_MOVES, 'frame');
  return lumps;
}

const NOTHING_MOVES = t(
  'Every joint of this frame is held, so no mass sways. Use a frame with columns.',
  'Todos los nudos de esta estructura están sujetos, y ninguna masa oscila. Use una estructura con pilares.',
);

/** From the lowest up. */
export function levelsOf(lumps: readonly Lump[]): Level[] {
  const runs: Lump[][] = [];
  let reached = -Infinity;
  for (const lump of lumps.toSorted((a, b) => a.position[2] - b.position[2])) {
    if (lump.position[2] - reached > LEAST_STOREY) runs.push([]);
    runs[runs.length - 1].push(lump);
    reached = lump.position[2];
  }
  return runs.map((run) => {
    const mass = total(run, (lump) => lump.mass);
    return { lumps: run, mass, height: total(run, (lump) => lump.mass * lump.position[2]) / mass };
  });
}
