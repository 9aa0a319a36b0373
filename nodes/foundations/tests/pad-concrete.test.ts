import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { expectWithin } from '@testing/close';
import { expectReference } from '@testing/reference';
import { itemOf } from '@testing/run-node';
import { idsOf, PAD_CODES, row, runPad } from '@testing/run-pad';
import { springBed } from '@testing/spring-bed';

// Independent calculations to EHE-08 44, 46 and 58, and to Código Estructural, Anejo 19, 6.2.2, 6.4 and 9.8.2.
const FCD = 25000 / 1.5;
const FYD = 500000 / 1.15;
const EXACT = 1e-6;

const PAD = { a: 3, b: 3, h: 0.5, columnA: 0.4, columnB: 0.4, barsX: '20Ø16', barsY: '20Ø16' };
const STEEL = (20 * Math.PI * 0.016 ** 2) / 4;
const DEPTH_X = 0.5 - 0.05 - 0.008;
const DEPTH_Y = DEPTH_X - 0.016;
const DEPTH = (DEPTH_X + DEPTH_Y) / 2;
const LEAST_SHEAR = { ehe: 0.075 / 1.5, ce: 0.035 };

function shearStrength(code, d, ratio) {
  const k = Math.min(1 + Math.sqrt(0.2 / d), 2);
  return 1000 * Math.max(0.12 * k * Math.cbrt(100 * ratio * 25), LEAST_SHEAR[code] * k ** 1.5 * 5);
}

/** Punching of PAD on the perimeter at `r` from the column, with the whole base in contact. */
function punchingAt(code, r, N, M) {
  const perimeter = 1.6 + 2 * Math.PI * r;
  const net = N * (1 - (0.16 + 1.6 * r + Math.PI * r ** 2) / 9);
  const modulus = 1.5 * 0.16 + 2 * 0.4 * r + 4 * r ** 2 + Math.PI * 0.4 * r;
  // EHE-08 46.3: β is 1 with no moment, and 1.15 at an inner column that passes one on.
  const leastBeta = code === 'ehe' && M > 0 ? 1.15 : 1;
  const force = Math.max(net + (0.6 * M * perimeter) / modulus, leastBeta * net);
  const strength = shearStrength(code, DEPTH, STEEL / 3 / Math.sqrt(DEPTH_X * DEPTH_Y));
  return force / (perimeter * DEPTH) / ((strength * 2 * DEPTH) / r);
}

const design = async (code, load, given = {}) =>
  (await runPad(code, [row('ultimate', load)], { ...PAD, ...given })).check;

describe.each(PAD_CODES)('a flexible pad, %s', (code) => {
  test('bends about a section 0.15 of the column inside its face', async () => {
    const { demand, resistance } = itemOf(await design(code, { N: 1500 }), 'steel-x');
    const arm = DEPTH_X - (STEEL * FYD) / (2 * 3 * FCD);
    expectWithin(demand, (500 * (1.5 - 0.14) ** 2) / 2, EXACT);
    expectWithin(resistance, STEEL * FYD * (code === 'ce' ? 0.9 * DEPTH_X : arm), EXACT);
  });

  test('bends as on a bed of springs when part of the base lifts', async () => {
    const moment = fc.integer({ min: 0, max: 450 });
    const property = fc.asyncProperty(moment, moment, async (My, Mx) => {
      const moments = [0.8, 1.35].map((gamma) => {
        const weight = gamma * 112.5;
        const V = 400 + weight;
        return springBed(3, 3, V, My / V, Mx / V).momentBeyond(0.14) - ((weight / 3) * 1.36 ** 2) / 2;
      });
      const check = await design(code, { N: 400, My, Mx });
      expectWithin(itemOf(check, 'steel-x').demand, Math.max(...moments), 2e-3);
    });
    await fc.assert(property, { seed: 12, numRuns: 15 });
  });

  test('hangs its lifted overhang from the top bars', async () => {
    const check = await design(code, { N: 50, My: 200 }, { topBars: 'Ø12/20 cm' });
    expectWithin(itemOf(check, 'top-steel-x').demand, (1.35 * 37.5 * 1.36 ** 2) / 2, 1e-3);
    const bare = await design(code, { N: 50, My: 200 }, { topBars: 'none' });
    expect(itemOf(bare, 'top-steel-x').verdict).toBe('fail');
  });

  test.each([
    ['the least strength', 20, 16],
    ['the strength that the bars give', 30, 25],
  ])('shears at d from the face, against %s', async (_, count, diameter) => {
    const d = 0.45 - diameter / 2000;
    const ratio = (count * Math.PI * (diameter / 2000) ** 2) / (3 * d);
    const shear = itemOf(await design(code, { N: 1500 }, { barsX: `${count}Ø${diameter}` }), 'shear-x');
    expectWithin(shear.demand, 500 * (1.3 - d), EXACT);
    expectWithin(shear.resistance, shearStrength(code, d, ratio) * 3 * d, EXACT);
  });

  test('fails with too few bars', async () => {
    const check = await design(code, { N: 1500 }, { barsX: '8Ø12' });
    for (const id of ['steel-x', 'minimum-steel', 'spacing']) expect(itemOf(check, id).verdict).toBe('fail');
  });

  test('multiplies characteristic rows by 1.6 when there are no others', async () => {
    const { check } = await runPad(code, [row('characteristic', { N: 900 })], PAD);
    expectWithin(itemOf(check, 'steel-x').demand, (1.6 * 300 * 1.36 ** 2) / 2, EXACT);
  });

  test('fails when the ultimate load has no equilibrium', async () => {
    expect(itemOf(await design(code, { N: 50, My: 400 }), 'steel-x').verdict).toBe('fail');
  });
});

