import { definePortType } from '@/engine';
import { type Label, t } from '@/text';
import type { Polygon, Vector } from '@nodes/site/building';

export type ActionKind = 'permanent' | 'imposed' | 'snow' | 'wind' | 'thermal' | 'seismic' | 'accidental';

/** The use categories of DB SE-AE table 3.1. G1 is roof maintenance that acts with no other variable action. */
export type UseCategory = 'A' | 'B' | 'C' | 'D' | 'E' | 'F' | 'G1' | 'G2';

/** All that combining needs to know of a load case. */
export interface Action {
  /** Short and unique, since it names the case in combinations: `G`, `Q`, `S1`, `W3`. */
  id: string;
  label: Label;
  kind: ActionKind;
  /** Cases of one group are alternatives, and never act together: the directions of the wind. */
  group?: string;
  /** For an imposed load. */
  category?: UseCategory;
  /** For snow: the site lies above 1000 m. */
  highAltitude?: boolean;
}

/** A uniform load on part of a surface. Loads that overlap add up. */
export interface SurfaceLoad {
  surface: string;
  area: Polygon;
  /** Global components, in kN per m² of the true surface. */
  pressure: Vector;
  /** A wind zone's letter, for pictures. */
  zone?: string;
}

export interface LoadCase extends Action {
  /** The frame adds its own weight to this case. */
  selfWeight?: boolean;
  surfaceLoads: SurfaceLoad[];
}

export interface Loads {
  cases: LoadCase[];
}

export const LOADS = definePortType<Loads>({
  id: 'loads',
  label: t('Loads', 'Cargas'),
  colour: 'orange',
  summarise: ({ cases }) =>
    cases.length === 1 ? cases[0].id : t(`${cases.length} load cases`, `${cases.length} hipótesis`),
});
