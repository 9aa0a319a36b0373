import { buildingOf, SITE } from '@testing/actions';
import { runNode } from '@testing/run-node';
import { describe, expect, it } from 'vitest';
import thermalLoad from '../thermal/thermal.load.node';

const run = (given, site = {}) =>
  runNode(thermalLoad, { site: { ...SITE, ...site }, hottestAir: 42, ...given });
const changesOf = async (given, site) =>
  (await run(given, site)).outputs.loads.cases.map((each) => each.temperature);

describe('the temperatures of DB SE-AE 3.4.2', () => {
  it.each([
    [1, 0, -7],
    [2, 1000, -20],
    [3, 600, -15],
    [4, 1400, -20],
    [5, 300, -9.5],
    [6, 2000, -22],
    [7, 0, 6],
  ])('fall in zone %s at %s m to %s °C, table E.1', async (winterZone, altitude, coldest) => {
    expect((await run({}, { winterZone, altitude })).outputs.Tmin).toBeCloseTo(coldest, 9);
  });

  it.each([
    ['north-east', [0, 2, 4]],
    ['south-west', [18, 30, 42]],
  ])('rise in the sun facing %s, table 3.7', async (facing, rises) => {
    const results = await Promise.all(['bright', 'light', 'dark'].map((colour) => run({ facing, colour })));
    expect(results.map(({ outputs }) => outputs.Tmax - 42)).toEqual(rises);
  });

  // Zone 5 at 200 m falls to −8 °C, and a dark face reaches 42 + 42 °C.
  it.each([
    [{ position: 'outdoors' }, [74, -18]],
    [{ position: 'envelope' }, [42, -4]],
    [{ position: 'indoors' }, [10]],
    [{ position: 'outdoors', reference: 17 }, [67, -25]],
  ])('change from erection: %o', async (given, changes) => {
    expect(await changesOf(given)).toEqual(changes);
  });

  it('are those of the envelope in a shed, and of the open air in a canopy', async () => {
    const under = async (canopy) => changesOf({ building: await buildingOf({ length: 60, canopy }) });
    expect([await under(false), await under(true)]).toEqual([
      [42, -4],
      [74, -18],
    ]);
  });

  it('take the hottest air on the map until it is typed, and say so', async () => {
    const { outputs, messages } = await run({ hottestAir: undefined });
    expect([outputs.Tmax, messages]).toEqual([92, [expect.stringMatching(/figure E\.1/)]]);
  });

  it('stop where table E.1 stops', async () => {
    await expect(run({}, { altitude: 2001 })).rejects.toThrow(/E\.1/);
  });
});

it.each([
  ['Jávea, part 3', {}, {}, 0],
  ['40 m', { length: 40 }, {}, 0],
  ['Marín, 45.52 m', { length: 45.52 }, {}, 2],
  ['three spans of 20 m', { spans: 3 }, {}, 2],
  ['60 m with a joint', { length: 60 }, { betweenJoints: 30 }, 0],
  ['a short shed, on request', {}, { always: true }, 2],
])('DB SE-AE 3.4.1 gives the thermal cases of %s', async (_, shape, given, count) => {
  expect(await changesOf({ building: await buildingOf(shape), ...given })).toHaveLength(count);
});