describe.each([0, 20, 400])('punching, with a moment of %d kN·m', (My) => {
  test('EHE-08 takes the perimeter at 2d', async () => {
    const check = await design('ehe', { N: 1500, My });
    expectWithin(itemOf(check, 'punching').utilisation, punchingAt('ehe', 2 * DEPTH, 1500, My), EXACT);
    expectWithin(itemOf(check, 'punching-face').resistance, 0.3 * FCD, EXACT);
  });

  test('the Código Estructural takes the worst perimeter within 2d', async () => {
    const distances = Array.from({ length: 1000 }, (_, index) => (2 * DEPTH * (index + 1)) / 1000);
    const worst = Math.max(...distances.map((r) => punchingAt('ce', r, 1500, My)));
    const check = await design('ce', { N: 1500, My });
    expectWithin(itemOf(check, 'punching').utilisation, worst, 2e-3);
    expectWithin(itemOf(check, 'punching-face').resistance, 0.4 * 0.54 * FCD, EXACT);
  });
});

describe('a rigid pad', () => {
  test('EHE-08 changes method where the overhang is twice the depth', async () => {
    expect(idsOf(await design('ehe', { N: 1500 }, { h: 0.649 }))).toContain('shear-x');
    expect(idsOf(await design('ehe', { N: 1500 }, { h: 0.651 }))).not.toContain('shear-x');
  });

  test('the Código Estructural still checks shear and punching', async () => {
    const ids = idsOf(await design('ce', { N: 1500 }, { h: 0.8 }));
    expect(ids).toEqual(expect.arrayContaining(['shear-x', 'shear-y', 'punching']));
  });

  test.each([0, 300])('its tie follows EHE-08 58 at 400 MPa, with %d kN·m', async (My) => {
    const e = My / 1500;
    const reaction = (1500 * (3 + 3 * e)) / 6;
    const arm = (0.75 * (3 + 4 * e)) / (3 + 3 * e);
    const tie = itemOf(await design('ehe', { N: 1500, My }, { h: 0.8 }), 'steel-x');
    expectWithin(tie.demand, (reaction * (arm - 0.1)) / (0.85 * 0.742), EXACT);
    expectWithin(tie.resistance, STEEL * 400000, EXACT);
  });

  test('Sagunto: the tie of the office footing', async () => {
    // The source keeps the footing's 30.25 kN in the load, and takes d = 470 mm.
    const given = { a: 2.2, b: 1.1, columnA: 0.2, columnB: 0.2, cover: 24, barsX: '5Ø12', barsY: '9Ø12' };
    const tie = itemOf(await design('ehe', { N: 207.848, My: 5.379 }, given), 'steel-x');
    expectReference(tie.demand, '136.34', { source: 'Sagunto, 6.2', what: 'Tie force', unit: 'kN' });
  });

  test('Marín: the least steel', async () => {
    const given = { a: 3.5, b: 3.5, h: 1.1, barsX: undefined, barsY: undefined };
    const least = itemOf(await design('ehe', { N: 52.4, Vx: 81, My: 298.5 }, given), 'minimum-steel');
    const facts = { source: 'Marín, C16', what: 'Least steel', unit: 'mm²/m' };
    expectReference((least.demand / 3.5) * 1e6, '990', facts);
  });
});
