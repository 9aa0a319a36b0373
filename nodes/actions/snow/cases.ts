import { t, type Text } from '@/text';
import { type Building, endsInValley, type Surface, surfacesOf, widthOf } from '@nodes/site/building';
import type { LoadCase, SurfaceLoad } from '../loads';
import { fromEaves, isSolid, type Measure, split, weightOnEdge, weightOnPlan, whole } from '../regions';
import { DRIFT_WIDTH } from './shape';

/** Loads on plan, and line loads for each metre. */
export interface RoofSnow {
  /** On a slope that ends at the eaves. */
  outer: number;
  /** On a slope that ends in a valley, and in the valley itself. */
  inner: number;
  valley: number;
  ice: number;
  drift?: { side: 'left' | 'right'; load: number };
  unsymmetrical: boolean;
  highAltitude: boolean;
}

interface Pattern {
  label: Text;
  isHalved(slope: Surface): boolean;
}

const EVERYWHERE: Pattern = {
  label: t('Snow on the whole roof', 'Nieve en toda la cubierta'),
  isHalved: () => false,
};

const BY_SLOPE: Pattern[] = [
  {
    label: t('Snow, halved on the left', 'Nieve, mitad a la izquierda'),
    isHalved: ({ vAxis }) => vAxis[0] > 0,
  },
  {
    label: t('Snow, halved on the right', 'Nieve, mitad a la derecha'),
    isHalved: ({ vAxis }) => vAxis[0] < 0,
  },
];

function bySpan({ span }: Building): Pattern[] {
  const isOdd = ({ origin, vAxis }: Surface) =>
    Math.floor(origin[0] / span + Math.sign(vAxis[0]) / 4) % 2 === 0;
  return [
    { label: t('Snow, halved on the odd spans', 'Nieve, mitad en las naves impares'), isHalved: isOdd },
    {
      label: t('Snow, halved on the even spans', 'Nieve, mitad en las naves pares'),
      isHalved: (slope) => !isOdd(slope),
    },
  ];
}

function patternsOf(building: Building, { unsymmetrical }: RoofSnow): Pattern[] {
  if (!unsymmetrical || building.roof === 'monopitch') return [EVERYWHERE];
  return [EVERYWHERE, ...BY_SLOPE, ...(building.spans > 1 ? bySpan(building) : [])];
}

export function snowCases(building: Building, snow: RoofSnow): LoadCase[] {
  const slopes = surfacesOf(building, 'roof');
  const drifted = driftLoads(building, snow);
  const patterns = patternsOf(building, snow);
  return patterns.map(({ label, isHalved }, index) => ({
    id: patterns.length === 1 ? 'S' : `S${index + 1}`,
    label,
    kind: 'snow',
    group: 'snow',
    highAltitude: snow.highAltitude,
    surfaceLoads: [
      ...slopes.flatMap((slope) => slopeLoads(slope, building, snow, isHalved(slope) ? 0.5 : 1)),
      ...drifted,
    ],
  }));
}

function slopeLoads(slope: Surface, building: Building, snow: RoofSnow, share: number): SurfaceLoad[] {
  if (endsInValley(slope, building)) {
    const [valley, rest] = split(whole(slope), fromEaves(slope), DRIFT_WIDTH);
    const above = isSolid(rest) ? [weightOnPlan(rest, share * snow.inner)] : [];
    return [weightOnPlan(valley, share * snow.valley), ...above];
  }
  const ice = snow.ice > 0 ? [weightOnEdge(slope, fromEaves(slope), share * snow.ice)] : [];
  return [weightOnPlan(whole(slope), share * snow.outer), ...ice];
}

function driftLoads(building: Building, { drift }: RoofSnow): SurfaceLoad[] {
  if (!drift) return [];
  const width = widthOf(building);
  const fromStep: Measure = ([x]) => (drift.side === 'left' ? x : width - x);
  const band = Math.min(DRIFT_WIDTH, width);
  return surfacesOf(building, 'roof')
    .map((slope) => split(whole(slope), fromStep, band)[0])
    .filter(isSolid)
    .map((region) => weightOnPlan(region, drift.load / band));
}
