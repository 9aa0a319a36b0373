import { Problem, type Text } from '@/text';

/** The structure, or a loose part of it, can move without straining. */
export class Mechanism extends Problem {
  /** The joints that move, those that move most first. */
  readonly joints: string[];
  /** The motion: six a joint, global, with 1 as its largest translation (or rotation, if it only turns). */
  readonly mode: Float64Array;

  constructor(text: Text, joints: string[], mode: Float64Array) {
    super(text);
    this.name = 'Mechanism';
    this.joints = joints;
    this.mode = mode;
  }
}

/** The stiffnesses differ so much that rounding would spoil the results. */
export class BadlyConditioned extends Problem {
  override readonly name = 'BadlyConditioned';
}

/** The load is at or beyond elastic buckling, so there is no second-order equilibrium. */
export class BucklesUnderLoad extends Problem {
  override readonly name = 'BucklesUnderLoad';
}

export class NoConvergence extends Problem {
  override readonly name = 'NoConvergence';
}
