import { type Label, t } from '@/text';

/** What tells one concrete code from another, for any member. */
export interface ConcreteCode {
  /** The floor of the shear stress, over k^1.5·√fck in MPa, and whether γc divides it. */
  leastShear: { coefficient: number; overGammaC: boolean };
  /** The crushing stress at a column's face, over fcd, and whether ν multiplies it. */
  faceCrushing: { coefficient: number; timesNu: boolean };
  /** Anchorage from the table of m, or from the bond stress. */
  bond: 'table' | 'stress';
  /** How far a lightly stressed section may stay below the steel that its cracking moment asks for. */
  lightSteel: 'sliding' | 'fixed';
  clauses: Record<'bending' | 'leastSteel' | 'shear' | 'punching' | 'punchingFace' | 'anchorage', Label>;
}

export function annex19(clause: string): Label {
  return t(`CE annex 19, ${clause}`, `CE anejo 19, ${clause}`);
}

export const EHE_CONCRETE: ConcreteCode = {
  leastShear: { coefficient: 0.075, overGammaC: true },
  faceCrushing: { coefficient: 0.3, timesNu: false },
  bond: 'table',
  lightSteel: 'sliding',
  clauses: {
    bending: 'EHE-08 42',
    leastSteel: 'EHE-08 42.3',
    shear: 'EHE-08 44',
    punching: 'EHE-08 46',
    punchingFace: 'EHE-08 46',
    anchorage: 'EHE-08 69.5.1',
  },
};

export const CE_CONCRETE: ConcreteCode = {
  leastShear: { coefficient: 0.035, overGammaC: false },
  faceCrushing: { coefficient: 0.4, timesNu: true },
  bond: 'stress',
  lightSteel: 'fixed',
  clauses: {
    bending: annex19('6.1'),
    leastSteel: annex19('9.2.1.1'),
    shear: annex19('6.2.2'),
    punching: annex19('6.4.4'),
    punchingFace: annex19('6.4.5(3)'),
    anchorage: annex19('8.4'),
  },
};
