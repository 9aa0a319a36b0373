import type { Joint, Member } from '@/solver';
import type { Vector } from '@nodes/site/building';
import type { Frame } from './frame';

export const ALONG_X: Vector = [1, 0, 0];
export const ALONG_Y: Vector = [0, 1, 0];
export const UPWARDS: Vector = [0, 0, 1];

export const dot = (a: Vector, b: Vector): number => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const minus = (a: Vector, b: Vector): Vector => [a[0] - b[0], a[1] - b[1], a[2] - b[2]];
export const scaled = (a: Vector, by: number): Vector => [a[0] * by, a[1] * by, a[2] * by];
export const lengthOf = (a: Vector): number => Math.sqrt(dot(a, a));
export const positionOf = ({ x, y, z }: Joint): Vector => [x, y, z];

/** `a` moved by `times` the vector `b`. */
export function along(a: Vector, b: Vector, times = 1): Vector {
  return [a[0] + times * b[0], a[1] + times * b[1], a[2] + times * b[2]];
}

export function cross(a: Vector, b: Vector): Vector {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** Where a member lies, with its own axes as the solver takes them. */
export interface MemberLine {
  member: Member;
  /** Its place, and those of its end joints, in the frame's lists. */
  index: number;
  from: number;
  to: number;
  start: Vector;
  length: number;
  x: Vector;
  y: Vector;
  z: Vector;
}

export interface Layout {
  lines: MemberLine[];
  line(member: string): MemberLine;
  jointIndex(joint: string): number;
}

export function isUpright(axis: Vector): boolean {
  return Math.hypot(axis[0], axis[1]) < 1e-6;
}

function axesOf(x: Vector, rollDegrees = 0): Pick<MemberLine, 'y' | 'z'> {
  const level = isUpright(x) ? ALONG_Y : scaled([-x[1], x[0], 0], 1 / Math.hypot(x[0], x[1]));
  const roll = (rollDegrees * Math.PI) / 180;
  const y = along(scaled(level, Math.cos(roll)), cross(x, level), Math.sin(roll));
  return { y, z: cross(x, y) };
}

function finder(items: readonly { id: string }[], kind: string): (id: string) => number {
  const places = new Map(items.map(({ id }, index) => [id, index]));
  return (id) => {
    const index = places.get(id);
    if (index === undefined) throw new Error(`The frame has no ${kind} "${id}"`);
    return index;
  };
}

const layouts = new WeakMap<object, Layout>();

/** Worked out once for each frame, which never changes. */
export function layoutOf(frame: Pick<Frame, 'joints' | 'members'>): Layout {
  const known = layouts.get(frame);
  if (known) return known;

  const jointIndex = finder(frame.joints, 'joint');
  const memberIndex = finder(frame.members, 'member');
  const lines = frame.members.map((member, index): MemberLine => {
    const [from, to] = [jointIndex(member.from), jointIndex(member.to)];
    const start = positionOf(frame.joints[from]);
    const chord = minus(positionOf(frame.joints[to]), start);
    const length = lengthOf(chord);
    const x = scaled(chord, 1 / length);
    return { member, index, from, to, start, length, x, ...axesOf(x, member.roll) };
  });
  const layout = { lines, line: (id: string) => lines[memberIndex(id)], jointIndex };
  layouts.set(frame, layout);
  return layout;
}
