import type { ViewOffer } from '@/engine';
import type { Text } from '@/text';
import { both, formatNumber } from '@/units';
import type { Drawing } from '@/views';
import type { Building, Surface } from '@nodes/site/building';
import type { LoadCase, SurfaceLoad } from '../loads';

/** A picture with a variant for each load case. */
export function caseView(
  id: string,
  title: Text,
  cases: LoadCase[],
  build: (loadCase: LoadCase) => Drawing,
): ViewOffer {
  return {
    id,
    title,
    kind: 'picture',
    choices: cases.map((each) => ({ value: each.id, label: both`${each.id} · ${each.label}` })),
    build: (choice) => build(cases.find((each) => each.id === choice) ?? cases[0]),
  };
}

export function surfaceUnder({ surfaces }: Building, load: SurfaceLoad): Surface {
  const surface = surfaces.find(({ id }) => id === load.surface);
  if (!surface) throw new Error(`The building has no surface "${load.surface}"`);
  return surface;
}

/** The part of a load that is square to its surface. Suction is negative. */
export function inwardPressure(building: Building, load: SurfaceLoad): number {
  const { normal } = surfaceUnder(building, load);
  return -(load.pressure[0] * normal[0] + load.pressure[1] * normal[1] + load.pressure[2] * normal[2]);
}

export function twoDecimals(value: number): Text {
  return { en: formatNumber(value, 'en', { decimals: 2 }), es: formatNumber(value, 'es', { decimals: 2 }) };
}
