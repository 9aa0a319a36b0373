import type { Point } from '@/views';
import type { Typed } from './ports';

/** What the user does on a sketch. `cycle` takes a point to its next support, or a line to its next hinges. */
export type Stroke =
  | { kind: 'line'; from: Point; to: Point }
  | { kind: 'erase' | 'cycle'; point: string }
  | { kind: 'erase' | 'cycle'; line: string };

export interface SketchRequest {
  /** The y of the vertical plane that is drawn on. */
  depth: number;
  stroke?: Stroke;
}

export interface SketchPoint {
  id: string;
  at: Point;
  symbol?: 'fixed' | 'pinned' | 'roller';
}

export interface SketchLine {
  id: string;
  from: Point;
  to: Point;
  hinged: readonly [from: boolean, to: boolean];
  dashed: boolean;
  /** It lies off the plane, and is shown only as a guide. */
  behind: boolean;
}

/** A node's typed inputs as points and lines on a grid, and those inputs as the stroke leaves them. */
export interface Sketch {
  points: SketchPoint[];
  lines: SketchLine[];
  inputs: Record<string, Typed>;
}
