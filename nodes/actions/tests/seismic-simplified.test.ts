import { pointOn } from '@nodes/site/surfaces';
import { buildingOf, forceOf, loadsAt, SITE, surfaceNamed } from '@testing/actions';
import { runNode } from '@testing/run-node';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import floorLoads from '../gravity/loads.floor.node';
import roofLoads from '../gravity/loads.roof.node';
import simplified from '../seismic/seismic.simplified.node';
import seismicSpectrum from '../seismic/seismic.spectrum.node';
import snowLoad from '../snow/snow.load.node';

const BLOCK = { span: 6, spans: 3, length: 20, bays: 4, storeys: 4, groundStoreyHeight: 4 };
const MASSES = '300; 280; 280; 200';
const close = (values, digits = 6) => values.map((value) => expect.closeTo(value, digits));

/** Under the earthquake of Cabanyal, C2: ac = 0.0768 g, TB = 0.64 s and β = 0.5. */
async function shake(shape, given, ground = {}) {
  const building = await buildingOf(shape);
  const site = { ...SITE, ab: 0.06 };
  const { spectrum } = (await runNode(seismicSpectrum, { site, C: 1.6, ductility: 2, ...ground })).outputs;
  const { outputs, messages } = await runNode(simplified, { spectrum, building, ...given });
  return { building, messages, ...outputs };
}

describe('the storey shears of NCSE-02 3.7', () => {
  it('are the design plateau of Cabanyal, C2, times the weight of one storey, with no rising branch', async () => {
    expect((await shake({}, { masses: '100' })).Vx).toBeCloseTo(0.096 * 980.665, 9);
  });

  // From a separate script of the clause's formulas: one mode to 0.75 s, two to 1.25 s, and three beyond.
  it.each([
    [0.44, [928.65, 768.97, 528.93, 229.07]],
    [0.75, [792.45, 656.19, 451.35, 195.47]],
    [0.76, [782.37, 648.32, 449.56, 196.4]],
    [1.25, [476.04, 394.98, 277.58, 122.96]],
    [1.26, [472.42, 392.19, 276.11, 125.21]],
  ])('at a period of %s s', async (periodX, shears) => {
    expect((await shake(BLOCK, { masses: MASSES, periodX })).forces.x.shears).toEqual(close(shears, 2));
  });

  it('take one mode of one storey, however long its period', async () => {
    expect((await shake({}, { masses: '100', periodY: 1.28 })).Vy).toBeCloseTo(0.048 * 980.665, 9);
  });

  it.each([
    ['steel-frames', undefined, 0.44],
    ['concrete-frames', undefined, 0.36],
    ['steel-braced', 3, 0.34 * Math.sqrt(13 / 16)],
    ['concrete-walls', undefined, 0.28 * Math.sqrt(13 / 33)],
  ])('take the period of %s', async (systemY, widthY, period) => {
    const { forces } = await shake(BLOCK, { masses: MASSES, systemY, widthY });
    expect([forces.x.period, forces.y.period]).toEqual(close([0.44, period]));
  });
});

describe('the masses of NCSE-02 3.2', () => {
  async function weightsOf({ floor = {}, roof = {}, site = {}, ...given }) {
    const building = await buildingOf({ ...BLOCK, storeys: 2 });
    const wires = [
      await runNode(floorLoads, { building, facade: 0, ...floor }),
      await runNode(roofLoads, { building, permanent: 4, ...roof }),
      await runNode(snowLoad, { building, site: { ...SITE, ...site }, groundLoad: 1, overhang: false }),
    ];
    const loads = wires.map(({ outputs }) => outputs.loads);
    const { forces } = await shake({ ...BLOCK, storeys: 2 }, { loads, frameWeight: 0, ...given });
    return forces.storeys.map(({ weight }) => weight / 360);
  }

  it.each([
    ['half of a dwelling’s load, and neither maintenance nor passing snow', {}, [7, 4]],
    ['60 % of a public load, as in Cabanyal, C2', { floor: { use: 'C1' }, roof: { use: 'C1' } }, [7.8, 5.8]],
    ['all of a store’s, once among its patterns', { floor: { use: 'storage', imposed: 8 } }, [14, 4]],
    ['half of the snow that lasts', { lastingSnow: true }, [7, 4.5]],
    ['half of the snow above 1000 m', { site: { altitude: 1001 } }, [7, 4.5]],
    ['the frame', { frameWeight: 0.4 }, [7.4, 4.4]],
    ['an estimate of the frame', { frameWeight: undefined }, [7.6, 4.6]],
    ['the façade on a floor’s edge', { floor: { facade: 9 } }, [7 + (9 * 76) / 360, 4]],
    ['the nearest walls', { roof: { cladding: 1 } }, [7 + (3.5 * 76) / 360, 4 + (1.5 * 76) / 360]],
  ])('hold %s', async (_, given, weights) => {
    expect(await weightsOf(given)).toEqual(close(weights));
  });

  it('are refused if a floor has no load, or the loads lie on another building', async () => {
    const loadsOf = async (node, shape) => [
      (await runNode(node, { building: await buildingOf(shape) })).outputs.loads,
    ];
    await expect(shake(BLOCK, {})).rejects.toThrow(/no permanent load/);
    await expect(shake(BLOCK, { loads: await loadsOf(roofLoads, BLOCK) })).rejects.toThrow(
      /at 4.* no permanent/,
    );
    await expect(shake(BLOCK, { loads: await loadsOf(roofLoads, {}) })).rejects.toThrow(/another building/);
    await expect(shake(BLOCK, { masses: '1; 2' })).rejects.toThrow(/one for each floor/);
  });
});

