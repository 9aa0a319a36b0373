import { buildingOf, forceOf, loadsAt } from '@testing/actions';
import { expectReference } from '@testing/reference';
import { runNode } from '@testing/run-node';
import { describe, expect, it } from 'vitest';
import { combine } from '../combination/generate';
import buildUp from '../gravity/loads.buildup.node';
import floorLoads from '../gravity/loads.floor.node';
import roofLoads from '../gravity/loads.roof.node';

/** 18 by 20 m, with three floors under its roof. */
const BLOCK = { span: 6, spans: 3, length: 20, bays: 4, storeys: 4 };
const loadsOf = async (given, shape = {}) =>
  (await runNode(floorLoads, { building: await buildingOf({ ...BLOCK, ...shape }), ...given })).outputs;
const weightOf = ({ surfaceLoads }) => -forceOf(surfaceLoads, 2);

describe('a build-up, DB SE-AE annex C', () => {
  const weigh = async (given) => (await runNode(buildUp, given)).outputs.weight;

  it('adds layers by area and by volume', async () => {
    const layers = {
      layer1: 'slab-30',
      layer2: 'finish-tile',
      layer4: 'wool',
      thickness4: '6 cm',
      other: 0.2,
    };
    expect(await weigh(layers)).toBeCloseTo(4 + 1 + 6 * 0.02 + 0.2, 9);
  });

  it.each([
    [false, 0.6 + 23 * 0.03],
    [true, 0.4 + 19 * 0.03],
  ])('takes one end of a range: lightest %s', async (lightest, weight) => {
    expect(await weigh({ layer1: 'curved-tiles', layer2: 'mortar', thickness2: 30, lightest })).toBeCloseTo(
      weight,
      9,
    );
  });

  it.each([
    [{ layer1: 'mortar' }, /Type its thickness/],
    [{ layer1: 'slab-30', thickness1: 250 }, /no thickness/],
    [{ thickness2: 250 }, /no thickness/],
  ])('refuses %o', async (given, message) => {
    await expect(weigh(given)).rejects.toThrow(message);
  });
});

describe('the loads on floors', () => {
  it('add up to the slabs, the partitions, the façades and the use', async () => {
    const [dead, imposed, ...others] = (await loadsOf({ use: 'C2' })).loads.cases;
    expect(weightOf(dead)).toBeCloseTo(3 * (360 * (5 + 1) + 76 * 7), 6);
    expect(weightOf(imposed)).toBeCloseTo(3 * 360 * 4, 6);
    expect([imposed.category, imposed.pointLoad, others]).toEqual(['C', 4, []]);
  });

  it('are those of Sagunto, 3.1', async () => {
    const { gk, qk } = await loadsOf({ permanent: 2.943, partitions: 0, use: 'C1' });
    const facts = { source: 'Sagunto, 3.1', unit: 'kN/m' };
    expectReference(5 * gk, '14.715', { ...facts, what: 'dead load on an inner floor beam' });
    expectReference(0.5 * (1.35 * gk + 1.5 * qk), '4.237', { ...facts, what: 'design load on a stringer' });
  });

  it('lie on the floors asked for', async () => {
    const [dead] = (await loadsOf({ first: 2, last: 3 })).loads.cases;
    expect([...new Set(dead.surfaceLoads.map(({ surface }) => surface))]).toEqual(['floor-2', 'floor-3']);
  });

  it.each([
    ['beams', 3],
    ['slabs', 4],
    ['joists', 5],
  ])('spread the wheels of a car park for %s, by note 1 of table 3.1', async (wheelsOn, qk) => {
    const roof = await runNode(roofLoads, {
      building: await buildingOf(BLOCK),
      permanent: 5,
      use: 'E',
      wheelsOn,
    });
    expect([(await loadsOf({ use: 'E', wheelsOn })).qk, roof.outputs.qk]).toEqual([qk, qk]);
  });

  it.each([
    [{}, { storeys: 1 }, /no floor/],
    [{ last: 4 }, {}, /from 1 to 3/],
    [{ first: 3, last: 2 }, {}, /from 1 to 3/],
    [{ use: 'storage' }, {}, /Type it/],
    [{ spansX: '6; 6' }, {}, /add up to 12/],
    [{ spansY: '10; ten' }, {}, /"ten" is not a number/],
  ])('refuse %o on %o', async (given, shape, message) => {
    await expect(loadsOf(given, shape)).rejects.toThrow(message);
  });
});

describe('the reductions of table 3.2', () => {
  it.each([
    [10, 1],
    [16, 1],
    [25, 0.9],
    [50, 0.8],
    [75, 0.75],
    [300, 0.7],
  ])('on a beam that carries %s m² leave the load cases whole', async (tributaryArea, factor) => {
    const { qBeam, loads } = await loadsOf({ use: 'D1', tributaryArea });
    expect(qBeam).toBeCloseTo(5 * factor, 9);
    expect(weightOf(loads.cases[1])).toBeCloseTo(3 * 360 * 5, 6);
  });

  it.each([
    [2, 1],
    [3, 0.9],
    [4, 0.9],
    [5, 0.8],
  ])('on a column under %s floors', async (floors, factor) => {
    expect((await loadsOf({}, { storeys: floors + 1 })).qColumn).toBeCloseTo(2 * factor, 9);
  });

  it.each([{ use: 'E' }, { use: 'storage', imposed: 3 }])('do not reach %o', async (given) => {
    expect(await loadsOf({ ...given, tributaryArea: 100 })).toMatchObject({ qBeam: 3, qColumn: 3 });
  });
});

describe('alternate spans', () => {
  const imposedCases = async (given, shape) => (await loadsOf(given, shape)).loads.cases.slice(1);

  it('are loaded for crowds, and along each axis that has several', async () => {
    const areas = async (shape) =>
      (await imposedCases({ use: 'C5' }, shape)).map((each) => weightOf(each) / 15);
    expect(await areas({})).toEqual([360, 240, 120, 180, 180].map((area) => expect.closeTo(area, 6)));
    expect(await areas({ spans: 1 })).toEqual([120, 60, 60].map((area) => expect.closeTo(area, 6)));
  });

  it('follow typed spans', async () => {
    const [, odd, even] = await imposedCases({ spansX: '7,5; 3; 7.5' });
    const loadedAt = (each) => [7.4, 7.6, 10.4, 10.6].map((x) => loadsAt(each, 'floor-2', [1, x]).length);
    expect([loadedAt(odd), loadedAt(even)]).toEqual([
      [1, 0, 0, 1],
      [0, 1, 1, 0],
    ]);
  });

  it('never act together', async () => {
    const cases = await imposedCases({ alternate: true });
    const sizes = combine(cases, { situations: ['characteristic'] }).map(({ terms }) => terms.length);
    expect(sizes).toEqual([1, 1, 1, 1, 1]);
  });
});
