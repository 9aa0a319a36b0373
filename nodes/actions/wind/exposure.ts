import { definePortType, type Trace } from '@/engine';
import { Problem, t } from '@/text';
import { both, en, es, q } from '@/units';
import { bracket, interpolate } from '@nodes/shared/interpolate';
import type { Roughness, WindZone } from '@nodes/site/site';

export type ExposureMethod = 'formula' | 'table';

/** The wind at a site: enough to find its pressure at any height. */
export interface Wind {
  qb: number;
  roughness: Roughness;
  method: ExposureMethod;
  /** Replaces the exposure factor at every height. */
  fixedExposure?: number;
}

export const WIND = definePortType<Wind>({
  id: 'wind',
  label: t('Wind', 'Viento'),
  colour: 'teal',
  summarise: ({ qb, roughness }) => both`${q.pressure(qb)} · ${roughness}`,
});

const BASIC_PRESSURE: Record<WindZone, number> = { A: 0.42, B: 0.45, C: 0.52 };

/** DB SE-AE table D.2. */
const TERRAIN: Record<Roughness, { k: number; L: number; Z: number }> = {
  I: { k: 0.156, L: 0.003, Z: 1 },
  II: { k: 0.17, L: 0.01, Z: 1 },
  III: { k: 0.19, L: 0.05, Z: 2 },
  IV: { k: 0.22, L: 0.3, Z: 5 },
  V: { k: 0.24, L: 1, Z: 10 },
};

/** DB SE-AE table 3.4. */
const TABLE_HEIGHTS = [3, 6, 9, 12, 15, 18, 24, 30];
const TABLE_EXPOSURE: Record<Roughness, number[]> = {
  I: [2.4, 2.7, 3.0, 3.1, 3.3, 3.4, 3.5, 3.7],
  II: [2.1, 2.5, 2.7, 2.9, 3.0, 3.1, 3.3, 3.5],
  III: [1.6, 2.0, 2.3, 2.5, 2.6, 2.7, 2.9, 3.1],
  IV: [1.3, 1.4, 1.7, 1.9, 2.1, 2.2, 2.4, 2.6],
  V: [1.2, 1.2, 1.2, 1.4, 1.5, 1.6, 1.9, 2.0],
};

export const GREATEST_HEIGHT: Record<ExposureMethod, number> = { formula: 200, table: 30 };

const EXPOSURE = t('Exposure factor', 'Coeficiente de exposición');

export function requireAltitudeInScope(altitude: number): void {
  if (altitude <= 2000) return;
  throw new Problem(
    t(
      en`DB SE-AE 3.3.1 gives the wind up to an altitude of 2000 m, not at ${q.length(altitude)}. A higher site needs measured data.`,
      es`El DB SE-AE 3.3.1 da el viento hasta 2000 m de altitud, no a ${q.length(altitude)}. Un emplazamiento más alto requiere datos empíricos.`,
    ),
    'site',
  );
}

export function basicPressure(zone: WindZone, trace?: Trace): number {
  const qb = BASIC_PRESSURE[zone];
  trace?.({
    symbol: 'q_b',
    label: t(`Basic velocity pressure, zone ${zone}`, `Presión dinámica del viento, zona ${zone}`),
    result: q.pressure(qb),
    clause: 'DB SE-AE D.1',
  });
  return qb;
}

export function exposureFactor({ roughness, method, fixedExposure }: Wind, z: number, trace?: Trace): number {
  if (z > GREATEST_HEIGHT[method]) throw aboveScope(method, z);
  if (fixedExposure !== undefined) {
    const label = t('Exposure factor, as typed', 'Coeficiente de exposición, impuesto');
    trace?.({ symbol: 'c_e', label, result: q.ratio(fixedExposure) });
    return fixedExposure;
  }
  return method === 'table' ? exposureByTable(roughness, z, trace) : exposureByFormula(roughness, z, trace);
}

function aboveScope(method: ExposureMethod, z: number): Problem {
  const [height, greatest] = [q.length(z), q.length(GREATEST_HEIGHT[method])];
  const remedy =
    method === 'table'
      ? t('Choose the formula, which reaches 200 m.', 'Elija la fórmula, que llega a 200 m.')
      : t('A taller building needs a study of its own.', 'Un edificio más alto requiere un estudio propio.');
  return new Problem(
    t(
      en`DB SE-AE gives this exposure factor up to ${greatest}, not at ${height}. ${remedy}`,
      es`El DB SE-AE da este coeficiente de exposición hasta ${greatest}, no a ${height}. ${remedy}`,
    ),
    'z',
  );
}

function exposureByFormula(roughness: Roughness, z: number, trace?: Trace): number {
  const { k, L, Z } = TERRAIN[roughness];
  const F = k * Math.log(Math.max(z, Z) / L);
  trace?.({
    symbol: 'F',
    label: t(`Roughness factor, terrain ${roughness}`, `Factor de rugosidad, aspereza ${roughness}`),
    formula: 'k * ln(max(z, Z) / L)',
    values: { k: q.ratio(k), z: q.length(z), Z: q.length(Z), L: q.length(L) },
    result: q.ratio(F),
    clause: 'DB SE-AE D.2 (D.3)',
  });

  const ce = F * (F + 7 * k);
  trace?.({
    symbol: 'c_e',
    label: EXPOSURE,
    formula: 'F * (F + 7 * k)',
    values: { F: q.ratio(F), k: q.ratio(k) },
    result: q.ratio(ce),
    clause: 'DB SE-AE D.2 (D.2)',
  });
  return ce;
}

function exposureByTable(roughness: Roughness, z: number, trace?: Trace): number {
  const factors = TABLE_EXPOSURE[roughness];
  const ce = interpolate(TABLE_HEIGHTS, factors, z);
  const row = bracket(TABLE_HEIGHTS, z);
  trace?.({
    remark: t(
      'The table is read linearly between its heights, and as at 3 m below that height.',
      'La tabla se interpola linealmente entre sus alturas; por debajo de 3 m se toma el valor de 3 m.',
    ),
  });
  trace?.({
    symbol: 'c_e',
    label: EXPOSURE,
    formula: 'c_e1 + (c_e2 - c_e1) * (z - z_1) / (z_2 - z_1)',
    values: {
      c_e1: q.ratio(factors[row]),
      c_e2: q.ratio(factors[row + 1]),
      z: q.length(Math.max(z, TABLE_HEIGHTS[0])),
      z_1: q.length(TABLE_HEIGHTS[row]),
      z_2: q.length(TABLE_HEIGHTS[row + 1]),
    },
    result: q.ratio(ce),
    clause: t('DB SE-AE table 3.4', 'DB SE-AE tabla 3.4'),
  });
  return ce;
}
