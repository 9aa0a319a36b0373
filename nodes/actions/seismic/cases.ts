import { t, type Text } from '@/text';
import { both } from '@/units';
import { type Building, widthOf } from '@nodes/site/building';
import type { LoadCase, SurfaceLoad } from '../loads';
import { between, isSolid, type Measure, whole } from '../regions';
import { decksOf } from './masses';

export type Axis = 'x' | 'y';

export const ALONG: Record<Axis, Text> = {
  x: t('Earthquake along X', 'Sismo según X'),
  y: t('Earthquake along Y', 'Sismo según Y'),
};

export const SHIFTS: Record<Axis, [Text, Text]> = {
  x: [t('shifted forwards', 'desplazado hacia delante'), t('shifted backwards', 'desplazado hacia atrás')],
  y: [
    t('shifted to the left', 'desplazado a la izquierda'),
    t('shifted to the right', 'desplazado a la derecha'),
  ],
};

/** In γa = 1 + 0.6·x/Le, NCSE-02 3.7.5. */
const TORSION = 0.6;

/** The part of the plan that one line of frames carries, and the factor on its force. */
interface Strip {
  from: number;
  to: number;
  factor: number;
}

/** Storey forces spread over their floors. With torsion there are two cases, each heavier on one side. */
export function seismicCases(
  building: Building,
  axis: Axis,
  forces: readonly number[],
  torsion: boolean,
): LoadCase[] {
  const [breadth, gaps] =
    axis === 'x' ? [building.length, building.bays] : [widthOf(building), building.spans];
  const caseOf = (id: string, label: LoadCase['label'], strips: Strip[]): LoadCase => ({
    id,
    label,
    kind: 'seismic',
    axis,
    surfaceLoads: spread(building, axis, forces, strips),
  });
  if (!torsion) return [caseOf(`E${axis}`, ALONG[axis], [{ from: 0, to: breadth, factor: 1 }])];

  return [-1, 1].map((sense, index) => {
    const strips = Array.from({ length: gaps + 1 }, (_, line) => ({
      from: ((line - 0.5) * breadth) / gaps,
      to: ((line + 0.5) * breadth) / gaps,
      factor: 1 + sense * TORSION * (line / gaps - 0.5),
    }));
    return caseOf(`E${axis}${index + 1}`, both`${ALONG[axis]}, ${SHIFTS[axis][index]}`, strips);
  });
}

function spread(building: Building, axis: Axis, forces: readonly number[], strips: Strip[]): SurfaceLoad[] {
  const plan = widthOf(building) * building.length;
  const across: Measure = (point) => point[axis === 'x' ? 1 : 0];
  return decksOf(building).flatMap(({ surfaces }, deck) =>
    surfaces.flatMap((surface) =>
      strips.flatMap(({ from, to, factor }): SurfaceLoad[] => {
        const region = between(whole(surface), across, from, to);
        if (!isSolid(region)) return [];
        const push = (factor * forces[deck] * surface.normal[2]) / plan;
        return [
          { surface: surface.id, area: region.area, pressure: axis === 'x' ? [push, 0, 0] : [0, push, 0] },
        ];
      }),
    ),
  );
}
