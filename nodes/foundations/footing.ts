import { definePortType } from '@/engine';
import { t } from '@/text';
import { both, q } from '@/units';
import type { Reactions } from './reactions';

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
  reactions: Reactions;
}

export const FOOTING = definePortType<Footing>({
  id: 'footing',
  label: t('Footing', 'Zapata'),
  colour: 'teal',
  summarise: ({ a, b, h }) => both`${a} × ${b} × ${q.length(h)}`,
  toJson: ({ reactions, ...footing }) => footing,
});
