import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { itemOf } from '@testing/run-node';
import { editedInputs, stepValue } from '@testing/run-pad';
import { PLATE_CODES, runPlate } from '@testing/run-plate';

const between = (min, max) => fc.integer({ min, max });
const sometimes = (limit) => fc.oneof(fc.constant(0), between(-limit, limit));
const loads = fc.record({
  N: fc.oneof(between(-400, 400), between(0, 2500)),
  Vx: sometimes(80),
  Vy: sometimes(80),
  Mx: sometimes(60),
  My: sometimes(160),
});
const plates = fc.record({
  a: between(550, 800),
  b: between(450, 700),
  t: between(20, 40),
  stiffeners: fc.constantFrom('0', '2', '3'),
  anchorsPerSide: between(0, 1),
});

const scaled = (load, factor) =>
  Object.fromEntries(Object.entries<number>(load).map(([name, force]) => [name, factor * force]));
const strengthItems = (check) => check.items.filter((item) => !item.detailing);

/** Cells of the area within `c` of an HEB 240, as [x, y, area]. */
function bearingCells(c) {
  const cells: number[][] = [];
  const addRectangle = (x0, x1, halfWidth) => {
    const [dx, dy] = [(x1 - x0) / 30, halfWidth / 15];
    for (let i = 0.5; i < 30; i++)
      for (let j = 0.5; j < 30; j++) cells.push([x0 + i * dx, j * dy - halfWidth, dx * dy]);
  };
  addRectangle(0.103 - c, 0.12 + c, 0.12 + c);
  addRectangle(-0.12 - c, c - 0.103, 0.12 + c);
  addRectangle(c - 0.103, 0.103 - c, 0.005 + c);
  return cells;
}

// The kinematic theorem: if the forces are in equilibrium, no turn of the plate lets the load outwork them.
test('the anchor force and the bearing strength hold the load about every axis', async () => {
  const anchors = [-0.25, 0.25].flatMap((x) => [-0.175, 0, 0.175].map((y) => [x, y]));
  const property = fc.asyncProperty(loads, async (load) => {
    const { check, working } = await runPlate('ce', load);
    fc.pre(itemOf(check, 'bearing').verdict === 'pass');
    const pull = itemOf(check, 'anchor-tension').demand / 3;
    const strength = stepValue(working, 'f_jd');
    const cells = bearingCells(stepValue(working, 'c'));

    for (let turn = 0; turn < 24; turn++) {
      const [cos, sin] = [Math.cos((turn * Math.PI) / 12), Math.sin((turn * Math.PI) / 12)];
      for (let offset = -0.4; offset <= 0.4; offset += 0.02) {
        const sink = ([x, y]: number[]) => x * cos + y * sin - offset;
        const concrete = cells.reduce((sum, cell) => sum + strength * cell[2] * Math.max(sink(cell), 0), 0);
        const steel = anchors.reduce((sum, anchor) => sum + pull * Math.max(-sink(anchor), 0), 0);
        const work = load.My * cos - load.Mx * sin - load.N * offset;
        // The cells lose up to 0.1 kN·m where the axis cuts through them.
        if (work > concrete + steel + 0.1) return false;
      }
    }
    return true;
  });
  await fc.assert(property, { seed: 21, numRuns: 50 });
});

test.each(['0', '2'])(
  'the anchor force has no jump from uplift to compression; %s stiffeners',
  async (stiffeners) => {
    const step = 20;
    let before = (await runPlate('ce', { N: -400, My: 60 }, { stiffeners })).outputs.T;
    for (let N = -400 + step; N <= 600; N += step) {
      const tension = (await runPlate('ce', { N, My: 60 }, { stiffeners })).outputs.T;
      expect(before - tension).toBeGreaterThanOrEqual(0);
      expect(before - tension).toBeLessThanOrEqual(step);
      before = tension;
    }
    expect(before).toBe(0);
  },
);

describe.each(PLATE_CODES)('any base plate, %s', (code) => {
  test('gives finite figures, and the same ones under a mirrored load', async () => {
    const property = fc.asyncProperty(plates, loads, async (plate, load) => {
      const { check } = await runPlate(code, load, plate);
      const mirrored = await runPlate(code, { ...load, Vx: -load.Vx, My: -load.My }, plate);
      for (const { id, utilisation } of check.items) {
        expect(Number.isFinite(utilisation), id).toBe(true);
        expect(itemOf(mirrored.check, id).utilisation, id).toBeCloseTo(utilisation, 6);
      }
    });
    await fc.assert(property, { seed: 22, numRuns: 50 });
  });

  test('that fails is not mended by more of the same load', async () => {
    const holds = (check) => strengthItems(check).every((item) => item.verdict === 'pass');
    const property = fc.asyncProperty(plates, loads, async (plate, load) => {
      fc.pre(!holds((await runPlate(code, load, plate)).check));
      expect(holds((await runPlate(code, scaled(load, 1.1), plate)).check)).toBe(false);
    });
    await fc.assert(property, { seed: 23, numRuns: 40 });
  });

  test('passes once it is sized', async () => {
    const property = fc.asyncProperty(loads, async (full) => {
      const load = scaled(full, 0.5);
      const { proposals } = await runPlate(code, load);
      const offered = (await proposals[0].propose('')).filter((proposal) => proposal.passes);
      expect(offered.length).toBeGreaterThan(0);
      for (const { edits } of offered)
        expect((await runPlate(code, load, editedInputs(edits))).check.verdict).toBe('pass');
    });
    await fc.assert(property, { seed: 24, numRuns: 5 });
  });
});
