import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectWithin } from '@testing/close';
import { expectReference } from '@testing/reference';
import { itemOf } from '@testing/run-node';
import { PAD_CODES, row, runPad } from '@testing/run-pad';
import { springBed } from '@testing/spring-bed';

// Expected values are independent calculations to DB SE-C 4.3 and table 2.1.
const PAD = { a: 3, b: 2, h: 0.8 };
const WEIGHT = 25 * 3 * 2 * 0.8;
const FRICTION = Math.tan((22.5 * Math.PI) / 180);
const EXACT = 1e-6;

describe.each(PAD_CODES)('the ground under a pad, %s', (code) => {
  const service = (load, given = {}) => runPad(code, [row('characteristic', load)], { ...PAD, ...given });

  test('bearing acts on the equivalent area, with the shears carried down to the base', async () => {
    const { check } = await service({ N: 480, Vx: 25, My: 100, Vy: 15, Mx: -48 });
    expectWithin(itemOf(check, 'bearing').demand, 600 / ((3 - 0.4) * (2 - 0.2)), EXACT);
  });

  test('a shear that opposes the moment centres the load', async () => {
    const { outputs } = await service({ N: 480, Vx: -50, My: 40, Vy: 50, Mx: 40 });
    expectWithin(outputs.peakPressure, 100, EXACT);
  });

  test.each([
    [1079, 'pass'],
    [1081, 'fail'],
  ])('%d kN against 1200 kN of ground, less the footing: %s', async (N, verdict) => {
    expect(itemOf((await service({ N })).check, 'bearing').verdict).toBe(verdict);
  });

  test('the fill and the pedestal weigh, and the pedestal lengthens the arm', async () => {
    const given = { soilAbove: 0.8, pedestalHeight: 1, columnA: 0.5, columnB: 0.5 };
    const V = 200 + WEIGHT + 18 * 0.8 * (6 - 0.25) + 25 * 0.25;
    const { check } = await service({ N: 200, Vx: 30 }, given);
    expectWithin(itemOf(check, 'bearing').demand, V / (2 * (3 - (2 * 30 * 1.8) / V)), EXACT);
  });

  test.each([
    ['a trapezium', 0.3, 160],
    ['just inside the kern', 0.5 - 1e-7, 200],
    ['just outside the kern', 0.5 + 1e-7, 200],
    ['a triangle', 1, 400],
    ['a sliver', 1.49, 20000],
  ])('peak pressure of %s', async (_, e, peak) => {
    expectWithin((await service({ N: 480, My: 600 * e })).outputs.peakPressure, peak, EXACT);
  });

  test('a load near a corner bears on a tetrahedron of pressure', async () => {
    const { outputs } = await service({ N: 480, My: 600 * 1.1, Mx: 600 * 0.7 });
    expectWithin(outputs.peakPressure, (6 * 600) / (4 * 0.4 * 4 * 0.3), EXACT);
  });

  test('the peak is limited only on request', async () => {
    const load = { N: 480, My: 480 };
    expect(itemOf((await service(load, { allowablePressure: 220 })).check, 'bearing').verdict).toBe('pass');
    const { check } = await service(load, { allowablePressure: 220, peakFactor: 1.25 });
    expectWithin(itemOf(check, 'peak-pressure').utilisation, 1200 / (3 * 2 * 0.7) / 275, EXACT);
  });

  test.each([{ N: 480, My: 900 }, { N: 480, Mx: 601 }, { N: -WEIGHT }, { N: -500 }])(
    'a resultant off the base, or upwards, fails: %o',
    async (load) => {
      const { check } = await service(load);
      expect(itemOf(check, 'bearing').verdict).toBe('fail');
      expect(itemOf(check, 'overturning').verdict).toBe('fail');
    },
  );

  test('sliding takes the resultant shear, and no help from an imposed load', async () => {
    const rows = [row('permanent', { N: 100 }), row('imposed', { N: 500 })];
    const { check } = await runPad(code, [...rows, row('wind', { N: -40, Vx: 30, Vy: 40 })], PAD);
    expectWithin(itemOf(check, 'sliding').utilisation, (1.5 * 50) / (180 * FRICTION), EXACT);
    expect(itemOf(check, 'sliding').verdict).toBe('fail');
  });

  test('suction destabilises, at 1.8, instead of being netted from the weight', async () => {
    const { check } = await runPad(
      code,
      [row('permanent', { N: 100 }), row('wind', { N: -60, Mx: 30 })],
      PAD,
    );
    expectWithin(itemOf(check, 'overturning').utilisation, (1.8 * (60 + 30)) / (0.9 * 220), EXACT);
  });

  test.each([
    [-109, 'pass'],
    [-111, 'fail'],
  ])('uplift of %d kN against 220 kN of weight: %s', async (N, verdict) => {
    const { check } = await runPad(code, [row('permanent', { N: 100 }), row('wind', { N })], PAD);
    expect(itemOf(check, 'uplift').verdict).toBe(verdict);
  });

  test('an earthquake takes the extraordinary factors, in its worse direction', async () => {
    const rows = [row('permanent', { N: 180 }), row('seismic', { N: 20, Vx: 50, My: 100 })];
    const { check } = await runPad(code, rows, PAD);
    expectWithin(itemOf(check, 'sliding').utilisation, (1.1 * 50) / (280 * FRICTION), EXACT);
    expectWithin(itemOf(check, 'overturning').utilisation, (1.2 * (140 + 30)) / (0.9 * 450), EXACT);
    expectWithin(itemOf(check, 'bearing').resistance, (200 * 3) / 2, EXACT);
  });

  test('ultimate rows alone leave the ground unchecked', async () => {
    const { check } = await runPad(code, [row('ultimate', { N: 100 })], PAD);
    expect(itemOf(check, 'bearing').verdict).toBe('not-checked');
    expect(check.verdict).toBe('incomplete');
  });
});

