// Expected values are those recomputed from the Jávea notes, with their 1 kg = 10 N and their section tables.
import { calculateExample, checkAt } from '@testing/examples';
import { expectReference } from '@testing/reference';
import { itemOf, runNode } from '@testing/run-node';
import { describe, expect, it } from 'vitest';
import steelBeam from '../secondary/steel.beam.node';
import { checked, sectionOf, typedCheck } from '@testing/steel';

const at = (part, what, more = {}) => ({ source: `Jávea, part ${part}`, what, ...more });
/** The notes give radii of gyration, from which these second moments follow. */
const table = (name, A, iy, iz, more = {}) => ({ name, A, Iy: A * iy ** 2, Iz: A * iz ** 2, ...more });

const IPE_400 = table('IPE 400', 84.5, 16.5, 3.95, { WplY: 1308, WelY: 1160 });
const IPE_300 = table('IPE 300', 53.8, 12.5, 3.35, { WplY: 628 });
const HEA_180 = table('HEA 180', 45.3, 7.45, 4.52, { WplY: 324 });
const CHORD = table('#120x4', 18.34, 4.76, 4.76, { WplY: 77.8 });
/** The recomputed figures hold to their last digit, ±1, since they start from rounded ones. */
const LAST_DIGIT = { within: 1e-3 };
const LINEAR = { sectionRule: 'linear' };

describe('the resistance of sections', () => {
  it.each([
    ['portal column', IPE_400, 82.9, 260.61, '0.798'],
    ['trial IPE 360', { name: 'IPE 360', A: 72.7, WplY: 1020 }, 82.9, 260.61, '1.019'],
    ['trial HEA 300', { name: 'HEA 300', A: 112.5, WplY: 1384 }, 82.9, 260.61, '0.747'],
    ['rafter', IPE_300, 73.3, 119.92, '0.781'],
    ['knee, 540 mm', 'IPE 300 h540', 74.21, 260.61, '0.915'],
    ['knee, 600 mm', 'IPE 300 h600', 74.84, 264.63, '0.810'],
    ['truss column, C2', HEA_180, 82.98, 36.34, '0.498'],
    ['truss column, C3', HEA_180, 54.67, 39.2, '0.508'],
    ['top chord', CHORD, 133.42, 2.87, '0.419'],
  ])('%s', async (what, section, N, My, expected) => {
    const { use } = await typedCheck('eae', section, { N: -N, My }, LINEAR);
    // The 600 mm knee is class 4 without its fillets, and loses area that the notes count.
    const within = what.includes('600') ? 0.012 : what.includes('540') ? 0.001 : 0;
    expectReference(use('section'), expected, at(5, `N + M, ${what}`, { within }));
  });

  it('on elastic moduli, and by the full plastic rule', async () => {
    const forces = { N: -82.9, My: 260.61 };
    const elastic = await typedCheck('eae', IPE_400, forces, { elasticModuli: true });
    expectReference(elastic.use('section'), '0.895', at(5, 'IPE 400, elastic'));
    expectReference(
      (await typedCheck('eae', IPE_400, forces)).use('section'),
      '0.761',
      at(5, 'IPE 400, plastic rule'),
    );
  });

  it('classes IPE 300 as 2 in compression, where the notes say 3, and IPE 400 as 3', async () => {
    expect((await typedCheck('eae', 'IPE 300', { N: -100 })).step('section', 'Cl')).toBe(2);
    expect((await typedCheck('eae', 'IPE 400', { N: -100 })).step('section', 'Cl')).toBe(3);
  });
});

