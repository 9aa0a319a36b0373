import type { Trace } from '@/engine';
import { Problem, t, type Text } from '@/text';
import { en, es, q } from '@/units';
import { areaOf } from '@nodes/shared/polygon';
import { type Building, type Surface, surfacesOf } from '@nodes/site/building';
import type { SurfaceLoad } from '../loads';
import { readTable, seAeTable } from '../read-table';
import { isSolid, type Measure, split, whole } from '../regions';
import { type Approach, approachFrom, leeOf, type Side } from './approach';
import { DEGREE, ON_ROW } from './coefficients';
import type { Wind } from './exposure';
import { type CanopyTable, DUOPITCH_CANOPY, MONOPITCH_CANOPY } from './tables/canopies';
import { type Arrangement, peakPressure, windLoad } from './wind-case';
import { type Zone, zone } from './zones';

export interface CanopyOptions {
  sides: readonly Side[];
  /** The share of the section under the canopy that is blocked, from 0 to 1. */
  blockage: number;
  friction: number;
  roofHeight: number;
}

type Sense = 'down' | 'up';

const SENSES: Record<Sense, Text> = { down: t('downwards', 'hacia abajo'), up: t('upwards', 'hacia arriba') };
const OFF_CENTRE = t('on the windward half', 'en la mitad a barlovento');

/** The wind on a roof with no walls. Its coefficients are net, over both faces. */
export function canopy(wind: Wind, building: Building, options: CanopyOptions, trace?: Trace): Arrangement[] {
  requireTabulated(building);
  const ridged = building.roof === 'duopitch' && building.pitch >= 5 * DEGREE - ON_ROW;
  const table = ridged ? DUOPITCH_CANOPY : MONOPITCH_CANOPY;
  trace?.({ remark: ridged ? DUOPITCH_READING : MONOPITCH_READING, clause: seAeTable(table.name) });
  const qp = peakPressure(
    wind,
    options.roofHeight,
    t('Height of the canopy', 'Altura de la marquesina'),
    trace,
  );
  const cp = Object.fromEntries(
    Object.keys(table.zones).map((name) => [
      name,
      canopyCoefficients(table, name, building.pitch, options.blockage, trace),
    ]),
  );
  const friction = 2 * options.friction * qp;
  trace?.({
    symbol: 'q_fr',
    label: t(
      'Friction on both faces, where they lie along the wind',
      'Rozamiento en ambas caras, si son paralelas al viento',
    ),
    formula: '2 * c_fr * q_p',
    values: { c_fr: q.ratio(options.friction), q_p: q.pressure(qp) },
    result: q.pressure(friction),
    clause: 'DB SE-AE 3.3.2',
  });

  const slopes = surfacesOf(building, 'roof');
  const zones = slopes.flatMap((slope) => canopyZones(slope, building, ridged)).filter(isSolid);
  return options.sides.flatMap((side) =>
    (['down', 'up'] as const).flatMap((sense) => {
      const approach = approachFrom(side, building);
      const pressureOn = ({ name }: Zone) => qp * cp[name][sense];
      const everywhere: Arrangement = {
        side,
        details: [SENSES[sense]],
        loads: zones.map((each) => windLoad(each, pressureOn(each), side, friction)),
      };
      // The half that takes no pressure is still dragged along.
      const offCentre = ([near, far]: Zone[][], pressure: (zone: Zone) => number): Arrangement => ({
        side,
        details: [SENSES[sense], OFF_CENTRE],
        loads: [
          ...near.map((each) => windLoad(each, pressure(each), side, friction)),
          ...far.map((each) => windLoad(each, 0, side, friction)).filter(isFelt),
        ],
      });

      if (ridged)
        return approach.acrossRidge
          ? [everywhere, offCentre(bySlope(zones, side), pressureOn)]
          : [everywhere];
      const doubled = 2 * meanOver(zones, pressureOn);
      return [everywhere, offCentre(halves(slopes, approach), () => doubled)];
    }),
  );
}