describe('the load cases', () => {
  it('give each frame its γa of NCSE-02 3.7.5', async () => {
    const { loads, forces } = await shake(BLOCK, { masses: MASSES });
    const factors = (each) =>
      [1, 5, 10, 15, 19].map(
        (y) => (loadsAt(each, 'floor-2', [y, 4])[0].pressure[0] * 360) / forces.x.forces[1],
      );
    expect(factors(loads.cases[0])).toEqual(close([1.3, 1.15, 1, 0.85, 0.7]));
    expect(factors(loads.cases[1])).toEqual(close([0.7, 0.85, 1, 1.15, 1.3]));
  });

  it('are one along each axis without torsion', async () => {
    const { loads, Vy } = await shake(BLOCK, { masses: MASSES, torsion: false });
    expect(loads.cases.map(({ id, axis }) => `${id} ${axis}`)).toEqual(['Ex x', 'Ey y']);
    expect(forceOf(loads.cases[1].surfaceLoads, 1)).toBeCloseTo(Vy, 6);
  });

  it('add up to the base shear, at least 1/20 of the breadth off centre, on any building', async () => {
    const count = (max) => fc.integer({ min: 1, max });
    const shapes = fc.oneof(
      fc.record({ storeys: count(4), spans: count(5), bays: count(9) }),
      fc.record({ pitch: count(40), spans: count(3), bays: count(9) }),
      fc.record({ pitch: count(40), bays: count(9), roof: fc.constantFrom('monopitch', 'hipped') }),
    );
    const property = fc.asyncProperty(shapes, async (shape) => {
      const { building, loads, Vx, Vy } = await shake(shape, { masses: '90;'.repeat(shape.storeys ?? 1) });
      for (const { axis, surfaceLoads } of loads.cases) {
        const [along, shear, breadth] = axis === 'x' ? [0, Vx, 30] : [1, Vy, 20 * building.spans];
        expect(forceOf(surfaceLoads, along)).toBeCloseTo(shear, 6);
        // The mean of a part's corners is its centre only if it is a rectangle.
        if (shape.roof === 'hipped') continue;
        const middle = ({ surface, area }) =>
          area.reduce((sum, point) => sum + pointOn(surfaceNamed(building, surface), point)[1 - along], 0) /
          area.length;
        const centre =
          surfaceLoads.reduce((sum, load) => sum + forceOf([load], along) * middle(load), 0) / shear;
        expect(Math.abs(centre - breadth / 2)).toBeGreaterThanOrEqual(breadth / 20);
      }
    });
    await fc.assert(property, { seed: 20261221, numRuns: 40 });
  });
});

describe('the conditions of NCSE-02 3.5.1', () => {
  const attempt = (storeys, given, ground, storeyHeight = 3) =>
    shake({ storeys, storeyHeight }, { masses: '100;'.repeat(storeys), ...given }, ground);

  it('ask for regularity over four storeys in all, or at special importance', async () => {
    await expect(attempt(5, {})).rejects.toThrow(/regular/);
    await expect(attempt(4, { basements: 1 })).rejects.toThrow(/regular/);
    await expect(attempt(1, {}, { importance: 'special' })).rejects.toThrow(/regular/);
    expect((await attempt(19, { regular: true })).forces.storeys).toHaveLength(19);
  });

  it('refuse 20 storeys, or 60 m', async () => {
    await expect(attempt(20, { regular: true }, {}, 2.5)).rejects.toThrow(/under 20 storeys/);
    await expect(attempt(15, { regular: true }, {}, 4)).rejects.toThrow(/under 60 m/);
  });
});
