import {
  areaOf,
  between,
  buildingOf,
  codeTable,
  coefficientOf,
  DEGREE,
  forceOf,
  loadsAt,
  QB,
  SITE,
  windOn,
} from '@testing/actions';
import { expectReference } from '@testing/reference';
import { runNode } from '@testing/run-node';
import { describe, expect, it } from 'vitest';
import windBuilding from '../wind/wind.building.node';
import windPressure from '../wind/wind.pressure.node';

/** A flat-roofed box with h/d = 0.25 across: 0.7 to windward, −0.3 to leeward, and −0.8 in zone B. */
const BOX = { span: 24, length: 30, eavesHeight: 6, pitch: 0 };
const zoneIn = ({ surfaceLoads }, zone) => surfaceLoads.find((load) => load.zone === zone);

describe('the exposure', () => {
  it.each([
    ['Sagunto, 3.3', 'IV', 10, 'table', '1.767'],
    ['Sagunto, 3.3', 'IV', 10, 'formula', '1.783'],
    ['Marín, C5', 'I', 10, 'formula', '2.983'],
    ['Cabanyal, C1', 'IV', 8.6, 'table', '1.66'],
    ['Cabanyal, C1', 'IV', 8.6, 'formula', '1.682'],
    ['Modular, M2', 'I', 30, 'formula', '3.633'],
    ['Modular, M2', 'I', 15, 'formula', '3.216'],
  ])('%s: terrain %s at %s m, by %s', async (source, roughness, z, method, expected) => {
    const { outputs } = await runNode(windPressure, { site: { ...SITE, roughness }, z, method });
    expectReference(outputs.ce, expected, { source, what: `ce at ${z} m, by ${method}` });
  });

  it.each([
    ['I', 0.156, 0.003, 1],
    ['II', 0.17, 0.01, 1],
    ['III', 0.19, 0.05, 2],
    ['IV', 0.22, 0.3, 5],
    ['V', 0.24, 1, 10],
  ])('of terrain %s follows DB SE-AE D.2', async (roughness, k, L, Z) => {
    for (const [windZone, qb, z] of [
      ['A', 0.42, Z / 2],
      ['B', 0.45, 2 * Z],
      ['C', 0.52, 200],
    ]) {
      const { outputs } = await runNode(windPressure, { site: { ...SITE, roughness, windZone }, z, cp: 1 });
      const F = k * Math.log(Math.max(z, Z) / L);
      expect(outputs.qe).toBeCloseTo(qb * F * (F + 7 * k), 9);
    }
  });

  it('gives the wall and roof loads of the Jávea notes', async () => {
    const options = { directions: 'left', roofSigns: 'pressure', wallHeight: 6, roofHeight: 7 };
    const { building, cases } = await windOn({}, options, { method: 'table' });
    for (const [zone, expected] of [
      ['D', '268.6'],
      ['E', '-121.5'],
      ['I', '81.0'],
    ]) {
      const load = 600 * QB * coefficientOf(building, zoneIn(cases[0], zone));
      expectReference(load, expected, {
        source: 'Jávea, part 3',
        what: `wind on zone ${zone}`,
        unit: 'kg/m',
      });
    }
  });
});

