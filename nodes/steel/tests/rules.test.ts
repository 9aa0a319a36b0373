import { expectWithin } from '@testing/close';
import { expectReference } from '@testing/reference';
import { runNode } from '@testing/run-node';
import { describe, expect, it } from 'vitest';
import steelMember from '../typed/steel.member.node';
import { checked, sectionOf, typedCheck } from '@testing/steel';

const FYD = 275e3 / 1.05;
const notes = (what, more = {}) => ({
  source: 'Comparison of the codes, IPE 300 over 5 m',
  what,
  unit: 'kN·m',
  ...more,
});

describe('where the codes part', () => {
  it.each([
    ['cte', 'general', '115.4', '84.8'],
    ['ce', 'general', '115.8', '85.0'],
    ['ce', 'rolled', '115.8', '93.3'],
    ['ec3', 'rolled', '115.8', '97.9'],
    ['cte', 'rolled', '115.4', '84.8'],
  ])('lateral buckling under %s, %s method', async (code, ltbMethod, Mcr, MbRd) => {
    const { step, item } = await typedCheck(
      code,
      { name: 'IPE 300', It: 20.12, Iw: 126300 },
      { length: 5, My: 50 },
      { ltbMethod },
    );
    expectReference(step('ltb', 'M_cr'), Mcr, notes(`Mcr, ${code}`));
    expectReference(item('ltb').resistance, MbRd, notes(`Mb,Rd, ${code}, ${ltbMethod}`));
  });

  // DB SE-A table 4.1 and EN 1993-1-1 table 3.1.
  it('strength steps down at 16 mm under DB SE-A alone', async () => {
    const fy = async (code, name) => (await typedCheck(code, name, { N: 1 })).step('tension', 'f_y') / 1000;
    expect([await fy('cte', 'HEB 220'), await fy('cte', 'HEB 240'), await fy('ce', 'HEB 240')]).toEqual([
      275, 265, 275,
    ]);
    await expect(typedCheck('cte', 'I 900x400x20x70', { N: 1 })).rejects.toThrow(/gives no strength/);
  });

  it('EAE and the Código Estructural agree item by item, and Eurocode 3 differs by its factors alone', async () => {
    const forces = { N: -400, My: 80, Mz: 10, Vz: 50 };
    const [eae, ce, ec3] = await Promise.all(
      ['eae', 'ce', 'ec3'].map((code) => typedCheck(code, 'HEB 200', forces)),
    );
    const factored = await typedCheck('ec3', 'HEB 200', forces, { gammaM0: 1.05, gammaM1: 1.05 });
    for (const { id, utilisation } of ce.check.items)
      expect([eae.use(id), factored.use(id)]).toEqual([utilisation, utilisation]);
    expectWithin(ec3.use('buckling-z'), ce.use('buckling-z') / 1.05, 1e-12);
  });

  // DB SE-A 6.2.8; EN 1993-1-1 6.2.8 and 6.2.9.
  it('adds N and M linearly under DB SE-A, and weakens a different area for shear', async () => {
    const { A, WplY, Avz } = await sectionOf('IPE 300');
    const forces = { N: -0.5 * A * FYD, My: 0.4 * WplY * FYD };
    const a = 1 - (2 * 0.15 * 0.0107) / A;
    expectWithin((await typedCheck('cte', 'IPE 300', forces)).use('section'), 0.9, 1e-9);
    expectWithin(
      (await typedCheck('ce', 'IPE 300', forces)).use('section'),
      (0.4 * (1 - 0.5 * a)) / 0.5,
      1e-9,
    );

    const resistance = async (code, share) =>
      (await typedCheck(code, 'IPE 300', { My: 10, Vz: (share * Avz * FYD) / Math.sqrt(3) })).item(
        'bending-y',
      ).resistance;
    expectWithin(await resistance('ce', 0.5), WplY * FYD, 1e-9);
    expectWithin(
      await resistance('ce', 0.75),
      (WplY - (0.25 * (0.2786 * 0.0071) ** 2) / (4 * 0.0071)) * FYD,
      1e-9,
    );
    expectWithin(await resistance('cte', 0.75), (WplY - (0.25 * Avz ** 2) / (4 * 0.0071)) * FYD, 1e-9);
  });
});

