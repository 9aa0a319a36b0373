// Expected values: shear buildings, worked in closed form here.
import { expectWithin } from '@testing/close';
import { runNode } from '@testing/run-node';
import { describe, expect, it } from 'vitest';
import byCte from '@nodes/actions/combination/combination.cte.node';
import { areaOf } from '@nodes/shared/polygon';
import { storeyed } from '@nodes/site/storeys';
import { findSection } from '@nodes/steel/sections';
import { loadCase } from '../fixtures/loads';
import { directCase, free, solve } from '@testing/frames';
import { correlation } from '../seismic/response';
import modal from '../seismic/seismic.modal.node';
import storeys from '../storeyed/frame.storeyed.node';

const g = 9.80665;
const spectrum = {
  ac: 0.2,
  TA: 0.13,
  TB: 0.52,
  C: 1.3,
  damping: 0.05,
  ductility: 2,
  importance: 'normal',
  required: true,
};
/** NCSE-02 3.6.2.2, with β = 1/2. */
const design = (T) => 0.2 * g * (T < 0.13 ? 1 + (0.25 * T) / 0.13 : 1.25 * Math.min(1, 0.52 / T));

const heb = await findSection('HEB 300', 'S275');
const weightless = (frame) => ({ ...frame, materials: { steel: { ...frame.materials.steel, density: 0 } } });
const run = async (frame, cases, given = {}) =>
  runNode(modal, { spectrum, frame: weightless(frame), loads: [{ cases }], ...given });
const sumOf = ({ onFrame }, direction, times = () => 1) =>
  onFrame
    .filter((load) => load.direction === direction)
    .reduce((sum, load) => sum + load.value * times(load), 0);

describe('one mass on a cantilever', () => {
  const mast = (height) =>
    free(`joint; x; z; support\nA; 0; 0; fixed\nB; 0; ${height}`, 'bar; from; to\nP; A; B', { section: heb });
  const stiffness = (h) => 1 / (h ** 3 / (3 * 210e6 * heb.Iy) + h / (81e6 * 0.3 * 0.011));

  it.each([
    ['the rising branch', 2, 20],
    ['the plateau', 3, 100],
    ['the falling branch', 3, 150 * 3],
  ])('takes m·a(T) on %s', async (_, height, weight) => {
    const { outputs } = await run(await mast(height), [await directCase(`on; F\nB; ${weight}`)], {
      planeFactor: 1,
    });
    const period = 2 * Math.PI * Math.sqrt(weight / g / stiffness(height));
    expectWithin(outputs.response.modes[0].period, period, 1e-4);
    expectWithin(outputs.Vx, (weight / g) * design(period), 1e-4);
    expectWithin(outputs.response.axes[0].displacements[0], (2 * outputs.Vx) / stiffness(height), 1e-4);
    expect(outputs.Vy).toBeUndefined();
  });

  it('counts half of a dwelling’s use, and takes γa in a plane frame', async () => {
    const cases = [
      await directCase('on; F\nB; 60'),
      await directCase('on; F\nB; 80', { kind: 'imposed', category: 'A' }),
    ];
    expectWithin((await run(await mast(3), cases)).outputs.Vx, 1.3 * 100 * 0.25, 1e-6);
  });

  it('is amplified when it leans, and refused when it leans too much', async () => {
    const theta = (weight) => (2 * weight) / (stiffness(6) * 6);
    const leaning = async (weight) =>
      (await run(await mast(6), [await directCase(`on; F\nB; ${weight}`)], { planeFactor: 1 })).outputs;
    const { Vx, response } = await leaning(300);
    expect(theta(300)).toBeGreaterThan(0.1);
    expectWithin(Vx, response.axes[0].shears[0] / (1 - theta(300)), 1e-4);
    await expect(leaning(500)).rejects.toThrow('Storey 1 leans too much along X');
  });
});