describe('Method 2', () => {
  it.each([
    ['portal column', IPE_400, 88.27, 260.61, 15, 4, 0.9, '0.782', '0.512'],
    ['portal rafter', IPE_300, 74.21, 119.92, 15.027, 2.5, 0.9, '0.845', '0.509'],
    ['truss column, C2', HEA_180, 85.38, 36.34, 7.5, 4, 0.9, '0.574', '0.394'],
    ['truss column, C3', HEA_180, 54.67, 39.2, 7.5, 4, 0.9, '0.538', '0.355'],
    ['top chord, end', CHORD, 133.42, 2.87, 2.2536, 2.2536, 0.4, '0.403', '0.378'],
  ])('%s', async (what, section, N, My, LcrY, LcrZ, Cmy, aboutY, aboutZ) => {
    const { use } = await typedCheck('eae', section, { N: -N, My, LcrY, LcrZ, Cmy, LLT: 0 });
    expectReference(use('interaction-y'), aboutY, at(5, `${what}, about y`));
    expectReference(use('interaction-z'), aboutZ, at(5, `${what}, about z`));
  });

  it('takes Cm from the end moments', async () => {
    const { use } = await typedCheck('eae', CHORD, {
      N: -244.55,
      My: 1.2,
      psi: 0.55,
      length: 2.504,
      LcrY: 2.2536,
      LcrZ: 2.2536,
    });
    expectReference(use('interaction-y'), '0.682', at(6, 'top chord with its secondary moment'));
  });

  it.each([
    [{}, '0.748', '1.025', '1.043'],
    [{ ltbMethod: 'rolled' }, '0.788', '0.976', '0.994'],
    [{ ltbMethod: 'rolled', ltbModified: true }, '0.957', '0.814', '0.832'],
  ])('with the lateral buckling that the notes leave out: %j', async (options, chi, aboutY, aboutZ) => {
    const column = { length: 6, N: -88.27, My: 260.61, LcrY: 15, LcrZ: 4, Cmy: 0.9, psi: -0.672, C1: 2.7 };
    const { use, step } = await typedCheck(
      'eae',
      { ...IPE_400, Iz: 1318, It: 51.1, Iw: 490000 },
      column,
      options,
    );
    expectReference(step('ltb', 'M_cr'), '619.97', at(5, 'column, Mcr', { unit: 'kN·m', within: 1e-3 }));
    expectReference(step('ltb', 'chi_LT'), chi, at(5, 'column, χLT', LAST_DIGIT));
    expectReference(use('interaction-y'), aboutY, at(5, 'column with χLT, about y', { within: 1e-3 }));
    expectReference(use('interaction-z'), aboutZ, at(5, 'column with χLT, about z', { within: 1e-3 }));
  });
});

describe('bars under axial force', () => {
  it.each([
    ['top chord', CHORD, 244.55, 0.9 * 2.504, '0.623'],
    ['top chord, no diaphragm', CHORD, 244.55, 0.9 * 5.008, '1.041'],
    ['diagonal B1-T2', table('#100x80x3', 10.55, 3.82, 3.21), 96.33, 0.9 * 2.82, '0.588'],
    ['post B3-T3', table('#60x3', 6.53, 2.3, 2.3), 19.25, 0.9 * 1.45, '0.149'],
    ['wall brace as a strut', table('#100x3', 11.3, 3.93, 3.93), 30.784, 0.9 * 8.49, '0.645'],
  ])('%s in compression', async (what, section, N, length, expected) => {
    const { use } = await typedCheck('eae', section, { N: -N, length });
    expectReference(use('buckling-z'), expected, at(6, what, { within: 1e-3 }));
  });

  it('limits slenderness by role', async () => {
    const strut = (role) =>
      typedCheck('eae', table('#100x3', 11.3, 3.93, 3.93), { N: -30.8, length: 0.9 * 8.49, role });
    const [main, bracing] = [await strut('column'), await strut('bracing')];
    expectReference(main.item('slenderness').demand, '2.24', at(10, 'wall brace, λ'));
    expect([main.check.verdict, bracing.check.verdict]).toEqual(['fail', 'pass']);
    expect(main.check.utilisation).toBeLessThan(1);
  });

  it.each([
    ['bottom chord', { name: '#120x80x4', A: 15.2 }, 225.99, '0.568'],
    ['diagonal T0-B1', { name: '#100x80x3', A: 10.55 }, 164.69, '0.596'],
    ['wall brace', { name: '#100x3', A: 11.3 }, 30.784, '0.104'],
  ])('%s in tension', async (what, section, N, expected) => {
    expectReference((await typedCheck('eae', section, { N })).use('tension'), expected, at(6, what));
  });
});

