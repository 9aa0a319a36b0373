import { type Label, t, type Text } from '@/text';
import { toBase } from '@/units';
import { CE_CONCRETE, type ConcreteCode, EHE_CONCRETE } from '@nodes/concrete/concrete-code';
import type { Grade } from '@nodes/steel/section';
import { nominalStrength } from '@nodes/steel/sections/strength';
import { type BoltCode, CE_BOLTS, CTE_BOLTS, EAE_BOLTS } from '../bolts/codes';
import { CE_WELDS, CTE_WELDS, EAE_WELDS, type WeldCode } from '../welds/codes';

/** What tells one code's base plate from another's. */
export interface BasePlateCode {
  bolts: BoltCode;
  welds: WeldCode;
  concrete: ConcreteCode;
  steel(grade: Grade, thickness: number): { fy: number; fu: number };
  gammaM0: number;
  /** The load spreads along each side of the plate on its own, and not in proportion. */
  spreadsBySide: boolean;
  greatestConcentration: number;
  bearingReading?: Text;
  /** No hook counts on a bar above 300 MPa. The other codes leave ribbed bars to the concrete code. */
  limitsRibbedHooks: boolean;
  clauses: Record<'bearing' | 'plate' | 'anchors' | 'shear' | 'sections' | 'general', Label>;
}

const EAE_JOINTS = t('EAE chapter XIV', 'EAE capítulo XIV');

export const EAE_BASE_PLATE: BasePlateCode = {
  bolts: EAE_BOLTS,
  welds: EAE_WELDS,
  concrete: EHE_CONCRETE,
  steel: nominalStrength,
  gammaM0: 1.05,
  spreadsBySide: false,
  greatestConcentration: 3.3,
  limitsRibbedHooks: false,
  clauses: {
    bearing: EAE_JOINTS,
    plate: EAE_JOINTS,
    anchors: 'EAE 58',
    shear: EAE_JOINTS,
    sections: 'EAE 34',
    general: EAE_JOINTS,
  },
};

export const CTE_BASE_PLATE: BasePlateCode = {
  bolts: CTE_BOLTS,
  welds: CTE_WELDS,
  concrete: EHE_CONCRETE,
  steel: nominalStrength,
  gammaM0: 1.1,
  spreadsBySide: true,
  greatestConcentration: 5,
  bearingReading: t(
    'Equation (8.31) prints fck. The design strength fcd is used, as in the Eurocode, which is on the safe side.',
    'La expresión (8.31) figura con fck. Se usa la resistencia de cálculo fcd, como en el Eurocódigo, del lado de la seguridad.',
  ),
  limitsRibbedHooks: false,
  clauses: {
    bearing: 'DB SE-A 8.8.1.5',
    plate: 'DB SE-A 8.8.1.7',
    anchors: 'DB SE-A 8.8.1.7, 8.5.2',
    shear: 'DB SE-A 8.8.1.6',
    sections: 'DB SE-A 6.2',
    general: 'DB SE-A 8.8.1',
  },
};

const annex26 = (clause: string) => t(`CE annex 26, ${clause}`, `CE anejo 26, ${clause}`);

export const CE_BASE_PLATE: BasePlateCode = {
  bolts: CE_BOLTS,
  welds: CE_WELDS,
  concrete: CE_CONCRETE,
  steel: nominalStrength,
  gammaM0: 1.05,
  spreadsBySide: false,
  greatestConcentration: 3,
  limitsRibbedHooks: true,
  clauses: {
    bearing: annex26('6.2.5'),
    plate: annex26('6.2'),
    anchors: annex26('6.2'),
    shear: annex26('6.2'),
    sections: t('CE annex 22, 6.2', 'CE anejo 22, 6.2'),
    general: annex26('6.2'),
  },
};

export const GREATEST_HOOKED_STRENGTH = toBase(300, 'MPa');
