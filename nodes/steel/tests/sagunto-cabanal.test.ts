// Expected values are those recomputed from the two projects, on their own section tables.
import { expectReference } from '@testing/reference';
import { runNode } from '@testing/run-node';
import { describe, expect, it } from 'vitest';
import steelCellular from '../sections/steel.cellular.node';
import steelMember from '../typed/steel.member.node';
import { checked, sectionOf, typedCheck } from '@testing/steel';

const sagunto = (part, what, more = {}) => ({ source: `Sagunto, ${part}`, what, ...more });
const cabanal = (part, what, more = {}) => ({ source: `Cabañal, ${part}`, what, ...more });
const MPA = { unit: 'MPa' };
const SOURCE_METHOD = { sectionRule: 'von-mises', elasticModuli: true, interaction: 'simplified' };
const HEB_280 = { name: 'HEB 280', A: 131.4, Avz: 41.09, Iy: 19270, Iz: 6595, WelY: 1380, WelZ: 471 };

describe('Sagunto', () => {
  const TUBE = { name: '#120x80x6', A: 21.3, Iy: 395, Iz: 210, WelY: 65.8 };
  const purlin = { length: 5, N: -80.911, My: 4.439, Cmy: 1, LLT: 0 };

  it('purlin, on the source’s curve a and on the cold-formed tube’s curve c', async () => {
    const onA = await typedCheck('eae', TUBE, purlin, { ...SOURCE_METHOD, curveY: 'a', curveZ: 'a' });
    expectReference(onA.step('section', 'sigma') / 1000, '105.45', sagunto('5.2', 'purlin stress', MPA));
    expectReference(
      onA.step('buckling-z', 'N_cr_z'),
      '174.10',
      sagunto('5.2', 'purlin Ncr,z', { unit: 'kN' }),
    );
    expectReference(onA.step('buckling-z', 'chi_z'), '0.2612', sagunto('5.2', 'purlin χ'));
    expectReference(onA.use('interaction'), '0.8975', sagunto('5.2', 'purlin interaction'));
    // The source asks for a radius of 28.797 mm, of the section's 31.40.
    expectReference(
      onA.use('slenderness') * Math.sqrt(210 / 21.3) * 10,
      '28.797',
      sagunto('5.2', 'least radius', { unit: 'mm' }),
    );
    const onC = await typedCheck('eae', TUBE, purlin, SOURCE_METHOD);
    expectReference(onC.use('interaction'), '0.980', sagunto('5.2', 'purlin, curve c'));
  });

  it('side column', async () => {
    const column = {
      length: 8,
      N: -94.906,
      My: 299.953,
      Vz: 66.034,
      LcrY: 3.5,
      LcrZ: 8,
      Cmy: 1,
      LLT: 0,
      drift: 28.419,
    };
    const onB = await typedCheck('eae', HEB_280, column, { ...SOURCE_METHOD, curveZ: 'b', driftLimit: 250 });
    expectReference(onB.step('section', 'sigma') / 1000, '224.58', sagunto('5.3', 'column stress', MPA));
    expectReference(
      onB.step('section', 'sigma_co') / 1000,
      '226.30',
      sagunto('5.3', 'column, von Mises', MPA),
    );
    expectReference(onB.step('buckling-y', 'lambda_bar_y'), '0.3329', sagunto('5.3', 'column λy'));
    expectReference(onB.use('interaction'), '0.8970', sagunto('5.3', 'column interaction'));
    expect(onB.item('drift')).toMatchObject({ verdict: 'pass', resistance: 0.032 });
    expectReference(
      (await typedCheck('eae', HEB_280, column, SOURCE_METHOD)).use('interaction'),
      '0.903',
      sagunto('5.3', 'column, curve c'),
    );
  });

  it('floor beam, which fails in lateral buckling, and more so on its right curve', async () => {
    // The source's G is 80 000 MPa. Its G·It is kept.
    const IPE_330 = {
      name: 'IPE 330',
      A: 62.6,
      Avz: 30.81,
      WelY: 713,
      Iz: 788,
      It: (26.5 * 80) / 81,
      Iw: 199100,
    };
    const beam = { length: 5, N: 46.087, My: 123.943, Vz: 121.648, C1: 1.23 };
    const onA = await typedCheck('eae', IPE_330, beam, { ...SOURCE_METHOD, curveLT: 'a' });
    expectReference(onA.step('section', 'sigma_co') / 1000, '193.67', sagunto('5.4', 'beam, von Mises', MPA));
    expectReference(onA.step('ltb', 'M_cr'), '193.05', sagunto('5.4', 'beam Mcr', { unit: 'kN·m' }));
    expectReference(
      onA.item('ltb').resistance,
      '123.27',
      sagunto('5.4', 'beam Mb,Rd, curve a', { unit: 'kN·m' }),
    );
    const onB = await typedCheck('eae', IPE_330, beam, SOURCE_METHOD);
    expectReference(
      onB.item('ltb').resistance,
      '110.56',
      sagunto('5.4', 'beam Mb,Rd, curve b', { unit: 'kN·m' }),
    );
    expect([onA.check.verdict, onB.check.verdict]).toEqual(['fail', 'fail']);
  });

  it('haunch with its three flanges', async () => {
    const haunch = await sectionOf('IPE 300 + T 274.3');
    expectReference(haunch.A * 1e6, '8664.6', sagunto('5.5', 'haunch area', { unit: 'mm²' }));
    expectReference(haunch.Iy * 1e8, '35503', sagunto('5.5', 'haunch Iy', { unit: 'cm⁴' }));
    expectReference(haunch.WelY * 1e6, '1230.7', sagunto('5.5', 'haunch Wy', { unit: 'cm³' }));
    expectReference(haunch.WelZ * 1e6, '120.6', sagunto('5.5', 'haunch Wz', { unit: 'cm³' }));
    const knee = { length: 1.8, N: -75.74, My: 277.88, Vz: 71.4, Mcr: 2086.5 };
    const { item, step } = await typedCheck(
      'eae',
      { name: 'IPE 300 + T 274.3', Avz: 40.77 },
      knee,
      SOURCE_METHOD,
    );
    expectReference(
      item('ltb').resistance,
      '273.5',
      sagunto('5.5', 'haunch Mb,Rd, curve d', { unit: 'kN·m' }),
    );
    expectReference(step('section', 'sigma_co') / 1000, '236.48', sagunto('5.5', 'haunch, von Mises', MPA));
    expect(item('ltb').verdict).toBe('fail');
    expect(item('web-shear').verdict).toBe('pass');
  });

  it('brace, and the leg of the shelf angle', async () => {
    const brace = await typedCheck(
      'eae',
      { name: 'CHS 50x3', A: 4.43, WelY: 4.91 },
      { N: 80.63, My: 0.2646 },
      SOURCE_METHOD,
    );
    expectReference(brace.step('section', 'sigma') / 1000, '235.90', sagunto('5.6', 'brace stress', MPA));
    const leg = await typedCheck('eae', 'FL 8x1000', { My: (121.648 / 5) * 0.04 }, SOURCE_METHOD);
    expectReference(leg.step('section', 'sigma') / 1000, '91.24', sagunto('5.4', 'shelf angle', MPA));
  });

  it('screens the web at 70ε under DB SE-A', async () => {
    const hasItem = async (name) =>
      (await typedCheck('cte', name, { Vz: 100 })).check.items.some(({ id }) => id === 'web-shear');
    // 70ε is 64.71.
    expect([await hasItem('I 666x200x10x10'), await hasItem('I 668x200x10x10')]).toEqual([false, true]);
  });
});

