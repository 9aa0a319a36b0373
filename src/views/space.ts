import type { Label } from '@/text';
import type { Printable } from '@/units';
import type { MarkerSymbol, Pen, Point } from './drawing';

/** Metres at true size, z upwards. */
export type SpacePoint = readonly [x: number, y: number, z: number];

/** A cross-section: rings of (y, z) about the bar's axis. */
export interface Profile {
  pieces: { points: readonly Point[]; holes: readonly (readonly Point[])[] }[];
  depth: number;
}

/** A bar with its true section. */
export interface Solid {
  /** What a click on it shows, a line each. */
  notes: Printable[];
  start: SpacePoint;
  /** Its own axes. */
  axes: readonly [x: SpacePoint, y: SpacePoint, z: SpacePoint];
  /** Its place among the space's profiles. */
  profile: number;
  /** From its start to its end. Between them the depth varies linearly, below a straight top. */
  depths: { at: number; depth: number }[];
  pen: Pen;
}

export type SpaceShape =
  | { kind: 'path'; points: SpacePoint[]; pen: Pen; fill?: boolean; rest?: SpacePoint[] }
  | { kind: 'arrow'; from: SpacePoint; to: SpacePoint; pen: Pen }
  | { kind: 'label'; at: SpacePoint; text: Printable; pen?: Pen }
  | { kind: 'marker'; at: SpacePoint; symbol: MarkerSymbol };

/** A model that can be turned. A path with `rest` swings about those points. */
export interface Space {
  profiles: Profile[];
  solids: Solid[];
  shapes: SpaceShape[];
  /** It lies in a plane of constant y. */
  plane: boolean;
  caption?: Label;
}
