import type { Trace } from '@/engine';
import { Problem, t, type Text } from '@/text';
import { en, es, q } from '@/units';
import { type Building, type Surface, type Vector, widthOf } from '@nodes/site/building';
import type { Measure } from '../regions';

/** The side that the wind comes from. */
export const SIDES = ['left', 'right', 'front', 'back'] as const;
export type Side = (typeof SIDES)[number];

export const WIND_FROM: Record<Side, Text> = {
  left: t('Wind from the left', 'Viento por la izquierda'),
  right: t('Wind from the right', 'Viento por la derecha'),
  front: t('Wind from the front', 'Viento frontal'),
  back: t('Wind from the back', 'Viento trasero'),
};

export const BLOWING: Record<Side, Vector> = {
  left: [1, 0, 0],
  right: [-1, 0, 0],
  front: [0, 1, 0],
  back: [0, -1, 0],
};

const GREATEST_SLENDERNESS = 6;

/** A building as one wind meets it, in the letters of DB SE-AE annex D. */
export interface Approach {
  side: Side;
  acrossRidge: boolean;
  /** Across the wind. */
  b: number;
  /** Along the wind. */
  d: number;
  h: number;
  /** Sets the sizes of the zones. */
  e: number;
  slenderness: number;
  /** From the windward wall, 0 to d. */
  downwind: Measure;
  /** From the front or the left wall, 0 to b. */
  across: Measure;
}

export function approachFrom(side: Side, building: Building, trace?: Trace): Approach {
  const acrossRidge = side === 'left' || side === 'right';
  const [b, d] = acrossRidge ? [building.length, widthOf(building)] : [widthOf(building), building.length];
  const h = building.ridgeHeight;
  const slenderness = h / d;
  trace?.({
    symbol: 'lambda',
    label: t('Slenderness in the plane of the wind', 'Esbeltez en el plano paralelo al viento'),
    formula: 'h / d',
    values: { h: q.length(h), d: q.length(d) },
    result: q.ratio(slenderness),
  });
  if (slenderness > GREATEST_SLENDERNESS) throw tooSlender(slenderness);

  const axis = acrossRidge ? 0 : 1;
  const downwind: Measure = BLOWING[side][axis] > 0 ? (point) => point[axis] : (point) => d - point[axis];
  const across: Measure = (point) => point[1 - axis];
  return { side, acrossRidge, b, d, h, e: Math.min(b, 2 * h), slenderness, downwind, across };
}

/** −1 for a wall that faces the wind, 1 for one in its lee, and 0 for a surface along it. */
export function leeOf({ normal }: Surface, side: Side): number {
  return normal[0] * BLOWING[side][0] + normal[1] * BLOWING[side][1];
}

function tooSlender(slenderness: number): Problem {
  return new Problem(
    t(
      en`The building is ${slenderness} times as tall as it is deep. DB SE-AE 3.3.1 covers a slenderness up to 6; beyond it the wind needs a dynamic study.`,
      es`La esbeltez del edificio es ${slenderness}. El DB SE-AE 3.3.1 cubre hasta 6; por encima, el viento requiere un estudio dinámico.`,
    ),
    'building',
  );
}
