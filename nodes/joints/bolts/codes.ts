import { type Label, t } from '@/text';

/** What a code says of bolts that are not preloaded. */
export interface BoltCode {
  gammaM2: number;
  /** The shear factor at the thread of classes 4.6, 5.6 and 8.8. The others take 0.5. */
  ductileShearFactor: number;
  /** Whether the distances across the force reduce the bearing resistance. */
  bearingAcross: boolean;
  /** Least distances in hole diameters: 1 along the force, 2 across it. */
  least: { e1: number; e2: number; p1: number; p2: number };
  clauses: { resistance: Label; spacing: Label };
}

export const CTE_BOLTS: BoltCode = {
  gammaM2: 1.25,
  ductileShearFactor: 0.5,
  bearingAcross: false,
  least: { e1: 1.2, e2: 1.5, p1: 2.2, p2: 3 },
  clauses: { resistance: 'DB SE-A 8.5.2', spacing: 'DB SE-A 8.5.1' },
};

export const EAE_BOLTS: BoltCode = {
  gammaM2: 1.25,
  ductileShearFactor: 0.6,
  bearingAcross: true,
  least: { e1: 1.2, e2: 1.5, p1: 2.2, p2: 3 },
  clauses: { resistance: 'EAE 58', spacing: 'EAE 58' },
};

export const CE_BOLTS: BoltCode = {
  gammaM2: 1.25,
  ductileShearFactor: 0.6,
  bearingAcross: true,
  least: { e1: 1.2, e2: 1.2, p1: 2.2, p2: 2.4 },
  clauses: {
    resistance: t('CE annex 26, 3', 'CE anejo 26, 3'),
    spacing: t('CE annex 26, 3', 'CE anejo 26, 3'),
  },
};