describe('Cabañal', () => {
  const S355 = { grade: 'S355', fy: 355 };
  const column = { length: 4, N: -1582, My: 115, Mz: 41, Cmy: 1, Cmz: 1, LLT: 0 };

  it('column fails on elastic moduli, where the source prints 0.97, and passes on plastic ones', async () => {
    const section = { ...HEB_280, ...S355, WplY: 1534, WplZ: 717.6 };
    const elastic = await typedCheck('cte', section, column, { elasticModuli: true });
    expectReference(elastic.use('interaction-y'), '0.882', cabanal('C6', '(6.51), elastic moduli'));
    expectReference(elastic.use('interaction-z'), '1.042', cabanal('C6', '(6.52), elastic moduli'));
    const plastic = await typedCheck('cte', section, column);
    expectReference(plastic.use('interaction-y'), '0.778', cabanal('C6', '(6.51), plastic moduli'));
    expectReference(plastic.use('interaction-z'), '0.898', cabanal('C6', '(6.52), plastic moduli'));
    expect([elastic.check.verdict, plastic.check.verdict]).toEqual(['fail', 'pass']);
  });

  it.each([
    ['deflection', { length: 7.6, deflection: 6.8 }, '19'],
    [
      'deflection-appearance',
      { length: 6, endsY: 'cantilever', deflection: 39.8, situation: 'quasi-permanent' },
      '40',
    ],
    ['drift', { length: 8.6, drift: 7.4 }, '17.2'],
    ['drift', { length: 4.6, drift: 4.3, oneStoreyOfSeveral: true }, '18.4'],
  ])('limits %s: %j', async (id, movement, limit) => {
    const { item } = await typedCheck('cte', 'HEB 280', movement, { finishes: 'ordinary' });
    expectReference(1000 * item(id).resistance, limit, cabanal('C4', `limit on ${id}`, { unit: 'mm' }));
    expect(item(id).verdict).toBe('pass');
  });

  it('cellular beam, as the source’s solid web', async () => {
    const section = { name: 'I 800x220x12x19', ...S355, WelY: 4143, Avz: 85.44 };
    const { step, item } = await typedCheck(
      'cte',
      section,
      { My: 1291.5, Vz: 423, LLT: 0 },
      { sectionRule: 'von-mises' },
    );
    expect(step('section', 'Cl')).toBe(2);
    expectReference(step('section', 'sigma_co') / 1000, '323.3', cabanal('C5', 'von Mises', MPA));
    expectReference(item('web-shear').resistance, '1670', cabanal('C5', 'Vb,Rd', { unit: 'kN' }));
  });

  it('cellular beam with its 400 mm openings, which fails', async () => {
    const parent = await sectionOf({ name: 'IPE 600', ...S355 });
    const { section } = (await runNode(steelCellular, { parent, depth: 800, diameter: 400, pitch: 600 }))
      .outputs;
    const { member } = (await runNode(steelMember, { section, My: 1291.5, Vz: 423, LLT: 0 })).outputs;
    const { step, check } = await checked('cte', member, { sectionRule: 'von-mises' });
    expectReference(step('section', 'tau') / 1000, '88.1', cabanal('C5', 'shear stress at an opening', MPA));
    // The source's modulus is rounded from an opening that it does not state.
    expectReference(
      step('section', 'sigma_co') / 1000,
      '347',
      cabanal('C5', 'von Mises at an opening', { ...MPA, within: 0.005 }),
    );
    expect(check.verdict).toBe('fail');
  });
});
