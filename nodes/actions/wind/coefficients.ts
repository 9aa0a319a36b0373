import type { Trace } from '@/engine';
import { t, type Text } from '@/text';
import { q, toBase } from '@/units';
import { bracket, interpolate } from '@nodes/shared/interpolate';
import { readTable, seAeTable } from '../read-table';
import type { Column, RoofTable } from './tables/roofs';

export type WallZone = 'A' | 'B' | 'C' | 'D' | 'E';
export type WallCoefficients = Record<WallZone, number>;

/** DB SE-AE table D.3: for each zone, a row for each slenderness and a value for each loaded area. */
const WALL_AREAS = [1, 2, 5, 10];
const WALL_SLENDERNESS = [0.25, 1, 5];
const forAnySlenderness = (row: number[]) => WALL_SLENDERNESS.map(() => row);
const WALLS: Record<WallZone, number[][]> = {
  A: forAnySlenderness([-1.4, -1.3, -1.3, -1.2]),
  B: forAnySlenderness([-1.1, -1.0, -0.9, -0.8]),
  C: forAnySlenderness([-0.5, -0.5, -0.5, -0.5]),
  D: [
    [1.0, 0.7, 0.8, 0.7],
    [1.0, 0.9, 0.9, 0.8],
    [1.0, 0.9, 0.9, 0.8],
  ],
  E: [-0.3, -0.5, -0.7].map((cp) => WALL_AREAS.map(() => cp)),
};

export const DEGREE = toBase(1, 'deg');

/** In radians: a pitch typed as a table's row must fall on it, whatever converting it has done. */
export const ON_ROW = 1e-9;

export function wallCoefficients(slenderness: number, loadedArea: number, trace?: Trace): WallCoefficients {
  const read = (zone: WallZone) =>
    readTable(
      WALL_SLENDERNESS,
      WALLS[zone].map((row) => interpolate(WALL_AREAS, row, loadedArea)),
      slenderness,
      () => ({
        symbol: `c_pe_${zone}`,
        label: t(`Walls, zone ${zone}`, `Fachadas, zona ${zone}`),
        unit: '',
        by: ['lambda', ''],
        clause: seAeTable('D.3'),
      }),
      trace,
    );
  return { A: read('A'), B: read('B'), C: read('C'), D: read('D'), E: read('E') };
}

/** A sign is absent where the table does not give it at that pitch. */
export interface RoofCoefficients {
  suction?: number;
  pressure?: number;
}

export function roofCoefficients(
  table: RoofTable,
  zone: string,
  { pitch, loadedArea }: { pitch: number; loadedArea: number },
  trace?: Trace,
): RoofCoefficients {
  const columns = table.zones[zone];
  const pitches = table.pitches.map((degrees) => degrees * DEGREE);
  const clause = trace ? seAeTable(table.name) : '';
  const read = (column: Column | undefined, symbol: string, what: Text) => {
    if (!column || !isGiven(column, pitches, pitch)) return undefined;
    const label = () => t(`Roof, zone ${zone}, ${what.en}`, `Cubierta, zona ${zone}, ${what.es}`);
    // Values of one sign are interpolated among themselves, so a blank counts as zero.
    const values = column.map((value) => value ?? 0);
    if (values.length === 1) {
      trace?.({ symbol, label: label(), result: q.ratio(values[0]), clause });
      return values[0];
    }
    const describe = () => ({ symbol, label: label(), unit: '', by: ['alpha', 'deg'] as const, clause });
    return readTable(pitches, values, pitch, describe, trace);
  };

  const readSuction = () => {
    if (loadedArea >= 10) return read(columns.suction10, `c_pe_${zone}`, SUCTION);
    if (loadedArea <= 1) return read(columns.suction1, `c_pe_${zone}`, SUCTION);
    const large = read(columns.suction10, 'c_pe_10', SUCTION_ON_10);
    const small = read(columns.suction1, 'c_pe_1', SUCTION_ON_1);
    if (large === undefined || small === undefined) return undefined;
    return forLoadedArea(zone, { small, large, loadedArea }, trace);
  };
  return { suction: readSuction(), pressure: read(columns.pressure, `c_pe_${zone}`, PRESSURE) };
}

export const SUCTION = t('suction', 'succión');
export const PRESSURE = t('pressure', 'presión');
const SUCTION_ON_10 = t('suction on 10 m²', 'succión en 10 m²');
const SUCTION_ON_1 = t('suction on 1 m²', 'succión en 1 m²');

function isGiven(column: Column, pitches: readonly number[], pitch: number): boolean {
  if (column.length === 1) return column[0] !== null;
  const row = bracket(pitches, pitch);
  const usesLower = pitch < pitches[row + 1] - ON_ROW;
  const usesUpper = pitch > pitches[row] + ON_ROW;
  return (usesLower && column[row] !== null) || (usesUpper && column[row + 1] !== null);
}

function forLoadedArea(
  zone: string,
  { small, large, loadedArea }: { small: number; large: number; loadedArea: number },
  trace?: Trace,
): number {
  const cpe = small + (large - small) * Math.log10(loadedArea);
  trace?.({
    symbol: `c_pe_${zone}`,
    label: t(
      `Roof, zone ${zone}, suction on the loaded area`,
      `Cubierta, zona ${zone}, succión en el área de influencia`,
    ),
    formula: 'c_pe_1 + (c_pe_10 - c_pe_1) * log10(A / (1 m2))',
    values: { c_pe_1: q.ratio(small), c_pe_10: q.ratio(large), A: q.area(loadedArea) },
    result: q.ratio(cpe),
    clause: 'DB SE-AE D.3 (D.4)',
  });
  return cpe;
}
