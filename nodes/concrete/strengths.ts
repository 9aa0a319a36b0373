import type { Trace } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';

export const MPA = 1000;
export const REBAR_E = 200_000 * MPA;
/** Reinforced concrete, in kN/m³: DB SE-AE table C.1. */
export const CONCRETE_UNIT_WEIGHT = 25;

export interface Materials {
  /** Up to 50 MPa: above that, the codes change the stress block and the tensile strength. */
  fck: number;
  fyk: number;
}

export interface Strengths extends Materials {
  gammaC: number;
  gammaS: number;
  fcd: number;
  fyd: number;
  fctm: number;
}

/** EHE-08 and the Código Estructural share these factors. `accidental` covers earthquakes too. */
export function designStrengths({ fck, fyk }: Materials, accidental: boolean, trace?: Trace): Strengths {
  const [gammaC, gammaS] = accidental ? [1.3, 1] : [1.5, 1.15];
  const fcd = fck / gammaC;
  const fyd = fyk / gammaS;
  const fctm = 0.3 * (fck / MPA) ** (2 / 3) * MPA;
  trace?.({
    symbol: 'f_cd',
    label: t('Design strength of the concrete', 'Resistencia de cálculo del hormigón'),
    formula: 'f_ck / gamma_c',
    values: { f_ck: q.stress(fck), gamma_c: q.ratio(gammaC) },
    result: q.stress(fcd),
  });
  trace?.({
    symbol: 'f_yd',
    label: t('Design strength of the bars', 'Resistencia de cálculo de la armadura'),
    formula: 'f_yk / gamma_s',
    values: { f_yk: q.stress(fyk), gamma_s: q.ratio(gammaS) },
    result: q.stress(fyd),
  });
  trace?.({
    symbol: 'f_ctm',
    label: t('Mean tensile strength', 'Resistencia media a tracción'),
    formula: '0.3 MPa * (f_ck / 1 MPa)^(2/3)',
    values: { f_ck: q.stress(fck) },
    result: q.stress(fctm),
  });
  return { fck, fyk, gammaC, gammaS, fcd, fyd, fctm };
}
