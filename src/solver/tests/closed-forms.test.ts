import { describe, expect, it } from 'vitest';
import { expectWithin } from '@testing/close';
import { criticalFactor, naturalModes, prepare, solveCases } from '..';
import { solveModel } from '../solve-model';
import { fixed, SECTION, shallowArch, sketch, STEEL } from './frames';

const L = 5;
const BEAM = { A: [0, 0, 0], B: [L, 0, 0] };
const [WEAK, STRONG] = [STEEL.E * SECTION.Iz, STEEL.E * SECTION.Iy];
const EULER = (Math.PI ** 2 * WEAK) / L ** 2;

const PIN = { joint: 'A', fixed: ['ux', 'uy', 'uz', 'rx'] };
const ROLLER = { joint: 'B', fixed: ['uy', 'uz'] };
const SLIDING_CLAMP = { joint: 'B', fixed: ['uy', 'uz', 'rx', 'ry', 'rz'] };

const beam = (supports, loads, member = {}) => sketch(BEAM, { AB: member }, supports, loads);
const thrust = (force) => ({ type: 'joint', joint: 'B', fx: -force });
const uniform = (direction, w) => ({ type: 'distributed', member: 'AB', direction, w });

describe('second order, against the solutions of EI·v⁗ + P·v″ = q', () => {
  const largestMoment = async (model) => (await solveModel(model, 'second-order')).members.P.AB.maxAbsMz;

  it.each([0.1, 0.5, 0.9])('a cantilever at %d of its critical load', async (share) => {
    const P = (share * EULER) / 4;
    const k = Math.sqrt(P / WEAK);
    const model = beam([fixed('A')], [thrust(P), { type: 'joint', joint: 'B', fy: 2 }]);
    const { displacements, members } = await solveModel(model, 'second-order');
    expectWithin(displacements.P.B[1], (2 * (Math.tan(k * L) - k * L)) / (P * k), 1e-4);
    expectWithin(members.P.AB.maxAbsMz, (2 * Math.tan(k * L)) / k, 1e-4);
  });

  describe.each([0.1, 0.5, 0.9])('a beam at %d of its critical load', (share) => {
    const P = share * EULER;
    const k = Math.sqrt(P / WEAK);
    const u = (k * L) / 2;

    it('on pins, under a uniform load', async () => {
      const moment = await largestMoment(beam([PIN, ROLLER], [thrust(P), uniform('y', 3)]));
      expectWithin(moment, (3 * (1 / Math.cos(u) - 1)) / k ** 2, 1e-4);
    });

    it('on pins, under a central force', async () => {
      const force = { type: 'point', member: 'AB', direction: 'y', value: 7, at: L / 2 };
      expectWithin(
        await largestMoment(beam([PIN, ROLLER], [thrust(P), force])),
        (7 * Math.tan(u)) / (2 * k),
        1e-4,
      );
    });

    it('clamped, under a uniform load', async () => {
      const moment = await largestMoment(beam([fixed('A'), SLIDING_CLAMP], [thrust(4 * P), uniform('y', 3)]));
      expectWithin(moment, (3 * (1 - (2 * u) / Math.tan(2 * u))) / (2 * k) ** 2, 1e-4);
    });
  });

  it.each([1, 10, 50])("a beam in a tension of %d times Euler's load", async (times) => {
    const k = Math.sqrt((times * EULER) / WEAK);
    const moment = await largestMoment(beam([PIN, ROLLER], [thrust(-times * EULER), uniform('y', 3)]));
    expectWithin(moment, (3 * (1 - 1 / Math.cosh((k * L) / 2))) / k ** 2, 1e-4);
  });

  it('a shallow arch, whose thrust grows as it sags: P = (k − q·w)·w', async () => {
    const { model, k, q, load } = shallowArch(0.8);
    const { displacements } = await solveModel(model, 'second-order');
    expectWithin(-displacements.P.B[2], (k - Math.sqrt(k ** 2 - 4 * q * load)) / (2 * q), 1e-6);
  });
});

describe("buckling, against Euler's loads", () => {
  const factorsOf = async (model) => (await solveModel(model, 'buckling')).criticalFactors.P;
  function lowestOf(model) {
    const structure = prepare(model);
    return criticalFactor(structure, solveCases(structure, model.loadCases)[0]);
  }

  it.each([
    ['a cantilever', [fixed('A')], 1 / 4],
    ['a pinned column', [PIN, ROLLER], 1],
    ['a propped column, where tan kL = kL', [fixed('A'), ROLLER], (4.493409 / Math.PI) ** 2],
    ['a clamped column', [fixed('A'), SLIDING_CLAMP], 4],
  ])('%s', async (_, supports, times) => {
    const model = beam(supports, [thrust(100)]);
    expectWithin((await factorsOf(model))[0], (times * EULER) / 100, 1e-4);
    expectWithin(lowestOf(model), (times * EULER) / 100, 1e-3);
  });

  it('the higher modes of a pinned column in both planes, with their repeats', async () => {
    const factors = await factorsOf(beam([PIN, ROLLER], [thrust(EULER)]));
    [1, 4, 4, 9, 16, 16].forEach((times, mode) => expectWithin(factors[mode], times, 1e-3));
  });

  it("a cantilever under its own weight: Greenhill's qL³ = 7.837 EI", async () => {
    expectWithin((await factorsOf(beam([fixed('A')], [uniform('x', -1)])))[0], (7.837 * WEAK) / L ** 3, 1e-4);
  });

  it("a column with shear deformation: Engesser's load", async () => {
    const model = beam([PIN, ROLLER], [thrust(1)]);
    model.sections.S.Avy = 1e-4;
    expectWithin((await factorsOf(model))[0], 1 / (1 / EULER + 1 / (STEEL.G * 1e-4)), 1e-4);
  });

  it('nothing in tension', async () => {
    expect(await factorsOf(beam([PIN, ROLLER], [thrust(-100)]))).toEqual([]);
  });
});

describe('frequencies, against those of a uniform beam', () => {
  const mass = STEEL.density * SECTION.A;
  const bending = (root, EI) => ((root / L) ** 2 * Math.sqrt(EI / mass)) / (2 * Math.PI);
  const axial = Math.sqrt(STEEL.E / STEEL.density) / (4 * L);

  it.each([
    ['a cantilever, where cos·cosh = −1', [fixed('A')], [1.875104, 4.694091, 7.854757, 10.995541]],
    ['a pinned beam', [PIN, ROLLER], [1, 2, 3, 4].map((waves) => waves * Math.PI)],
    [
      'a clamped beam, where cos·cosh = 1',
      [fixed('A'), SLIDING_CLAMP],
      [4.730041, 7.853205, 10.995608, 14.137165],
    ],
  ])('%s', async (_, supports, roots) => {
    const { frequencies } = await solveModel(beam(supports, []), 'modal');
    const expected = [axial, ...roots.flatMap((root) => [bending(root, WEAK), bending(root, STRONG)])];
    expected.sort((a, b) => a - b);
    expected.slice(0, 6).forEach((frequency, mode) => expectWithin(frequencies[mode], frequency, 1e-3));
  });

  it('a mass on a weightless cantilever: ω² = 3EI/mL³, with all of the mass taking part', () => {
    const model = beam([fixed('A')], []);
    model.materials.steel.density = 0;
    const [first] = naturalModes(prepare(model), { masses: [{ joint: 'B', mass: 2 }] }).modes;
    expectWithin(first.frequency, Math.sqrt((3 * WEAK) / (2 * L ** 3)) / (2 * Math.PI), 1e-9);
    expectWithin(first.effectiveMass[1], 2, 1e-9);
  });
});
