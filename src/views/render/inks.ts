import type { Pen } from '../drawing';
import type { Paint } from './scene';

export type Theme = 'light' | 'dark';

/** The colours of pictures, on light and on dark paper. */
export const INKS = {
  paper: { light: '#ffffff', dark: '#1b1f27' },
  text: { light: '#1f2733', dark: '#e2e7ef' },
  muted: { light: '#5d6878', dark: '#9aa5b5' },
  grid: { light: '#dfe3ea', dark: '#343b48' },
  steel: { light: '#3c5a80', dark: '#9db9de' },
  concrete: { light: '#69717c', dark: '#a3abb6' },
  soil: { light: '#93693a', dark: '#c79f6f' },
  blue: { light: '#1f66c1', dark: '#6eaaf5' },
  red: { light: '#c53030', dark: '#f58a83' },
  green: { light: '#1a7f4b', dark: '#5fcb92' },
  orange: { light: '#b85a0a', dark: '#f2a65a' },
  violet: { light: '#7443c4', dark: '#b99af5' },
  teal: { light: '#0c7c86', dark: '#55c7d1' },
} as const;

export type Ink = keyof typeof INKS;

/** For series that name no pen. Red and green are kept for verdicts. */
export const SERIES_INKS: readonly Ink[] = ['blue', 'orange', 'teal', 'violet', 'soil', 'concrete'];

interface PenStyle extends Paint {
  stroke: Ink;
  strokeWidth: number;
  /** The opacity of its usual fill. */
  tint: number;
}

export const PENS: Record<Pen, PenStyle> = {
  outline: { stroke: 'text', strokeWidth: 1.2, tint: 0.06 },
  thin: { stroke: 'muted', strokeWidth: 0.7, tint: 0.08 },
  axis: { stroke: 'muted', strokeWidth: 0.7, dash: [9, 3, 1.5, 3], tint: 0.08 },
  hidden: { stroke: 'muted', strokeWidth: 0.9, dash: [4, 3], tint: 0.06 },
  member: { stroke: 'text', strokeWidth: 2, tint: 0.2 },
  steel: { stroke: 'steel', strokeWidth: 1.1, tint: 0.28 },
  concrete: { stroke: 'concrete', strokeWidth: 1.2, tint: 0.16 },
  soil: { stroke: 'soil', strokeWidth: 0.8, tint: 0.16 },
  rebar: { stroke: 'orange', strokeWidth: 1.3, tint: 1 },
  load: { stroke: 'orange', strokeWidth: 1.1, tint: 0.16 },
  positive: { stroke: 'blue', strokeWidth: 1, tint: 0.22 },
  negative: { stroke: 'red', strokeWidth: 1, tint: 0.2 },
  deformed: { stroke: 'violet', strokeWidth: 1.8, tint: 0.16 },
  restraint: { stroke: 'teal', strokeWidth: 1.3, tint: 0.25 },
  pass: { stroke: 'green', strokeWidth: 1.4, tint: 0.2 },
  fail: { stroke: 'red', strokeWidth: 1.4, tint: 0.2 },
  highlight: { stroke: 'violet', strokeWidth: 1.6, tint: 0.25 },
};

/** The darkest that a graded fill gets, so that text on it stays legible. */
const STRONGEST_TINT = 0.55;

export function paintOf(pen: Pen, fill: boolean | number = false): Paint {
  const { tint, ...line } = PENS[pen];
  if (fill === false) return line;
  return { ...line, fill: line.stroke, fillOpacity: fill === true ? tint : fill * STRONGEST_TINT };
}
