import { definePortType } from '@/engine';
import { type Label, t } from '@/text';
import type { Polygon, Vector } from '@nodes/site/building';
import type { Direction } from '@/solver';

export type ActionKind = 'permanent' | 'imposed' | 'snow' | 'wind' | 'thermal' | 'seismic' | 'accidental';

/**
 * The use categories of DB SE-AE table 3.1, and stores, whose load the designer sets. G1 is roof maintenance that
 * acts with no other variable action.
 */
export type UseCategory = 'A' | 'B' | 'C' | 'D' | 'E' | 'F' | 'G1' | 'G2' | 'storage';

/** All that combining needs to know of a load case. */
export interface Action {
  /** Short and unique, since it names the case in combinations: `G`, `Q`, `S1`, `W3`. */
  id: string;
  label: Label;
  kind: ActionKind;
  /** Cases of one group are alternatives, and never act together. Wind, snow and temperature are each one by default. */
  group?: string;
  /** For an imposed load. */
  category?: UseCategory;
  /** Imposed loads of one use, such as `C1`, are one action (DB SE-AE 3.1.1): they lead together. */
  use?: string;
  /** For snow: the site lies above 1000 m. */
  highAltitude?: boolean;
  /** For an earthquake: the axis of its motion. It is combined in both senses, with 30 % along the other axes. */
  axis?: 'x' | 'y' | 'z';
}

/** A uniform load on part of a surface. Loads that overlap add up. A line load is a narrow band of them. */
export interface SurfaceLoad {
  surface: string;
  area: Polygon;
  /** Global components, in kN per m² of the true surface. */
  pressure: Vector;
  /** A wind zone's letter, for pictures. */
  zone?: string;
  /** Set on the band that stands for a line load, for pictures: its intensity in kN/m. */
  line?: number;
}

/** A load on the groups, bars or joints of a frame that go by a name. */
export interface FrameLoad {
  on: string;
  kind: 'line' | 'force' | 'moment';
  direction: Direction;
  value: number;
  /** Of a line load that varies. */
  endValue?: number;
  /** Metres from a bar's start. A force acts at `from`. */
  from?: number;
  to?: number;
}

export interface LoadCase extends Action {
  /** The frame adds its own weight to this case. */
  selfWeight?: boolean;
  surfaceLoads: SurfaceLoad[];
  onFrame?: FrameLoad[];
  /** For pictures: the way that a wind blows. */
  blowing?: Vector;
  /** A uniform change in the temperature of every member, in K. Warming is positive. */
  temperature?: number;
  /** For local checks: a downward force in kN that acts anywhere on the loaded surfaces, instead of their loads. */
  pointLoad?: number;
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
