import { definePortType } from '@/engine';
import { t } from '@/text';
import { both, q } from '@/units';
import type { Reactions } from './reactions';

/** One layer of a footing's mesh. */
export interface FootingBars {
  /** The direction in which the bars run. */
  axis: 'x' | 'y';
  face: 'bottom' | 'top';
  count: number;
  diameter: number;
  /** From the opposite face to the bars' centres. */
  d: number;
  /** The length bent at each end; 0 for straight bars. */
  leg: number;
}

/** What a base plate stands on. */
export interface Footing {
  /** The side along X. */
  a: number;
  b: number;
  h: number;
  /** A short column of concrete between the footing and the plate. */
  pedestal?: { a: number; b: number; height: number };
  fck: number;
  cover: number;
  sideCover?: number;
  bars?: FootingBars[];
  reactions: Reactions;
}

export const FOOTING = definePortType<Footing>({
  id: 'footing',
  label: t('Footing', 'Zapata'),
  colour: 'teal',
  summarise: ({ a, b, h }) => both`${a} × ${b} × ${q.length(h)}`,
  toJson: ({ reactions, ...footing }) => footing,
});
