import { t, type Text } from '@/text';
import { type Building, endsInValley, type Surface, surfacesOf } from '@nodes/site/building';
import { isSolid, type Measure, type Region, split, whole } from '../regions';
import { type Approach, leeOf } from './approach';
import { DEGREE, ON_ROW, type WallZone } from './coefficients';
import * as tables from './tables/roofs';

export interface Zone<Name extends string = string> extends Region {
  name: Name;
}

/** The zones of one face take suction or pressure together. */
export const FACES = {
  windward: t('to windward', 'a barlovento'),
  leeward: t('to leeward', 'a sotavento'),
  zoneI: t('on zone I', 'en la zona I'),
} satisfies Record<string, Text>;

export interface RoofZone extends Zone {
  face: keyof typeof FACES;
  table: tables.RoofTable;
  /** On the slope of a valley: the zone of a trough roof whose coefficients it takes where they are greater. */
  trough?: { table: tables.RoofTable; name: string };
}

const FLAT_UP_TO = 5 * DEGREE + ON_ROW;

export function isFlat({ pitch }: Building): boolean {
  return pitch <= FLAT_UP_TO;
}

export function zone<Name extends string>(name: Name, { surface, area }: Region): Zone<Name> {
  return { name, surface, area };
}

export function wallZones(building: Building, { side, e, downwind }: Approach): Zone<WallZone>[] {
  const zonesOf = (wall: Surface): Zone<WallZone>[] => {
    const lee = leeOf(wall, side);
    if (lee !== 0) return [zone(lee < 0 ? 'D' : 'E', whole(wall))];
    const [corner, rest] = split(whole(wall), downwind, e / 10);
    const [near, far] = split(rest, downwind, e);
    return [zone('A', corner), zone('B', near), zone('C', far)];
  };
  return surfacesOf(building, 'wall').flatMap(zonesOf).filter(isSolid);
}

export function roofZones(building: Building, approach: Approach): RoofZone[] {
  const layout = isFlat(building) ? flat : { duopitch, monopitch, hipped }[building.roof];
  return surfacesOf(building, 'roof')
    .flatMap((slope) => layout(slope, approach, building))
    .filter(isSolid);
}

function read(zones: Zone[], table: tables.RoofTable, face: RoofZone['face']): RoofZone[] {
  return zones.map(({ name, surface, area }) => ({ name, surface, area, table, face }));
}

function withCorners(strip: Region, { b, e, across }: Approach): [Region, Region, Region] {
  const [first, others] = split(strip, across, e / 4);
  return [first, ...split(others, across, b - e / 4)];
}

/** The strip along the windward edge, with its two corners, and the rest of the slope. */
function leadingEdge(slope: Surface, approach: Approach, corners = ['F', 'F']): [Zone[], Region] {
  const [strip, rest] = split(whole(slope), approach.downwind, approach.e / 10);
  const [first, middle, last] = withCorners(strip, approach);
  return [[zone(corners[0], first), zone('G', middle), zone(corners[1], last)], rest];
}

function facingTheWind(slope: Surface, approach: Approach): Zone[] {
  const [edge, rest] = leadingEdge(slope, approach);
  return [...edge, zone('H', rest)];
}

function alongTheWind(slope: Surface, approach: Approach, corners?: string[]): Zone[] {
  const [edge, rest] = leadingEdge(slope, approach, corners);
  const [near, far] = split(rest, approach.downwind, approach.e / 2);
  return [...edge, zone('H', near), zone('I', far)];
}

function flat(slope: Surface, approach: Approach): RoofZone[] {
  return alongTheWind(slope, approach).flatMap((each) =>
    read([each], tables.FLAT, each.name === 'I' ? 'zoneI' : 'windward'),
  );
}

