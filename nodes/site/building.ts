import { definePortType } from '@/engine';
import { t, type Text } from '@/text';
import { both, q } from '@/units';
import type { Point } from '@/views';

/** Global axes: X across the span from the left wall, Y along the ridge from the front gable, Z up. */
export type Vector = readonly [x: number, y: number, z: number];

/** Convex and anticlockwise, in a surface's own coordinates (u, v), in metres of true length. */
export type Polygon = readonly Point[];

/** A flat part of the building that takes loads. The point (u, v) lies at origin + u·uAxis + v·vAxis. */
export interface Surface {
  id: string;
  label: Text;
  kind: 'roof' | 'wall' | 'floor';
  origin: Vector;
  uAxis: Vector;
  vAxis: Vector;
  /** Points out of the building; upwards on a floor. */
  normal: Vector;
  outline: Polygon;
}

/**
 * A shed's surfaces are `wall-left` (X = 0), `wall-right`, `gable-front` (Y = 0), `gable-back`, `roof-left` and
 * `roof-right`. On side walls and roofs u is Y, and v runs up from the ground or the eaves. On gables u is X and
 * v is Z. A flat roof is a duopitch of no pitch. All sizes are to the members' axes.
 */
export interface Building {
  span: number;
  length: number;
  /** Equal bays along the length, with a frame at each end of each. */
  bays: number;
  eavesHeight: number;
  ridgeHeight: number;
  pitch: number;
  surfaces: Surface[];
}

export const BUILDING = definePortType<Building>({
  id: 'building',
  label: t('Building', 'Edificio'),
  colour: 'brown',
  summarise: ({ span, length, ridgeHeight }) => both`${span} × ${length} × ${q.length(ridgeHeight)}`,
});
