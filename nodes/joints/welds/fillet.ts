import type { Trace } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import type { Grade } from '@nodes/steel/section';
import type { WeldCode } from './codes';

const CORRELATION: Record<Grade, number> = { S235: 0.8, S275: 0.85, S355: 0.9, S450: 1 };

/** The weaker of the parts that a weld joins. */
export interface ParentMetal {
  grade: Grade;
  fu: number;
}

export function weakerMetal(one: ParentMetal, other: ParentMetal): ParentMetal {
  return one.fu / CORRELATION[one.grade] <= other.fu / CORRELATION[other.grade] ? one : other;
}

export function leastThroat(thickness: number, { leastThroats }: WeldCode): number {
  const row = leastThroats.find(({ upTo }) => thickness <= upTo + 1e-9) ?? leastThroats[0];
  return row.throat;
}

/** The limit of the directional method's comparison stress. */
export function filletStrength({ grade, fu }: ParentMetal, code: WeldCode, trace?: Trace): number {
  const strength = fu / (CORRELATION[grade] * code.gammaM2);
  trace?.({
    symbol: 'f_w_d',
    label: t('Strength of the weld', 'Resistencia de la soldadura'),
    formula: 'f_u / (beta_w * gamma_M2)',
    values: { f_u: q.stress(fu), beta_w: q.ratio(CORRELATION[grade]), gamma_M2: q.ratio(code.gammaM2) },
    result: q.stress(strength),
    clause: code.clause,
  });
  return strength;
}

/**
 * The directional method for a fillet in a tee joint. `across` and `along` are forces on unit area of throat.
 * Here σ⊥ = τ⊥, so the separate limit on σ⊥ (0.9 fu or fu, over γM2) never governs.
 */
export function teeFilletStress(across: number, along: number, trace?: Trace): number {
  const stress = Math.sqrt(2 * across * across + 3 * along * along);
  trace?.({
    symbol: 'sigma_w',
    label: t('Comparison stress, directional method', 'Tensión de comparación, método direccional'),
    formula: 'sqrt(2 * n^2 + 3 * tau^2)',
    values: { n: q.stress(across), tau: q.stress(along) },
    result: q.stress(stress),
  });
  return stress;
}
