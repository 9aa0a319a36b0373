import { buildingOf, coefficientOf, forceOf, loadsAt, QB, SITE, windOn } from '@testing/actions';
import { runNode } from '@testing/run-node';
import { describe, expect, it } from 'vitest';
import windBuilding from '../wind/wind.building.node';
import windPressure from '../wind/wind.pressure.node';

const CABANYAL = { span: 8, spans: 4, length: 26, storeys: 2, groundStoreyHeight: 4, storeyHeight: 4.6 };

describe('a storeyed building', () => {
  it('has a floor at each level but the last, which is its flat roof', async () => {
    const { levels, surfaces } = await buildingOf({ storeys: 3, groundStoreyHeight: 4 });
    const decks = surfaces.filter(({ kind }) => kind !== 'wall');
    expect(levels).toEqual([4, 7, 10]);
    expect(decks.map(({ id, kind, origin, normal }) => [id, kind, origin[2], normal[2]])).toEqual([
      ['floor-1', 'floor', 4, 1],
      ['floor-2', 'floor', 7, 1],
      ['roof', 'roof', 10, 1],
    ]);
  });

  it('cannot be a canopy', async () => {
    await expect(buildingOf({ storeys: 2, canopy: true })).rejects.toThrow(/no storeys/);
  });
});

describe('the wind on storeys', () => {
  it.each([
    ['left', 'wall-left', 'wall-right', -0.214],
    ['front', 'gable-front', 'gable-back', -0.232],
  ])('from the %s is that recomputed for Cabanyal, C1', async (directions, windward, leeward, suction) => {
    const building = await buildingOf(CABANYAL);
    const site = { ...SITE, windZone: 'A' };
    const { wind } = (await runNode(windPressure, { site, method: 'table' })).outputs;
    const [only] = (await runNode(windBuilding, { wind, building, directions, eccentric: false })).outputs
      .loads.cases;
    const pressureOn = (wall) => QB * coefficientOf(building, loadsAt(only, wall, [5, 8])[0]);
    expect(pressureOn(windward)).toBeCloseTo(0.488, 3);
    expect(pressureOn(leeward)).toBeCloseTo(suction, 3);
  });

  it.each([
    ['smooth', 0.01],
    ['rough', 0.02],
    ['ribbed', 0.04],
  ])('drags the %s roof and side walls, DB SE-AE 3.3.2(3)', async (finish, friction) => {
    const shape = { span: 12, length: 20, storeys: 4 };
    const { cases } = await windOn(shape, { directions: 'left', finish, friction: true });
    const force = QB * (1.3 * 20 * 12 + friction * (2 * 12 * 12 + 12 * 20));
    expect(cases.map(({ surfaceLoads }) => forceOf(surfaceLoads, 0))).toEqual([
      expect.closeTo(force, 9),
      expect.closeTo(force, 9),
    ]);
  });

  it('keeps its force and moves it by 5 % of the width, DB SE-AE 3.3.2', async () => {
    // A slenderness of 1 gives 0.8 and −0.5 in table 3.5.
    const { cases } = await windOn({ span: 12, length: 20, storeys: 4 }, { directions: 'left' });
    const force = 1.3 * QB * 20 * 12;
    const centres = cases.map(({ surfaceLoads }) => {
      expect(forceOf(surfaceLoads, 0)).toBeCloseTo(force, 9);
      const middle = ({ area }) => area.reduce((sum, [u]) => sum + u, 0) / area.length;
      return surfaceLoads.reduce((sum, load) => sum + forceOf([load], 0) * middle(load), 0) / force;
    });
    expect(centres).toEqual([expect.closeTo(9, 9), expect.closeTo(11, 9)]);
  });
});
