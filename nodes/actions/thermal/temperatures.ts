import type { Trace } from '@/engine';
import { Problem, t } from '@/text';
import { en, es, q, quantity } from '@/units';
import { LEAST_AIR_TEMPERATURE, rowOf } from '@nodes/site/climate';
import type { Site } from '@nodes/site/site';
import { readTable, seAeTable } from '../read-table';

export type Position = 'outdoors' | 'envelope' | 'indoors';

/** What the sun adds, in K: DB SE-AE table 3.7. */
const SUN = {
  'north-east': { bright: 0, light: 2, dark: 4 },
  'south-west': { bright: 18, light: 30, dark: 42 },
};

export interface Exposure {
  position: Position;
  facing: keyof typeof SUN;
  colour: keyof (typeof SUN)['south-west'];
  hottestAir: number;
}

export interface Range {
  winter: number;
  summer: number;
}

const INDOORS = 20;
const CLAUSE = 'DB SE-AE 3.4';

export const HOTTEST_AIR = t('Highest air temperature', 'Temperatura máxima del aire');
export const WINTER = t('Lowest temperature of the members', 'Temperatura mínima de las barras');
export const SUMMER = t('Highest temperature of the members', 'Temperatura máxima de las barras');

export const celsius = (value: number) => quantity(value, 'degC');

export function memberRange(site: Site, exposure: Exposure, trace?: Trace): Range {
  if (exposure.position === 'indoors') {
    const label = t('Indoors, all year', 'En el interior, todo el año');
    trace?.({ symbol: 'T_int', label, result: celsius(INDOORS), clause: CLAUSE });
    return { winter: INDOORS, summer: INDOORS };
  }
  const outdoors = { winter: coldestAir(site, trace), summer: inTheSun(exposure, trace) };
  if (exposure.position === 'outdoors') return outdoors;

  const halfway = (symbol: string, label: typeof WINTER, outside: number) => {
    const mean = (outside + INDOORS) / 2;
    const values = { T_ext: celsius(outside), T_int: celsius(INDOORS) };
    trace?.({ symbol, label, formula: '(T_ext + T_int) / 2', values, result: celsius(mean), clause: CLAUSE });
    return mean;
  };
  return {
    winter: halfway('T_min', WINTER, outdoors.winter),
    summer: halfway('T_max', SUMMER, outdoors.summer),
  };
}

function coldestAir({ altitude, winterZone }: Site, trace?: Trace): number {
  const { altitudes, values, highest } = rowOf(LEAST_AIR_TEMPERATURE, winterZone);
  if (altitude > highest) {
    throw new Problem(
      t(
        en`DB SE-AE table E.1 gives temperatures up to ${q.length(highest)}, not at ${q.length(altitude)}. A higher site needs measured data.`,
        es`La tabla E.1 del DB SE-AE da temperaturas hasta ${q.length(highest)}, no a ${q.length(altitude)}. Un emplazamiento más alto requiere datos empíricos.`,
      ),
      'site',
    );
  }
  const label = t(
    `Lowest air temperature, zone ${winterZone}`,
    `Temperatura mínima del aire, zona ${winterZone}`,
  );
  return readTable(
    altitudes,
    values,
    altitude,
    () => ({ symbol: 'T_inv', label, unit: 'degC', by: ['H', 'm'], clause: seAeTable('E.1') }),
    trace,
  );
}

function inTheSun({ facing, colour, hottestAir }: Exposure, trace?: Trace): number {
  const sun = SUN[facing][colour];
  trace?.({
    symbol: 'T_ver',
    label: t(
      'Highest air temperature, with the sun by facing and colour',
      'Temperatura máxima del aire, con el sol según orientación y color',
    ),
    formula: 'T_a + Delta_sol',
    values: { T_a: celsius(hottestAir), Delta_sol: celsius(sun) },
    result: celsius(hottestAir + sun),
    clause: seAeTable('3.7'),
  });
  return hottestAir + sun;
}