export function canopyCoefficients(
  table: CanopyTable,
  name: string,
  pitch: number,
  blockage: number,
  trace?: Trace,
): Record<Sense, number> {
  const pitches = table.pitches.map((degrees) => degrees * DEGREE);
  const read = (column: readonly number[], symbol: string, what: Text) => {
    const label = t(`Zone ${name}, ${what.en}`, `Zona ${name}, ${what.es}`);
    const describe = () => ({
      symbol,
      label,
      unit: '',
      by: ['alpha', 'deg'] as const,
      clause: seAeTable(table.name),
    });
    return readTable(pitches, column, pitch, describe, trace);
  };
  const columns = table.zones[name];
  const down = read(columns.down, `c_p_${name}`, SENSES.down);
  const clear = read(columns.upClear, 'c_p_0', t('upwards, clear below', 'hacia arriba, sin obstrucción'));
  const blocked = read(columns.upBlocked, 'c_p_1', t('upwards, blocked below', 'hacia arriba, obstruida'));

  // Behind the blockage the clear values hold, and it may stand anywhere.
  const up = Math.min(clear, clear + blockage * (blocked - clear));
  trace?.({
    symbol: `c_p_${name}`,
    label: t(
      `Zone ${name}, upwards, before or behind the blockage`,
      `Zona ${name}, hacia arriba, antes o después de la obstrucción`,
    ),
    formula: 'min(c_p_0, c_p_0 + phi * (c_p_1 - c_p_0))',
    values: { c_p_0: q.ratio(clear), c_p_1: q.ratio(blocked), phi: q.ratio(blockage) },
    result: q.ratio(up),
    clause: seAeTable(table.name),
  });
  return { down, up };
}

/** B along the ends, C along the eaves and D along the ridge, each a tenth of the plan deep. */
function canopyZones(slope: Surface, { span, length }: Building, ridged: boolean): Zone[] {
  const x: Measure = (point) => point[0];
  const y: Measure = (point) => point[1];
  const [front, others] = split(whole(slope), y, 0.1 * length);
  const [middle, back] = split(others, y, 0.9 * length);
  const zones: Zone[] = [zone('B', front), zone('B', back)];

  const bands: [string, number][] = ridged
    ? [
        ['C', 0.1],
        ['A', 0.4],
        ['D', 0.6],
        ['A', 0.9],
      ]
    : [
        ['C', 0.1],
        ['A', 0.9],
      ];
  let rest = middle;
  for (const [name, upTo] of bands) {
    const [band, beyond] = split(rest, x, upTo * span);
    zones.push(zone(name, band));
    rest = beyond;
  }
  return [...zones, zone('C', rest)];
}

/** To windward, and then to leeward. */
function halves(slopes: Surface[], { d, downwind }: Approach): Zone[][] {
  const parts = slopes.map((slope) => split(whole(slope), downwind, d / 2));
  return [0, 1].map((half) => parts.map((each) => zone('A–C', each[half])).filter(isSolid));
}

function bySlope(zones: Zone[], side: Side): Zone[][] {
  return [-1, 1].map((lee) => zones.filter(({ surface }) => Math.sign(leeOf(surface, side)) === lee));
}

function isFelt({ pressure }: SurfaceLoad): boolean {
  return pressure.some((part) => part !== 0);
}

function meanOver(zones: Zone[], pressureOn: (zone: Zone) => number): number {
  const total = (weight: (zone: Zone) => number) =>
    zones.reduce((sum, each) => sum + weight(each) * areaOf(each.area), 0);
  return total(pressureOn) / total(() => 1);
}

const MONOPITCH_READING = t(
  'The wind acts downwards and upwards by zones. From each side, its whole force is also put on the windward half, so that it acts at d/4 from that edge.',
  'El viento actúa hacia abajo y hacia arriba por zonas. Desde cada lado, toda su fuerza se aplica además en la mitad a barlovento, para que actúe a d/4 de ese borde.',
);

const DUOPITCH_READING = t(
  'The wind acts downwards and upwards by zones, on both slopes and on each alone.',
  'El viento actúa hacia abajo y hacia arriba por zonas, en ambos faldones y en cada uno por separado.',
);

function requireTabulated({ roof, spans, pitch }: Building): void {
  if (roof === 'hipped' || spans > 1) {
    throw new Problem(
      t(
        'DB SE-AE gives the wind on monopitch and duopitch canopies of one span only. Choose one of those.',
        'El DB SE-AE solo da el viento en marquesinas de una nave, a una o dos aguas. Elija una de ellas.',
      ),
      'building',
    );
  }
  if (pitch <= 30 * DEGREE + ON_ROW) return;
  throw new Problem(
    t(
      en`DB SE-AE gives the wind on canopies up to 30°, not at ${q.angle(pitch)}. Lower the pitch.`,
      es`El DB SE-AE da el viento en marquesinas de hasta 30°, no de ${q.angle(pitch)}. Reduzca la pendiente.`,
    ),
    'building',
  );
}
