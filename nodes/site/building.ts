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

export type RoofShape = 'duopitch' | 'monopitch' | 'hipped';

/**
 * The walls are `wall-left` (X = 0), `wall-right`, `gable-front` (Y = 0) and `gable-back`; a canopy has none. On
 * side walls, floors and slopes that run along the building, u is Y and v runs up from the ground or the eaves, or
 * along X. On gables u is X and v is Z. All sizes are to the members' axes. The roof's surfaces depend on its shape:
 *
 * - duopitch: `roof-left` and `roof-right`, also when it has no pitch. A second span adds `roof-left-2`,
 *   `roof-right-2`, `gable-front-2` and `gable-back-2`, and so on.
 * - monopitch: `roof`, which rises from the eaves on the left to the ridge on the right.
 * - hipped: `roof-left`, `roof-right`, and the hip ends `roof-front` and `roof-back`, on which u is X.
 * - a storeyed building: a flat `roof`, above the floors `floor-1`, `floor-2`…
 */
export interface Building {
  /** Of one span. */
  span: number;
  /** Equal spans side by side, with a line of columns at each end of each. */
  spans: number;
  length: number;
  /** Equal bays along the length, with a frame at each end of each. */
  bays: number;
  eavesHeight: number;
  ridgeHeight: number;
  pitch: number;
  roof: RoofShape;
  /** A roof with no walls. */
  canopy: boolean;
  /** Only in a storeyed building: the heights of its floors above the ground, and last of its roof. */
  levels?: number[];
  surfaces: Surface[];
}

export function widthOf({ span, spans }: Building): number {
  return span * spans;
}

export function surfacesOf({ surfaces }: Building, kind: Surface['kind']): Surface[] {
  return surfaces.filter((surface) => surface.kind === kind);
}

/** Whether a slope's lower edge lies between two spans. */
export function endsInValley({ origin: [x] }: Surface, building: Building): boolean {
  return x > building.span / 2 && x < widthOf(building) - building.span / 2;
}

export const BUILDING = definePortType<Building>({
  id: 'building',
  label: t('Building', 'Edificio'),
  colour: 'brown',
  summarise: (building) =>
    both`${widthOf(building)} × ${building.length} × ${q.length(building.ridgeHeight)}`,
});
