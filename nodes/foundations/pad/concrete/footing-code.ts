import type { Label } from '@/text';
import { annex19, CE_CONCRETE, type ConcreteCode, EHE_CONCRETE } from '@nodes/concrete/concrete-code';

/** What a concrete code says of footings. The ground is DB SE-C's under every one. */
export interface FootingCode {
  concrete: ConcreteCode;
  /** A footing whose overhangs stay within this many depths is rigid, and works by struts and ties. */
  rigidOverhang?: number;
  /** The lever arm in bending is not taken above this part of d. */
  greatestLever: number;
  /** The lever arm, over d, of the force that the bars anchor near the edge. */
  anchorageLever: number;
  /** The bars across an oblong flexible footing gather under the column, or else there are more of them. */
  centralBand: boolean;
  /** The least bottom steel over the gross section, for B 400 and B 500. Without it, the cracking steel is due. */
  geometricSteel?: { b400: number; b500: number };
  /** Punching is tried on every perimeter within 2d, and not only at 2d. */
  innerPerimeters: boolean;
  leastBeta: number;
  leastDepth?: number;
  leastDiameter?: number;
  /** Above this ultimate pressure, a footing on rock needs steel against splitting. */
  splitting?: { pressure: number; clause: Label };
  clauses: Record<'model' | 'topSteel' | 'leastSteel' | 'spacing' | 'fit' | 'anchorage' | 'sizes', Label>;
}

export const EHE_FOOTING: FootingCode = {
  concrete: EHE_CONCRETE,
  rigidOverhang: 2,
  greatestLever: 1,
  anchorageLever: 0.85,
  centralBand: true,
  geometricSteel: { b400: 0.001, b500: 0.0009 },
  innerPerimeters: false,
  leastBeta: 1.15,
  leastDepth: 0.25,
  clauses: {
    model: 'EHE-08 58',
    topSteel: 'EHE-08 58',
    leastSteel: 'EHE-08 42.3',
    spacing: 'EHE-08 58',
    fit: 'EHE-08 69',
    anchorage: 'EHE-08 69.5.1',
    sizes: 'EHE-08 58',
  },
};

export const CE_FOOTING: FootingCode = {
  concrete: CE_CONCRETE,
  greatestLever: 0.9,
  anchorageLever: 0.9,
  centralBand: false,
  innerPerimeters: true,
  leastBeta: 1,
  leastDiameter: 0.012,
  splitting: { pressure: 5000, clause: annex19('9.8.4') },
  clauses: {
    model: annex19('9.8.2.2'),
    topSteel: annex19('9.8.2.1(3)'),
    leastSteel: annex19('9.2.1.1'),
    spacing: annex19('9.3.1.1(3)'),
    fit: annex19('8'),
    anchorage: annex19('9.8.2.2'),
    sizes: annex19('9.8.2.1(1)'),
  },
};
