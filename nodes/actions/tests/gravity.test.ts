import location from '@nodes/site/location/site.location.node';
import { buildingOf, codeTable, DEGREE, forceOf, loadsAt, SITE } from '@testing/actions';
import { expectReference } from '@testing/reference';
import { runNode } from '@testing/run-node';
import { describe, expect, it } from 'vitest';
import roofLoads from '../gravity/loads.roof.node';
import snowLoad from '../snow/snow.load.node';

const snowAt = async (site, options = {}) =>
  (await runNode(snowLoad, { site: { ...SITE, ...site }, ...options })).outputs;
const weightOf = ({ surfaceLoads }, surface) =>
  -forceOf(
    surfaceLoads.filter((load) => !surface || load.surface === surface),
    2,
  );

/** The load cases under sk = 1 on a shed of 20 by 30 m. */
async function snowCases(shape, options = {}, site = {}) {
  return (await snowAt(site, { building: await buildingOf(shape), groundLoad: 1, ...options })).loads.cases;
}

describe('snow on the ground', () => {
  it.each([1, 2, 3, 4, 5, 6, 7])(
    'follows table E.2 in zone %s, and stops where it stops',
    async (winterZone) => {
      const rows = codeTable('E.2-snow')
        .filter((row) => row[`zone${winterZone}`])
        .map((row) => [Number(row.altitude_m), Number(row[`zone${winterZone}`])]);
      for (const [index, [altitude, sk]] of rows.entries()) {
        expect((await snowAt({ winterZone, altitude })).sk).toBeCloseTo(sk, 9);
        const [nextAltitude, nextSk] = rows[index + 1] ?? rows[index];
        const quarter = await snowAt({ winterZone, altitude: 0.75 * altitude + 0.25 * nextAltitude });
        expect(quarter.sk).toBeCloseTo(0.75 * sk + 0.25 * nextSk, 9);
      }
      await expect(snowAt({ winterZone, altitude: rows.at(-1)[0] + 1 })).rejects.toThrow(/E\.2/);
    },
  );

  it('follows table 3.8 in the capitals', async () => {
    const official = {
      'Palma de Mallorca': 'Palma',
      'Las Palmas': 'Las Palmas de Gran Canaria',
      Tenerife: 'Santa Cruz de Tenerife',
      Castellón: 'Castelló de la Plana',
      'Bilbao / Bilbo': 'Bilbao',
      'Vitoria / Gasteiz': 'Vitoria-Gasteiz',
    };
    for (const { capital, altitude_m, sk_kN_m2 } of codeTable('3.8-snow-capitals')) {
      const municipality = official[capital] ?? capital.split(' / ').at(-1);
      const { site } = (await runNode(location, { municipality, altitude: Number(altitude_m) })).outputs;
      expect.soft((await snowAt(site)).sk, capital).toBeCloseTo(Number(sk_kN_m2), 9);
    }
  });

  it.each([
    ['Sagunto, 3.2', 49, '0.2245'],
    ['Jávea, part 3', 200, '0.300'],
  ])('%s', async (source, altitude, expected) => {
    expectReference((await snowAt({ altitude })).qn, expected, { source, what: 'snow', unit: 'kN/m²' });
  });
});