describe('the section', () => {
  it('breaks at the holes once they are large enough', async () => {
    const resistance = async (holeArea) =>
      (await typedCheck('ce', 'FL 100x10', { N: 100 }, { holeArea })).item('tension').resistance;
    expectWithin(await resistance(1), 10e-4 * FYD, 1e-9);
    expectWithin(await resistance(2.2), (0.9 * 7.8e-4 * 430e3) / 1.25, 1e-9);
  });

  // EN 1993-1-5 (4.2): λp = 100 / (28.4 × 0.9244 × 2) = 1.9045, ρ = 0.4644.
  it('loses the middle of a class 4 web', async () => {
    const { item, step } = await typedCheck('ce', 'I 630x200x6x15', { N: -100 });
    expect(step('section', 'Cl')).toBe(4);
    expectWithin(item('compression').resistance, (6000 + 0.4644 * 3600) * 1e-6 * FYD, 1e-4);
  });

  it('does not pass a class 4 round tube', async () => {
    const { check, item } = await typedCheck('ce', 'CHS 500x4', { N: -10 });
    expect([check.verdict, item('local-buckling').verdict, item('buckling-z').verdict]).toEqual([
      'incomplete',
      'not-checked',
      'not-checked',
    ]);
    expect((await typedCheck('ce', 'CHS 500x4', { N: 10 })).check.verdict).toBe('pass');
  });

  // Bredt, and EN 1993-1-1 (6.28).
  it('shares a tube’s wall between torque and shear', async () => {
    const { It, Avz } = await sectionOf('CHS 100x5');
    const TRd = ((It / 0.05) * FYD) / Math.sqrt(3);
    const { use, item } = await typedCheck('ce', 'CHS 100x5', { T: 0.4 * TRd, Vz: 10 });
    expectWithin(use('torsion'), 0.4, 1e-9);
    expectWithin(item('shear-z').resistance, (0.6 * Avz * FYD) / Math.sqrt(3), 1e-9);
  });

  // EN 1993-1-5 6, independently: Fcr = 1458 kN; ly = 100 + 21.4 (1 + √(21.13 + 13.56)) = 247.4 mm.
  it('resists a point load on the web, unless it is stiffened or not covered', async () => {
    const { step } = await typedCheck('ec3', 'IPE 300', { F: 200 }, { bearingLength: 100 });
    expectWithin(step('web-load', 'F_Rd'), 0.5 * Math.sqrt(247.4 * 7.1 * 0.275 * 1458), 1e-3);
    expect(
      (await typedCheck('ec3', 'IPE 300', { F: 900 }, { stiffenedUnderLoads: true })).check.verdict,
    ).toBe('pass');
    expect((await typedCheck('ec3', '#100x4', { F: 50 })).item('web-load').verdict).toBe('not-checked');
  });
});

describe('struts', () => {
  // DB SE-A table 6.3, at λ = 1.
  it.each([
    ['IPE 300', 'y', 0.67],
    ['IPE 300', 'z', 0.6],
    ['HEB 200', 'y', 0.6],
    ['HEB 200', 'z', 0.54],
    ['#100x5 HF', 'z', 0.67],
    ['#100x5', 'z', 0.54],
    ['I 400x300x20x45', 'z', 0.47],
    ['UPN 200', 'z', 0.54],
  ])('%s about %s', async (name, axis, chi) => {
    const section = await sectionOf(name);
    const length =
      Math.PI * Math.sqrt((210e6 * section[axis === 'y' ? 'Iy' : 'Iz']) / (section.A * section.fy));
    expect(
      (await typedCheck('ce', name, { N: -1, length })).step(`buckling-${axis}`, `chi_${axis}`),
    ).toBeCloseTo(chi, 2);
  });

  // Timoshenko and Gere, in the form of EN 1993-1-3 (6.35).
  it.each(['UPN 200', 'L 100x100x8'])('%s bends and twists', async (name) => {
    const { A, Iy, Iz, It, Iw, Iv, shearCentre } = await sectionOf(name);
    const { step } = await typedCheck('ce', name, { N: -1, length: 1 });
    const offset = shearCentre ?? step('buckling-torsional', 'e_0');
    const polar = (Iy + Iz) / A + offset ** 2;
    const flexural = Math.PI ** 2 * 210e6 * (Iv ? Iy + Iz - Iv : Iy);
    const [ratio, beta] = [
      (81e6 * It + Math.PI ** 2 * 210e6 * Iw) / polar / flexural,
      1 - offset ** 2 / polar,
    ];
    const expected =
      (flexural / (2 * beta)) * (1 + ratio - Math.sqrt((1 - ratio) ** 2 + 4 * (1 - beta) * ratio));
    expectWithin(step('buckling-torsional', 'N_cr_T'), expected, 1e-9);
  });

  it.each([
    ['non-sway', 0, 0, 0.5],
    ['non-sway', 0, 1, 0.7],
    ['non-sway', 1, 1, 1],
    ['sway', 0, 0, 1],
    ['sway', 0, 1, 2],
  ])('gives Euler’s length in a %s frame with η = %f and %f', async (endsY, eta1Y, eta2Y, beta) => {
    const { member } = (
      await runNode(steelMember, { section: await sectionOf('HEB 200'), length: 1, endsY, eta1Y, eta2Y })
    ).outputs;
    expect(member.bars[0].LcrY).toBeCloseTo(beta, 2);
  });

  it('refuses a pinned column that sways', async () => {
    await expect(typedCheck('ce', 'HEB 200', { endsY: 'sway' })).rejects.toThrow(/mechanism/);
  });
});

