import { afterEach, describe, expect, it, vi } from 'vitest';
import { prepare, solveCases, solveSecondOrder } from '..';
import { Cholesky } from '../sparse/cholesky';
import { Recent } from '../structure/recent';
import { expectAlike } from './alike';
import { building } from './building';
import { fixed, randomFrame, SECTION, sketch, STEEL } from './frames';

afterEach(() => vi.restoreAllMocks());

/** How many orderings and factorisations it takes to solve `model` again after `edit`, made in place. */
function costOf(model, edit) {
  const before = prepare(model);
  edit(model);
  const factorise = vi.spyOn(Cholesky.prototype, 'factorise');
  const after = prepare(model);
  solveCases(after, model.loadCases);
  const orderings = Number(after.factor.pattern !== before.factor.pattern);
  return { orderings, factorisations: factorise.mock.calls.length };
}

const EDITS = [
  ['the loads', 0, 0, (model) => (model.loadCases = building(2, 2, 2, 5).loadCases)],
  ['the combinations', 0, 0, (model) => model.combinations.push({ id: 'C', factors: { P: 1.5 } })],
  ['a section', 0, 1, (model) => (model.sections.beam.Iy *= 2)],
  ['a material', 0, 1, (model) => (model.materials.steel.E *= 2)],
  ['a joint', 0, 1, (model) => (model.joints.at(-1).z += 1)],
  ['a roll', 0, 1, (model) => (model.members[0].roll += 30)],
  ['an end spring', 0, 1, (model) => (model.members[0].endSprings = { to: { ry: 1e4 } })],
  ['a spring', 0, 1, (model) => model.supports.push({ joint: 'J2_2_2', fixed: [], springs: { ux: 1e3 } })],
  ['a support', 1, 1, (model) => model.supports.push({ joint: 'J2_2_2', fixed: ['ux'] })],
  [
    'the members',
    1,
    1,
    (model) => model.members.push({ ...model.members[0], id: 'D', from: 'J0_0_1', to: 'J1_1_2' }),
  ],
  ['a diaphragm', 1, 1, (model) => (model.diaphragms = [{ id: 'roof', joints: ['J0_0_2', 'J2_2_2'] }])],
].map((edit, seed) => [...edit, 100 + seed]);

describe('solving again', () => {
  it.each(EDITS)(
    'after a change to %s takes %i orderings and %i factorisations',
    (_, orderings, factorisations, edit, seed) => {
      expect(costOf(randomFrame(seed, 2, 2), edit)).toEqual({ orderings, factorisations });
    },
  );

  it('gives each structure the deflection PL³/3EI of its own section', () => {
    const model = sketch(
      { A: [0, 0, 0], B: [3, 0, 0] },
      { AB: {} },
      [fixed('A')],
      [{ type: 'joint', joint: 'B', fz: 10 }],
    );
    const inertias = [1, 2, 1].map((times) => times * SECTION.Iy);
    const structures = inertias.map((Iy) => prepare({ ...model, sections: { S: { ...SECTION, Iy } } }));
    const tips = structures.map((structure) => solveCases(structure, model.loadCases)[0].displacements[8]);
    expectAlike(
      tips,
      inertias.map((Iy) => (10 * 3 ** 3) / (3 * STEEL.E * Iy)),
      1e-12,
    );
    expect(structures[2].factor).toBe(structures[0].factor);
  });

  it('finds the shared factor untouched by second order', () => {
    const model = randomFrame(2);
    const structure = prepare(model);
    const before = structure.factor.kernel.values.slice();
    const [once, twice] = [1, 2].map(() => solveSecondOrder(structure, model.loadCases[0]).displacements);
    expectAlike(twice, once, 0);
    expectAlike(structure.factor.kernel.values, before, 0);
  });

  it('refuses a mechanism every time', () => {
    const model = sketch({ A: [0, 0, 0], B: [3, 0, 0] }, { AB: {} }, [
      { joint: 'A', fixed: ['ux', 'uy', 'uz'] },
    ]);
    expect(() => prepare(model)).toThrow(/mechanism/);
    expect(() => prepare(model)).toThrow(/mechanism/);
  });
});

describe('what is kept', () => {
  /** The keys that had to be made. A capital weighs more than the whole budget. */
  function made(keys) {
    const recent = new Recent({ count: 3, bytes: 10 }, (key) => (key < 'a' ? 11 : 1));
    let log = '';
    for (const key of keys) recent.get(key, () => ((log += key), key));
    return log;
  }

  it('drops the least recently used beyond its count', () => expect(made('abcadab')).toBe('abcdb'));
  it('holds a heavy item only while it is the newest', () => expect(made('AAbA')).toBe('AbA'));
});
