import type { Grade, Section } from '@nodes/steel/section';
import type { Bolt } from '../bolts/bolt';
import type { BasePlateCode } from './codes';

export interface Plate {
  /** Along X, which is along the column's web. */
  a: number;
  b: number;
  t: number;
  grade: Grade;
  fy: number;
  fu: number;
}

export type AnchorEnd = 'hook' | 'straight' | 'washer';

/** A row across each end of the plate, and perhaps more anchors along its sides. */
export interface Anchors {
  bolt: Bolt;
  perRow: number;
  /** On each side, between the two rows. */
  perSide: number;
  edgeX: number;
  edgeY: number;
  end: AnchorEnd;
  /** Embedded in the concrete. */
  length: number;
  /** The side of the square washer plate. */
  washer: number;
}

/** Along X: two against the tips of the flanges, and a third in line with the web. */
export interface Stiffeners {
  count: 2 | 3;
  t: number;
  height: number;
  fy: number;
}

/** A stub welded under the plate, with its web along X. */
export interface ShearKey {
  section: Section;
  depth: number;
}

/** The concrete under the plate: the pedestal, if there is one. */
export interface Block {
  a: number;
  b: number;
  /** From the plate to the underside of the footing. */
  depth: number;
  /** The footing itself, and how far below the plate it starts. */
  footing: { a: number; b: number; top: number };
  fck: number;
  cover: number;
}

/** A base plate with every default settled. */
export interface Design {
  code: BasePlateCode;
  gammaM0: number;
  plate: Plate;
  anchors: Anchors;
  stiffeners?: Stiffeners;
  key?: ShearKey;
  block: Block;
  grout: number;
  friction: number;
  anchorsTakeShear: boolean;
  /** The throat of every weld, where it was typed. */
  throat?: number;
  /** Areas of B500 bars: beside each anchor, and in the ties that hold the anchors in each direction. */
  hangers: number;
  ties: number;
  shortcuts: { fjdIsFcd: boolean; stripsOnly: boolean; spread?: number; anchorResistance?: number };
}