describe('the moment diagram', () => {
  const factor = async (code, item, symbol, diagram) =>
    (await typedCheck(code, 'IPE 300', { My: 50, N: -10, ...diagram })).step(item, symbol);

  // DB SE-A table 6.7. The other codes' C1 is held against the exact one in recomputed-critical-moment.test.ts.
  it.each([
    [1, 1],
    [0.5, 1.32],
    [0, 1.88],
    [-0.5, 2.7],
    [-1, 2.75],
  ])('gives C1 for ψ = %f', async (psi, C1) => {
    expectWithin(await factor('cte', 'ltb', 'C_1', { psi }), C1, 1e-9);
    const closedForm = await factor('ce', 'ltb', 'C_1', { psi });
    expect(closedForm).toBeLessThanOrEqual(C1 * 1.01);
  });

  // The factors of NCCI SN003 for fork ends, and Cm of EN 1993-1-1 table B.3.
  it.each([
    ['uniform-load', 1.127, 0.454, 0.95, 0.015],
    ['fixed-ends', 2.578, 1.554, 0.5, 0.01],
  ])('gives C1, C2 and Cm for %s', async (diagram, C1, C2, Cm, within) => {
    expectWithin(await factor('ce', 'ltb', 'C_1', { diagram }), C1, within);
    expectWithin(await factor('ce', 'ltb', 'C_2', { diagram }), C2, within);
    expectWithin(await factor('ce', 'interaction-y', 'C_my', { diagram }), Cm, 1e-9);
  });

  it('lowers Mcr for a load on top, and does not raise it for one below', async () => {
    const Mcr = (loadLevel) => factor('ce', 'ltb', 'M_cr', { diagram: 'uniform-load', loadLevel });
    // The three-factor formula with C1 = 1.127, C2 = 0.454 and zg = 150 mm.
    expectWithin(await Mcr('top'), 97.3, 0.01);
    expect(await Mcr('bottom')).toBe(await Mcr('centre'));
  });

  it.each([
    [{ psi: 0.5 }, 0.8],
    [{ psi: -1 }, 0.4],
    [{ psi: -1, endsY: 'cantilever' }, 0.9],
    [{ psi: -1, LcrY: 1 }, 1],
  ])('gives Cm for %j', async (diagram, Cm) =>
    expectWithin(await factor('cte', 'interaction-y', 'C_my', diagram), Cm, 1e-9),
  );
});

describe('each flange', () => {
  async function held(My, top, bottom) {
    const { member } = (await runNode(steelMember, { section: await sectionOf('IPE 300'), length: 6, My }))
      .outputs;
    return (await checked('ce', { ...member, bars: [{ ...member.bars[0], top, bottom }] })).item('ltb')
      .resistance;
  }
  const between = async (length) =>
    (await typedCheck('ce', 'IPE 300', { length, My: 1 })).item('ltb').resistance;

  it('buckles between its own restraints', async () => {
    expectWithin(await held(50, [0, 2, 6], [0, 6]), await between(4), 1e-9);
    expectWithin(await held(-50, [0, 2, 6], [0, 6]), await between(6), 1e-9);
    expectWithin(await held(-50, 'continuous', [0, 3, 6]), await between(3), 1e-9);
    expectWithin(await held(50, 'continuous', [0, 6]), (await sectionOf('IPE 300')).WplY * FYD, 1e-9);
    expectWithin(await held(-50, [0], [0]), await between(15), 1e-9);
  });
});

describe('the lightest section', () => {
  it('is the first of its series that passes, and clears the properties typed for the old one', async () => {
    const forces = { length: 4, N: -900, My: 60 };
    const { proposals } = await typedCheck('ce', { name: 'HEB 300', A: 149 }, forces);
    const listed = await proposals[0].propose('HEB');
    const best = listed.findIndex(({ recommended }) => recommended);
    const verdicts = await Promise.all(
      listed.map(async ({ label }) => (await typedCheck('ce', label, forces)).check.verdict),
    );
    expect(verdicts.indexOf('pass')).toBe(best);
    expect(best).toBeGreaterThan(0);
    expect(listed[best].edits).toEqual([
      { node: 'node', input: 'name', value: listed[best].label },
      { node: 'node', input: 'A', value: '' },
    ]);
  });
});

describe.each(['cte', 'ce'])(
  'the equivalent moment factor of a typed column under %s (DB SE-A 6.3.4.2)',
  (code) => {
    const column = { length: 4, LcrZ: 2, LLT: 0, N: -450, My: 80 };
    it.each([
      [4, 0, 0.6],
      [10, 0, 0.9],
      [10, 1, 1],
    ])('over %s m, with ψ = %s, is %s', async (LcrY, psi, Cm) => {
      const { step } = await typedCheck(code, 'HEB 200', { ...column, LcrY, psi });
      expectWithin(step('interaction-y', 'C_my'), Cm, 1e-9);
    });
  },
);

it('takes a cantilever’s tip as free sideways, unless it is said to be held', async () => {
  const critical = async (more) => {
    const cantilever = { length: 3, endsY: 'cantilever', psi: 0, My: 130, ...more };
    return (await typedCheck('ce', 'IPE 300', cantilever)).step('ltb', 'M_cr');
  };
  expect(await critical({})).toBe(await critical({ endsZ: 'cantilever' }));
  expect(await critical({ endsZ: 'pinned' })).toBeGreaterThan(2 * (await critical({})));
  expect(await critical({ LcrZ: 3 })).toBe(await critical({ endsZ: 'pinned' }));
});
