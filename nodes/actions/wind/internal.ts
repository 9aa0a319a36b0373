import type { Trace } from '@/engine';
import { Problem, t, type Text } from '@/text';
import { en, es, q } from '@/units';
import { interpolate } from '@nodes/shared/interpolate';
import { areaOf } from '@nodes/shared/polygon';
import { type Building, surfacesOf } from '@nodes/site/building';
import { readTable, seAeTable } from '../read-table';
import { type Approach, BLOWING, leeOf, type Side, SIDES } from './approach';
import type { WallCoefficients } from './coefficients';

export interface Openings {
  /** The area of the large openings in the wall on each side. */
  areas: Record<Side, number>;
  /** Each wall's openings may be open or shut, as doors are. */
  canShut: boolean;
}

/** DB SE-AE table 3.6, by the share of the openings that lie in suction. */
const SHARES = [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1];
const SLENDERNESS = [1, 4];
const SQUAT = [0.7, 0.7, 0.6, 0.4, 0.3, 0.1, 0, -0.1, -0.3, -0.4, -0.5];
const SLENDER = [0.5, 0.5, 0.4, 0.3, 0.2, 0.1, 0, -0.1, -0.2, -0.3, -0.3];

const CLAUSE = 'DB SE-AE 3.3.5';
const COEFFICIENT = t('Internal pressure coefficient', 'Coeficiente de presión interior');
const OPEN_SIDE = 0.3;

const WALL_NAMES: Record<Side, Text> = {
  left: t('left', 'izquierda'),
  right: t('right', 'derecha'),
  front: t('front', 'delantera'),
  back: t('back', 'trasera'),
};

export const OPENING_INPUTS = {
  left: 'openingsLeft',
  right: 'openingsRight',
  front: 'openingsFront',
  back: 'openingsBack',
} as const;

/** The greatest and the least internal pressure coefficient under one wind. Unknown openings take the table's ends. */
export function internalCoefficients(
  openings: Openings | undefined,
  approach: Approach,
  walls: WallCoefficients,
  trace?: Trace,
): number[] {
  if (!openings) return [0, 1].map((share) => byTable(share, approach.slenderness, trace));

  const pierced = SIDES.filter((side) => openings.areas[side] > 0);
  const states = openings.canShut ? subsetsOf(pierced) : [pierced];
  const coefficientOf = (open: Side[], working?: Trace) =>
    withOpen(open, openings.areas, approach, walls, working);
  const values = states.map((open) => coefficientOf(open));
  const extremes = new Set([Math.max(...values), Math.min(...values)]);
  return [...extremes].map((value) => coefficientOf(states[values.indexOf(value)], trace));
}

function subsetsOf(sides: Side[]): Side[][] {
  return sides.reduce<Side[][]>(
    (subsets, side) => [...subsets, ...subsets.map((each) => [...each, side])],
    [[]],
  );
}

function withOpen(
  open: Side[],
  areas: Record<Side, number>,
  { side, slenderness }: Approach,
  walls: WallCoefficients,
  trace?: Trace,
): number {
  if (open.length === 0) {
    trace?.({
      symbol: 'c_pi',
      label: t('With no large opening', 'Sin grandes huecos abiertos'),
      result: q.ratio(0),
      clause: CLAUSE,
    });
    return 0;
  }
  trace?.({ remark: openWalls(open) });

  const total = open.reduce((sum, each) => sum + areas[each], 0);
  const largest = open.reduce((a, b) => (areas[b] > areas[a] ? b : a));
  const others = total - areas[largest];
  if (areas[largest] >= 2 * others) {
    const parallel = BLOWING[largest][0] * BLOWING[side][0] + BLOWING[largest][1] * BLOWING[side][1] === 0;
    const zone = parallel ? 'B' : largest === side ? 'D' : 'E';
    return byDominantWall(areas[largest] / others, zone, walls[zone], trace);
  }

  const inSuction = total - (open.includes(side) ? areas[side] : 0);
  trace?.({
    symbol: 'r',
    label: t('Share of the openings that lie in suction', 'Fracción de huecos en zonas de succión'),
    formula: 'A_s / A_t',
    values: { A_s: q.area(inSuction), A_t: q.area(total) },
    result: q.ratio(inSuction / total),
  });
  return byTable(inSuction / total, slenderness, trace);
}

function openWalls(open: Side[]): Text {
  const names = (language: 'en' | 'es') => open.map((side) => WALL_NAMES[side][language]).join(', ');
  return t(
    `Walls with their openings open: ${names('en')}.`,
    `Fachadas con sus huecos abiertos: ${names('es')}.`,
  );
}

function byDominantWall(dominance: number, zone: string, cpe: number, trace?: Trace): number {
  const share = readTable(
    [2, 3],
    [0.75, 0.9],
    dominance,
    () => ({
      symbol: 'k',
      label: t(
        'One wall has at least twice the openings of the others together',
        'Una fachada tiene al menos el doble de huecos que el resto',
      ),
      unit: '',
      by: ['n', ''],
      clause: CLAUSE,
    }),
    trace,
  );
  trace?.({
    symbol: 'c_pi',
    label: COEFFICIENT,
    formula: `k * c_pe_${zone}`,
    values: { k: q.ratio(share), [`c_pe_${zone}`]: q.ratio(cpe) },
    result: q.ratio(share * cpe),
    clause: CLAUSE,
  });
  return share * cpe;
}

function byTable(share: number, slenderness: number, trace?: Trace): number {
  const row = SHARES.map((_, index) => interpolate(SLENDERNESS, [SQUAT[index], SLENDER[index]], slenderness));
  const describe = () => ({
    symbol: 'c_pi',
    label: COEFFICIENT,
    unit: '',
    by: ['r', ''] as const,
    clause: seAeTable('3.6'),
  });
  return readTable(SHARES, row, share, describe, trace);
}

/** Refuses openings that do not fit their wall, or that leave the building too open to count as closed. */
export function requireClosed({ areas }: Openings, building: Building): void {
  const wallArea = (side: Side) =>
    surfacesOf(building, 'wall')
      .filter((wall) => leeOf(wall, side) < 0)
      .reduce((sum, wall) => sum + areaOf(wall.outline), 0);

  const overfull = SIDES.find((side) => areas[side] > wallArea(side) * (1 + 1e-9));
  if (overfull) {
    const area = q.area(wallArea(overfull));
    throw new Problem(
      t(
        en`The openings are larger than their wall, which has ${area}. Make them smaller.`,
        es`Los huecos son mayores que su fachada, que mide ${area}. Redúzcalos.`,
      ),
      OPENING_INPUTS[overfull],
    );
  }

  const open = SIDES.filter((side) => areas[side] > OPEN_SIDE * wallArea(side));
  if (open.length < 2) return;
  throw new Problem(
    t(
      'Two walls are more than 30 % open, so DB SE-AE 3.3.5 treats the building as a canopy with free-standing walls. Mark the building as a canopy, and load those walls apart.',
      'Dos fachadas tienen más del 30 % de huecos, así que el DB SE-AE 3.3.5 trata el edificio como una marquesina con paredes libres. Marque el edificio como marquesina, y cargue esas paredes aparte.',
    ),
    OPENING_INPUTS[open[1]],
  );
}
