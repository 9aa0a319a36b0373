import type { Trace } from '@/engine';
import { t, type Text } from '@/text';
import { type Building, type Surface, surfacesOf } from '@nodes/site/building';
import type { SurfaceLoad } from '../loads';
import { readTable, seAeTable } from '../read-table';
import { between, type Region, split, whole } from '../regions';
import { type Approach, approachFrom, leeOf, type Side, WIND_FROM } from './approach';
import type { Wind } from './exposure';
import { type Arrangement, frictionStep, peakPressure, windLoad } from './wind-case';
import { zone } from './zones';

/** DB SE-AE table 3.5. */
const SLENDERNESS = [0.25, 0.5, 0.75, 1, 1.25, 5];
const WINDWARD = [0.7, 0.7, 0.8, 0.8, 0.8, 0.8];
const LEEWARD = [-0.3, -0.4, -0.4, -0.5, -0.6, -0.7];

/** A fifth more on one half of a wall and a fifth less on the other moves the force by 5 % of its width. */
const SHIFT = 0.2;

export interface StoreyOptions {
  sides: readonly Side[];
  eccentric: boolean;
  friction: number;
  /** Reads the exposure of every storey at this height. */
  wallHeight?: number;
}

interface Storey {
  foot: number;
  top: number;
  qp: number;
}

export function globalCoefficients(slenderness: number, trace?: Trace): { cp: number; cs: number } {
  const read = (row: number[], symbol: string, label: Text) =>
    readTable(
      SLENDERNESS,
      row,
      slenderness,
      () => ({ symbol, label, unit: '', by: ['lambda', ''], clause: seAeTable('3.5') }),
      trace,
    );
  return {
    cp: read(WINDWARD, 'c_p', t('Pressure to windward', 'Presión a barlovento')),
    cs: read(LEEWARD, 'c_s', t('Suction to leeward', 'Succión a sotavento')),
  };
}

/** The wind on a building whose floors tie its walls together, by global coefficients. */
export function storeyedBuilding(
  wind: Wind,
  building: Building,
  options: StoreyOptions,
  trace?: Trace,
): Arrangement[] {
  trace?.({
    remark: t(
      'Global coefficients serve the analysis of the structure, not of its cladding. Each storey takes the exposure at its top. The suction on the flat roof relieves it, and is left out.',
      'Los coeficientes globales sirven para el análisis de la estructura, no del cerramiento. Cada planta toma la exposición de su cota superior. La succión en la cubierta plana la alivia, y se desprecia.',
    ),
    clause: 'DB SE-AE 3.3.4',
  });
  if (options.eccentric) trace?.({ remark: ECCENTRICITY, clause: 'DB SE-AE 3.3.2' });
  if (options.friction > 0) trace?.(frictionStep(options.friction));
  const storeys = (building.levels ?? []).map((top, index, levels): Storey => {
    const label = t(`Height for storey ${index + 1}`, `Altura para la planta ${index + 1}`);
    return {
      foot: levels[index - 1] ?? 0,
      top,
      qp: peakPressure(wind, options.wallHeight ?? top, label, trace),
    };
  });

  return options.sides.flatMap((side) => {
    trace?.({ heading: WIND_FROM[side] });
    const approach = approachFrom(side, building, trace);
    const { cp, cs } = globalCoefficients(approach.slenderness, trace);
    const walls = surfacesOf(building, 'wall').filter((wall) => leeOf(wall, side) !== 0);
    const bands = walls.flatMap((wall) =>
      storeys.map((storey) => {
        const windward = leeOf(wall, side) < 0;
        return {
          band: zone(windward ? 'D' : 'E', bandOf(wall, storey)),
          pressure: storey.qp * (windward ? cp : cs),
        };
      }),
    );
    const drag = frictionLoads(building, storeys, side, options.friction);
    if (!options.eccentric) {
      const centred = bands.map(({ band, pressure }) => windLoad(band, pressure, side));
      return [{ side, details: [], loads: [...centred, ...drag] }];
    }

    return [1, -1].map((sense) => {
      const shifted = bands.flatMap(({ band, pressure }) => {
        const [near, far] = split(band, approach.across, approach.b / 2);
        return [
          windLoad(zone(band.name, near), pressure * (1 + sense * SHIFT), side),
          windLoad(zone(band.name, far), pressure * (1 - sense * SHIFT), side),
        ];
      });
      return { side, details: [shiftedTowards(approach, sense)], loads: [...shifted, ...drag] };
    });
  });
}

function bandOf(wall: Surface, { foot, top }: Storey): Region {
  return between(whole(wall), (point) => point[2], foot, top);
}

/** DB SE-AE 3.3.2(3), on the roof and on the walls that lie along the wind. */
function frictionLoads(building: Building, storeys: Storey[], side: Side, friction: number): SurfaceLoad[] {
  if (friction === 0) return [];
  const dragOn = (region: Region, { qp }: Storey) => windLoad(region, 0, side, qp * friction);
  const walls = surfacesOf(building, 'wall').filter((wall) => leeOf(wall, side) === 0);
  return [
    ...walls.flatMap((wall) => storeys.map((storey) => dragOn(bandOf(wall, storey), storey))),
    ...surfacesOf(building, 'roof').map((roof) => dragOn(whole(roof), storeys[storeys.length - 1])),
  ];
}

function shiftedTowards({ acrossRidge }: Approach, sense: number): Text {
  if (acrossRidge)
    return sense > 0
      ? t('shifted forwards', 'desplazado hacia delante')
      : t('shifted backwards', 'desplazado hacia atrás');
  return sense > 0
    ? t('shifted to the left', 'desplazado a la izquierda')
    : t('shifted to the right', 'desplazado a la derecha');
}

const ECCENTRICITY = t(
  'The force acts 5 % of the width off centre, to each side in turn: one half of each wall takes 20 % more, and the other 20 % less.',
  'La fuerza actúa con una excentricidad del 5 % del ancho, a uno y otro lado: una mitad de cada fachada recibe un 20 % más, y la otra un 20 % menos.',
);
