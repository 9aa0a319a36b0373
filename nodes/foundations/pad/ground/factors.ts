import { t } from '@/text';
import type { LoadRow } from '../load-rows';

export const TABLE_2_1 = t('DB SE-C table 2.1', 'DB SE-C tabla 2.1');

export interface GroundFactors {
  bearing: number;
  sliding: number;
  stabilising: number;
  destabilising: number;
  /** On the effects of unfactored actions on the concrete. */
  structural: number;
}

/** DB SE-C table 2.1. */
export const ORDINARY: GroundFactors = {
  bearing: 3,
  sliding: 1.5,
  stabilising: 0.9,
  destabilising: 1.8,
  structural: 1.6,
};

const EXTRAORDINARY: GroundFactors = {
  bearing: 2,
  sliding: 1.1,
  stabilising: 0.9,
  destabilising: 1.2,
  structural: 1,
};

export function factorsOf(row: LoadRow): GroundFactors {
  return row.extraordinary ? EXTRAORDINARY : ORDINARY;
}
