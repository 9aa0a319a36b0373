import { type Label, t } from '@/text';

/** What a code says of fillet welds. */
export interface WeldCode {
  gammaM2: number;
  /** The least throat for parts up to each thickness, in metres. */
  leastThroats: readonly { upTo: number; throat: number }[];
  clause: Label;
}

const ANY_THICKNESS = [{ upTo: Infinity, throat: 0.003 }];

export const CTE_WELDS: WeldCode = {
  gammaM2: 1.25,
  leastThroats: ANY_THICKNESS,
  clause: 'DB SE-A 8.6',
};

export const EAE_WELDS: WeldCode = {
  gammaM2: 1.25,
  leastThroats: [
    { upTo: 0.01, throat: 0.003 },
    { upTo: 0.02, throat: 0.0045 },
    { upTo: Infinity, throat: 0.0056 },
  ],
  clause: 'EAE 59',
};

export const CE_WELDS: WeldCode = {
  gammaM2: 1.25,
  leastThroats: ANY_THICKNESS,
  clause: t('CE annex 26, 4', 'CE anejo 26, 4'),
};
