import { describe, expect, it } from 'vitest';
import { Problem } from '@/text';
import { BadlyConditioned, BucklesUnderLoad, Mechanism, NoConvergence } from '..';
import { solveModel } from '../solve-model';
import { expectWithin } from '@testing/close';
import { building } from './building';
import { fixed, SECTION, shallowArch, sketch, STEEL } from './frames';

async function expectRefusal(model, analysis, kind, message, placeInSpanish) {
  const refusal = await solveModel(model, analysis).catch((error) => error);
  expect(refusal).toBeInstanceOf(kind);
  expect(refusal.text.en).toMatch(message);
  expect(refusal.text.es).toMatch(placeInSpanish);
}

const expectSolved = async (model, analysis) =>
  expect(await solveModel(model, analysis)).toHaveProperty('displacements.P');

const COLUMN = { A: [0, 0, 0], B: [0, 0, 4] };
const EULER = (Math.PI ** 2 * STEEL.E * SECTION.Iz) / 4 ** 2;
const pressed = (force) => [{ type: 'joint', joint: 'B', fz: -force }];

describe('buckling under the applied load', () => {
  it.each([
    ['a cantilever', EULER / 4, [fixed('A')]],
    [
      'a column whose joints cannot sway or turn',
      4 * EULER,
      [fixed('A'), { joint: 'B', fixed: ['ux', 'uy', 'rx', 'ry', 'rz'] }],
    ],
  ])("is refused in %s above Euler's load, and not below", async (_, critical, supports) => {
    const under = (share) => sketch(COLUMN, { AB: {} }, supports, pressed(share * critical));
    await expectSolved(under(0.99), 'second-order');
    await expectRefusal(
      under(1.01),
      'second-order',
      BucklesUnderLoad,
      /Under P.*0\.99 times.*member AB/,
      /barra AB/,
    );
    await expectRefusal(
      under(20),
      'second-order',
      BucklesUnderLoad,
      /Under P.*0\.05 times.*member AB/,
      /barra AB/,
    );
  });

  it('names the weak column of a building', async () => {
    const model = building(2, 2, 3);
    model.sections.thin = { ...model.sections.column, Iz: 1e-7 };
    model.members.find(({ id }) => id === 'C1_1_1').section = 'thin';
    await expectRefusal(model, 'second-order', BucklesUnderLoad, /Under L1.*member C1_1_1/, /barra C1_1_1/);
  });
});

describe('an iteration that does not converge', () => {
  it('is refused at the limit load of a shallow arch, where each round gains ever less', async () => {
    await expectSolved(shallowArch(0.9).model, 'second-order');
    const message = /Under P.*does not converge.*member (AB|BC)/;
    await expectRefusal(shallowArch(1).model, 'second-order', NoConvergence, message, /barra (AB|BC)/);
  });

  it('gives way to buckling beyond that load', async () => {
    await expectRefusal(
      shallowArch(1.2).model,
      'second-order',
      BucklesUnderLoad,
      /Under P.*member (AB|BC)/,
      /barra (AB|BC)/,
    );
  });
});

describe('coincident joints', () => {
  const twoCantilevers = (gap) =>
    sketch({ ...COLUMN, C: [gap, 0, 4], D: [3, 0, 4] }, { AB: {}, CD: {} }, [fixed('A'), fixed('D')]);

  it('are refused within 0.1 mm, and not beyond', async () => {
    await expectRefusal(twoCantilevers(0), 'linear', Problem, /Joints B and C coincide/, /nudos B y C/);
    await expectRefusal(twoCantilevers(9e-5), 'linear', Problem, /Joints B and C coincide/, /nudos B y C/);
    await expectSolved(twoCantilevers(1.1e-4), 'linear');
  });
});

describe('a loose member', () => {
  it('is refused when it reaches no support', async () => {
    const model = sketch({ ...COLUMN, C: [1, 0, 4], D: [3, 0, 4] }, { AB: {}, CD: {} }, [fixed('A')]);
    await expectRefusal(model, 'linear', Mechanism, /loose.*member CD, with joints C, D/, /barra CD/);
  });

  it('is refused when released along it at both ends, and not at one', async () => {
    const released = (releases) => sketch(COLUMN, { AB: { releases } }, [fixed('A'), fixed('B')]);
    await expectRefusal(
      released({ from: ['ux'], to: ['ux'] }),
      'linear',
      Problem,
      /Member AB is loose.*ux/,
      /barra AB/,
    );
    await expectSolved(released({ from: ['ux'] }), 'linear');
  });

  it('is refused when it swings from a large frame, though no load moves it', async () => {
    const model = building(5, 5, 3);
    model.joints.push({ id: 'tip', x: -2, y: 0, z: 10.5 });
    model.members.push({
      id: 'arm',
      from: 'J0_0_3',
      to: 'tip',
      section: 'beam',
      material: 'steel',
      releases: { from: ['rz'] },
    });
    await expectRefusal(model, 'linear', Mechanism, /joint tip can move freely along Y/, /nudo tip/);
  });
});

describe('a badly conditioned model', () => {
  function withStiffArm(times) {
    const loads = [{ type: 'joint', joint: 'C', fx: 1 }];
    const model = sketch(
      { ...COLUMN, C: [1, 0, 4] },
      { AB: {}, BC: { material: 'rigid' } },
      [fixed('A')],
      loads,
    );
    model.materials.rigid = { ...STEEL, E: times * STEEL.E, G: times * STEEL.G };
    return model;
  }

  it.each([1e10, 1e12, 1e14, 1e18])(
    'is refused with an arm %d times as stiff as its column',
    async (times) => {
      await expectRefusal(
        withStiffArm(times),
        'linear',
        BadlyConditioned,
        /joint [BC] .*such as BC/,
        /nudo [BC]/,
      );
    },
  );

  it.each([1e2, 1e4, 1e5])('gives the sway PL³/3EI with an arm %d times as stiff', async (times) => {
    const { displacements } = await solveModel(withStiffArm(times), 'linear');
    expectWithin(displacements.P.B[0], 4 ** 3 / (3 * STEEL.E * SECTION.Iy), 1e-6);
  });
});