test('the peak pressure is that of a bed of springs, for any eccentricity', async () => {
  const share = fc.integer({ min: -38, max: 38 }).map((percent) => percent / 100);
  const property = fc.asyncProperty(share, share, async (u, v) => {
    const load = { N: 480, My: 600 * 3 * u, Mx: -600 * 2 * v };
    const { outputs } = await runPad('ce', [row('characteristic', load)], PAD);
    // The grid of springs is good to 0.2 % at these eccentricities.
    expectWithin(outputs.peakPressure, springBed(3, 2, 600, 3 * u, 2 * v).peak, 2e-3);
  });
  await fc.assert(property, { seed: 11, numRuns: 60 });
});

describe('published footings', () => {
  const service = (load, given) => runPad('ehe', [row('characteristic', load)], given);

  test('Marín: the final footing misses the overturning ratio of 2', async () => {
    const given = { a: 3.5, b: 3.5, h: 1.1, frictionAngle: 40 };
    const { check, outputs } = await service({ N: 52.4, Vx: 81, My: 298.5 }, given);
    const source = 'Marín, C11 to C13, recomputed';
    const overturning = itemOf(check, 'overturning');
    const slidingRatio = 1.5 / itemOf(check, 'sliding').utilisation;
    expect(overturning.verdict).toBe('fail');
    expectReference(2 / overturning.utilisation, '1.758', { source, what: 'Overturning ratio' });
    expectReference(slidingRatio, '2.775', { source, what: 'Sliding ratio' });
    expectReference(outputs.peakPressure, '98.3', { source, what: 'Peak pressure', unit: 'kPa' });
    expectReference(itemOf(check, 'bearing').demand, '73.7', { source, what: 'Even pressure', unit: 'kPa' });
  });

  test('Marín: the trial footing holds to windward, and tips over to leeward', async () => {
    const given = { a: 2.4, b: 2.4, h: 0.6, frictionAngle: 40 };
    const windward = itemOf((await service({ N: 92, Vx: 29.6, My: 86.8 }, given)).check, 'overturning');
    const facts = { source: 'Marín, C11, recomputed', what: 'Overturning ratio, windward trial' };
    expectReference(2 / windward.utilisation, '2.047', facts);
    expect(windward.verdict).toBe('pass');
    const leeward = await service({ N: 52.4, Vx: 81, My: 298.5 }, given);
    expect(itemOf(leeward.check, 'bearing').verdict).toBe('fail');
  });

  test('Cabañal: the 2.5 m footing fails in bearing', async () => {
    const given = { a: 2.5, b: 2.5, h: 0.8 };
    const source = 'Cabañal, C9, recomputed';
    const first = await service({ N: 1384.3, Vx: 25.3, Mx: 0.1, My: 23.8 }, given);
    expect(itemOf(first.check, 'bearing').verdict).toBe('fail');
    expectReference(first.outputs.peakPressure, '258.4', { source, what: 'Peak, row 1', unit: 'kPa' });
    const second = await service({ N: 196, Vx: 53.5, Vy: 3.5, Mx: -7, My: 111.5 }, given);
    const ratio = 2 / itemOf(second.check, 'overturning').utilisation;
    expectReference(ratio, '2.60', { source, what: 'Overturning ratio, row 2' });
  });

  test('Sagunto: the office footing', async () => {
    const { check, outputs } = await service(
      { N: 68.264, Vx: 19.913, My: 42.482 },
      { a: 2.2, b: 1.1, h: 0.5 },
    );
    const source = 'Sagunto, 6.1';
    const { demand, resistance } = itemOf(check, 'overturning');
    expectReference(demand, '94.39', { source, what: 'Overturning moment', unit: 'kN·m' });
    expectReference(resistance, '97.53', { source, what: 'Restoring moment', unit: 'kN·m' });
    expectReference(itemOf(check, 'sliding').resistance, '27.204', { source, what: 'Friction', unit: 'kN' });
    expectReference(outputs.peakPressure, '105.2', { source, what: 'Peak, with V·h', unit: 'kPa' });
  });

  test('Sagunto: the side footing overturns under the reaction that the project missed', async () => {
    const { check } = await service({ N: 94.906, Vx: 66.034, My: 255.655 }, { a: 2.8, b: 2, h: 1.25 });
    const { demand, resistance, verdict } = itemOf(check, 'overturning');
    const source = 'Sagunto, 6.4, recomputed';
    expectReference(demand, '608.8', { source, what: 'Overturning moment', unit: 'kN·m' });
    expectReference(resistance, '340.1', { source, what: 'Restoring moment', unit: 'kN·m' });
    expect(verdict).toBe('fail');
  });
});