describe('snow on a roof, DB SE-AE 3.5', () => {
  it.each([
    [{ pitch: 30 }, 1],
    [{ pitch: 42 }, 0.6],
    [{ pitch: 60 }, 0],
    [{ pitch: 70 }, 0],
    [{ pitch: 70, held: true }, 1],
    [{ exposure: 'sheltered' }, 0.8],
    [{ exposure: 'exposed' }, 1.2],
  ])('takes its shape and exposure: %o', async (options, share) => {
    expect((await snowAt({}, { groundLoad: 1, ...options })).qn).toBeCloseTo(share, 9);
  });

  it.each(['duopitch', 'monopitch', 'hipped'])('lies on the plan of a %s roof', async (roof) => {
    const [whole] = await snowCases({ roof, pitch: 42 }, { exposure: 'exposed' });
    expect(weightOf(whole)).toBeCloseTo(1.2 * 0.6 * 600, 6);
  });

  it('is halved on each slope in turn, as in Marín', async () => {
    const cases = await snowCases({ span: 32, pitch: '20 %' }, { groundLoad: 0.3 });
    const onFrame = (each, surface) => -5.69 * loadsAt(each, surface, [9, 5])[0].pressure[2];
    const expected = [
      ['1.674', '1.674'],
      ['0.837', '1.674'],
      ['1.674', '0.837'],
    ];
    expect(cases).toHaveLength(3);
    for (const [index, each] of cases.entries())
      for (const [side, surface] of ['roof-left', 'roof-right'].entries())
        expectReference(onFrame(each, surface), expected[index][side], {
          source: 'Marín, C4',
          what: `snow ${each.id} on ${surface}`,
          unit: 'kN/m',
        });
  });

  it.each([
    [12, 1.4, 2],
    [30, 2, 2],
    [31, 2, 10],
    [45, 2, 10],
  ])('gathers beside a valley of %s°, with μ = %s over %s m', async (pitch, mu, width) => {
    const [whole] = await snowCases({ spans: 2, pitch });
    for (const surface of ['roof-right', 'roof-left-2'])
      expect(weightOf(whole, surface)).toBeCloseTo(30 * (width * mu + 10 - width), 6);
  });

  it.each([
    [25, 'right', 0],
    [45, 'right', 0.5 * 8],
    [60, 'left', 8],
  ])('receives what slides off a higher roof of %s° on the %s', async (upperPitch, upperSide, pd) => {
    const [whole] = await snowCases({ pitch: 10 }, { upperRun: 8, upperPitch, upperSide });
    expect(weightOf(whole, `roof-${upperSide}`)).toBeCloseTo(30 * (10 + pd), 6);
    expect(weightOf(whole)).toBeCloseTo(30 * (20 + pd), 6);
  });

  it.each([
    [1000, true, 0],
    [1001, true, 3 * 0.6 ** 2],
    [1001, false, 0],
  ])('hangs as ice from the eaves at %s m, overhang %s', async (altitude, overhang, pn) => {
    const [whole] = await snowCases({ pitch: 42 }, { overhang }, { altitude });
    expect(weightOf(whole, 'roof-left')).toBeCloseTo(30 * (0.6 * 10 + pn), 6);
    expect(Boolean(whole.highAltitude)).toBe(altitude > 1000);
  });
});

describe('the loads on a roof, DB SE-AE table 3.1', () => {
  const loadsOn = async (shape, options) =>
    (await runNode(roofLoads, { building: await buildingOf(shape), ...options })).outputs;

  it.each([
    [10, 1, 0.4, 1],
    [10, 1.01, 1, 2],
    [20, 2, 1, 2],
    [25, 2, 0.75, 2],
    [40, 2, 0, 2],
  ])('at %s° under a roof of %s kN/m²', async (pitch, permanent, qk, Qk) => {
    const outputs = await loadsOn({ pitch }, { permanent });
    const [dead, imposed] = outputs.loads.cases;
    expect(weightOf(dead)).toBeCloseTo((permanent * 600) / Math.cos(pitch * DEGREE), 6);
    expect(weightOf(imposed)).toBeCloseTo(qk * 600, 6);
    expect(outputs.Qk).toBe(Qk);
  });

  it.each([
    ['F', 1, 2],
    ['A1', 2, 2],
    ['A2', 3, 2],
    ['B', 2, 2],
    ['C1', 3, 4],
    ['C2', 4, 4],
    ['C3', 5, 4],
    ['C4', 5, 7],
    ['C5', 5, 4],
    ['D1', 5, 4],
    ['D2', 5, 7],
    // Note 1 lets a main beam take a further 1 kN/m² in place of the wheels.
    ['E', 2 + 1, 20],
  ])('gives use %s its loads and its category', async (use, qk, Qk) => {
    const outputs = await loadsOn({ pitch: 0 }, { use });
    expect([outputs.qk, outputs.Qk, outputs.loads.cases[1].category]).toEqual([qk, Qk, use[0]]);
  });
});
