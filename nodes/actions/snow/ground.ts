import type { Trace } from '@/engine';
import { Problem, t } from '@/text';
import { en, es, q } from '@/units';
import { CAPITALS, GROUND_SNOW, rowOf } from '@nodes/site/climate';
import type { Site } from '@nodes/site/site';
import { readTable, seAeTable } from '../read-table';

export const GROUND_LOAD = t('Snow on level ground', 'Nieve sobre terreno horizontal');

/** In metres. A capital's tabulated load stands for its town, not for a hillside well above it. */
const ABOVE_THE_TOWN = 100;

export function groundSnow(site: Site, trace?: Trace): number {
  const capital = CAPITALS[site.ine ?? ''];
  if (!capital) return byZone(site, 's_k', trace);

  const label = t('Snow on level ground in this capital', 'Nieve sobre terreno horizontal en esta capital');
  const inTown = site.altitude <= capital.altitude + ABOVE_THE_TOWN;
  trace?.({
    symbol: inTown ? 's_k' : 's_c',
    label,
    result: q.pressure(capital.sk),
    clause: seAeTable('3.8'),
  });
  if (inTown) return capital.sk;

  const zoned = byZone(site, 's_z', trace);
  const sk = Math.max(capital.sk, zoned);
  trace?.({
    symbol: 's_k',
    label: t(
      'The greater, as the site lies over 100 m above the capital',
      'La mayor, pues el emplazamiento está más de 100 m por encima de la capital',
    ),
    formula: 'max(s_c, s_z)',
    values: { s_c: q.pressure(capital.sk), s_z: q.pressure(zoned) },
    result: q.pressure(sk),
  });
  return sk;
}

function byZone({ altitude, winterZone }: Site, symbol: string, trace?: Trace): number {
  const { altitudes, values, highest } = rowOf(GROUND_SNOW, winterZone);
  if (altitude > highest) {
    throw new Problem(
      t(
        en`DB SE-AE table E.2 gives the snow of zone ${winterZone} up to ${q.length(highest)}, not at ${q.length(altitude)}. Type the ground load from the town's by-law or from measured data.`,
        es`La tabla E.2 del DB SE-AE da la nieve de la zona ${winterZone} hasta ${q.length(highest)}, no a ${q.length(altitude)}. Escriba la carga sobre el terreno según la ordenanza municipal o datos empíricos.`,
      ),
      'groundLoad',
    );
  }
  const label = t(
    en`${GROUND_LOAD}, zone ${winterZone}, linear in the altitude`,
    es`${GROUND_LOAD}, zona ${winterZone}, lineal con la altitud`,
  );
  return readTable(
    altitudes,
    values,
    altitude,
    () => ({ symbol, label, unit: 'kN/m2', by: ['H', 'm'], clause: seAeTable('E.2') }),
    trace,
  );
}

/** Above 1000 m snow lasts longer, and ice hangs from the eaves. */
export function isHigh({ altitude }: Site): boolean {
  return altitude > 1000;
}
