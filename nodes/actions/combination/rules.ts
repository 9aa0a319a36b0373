import { type Label, t, type Text } from '@/text';
import type { Action, UseCategory } from '../loads';

/** ψ0, ψ1 and ψ2: the combination, frequent and quasi-permanent shares of a variable action. */
export type Psi = readonly [combination: number, frequent: number, quasiPermanent: number];

export interface PermanentFactors {
  unfavourable: number;
  favourable: number;
}

type PsiRow = UseCategory | 'highSnow' | 'snow' | 'wind' | 'thermal';

/** What a code says about combining actions. */
export interface CombinationRules {
  id: string;
  permanent: PermanentFactors;
  equilibrium: PermanentFactors;
  variable: number;
  psi: Record<PsiRow, Psi>;
  clauses: { gamma: Label; psi: Label; ultimate: Label; service: Label };
  remark?: Text;
}

/** DB SE tables 4.1 and 4.2. */
export const CTE_RULES: CombinationRules = {
  id: 'cte',
  permanent: { unfavourable: 1.35, favourable: 0.8 },
  equilibrium: { unfavourable: 1.1, favourable: 0.9 },
  variable: 1.5,
  psi: {
    A: [0.7, 0.5, 0.3],
    B: [0.7, 0.5, 0.3],
    C: [0.7, 0.7, 0.6],
    D: [0.7, 0.7, 0.6],
    E: [0.7, 0.7, 0.6],
    // A terrace takes the values of the use that leads to it. Not knowing that use, take the largest.
    F: [0.7, 0.7, 0.6],
    G1: [0, 0, 0],
    G2: [0, 0, 0],
    // DB SE has no row for stores. This one is the EAE's, which is larger than any in DB SE.
    storage: [1, 0.9, 0.8],
    highSnow: [0.7, 0.5, 0.2],
    snow: [0.5, 0.2, 0],
    wind: [0.6, 0.5, 0],
    thermal: [0.6, 0.5, 0],
  },
  clauses: {
    gamma: t('DB SE table 4.1', 'DB SE tabla 4.1'),
    psi: t('DB SE table 4.2', 'DB SE tabla 4.2'),
    ultimate: 'DB SE 4.2.2',
    service: 'DB SE 4.3.2',
  },
};

export const CE_RULES: CombinationRules = {
  ...CTE_RULES,
  id: 'ce',
  remark: t(
    'For buildings, the Código Estructural (annex 18, A.1) adopts the factors of the CTE.',
    'En edificación, el Código Estructural (anejo 18, A.1) adopta los coeficientes del CTE.',
  ),
};

export const EAE_RULES: CombinationRules = {
  ...CTE_RULES,
  id: 'eae',
  permanent: { unfavourable: 1.35, favourable: 1 },
  psi: { ...CTE_RULES.psi, wind: [0.6, 0.2, 0] },
  clauses: {
    gamma: t('EAE and EHE-08, chapter III', 'EAE y EHE-08, capítulo III'),
    psi: t('EAE chapter III', 'EAE capítulo III'),
    ultimate: t('EAE and EHE-08, chapter III', 'EAE y EHE-08, capítulo III'),
    service: t('EAE and EHE-08, chapter III', 'EAE y EHE-08, capítulo III'),
  },
};

export function isVariable({ kind }: Action): boolean {
  return kind === 'imposed' || kind === 'snow' || kind === 'wind' || kind === 'thermal';
}

/** An imposed load of no stated use takes the largest values of DB SE table 4.2. */
export function psiOf(action: Action, { psi }: CombinationRules): Psi {
  if (action.kind === 'snow') return action.highAltitude ? psi.highSnow : psi.snow;
  if (action.kind === 'wind' || action.kind === 'thermal') return psi[action.kind];
  return psi[action.category ?? 'C'];
}
