/** Everything here is plain data. Joints and members are in the model's order. */

/** A load on a member along one local axis, linear from `w` to `wEnd`. Where `start` is `end`, a point force `w`. */
export interface SpanLoad {
  /** 0, 1 or 2 for local x, y or z. */
  axis: number;
  start: number;
  end: number;
  w: number;
  wEnd: number;
}

/** What acts on one member between its joints. */
export interface Span {
  loads: SpanLoad[];
  /** Free axial strain, from temperature. */
  strain: number;
  /** Second order only: the axial force times the slope, which adds to the shear. */
  secondOrder?: {
    /** Ends of the panels on whose Gauss points the values lie. */
    breaks: number[];
    /** Along local y, and along local z. */
    shear: Float64Array[];
  };
}

/** The response to one load case or combination. */
export interface Solution {
  id: string;
  /** Six a joint, global: ux, uy, uz, rx, ry, rz. */
  displacements: Float64Array;
  /** Six a joint, global, acting on the structure; 0 where there is no support. */
  reactions: Float64Array;
  /** Six a member, at its `from` joint. Read diagrams through `memberForces`. */
  startForces: Float64Array;
  spans: (Span | undefined)[];
  /** Indices of the tension-only members that carry nothing. */
  slack: number[];
  /** The largest out-of-balance force at a joint, over the largest force in play. */
  residual: number;
}

/** A buckling or vibration shape. */
export interface ModeShape {
  /** Six a joint, global. */
  joints: Float64Array;
  /** Global ux, uy, uz at `MODE_STATIONS` evenly spaced points of each member, ends included. */
  members: Float64Array;
}

export const MODE_STATIONS = 9;

export interface BucklingMode {
  factor: number;
  /** Its largest translation is 1. */
  shape: ModeShape;
}

export interface NaturalMode {
  /** Hz. */
  frequency: number;
  /** Seconds. */
  period: number;
  /** Scaled to a modal mass of 1 t. */
  shape: ModeShape;
  /** Along X, Y and Z. */
  participation: number[];
  /** Tonnes along X, Y and Z: the squares of the participation factors. */
  effectiveMass: number[];
}
