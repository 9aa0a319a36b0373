import type { Label } from '@/text';
import type { Printable } from '@/units';
import type { Pen, Point } from './drawing';

/** Values are in base units and shown in `unit`. The axis covers the data, and `from` and `to` if given. */
export interface Axis {
  label: Label;
  unit: string;
  from?: number;
  to?: number;
}

export interface Series {
  /** Named series get a legend. */
  label?: Label;
  points: readonly Point[];
  style?: 'line' | 'dashed' | 'area' | 'dots' | 'crosses';
  /** Without a pen, series take distinct colours in turn. */
  pen?: Pen;
}

export interface Plot {
  kind: 'plot';
  x: Axis;
  y: Axis;
  series: Series[];
  /** Points worth naming, such as the governing one. */
  callouts?: { at: Point; text: Printable }[];
  caption?: Label;
}

/** Horizontal bars: a group for each row, a bar for each series. */
export interface BarChart {
  kind: 'bars';
  rows: Label[];
  series: { label: Label; values: (number | null)[] }[];
  unit: string;
  /** Drawn as a line across the bars. */
  limit?: number;
  caption?: Label;
}
