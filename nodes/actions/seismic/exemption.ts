import { t, type Text } from '@/text';
import type { Importance } from './spectrum';

export interface Screening {
  importance: Importance;
  /** Both as fractions of g. */
  ab: number;
  ac: number;
  braced: boolean;
  /** Unknown without a building. */
  storeys?: number;
}

/** Whether NCSE-02 1.2.3 asks for a seismic calculation, and why. */
export function screen({ importance, ab, ac, braced, storeys }: Screening): {
  required: boolean;
  reason: Text;
} {
  if (importance === 'moderate') return { required: false, reason: MODERATE };
  if (ab < 0.04) return { required: false, reason: QUIET };
  if (importance === 'special' || !braced || ab >= 0.08) return { required: true, reason: APPLIES };
  if (ac < 0.08 || (storeys !== undefined && storeys <= 7)) return { required: false, reason: BRACED };
  return { required: true, reason: storeys === undefined ? STOREYS_UNKNOWN : TALL };
}

const MODERATE = t(
  'NCSE-02 is not compulsory: the building is of moderate importance.',
  'La NCSE-02 no es obligatoria: la construcción es de importancia moderada.',
);

const QUIET = t(
  'NCSE-02 is not compulsory: the basic acceleration is below 0.04 g.',
  'La NCSE-02 no es obligatoria: la aceleración básica es inferior a 0,04 g.',
);

const BRACED = t(
  'NCSE-02 is not compulsory: the building is of normal importance, its frames are well braced in all directions, and the basic acceleration is below 0.08 g.',
  'La NCSE-02 no es obligatoria: la construcción es de importancia normal, sus pórticos están bien arriostrados en todas las direcciones y la aceleración básica es inferior a 0,08 g.',
);

const APPLIES = t(
  'NCSE-02 is compulsory: the basic acceleration is 0.04 g or more, and no exemption holds.',
  'La NCSE-02 es obligatoria: la aceleración básica es de 0,04 g o más, y no cabe ninguna exención.',
);

const TALL = t(
  'NCSE-02 is compulsory: the building has over seven storeys, and the design acceleration is 0.08 g or more.',
  'La NCSE-02 es obligatoria: el edificio tiene más de siete plantas y la aceleración de cálculo es de 0,08 g o más.',
);

const STOREYS_UNKNOWN = t(
  'NCSE-02 is taken as compulsory: at a design acceleration of 0.08 g or more, bracing exempts up to seven storeys only. Wire the building to count them.',
  'La NCSE-02 se toma como obligatoria: con una aceleración de cálculo de 0,08 g o más, el arriostramiento solo exime hasta siete plantas. Conecte el edificio para contarlas.',
);