describe('the internal pressure, DB SE-AE 3.3.5', () => {
  /** The least and the greatest cpi, from what it adds to zone A's −1.2. */
  async function internalRange(shape, options, exposure) {
    const { building, cases } = await windOn(
      shape,
      { internalPressure: true, directions: 'left', ...options },
      exposure,
    );
    const values = cases.map((each) => -1.2 - coefficientOf(building, zoneIn(each, 'A')));
    return [Math.min(...values), Math.max(...values)];
  }
  const close = (values) => values.map((value) => expect.closeTo(value, 9));

  it.each([
    [1, -0.5, 0.7],
    [2.5, -0.4, 0.6],
    [4, -0.3, 0.5],
  ])('takes both ends of table 3.6 at a slenderness of %s', async (slenderness, least, greatest) => {
    const shape = { ...BOX, span: 5, eavesHeight: 5 * slenderness };
    expect(await internalRange(shape, {})).toEqual(close([least, greatest]));
  });

  it.each([
    ['three times the rest, to windward', { openingsLeft: 12, openingsRight: 4 }, 0.9 * 0.7],
    ['2.5 times the rest', { openingsLeft: 10, openingsRight: 4 }, 0.825 * 0.7],
    ['twice the rest', { openingsLeft: 8, openingsRight: 4 }, 0.75 * 0.7],
    ['1.5 times the rest: 0.4 in suction', { openingsLeft: 6, openingsRight: 4 }, 0.3],
    ['equal: 0.5 in suction', { openingsLeft: 4, openingsRight: 4 }, 0.1],
    ['to leeward alone', { openingsRight: 9 }, 0.9 * -0.3],
    ['in a gable alone', { openingsFront: 9 }, 0.9 * -0.8],
    ['all in suction', { openingsRight: 4, openingsFront: 4, openingsBack: 4 }, -0.5],
  ])('with fixed openings %s', async (_, openings, cpi) => {
    expect(await internalRange(BOX, { ...openings, openingsCanShut: false })).toEqual(close([cpi, cpi]));
  });

  it('lets any door be the only one open', async () => {
    const [least, greatest] = await internalRange(BOX, { openingsLeft: 9, openingsFront: 9 });
    expect(least).toBeCloseTo(0.9 * -0.8, 9);
    expect(greatest).toBeGreaterThanOrEqual(0.9 * 0.7 - 1e-9);
  });

  it('takes its exposure at the height of the openings', async () => {
    const options = {
      internalPressure: true,
      directions: 'left',
      openingsLeft: 9,
      openingsCanShut: false,
      openingsHeight: 3,
    };
    const { building, cases } = await windOn(BOX, options, { method: 'table' });
    expect(coefficientOf(building, zoneIn(cases[0], 'A'))).toBeCloseTo(-1.2 * 1.4 - 0.63 * 1.3, 9);
  });
});

describe('friction, DB SE-AE 3.3.2(3)', () => {
  it.each([
    ['smooth', 0.01],
    ['rough', 0.02],
    ['ribbed', 0.04],
  ])('drags the %s walls and roof along the building', async (finish, coefficient) => {
    const { cases } = await windOn(BOX, { directions: 'back', friction: true, finish });
    const [gable, swept] = [24 * 6, 30 * (24 + 2 * 6)];
    expect(forceOf(cases[0].surfaceLoads, 1)).toBeCloseTo(-QB * (gable + coefficient * swept), 6);
  });
});

describe('a monopitch canopy, notes to table D.10', () => {
  it.each([
    ['left', 0.25],
    ['right', 0.75],
  ])('has its whole force at d/4 from the %s edge', async (directions, share) => {
    const { cases } = await windOn({ roof: 'monopitch', canopy: true, pitch: 10 }, { directions });
    const [whole, shifted] = [cases[0].surfaceLoads, cases[1].surfaceLoads];
    const middle = ({ area }) => area.reduce((sum, [, v]) => sum + v, 0) / area.length;
    const moment = shifted.reduce(
      (sum, load) => sum + areaOf(load.area) * load.pressure[2] * middle(load),
      0,
    );
    expect(forceOf(shifted, 2)).toBeCloseTo(forceOf(whole, 2), 6);
    expect(moment / forceOf(shifted, 2)).toBeCloseTo((share * 20) / Math.cos(10 * DEGREE), 6);
  });

  it.each([
    ['front', 7.5],
    ['back', 22.5],
  ])('has its whole force at d/4 from the %s end', async (directions, y) => {
    const { cases } = await windOn({ roof: 'monopitch', canopy: true, pitch: 10 }, { directions });
    const [{ area }, ...others] = cases[1].surfaceLoads;
    expect(others).toEqual([]);
    expect(area.reduce((sum, [u]) => sum + u, 0) / area.length).toBeCloseTo(y, 9);
    expect(forceOf(cases[1].surfaceLoads, 2)).toBeCloseTo(forceOf(cases[0].surfaceLoads, 2), 6);
  });
});