describe('the mezzanine', () => {
  it('beam', async () => {
    const section = await sectionOf({ name: 'IPE 300', WplY: 628, Iy: 8360 });
    const floor = {
      section,
      span: 5,
      width: 3,
      permanent: 6.2,
      imposed: 2,
      selfWeight: false,
      restraintSpacing: 0,
    };
    const { item, use } = await checked('eae', (await runNode(steelBeam, floor)).outputs.member, {
      finishes: 'ordinary',
    });
    expectReference(item('bending-y').demand, '106.59', at(7, 'beam moment', { unit: 'kN·m' }));
    expectReference(use('section'), '0.648', at(7, 'beam'));
    expectReference(1000 * item('deflection').demand, '11.40', at(7, 'beam deflection', { unit: 'mm' }));
    expect(item('deflection').resistance).toBe(5 / 400);
  });

  it('column', async () => {
    const section = table('HEA 140', 31.4, 5.73, 3.52, { WplY: 173.4 });
    const { use } = await typedCheck('eae', section, {
      N: -85.275,
      My: 5.969,
      length: 3,
      endsY: 'cantilever',
      endsZ: 'cantilever',
      LLT: 0,
    });
    expectReference(use('buckling-z') + use('bending-y'), '0.644', at(7, 'column, one-line sum'));
    expectReference(use('interaction-y'), '0.357', at(7, 'column, about y'));
    expectReference(use('interaction-z'), '0.596', at(7, 'column, about z', LAST_DIGIT));
  });
});

describe('purlins and gable, on the notes’ forces', () => {
  const IPE_120 = { name: 'IPE 120', WplY: 60.8, WplZ: 13.58 };

  it('purlin in biaxial bending', async () => {
    const forces = { My: 12.229, Mz: 0.664, LLT: 0 };
    expectReference(
      (await typedCheck('eae', IPE_120, forces, LINEAR)).use('section'),
      '0.955',
      at(8, 'purlin, linear sum'),
    );
    expectReference(
      (await typedCheck('eae', IPE_120, forces)).use('section'),
      '0.777',
      at(8, 'purlin, plastic rule', { within: 1e-3 }),
    );
  });

  it.each([
    ['gable rafter', { name: 'IPE 200', WplY: 220 }, 12.987, '0.225'],
    ['gable post', { name: 'IPE 220', WplY: 286 }, 22.052, '0.294'],
  ])('%s', async (what, section, My, expected) => {
    expectReference((await typedCheck('eae', section, { My })).use('bending-y'), expected, at(10, what));
  });
});

describe('the example with the notes’ shortcuts', () => {
  it('gives their portal from the site to the anchors', async () => {
    const evaluator = await calculateExample('javea-portal-notes');
    const [column, rafter, plate] = ['column-check', 'rafter-check', 'plate'].map((id) =>
      checkAt(evaluator, id),
    );
    const within = 1e-3;
    expectReference(
      itemOf(column, 'bending-y').demand,
      '260.6',
      at(4, 'knee moment', { unit: 'kN·m', within }),
    );
    expectReference(itemOf(column, 'section').utilisation, '0.798', at(5, 'column, whole chain'));
    expectReference(
      itemOf(column, 'interaction-y').utilisation,
      '0.782',
      at(5, 'column buckling, whole chain'),
    );
    expectReference(itemOf(rafter, 'section').utilisation, '0.781', at(5, 'rafter, whole chain'));
    expectReference(
      itemOf(rafter, 'interaction-y').utilisation,
      '0.845',
      at(5, 'rafter buckling, whole chain', { within }),
    );
    expectReference(
      itemOf(plate, 'anchor-tension').demand,
      '238.5',
      at(9, 'anchor tension', { unit: 'kN', within }),
    );
    expect(itemOf(rafter, 'deflection').verdict).toBe('fail');
    // The wind is not rounded as in the notes, and the critical mode has shear deformation.
    expectReference(evaluator.result('solver').outputs.alphaCr, '29.6', at(4, 'αcr', { within: 0.01 }));
  });
});
