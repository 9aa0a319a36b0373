import type { Joint } from '../model';
import type { Body } from './body';

/** A member as the solver sees it. Plain data. */
export interface Bar {
  id: string;
  /** Its place among the model's members. */
  index: number;
  /** The places of its joints. */
  from: number;
  to: number;
  length: number;
  /** Local x, y and z in global terms, one after another. */
  axes: number[];
  kind: 'beam' | 'truss' | 'tension-only';
  /** For each plane, whether the axial force acts on the chord alone, with no P-δ. */
  chordOnly: boolean[];
  body: Body;
}

/** A member that leans less than this is vertical, so that rounded coordinates cannot turn its section. */
const VERTICAL = 1e-6;

export function localAxes(from: Joint, to: Joint, length: number, rollDegrees: number): number[] {
  const x = [(to.x - from.x) / length, (to.y - from.y) / length, (to.z - from.z) / length];
  const inPlan = Math.sqrt(x[0] * x[0] + x[1] * x[1]);
  const y =
    inPlan < VERTICAL ? [-x[0] * x[1], 1 - x[1] * x[1], -x[2] * x[1]] : [-x[1] / inPlan, x[0] / inPlan, 0];
  const z = cross(x, y);
  if (rollDegrees === 0) return [x[0], x[1], x[2], y[0], y[1], y[2], z[0], z[1], z[2]];

  const cos = Math.cos((rollDegrees * Math.PI) / 180);
  const sin = Math.sin((rollDegrees * Math.PI) / 180);
  const rolledY = y.map((value, axis) => cos * value + sin * z[axis]);
  return [...x, ...rolledY, ...cross(x, rolledY)];
}

function cross(a: readonly number[], b: readonly number[]): number[] {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]];
}

/** Takes a member's twelve local components from a global vector of six a joint. */
export function toLocal({ axes, from, to }: Bar, global: Float64Array, local: Float64Array): void {
  for (let first = 0; first < 12; first += 3) {
    const source = first < 6 ? 6 * from + first : 6 * to + first - 6;
    const x = global[source];
    const y = global[source + 1];
    const z = global[source + 2];
    local[first] = axes[0] * x + axes[1] * y + axes[2] * z;
    local[first + 1] = axes[3] * x + axes[4] * y + axes[5] * z;
    local[first + 2] = axes[6] * x + axes[7] * y + axes[8] * z;
  }
}

/** Adds a member's twelve local components to a global vector of six a joint. */
export function addToGlobal({ axes, from, to }: Bar, local: Float64Array, global: Float64Array): void {
  for (let first = 0; first < 12; first += 3) {
    const target = first < 6 ? 6 * from + first : 6 * to + first - 6;
    const x = local[first];
    const y = local[first + 1];
    const z = local[first + 2];
    global[target] += axes[0] * x + axes[3] * y + axes[6] * z;
    global[target + 1] += axes[1] * x + axes[4] * y + axes[7] * z;
    global[target + 2] += axes[2] * x + axes[5] * y + axes[8] * z;
  }
}

/** Turns three local components to global ones, in place. `stride` is the distance between them. */
export function turnToGlobal(axes: readonly number[], values: Float64Array, first: number, stride = 1): void {
  const x = values[first];
  const y = values[first + stride];
  const z = values[first + 2 * stride];
  values[first] = axes[0] * x + axes[3] * y + axes[6] * z;
  values[first + stride] = axes[1] * x + axes[4] * y + axes[7] * z;
  values[first + 2 * stride] = axes[2] * x + axes[5] * y + axes[8] * z;
}
