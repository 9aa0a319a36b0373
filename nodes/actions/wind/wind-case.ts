import type { Trace, WorkingEntry } from '@/engine';
import { joinLabels, type Label, t, type Text } from '@/text';
import { q } from '@/units';
import type { LoadCase, SurfaceLoad } from '../loads';
import type { Region } from '../regions';
import { BLOWING, leeOf, type Side, WIND_FROM } from './approach';
import { DEGREE, ON_ROW } from './coefficients';
import { exposureFactor, type Wind } from './exposure';

/** One way in which a wind loads the building, before it is numbered. */
export interface Arrangement {
  side: Side;
  details: Label[];
  loads: SurfaceLoad[];
}

/** A flat roof lies along the wind, though it may lean this much. */
const ALONG_THE_WIND = Math.sin(5 * DEGREE + ON_ROW);

/** qb·ce, which the coefficients multiply. */
export function peakPressure(wind: Wind, z: number, label: Text, trace?: Trace): number {
  trace?.({ symbol: 'z', label, result: q.length(z) });
  const ce = exposureFactor(wind, z, trace);
  trace?.({
    symbol: 'q_p',
    label: t('Pressure for a coefficient of 1', 'Presión para coeficiente eólico 1'),
    formula: 'q_b * c_e',
    values: { q_b: q.pressure(wind.qb), c_e: q.ratio(ce) },
    result: q.pressure(wind.qb * ce),
    clause: 'DB SE-AE 3.3.2 (3.1)',
  });
  return wind.qb * ce;
}

export function frictionStep(friction: number): WorkingEntry {
  const label = t(
    'Friction on the surfaces that lie along the wind, as a share of qb·ce',
    'Rozamiento en las superficies paralelas al viento, como fracción de qb·ce',
  );
  return { symbol: 'c_fr', label, result: q.ratio(friction), clause: 'DB SE-AE 3.3.2' };
}

/** `inwards` is the net pressure. `friction` drags the surface only if it lies along the wind. */
export function windLoad(
  { name, surface, area }: Region & { name?: string },
  inwards: number,
  side: Side,
  friction = 0,
): SurfaceLoad {
  const lee = leeOf(surface, side);
  const drag = Math.abs(lee) <= ALONG_THE_WIND ? friction / Math.sqrt(1 - lee * lee) : 0;
  const [nx, ny, nz] = surface.normal;
  const [wx, wy] = BLOWING[side];
  const outwards = -inwards - drag * lee;
  return {
    surface: surface.id,
    area,
    pressure: [outwards * nx + drag * wx, outwards * ny + drag * wy, outwards * nz],
    zone: name,
  };
}

export function windCase({ side, details, loads }: Arrangement, index: number): LoadCase {
  const label = joinLabels([WIND_FROM[side], ...details]);
  return {
    id: `W${index + 1}`,
    label,
    kind: 'wind',
    group: 'wind',
    blowing: BLOWING[side],
    surfaceLoads: loads,
  };
}
