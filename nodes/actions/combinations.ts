import { definePortType } from '@/engine';
import { t } from '@/text';
import type { LoadCase } from './loads';

export type UltimateSituation = 'persistent' | 'accidental' | 'seismic';
export type ServiceSituation = 'characteristic' | 'frequent' | 'quasi-permanent';
export type Situation = UltimateSituation | ServiceSituation | 'equilibrium';

export interface Term {
  /** The position of the load case in the list that was combined. */
  index: number;
  factor: number;
}

export interface Combination {
  /** `1.35 G + 1.5 Q`: unique within its situation. */
  name: string;
  situation: Situation;
  /** No factor is zero. */
  terms: Term[];
}

export interface Combinations {
  cases: LoadCase[];
  list: Combination[];
}

export function isUltimate(situation: Situation): situation is UltimateSituation {
  return situation === 'persistent' || situation === 'accidental' || situation === 'seismic';
}

export function isService(situation: Situation): situation is ServiceSituation {
  return situation === 'characteristic' || situation === 'frequent' || situation === 'quasi-permanent';
}

export const COMBINATIONS = definePortType<Combinations>({
  id: 'combinations',
  label: t('Combinations', 'Combinaciones'),
  colour: 'amber',
  summarise: ({ list }) => {
    const ultimate = list.filter(({ situation }) => isUltimate(situation)).length;
    const service = list.filter(({ situation }) => isService(situation)).length;
    return t(`${ultimate} ULS · ${service} SLS`, `${ultimate} ELU · ${service} ELS`);
  },
  toJson: ({ cases, list }) => ({
    cases: cases.map(({ surfaceLoads, onFrame, ...action }) => action),
    list: list.map(({ name, situation, terms }) => ({
      name,
      situation,
      factors: Object.fromEntries(terms.map(({ index, factor }) => [cases[index].id, factor])),
    })),
  }),
});