function monopitch(slope: Surface, approach: Approach): RoofZone[] {
  if (!approach.acrossRidge) {
    return read(alongTheWind(slope, approach, ['Finf', 'Fsup']), tables.MONOPITCH_ALONG, 'windward');
  }
  const table = approach.side === 'left' ? tables.MONOPITCH_LOW : tables.MONOPITCH_HIGH;
  return read(facingTheWind(slope, approach), table, 'windward');
}

function duopitch(slope: Surface, approach: Approach, building: Building): RoofZone[] {
  const { acrossRidge, side, e, downwind } = approach;
  const inValley = endsInValley(slope, building);
  if (!acrossRidge) {
    const zones = read(alongTheWind(slope, approach), tables.DUOPITCH_ALONG, 'windward');
    return inValley
      ? zones.map((each) => ({ ...each, trough: { table: tables.TROUGH_ALONG, name: each.name } }))
      : zones;
  }

  const edge = downwind(slope.origin);
  if (leeOf(slope, side) < 0) {
    const zones = read(facingTheWind(slope, approach), tables.DUOPITCH_ACROSS, 'windward');
    return inValley ? zones.flatMap((each) => risingFromValley(each, edge, approach)) : zones;
  }
  const [strip, below] = split(whole(slope), downwind, edge - building.span / 2 + e / 10);
  const [behindRidge, rest] = read([zone('J', strip), zone('I', below)], tables.DUOPITCH_ACROSS, 'leeward');
  if (building.spans === 1) return [behindRidge, rest];
  const top = inValley ? fallingToValley(behindRidge, approach) : [asTrough(behindRidge, 'H')];
  return [...top, asTrough(rest, 'H')];
}

function asTrough(own: RoofZone, name: string, { area }: Region = own): RoofZone {
  return { ...own, area, trough: { table: tables.TROUGH_ACROSS, name } };
}

/** The strip behind a ridge is the windward edge of the trough that follows it. */
function fallingToValley(strip: RoofZone, approach: Approach): RoofZone[] {
  const [first, middle, last] = withCorners(strip, approach);
  return [asTrough(strip, 'F', first), asTrough(strip, 'G', middle), asTrough(strip, 'F', last)];
}

function risingFromValley(own: RoofZone, valley: number, { e, downwind }: Approach): RoofZone[] {
  const [behindValley, rest] = split(own, downwind, valley + e / 10);
  return [asTrough(own, 'J', behindValley), asTrough(own, 'I', rest)];
}

function hipped(slope: Surface, approach: Approach): RoofZone[] {
  const lee = leeOf(slope, approach.side);
  if (lee < 0) return read(facingTheWind(slope, approach), tables.HIPPED, 'windward');
  const zones = lee > 0 ? hippedLee(slope, approach) : hippedSide(slope, approach);
  return read(zones, tables.HIPPED, 'leeward');
}

/** Hips run at 45° on plan, so the distance square to one is a difference of coordinates over √2. */
function hippedLee(slope: Surface, { acrossRidge, b, d, e, downwind, across }: Approach): Zone[] {
  const fromLee: Measure = (point) => d - downwind(point);
  const [behindRidge, below] = split(whole(slope), downwind, acrossRidge ? d / 2 + e / 10 : 0);
  const [firstHip, others] = split(below, (point) => (across(point) - fromLee(point)) / Math.SQRT2, e / 10);
  const [lastHip, rest] = split(others, (point) => (b - across(point) - fromLee(point)) / Math.SQRT2, e / 10);
  return [zone('K', behindRidge), zone('J', firstHip), zone('J', lastHip), zone('I', rest)];
}

function hippedSide(slope: Surface, { acrossRidge, d, e, downwind, across }: Approach): Zone[] {
  const eaves = across(slope.origin);
  const fromHip: Measure = (point) => (downwind(point) - Math.abs(across(point) - eaves)) / Math.SQRT2;
  const [hip, rest] = split(whole(slope), fromHip, e / 10);
  const [near, far] = split(rest, downwind, acrossRidge ? d : e / 2);
  return [zone('L', hip), zone('M', near), zone('N', far)];
}
