import type { SteelCode } from './code';
import { STEEL_CTE } from './cte';
import { STEEL_CE, STEEL_EAE, STEEL_EC3 } from './eurocode';

export type { SteelCode, Topic } from './code';

export const STEEL_CODES: Record<SteelCode['id'], SteelCode> = {
  eae: STEEL_EAE,
  cte: STEEL_CTE,
  ce: STEEL_CE,
  ec3: STEEL_EC3,
};