it.each([
  ['monopitch', 0, 'left', 0],
  ['monopitch', 10, 'front', 1],
  ['duopitch', 3, 'left', 0],
  ['duopitch', 5, 'left', 0],
])(
  'a %s canopy at %s° keeps all its friction in each case from the %s',
  async (roof, pitch, directions, axis) => {
    const forces = async (friction) =>
      (await windOn({ canopy: true, roof, pitch }, { directions, friction })).cases.map((each) =>
        forceOf(each.surfaceLoads, axis),
      );
    const [rough, smooth] = [await forces(true), await forces(false)];
    const swept = axis === 0 ? 600 : 600 / Math.cos(pitch * DEGREE);
    const drag = expect.closeTo(2 * 0.04 * QB * swept, 6);
    expect(rough.map((force, index) => force - smooth[index])).toEqual([drag, drag, drag, drag]);
  },
);

describe('spans side by side, table D.6', () => {
  const tabulated = (zone, pitch, column) => {
    const rows = codeTable('D.6-duopitch').filter(
      (row) => row.wind_direction_deg === '0' && row.zone === zone,
    );
    return between(
      rows.map((row) => [Number(row.pitch_deg), Number(row[column])]),
      pitch,
    );
  };

  // The slope, the point as (Y, metres from its top or its foot), and its zones in a duopitch and a trough roof.
  it.each([
    ['roof-right', [1, -0.3], 'J', 'F'],
    ['roof-right', [15, -0.3], 'J', 'G'],
    ['roof-right', [15, 3], 'I', 'H'],
    ['roof-left-2', [15, 0.5], 'H', 'J'],
    ['roof-left-2', [15, 6], 'H', 'I'],
    ['roof-right-2', [29, -0.3], 'J', 'F'],
    ['roof-left-3', [1, 0.5], 'H', 'J'],
  ])('give %s at %j the worse of zones %s and %s', async (surface, [u, v], own, trough) => {
    for (const pitch of [6, 15, 24, 45]) {
      for (const loadedArea of [1, 10]) {
        const { building, cases } = await windOn({ pitch, spans: 3 }, { directions: 'left', loadedArea });
        const point = [u, v < 0 ? 10 / Math.cos(pitch * DEGREE) + v : v];
        const found = cases.map((each) => coefficientOf(building, loadsAt(each, surface, point)[0]));
        const both = (sign) => [
          tabulated(own, pitch, `cpe${loadedArea}_${sign}`),
          tabulated(trough, -pitch, `cpe${loadedArea}_${sign}`),
        ];
        expect(Math.min(...found)).toBeCloseTo(Math.min(...both('suction')), 9);
        if (own === 'H') expect(Math.max(...found)).toBeCloseTo(Math.max(...both('pressure')), 9);
      }
    }
  });
});

describe('outside the scope of DB SE-AE', () => {
  it('refuses a site above 2000 m', async () => {
    const blow = async (altitude) => {
      const { wind } = (await runNode(windPressure, { site: { ...SITE, altitude } })).outputs;
      return runNode(windBuilding, { wind, building: await buildingOf({}) });
    };
    await blow(2000);
    await expect(blow(2001)).rejects.toThrow(/2.?000/);
  });

  it('refuses a slenderness above 6', async () => {
    await windOn({ ...BOX, span: 4, eavesHeight: 24 });
    await expect(windOn({ ...BOX, span: 4, eavesHeight: 25 })).rejects.toThrow(/slender/i);
  });

  it.each([
    [{ pitch: 76 }, /75/],
    [{ pitch: 31, canopy: true }, /30/],
    [{ pitch: 31, canopy: true, roof: 'monopitch' }, /30/],
  ])('refuses a pitch beyond the table: %o', async (shape, message) => {
    await expect(windOn(shape)).rejects.toThrow(message);
  });

  it('refuses a shed with two sides over 30 % open', async () => {
    const open = (openingsRight) => windOn(BOX, { internalPressure: true, openingsLeft: 55, openingsRight });
    await open(53);
    await expect(open(55)).rejects.toThrow(/canopy/i);
  });
});