describe('two equal storeys with stiff beams', async () => {
  const building = storeyed({ span: 6, spans: 1, length: 10, bays: 1, storeyHeights: [3, 3] });
  const column = { ...heb, A: 100, shape: { ...heb.shape, tw: 100, tf: 100 } };
  const { frame } = (await runNode(storeys, { building, column, rafter: { ...column, Iy: 1e3 } })).outputs;
  const decks = building.surfaces.filter(({ kind }) => kind !== 'wall');
  const weight = loadCase(
    'G',
    'permanent',
    decks.map(({ id, outline }) => ({
      surface: id,
      area: outline,
      pressure: [0, 0, (-100 * g) / areaOf(outline)],
    })),
  );
  const { outputs } = await run(frame, [weight]);

  /** The modes of two masses m on two springs k are (1, φ) and (1, 1 − φ), with φ the golden ratio. */
  function byHand(I) {
    const [k, golden] = [(4 * 12 * 210e6 * I) / 27, (1 + Math.sqrt(5)) / 2];
    const modes = [golden, 1 - golden].map((top) => {
      const period = 2 * Math.PI * Math.sqrt(100 / (k * (2 - top)));
      const push = (100 * design(period) * (1 + top)) / (1 + top ** 2);
      return { period, shears: [push * (1 + top), push * top] };
    });
    const r = modes[1].period / modes[0].period;
    const rho = (0.02 * (1 + r) * r ** 1.5) / ((1 - r * r) ** 2 + 0.01 * r * (1 + r) ** 2);
    return [0, 1].map((level) => {
      const [a, b] = modes.map(({ shears }) => shears[level]);
      return Math.sqrt(a * a + b * b + 2 * rho * a * b);
    });
  }

  it.each([
    [0, heb.Iy],
    [1, heb.Iz],
  ])('have the combined shears along axis %i', (axis, I) => {
    byHand(I).forEach((shear, level) => expectWithin(outputs.response.axes[axis].shears[level], shear, 1e-3));
  });

  it('get static forces with those shears, 1/20 of the breadth off centre', () => {
    const [forwards, backwards] = outputs.loads.cases;
    const jointOf = ({ on }) => frame.joints.find(({ id }) => id === on);
    const [base, upper] = byHand(heb.Iy);
    expectWithin(sumOf(forwards, 'X'), base, 1e-3);
    expectWithin(
      sumOf(forwards, 'X', (load) => Number(jointOf(load).z > 4)),
      upper,
      1e-3,
    );
    expectWithin(sumOf(forwards, 'X', (load) => jointOf(load).y) / outputs.Vx, 4.5, 1e-6);
    expectWithin(sumOf(backwards, 'X', (load) => jointOf(load).y) / outputs.Vx, 5.5, 1e-6);
  });

  it('are solved with all of one direction and 30 % of the other', async () => {
    const { combinations } = (await runNode(byCte, { loads: [{ cases: [weight] }, outputs.loads] })).outputs;
    const { results } = await solve(frame, combinations);
    const shears = results.combinations
      .filter(({ situation }) => situation === 'seismic')
      .map(({ factors }) =>
        [0, 1].map((axis) =>
          factors.reduce((sum, { index, factor }) => sum + factor * results.cases[index].resultant[axis], 0),
        ),
      )
      .map(([x, y]) => `${(x / outputs.Vx).toFixed(2)} ${(y / outputs.Vy).toFixed(2)}`);
    const signed = (x, y) => ['', '-'].flatMap((sx) => ['', '-'].map((sy) => `${sx}${x} ${sy}${y}`));
    expect(new Set(shears)).toEqual(new Set([...signed('1.00', '0.30'), ...signed('0.30', '1.00')]));
  });
});

it('correlates equal modes fully, and distant ones hardly', () => {
  expect(correlation(1, 1, 0.05)).toBe(1);
  expect(correlation(1, 1 + 1e-9, 0.05)).toBeCloseTo(1, 6);
  // Der Kiureghian's formula by hand, at r = 0.9: 0.032445 / 0.06859.
  expect(correlation(0.9, 1, 0.05)).toBeCloseTo(0.473, 3);
  expect(correlation(0, 1, 0.05)).toBe(0);
});
