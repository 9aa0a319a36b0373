import { describe, expect, test } from 'vitest';
import { expectWithin } from '@testing/close';
import { expectReference } from '@testing/reference';
import { itemOf } from '@testing/run-node';
import { stepValue } from '@testing/run-pad';
import { PLATE_CODES, runPlate } from '@testing/run-plate';

// Independent calculations by the component method of EN 1993-1-8 6.2, for the plate of run-plate.ts.
const FCD = 25000 / 1.5;
const FJD = (2 / 3) * 2.5 * FCD;
const FYD = 275000 / 1.05;
const REACH = 0.03 * Math.sqrt(FYD / (3 * FJD));
const FLANGE_WIDTH = 0.24 + 2 * REACH;
const AREA = 2 * FLANGE_WIDTH * (0.017 + 2 * REACH) + (0.206 - 2 * REACH) * (0.01 + 2 * REACH);
const PLASTIC_MOMENT = (0.03 ** 2 * FYD) / 4;
const EXACT = 1e-6;

/** The pull of the row, when a block of `width` starts `front` from the axis. */
function rowTension(N, M, width, front) {
  const d = front + 0.25;
  const depth = d - Math.sqrt(d ** 2 - (2 * (M + 0.25 * N)) / (width * FJD));
  return width * FJD * depth - N;
}

describe.each(PLATE_CODES)('a base plate, %s', (code) => {
  const item = async (id, load, given = {}, pad = {}) =>
    itemOf((await runPlate(code, load, given, pad)).check, id);

  test.each([
    [0.999, 'pass'],
    [1.001, 'fail'],
  ])('bears within c of the column: %d of that load gives %s', async (share, verdict) => {
    const bearing = await item('bearing', { N: share * FJD * AREA });
    expectWithin(bearing.utilisation, share, EXACT);
    expect(bearing.verdict).toBe(verdict);
  });

  test.each([
    ['its depth', {}, 2.5],
    ['its sides', { a: 0.9, b: 0.9 }, 1.5],
    ['a pedestal', { pedestalHeight: 1, columnA: 0.66, columnB: 0.6 }, 1.1],
    ['the code', { h: 2 }, code === 'eae' ? 3.3 : 3],
  ])('gains from the footing only as far as %s allows', async (_, pad, gain) => {
    const { working } = await runPlate(code, { N: 500 }, {}, pad);
    expectWithin(stepValue(working, 'f_jd'), (2 / 3) * gain * FCD, EXACT);
  });

  test('is held to its elastic moment where c is typed', async () => {
    const c = 0.03 * Math.sqrt(275000 / 1.05 / (3 * FJD));
    const verdict = async (factor) =>
      (await item('plate-compression', { N: 1000, My: 150 }, { c: 1000 * c * factor })).verdict;
    expect([await verdict(0.99), await verdict(1.05)]).toEqual(['pass', 'fail']);
  });

  test('takes a lower yield strength beyond 40 mm', async () => {
    const { working } = await runPlate(code, { N: 500 }, { t: 50 });
    expectWithin(stepValue(working, 'c'), 0.05 * Math.sqrt(255000 / 1.05 / (3 * FJD)), EXACT);
  });

  test.each([
    ['a small eccentricity', { N: 500, My: 40 }, 0],
    ['a large eccentricity', { N: 100, My: 80 }, rowTension(100, 80, FLANGE_WIDTH, 0.12 + REACH)],
    ['pure bending', { My: -80 }, rowTension(0, 80, FLANGE_WIDTH, 0.12 + REACH)],
    ['uplift, with an edge bearing', { N: -100, My: 60 }, rowTension(-100, 60, FLANGE_WIDTH, 0.12 + REACH)],
    ['uplift, as the edge leaves', { N: -200, My: 50 }, 200],
    ['uplift on both rows', { N: -200, My: 20 }, 100 + 20 / 0.5],
    ['pure uplift', { N: -200 }, 100],
  ])('its anchors under %s', async (_, load, tension) => {
    expect((await runPlate(code, load)).outputs.T).toBeCloseTo(tension, 3);
  });

  test('stiffeners carry the block to the end of the plate', async () => {
    const given = { stiffeners: '2', stiffenerThickness: 18, stiffenerHeight: 200 };
    const { outputs, check } = await runPlate(code, { N: 100, My: 80 }, given);
    const width = 2 * (0.018 + 2 * REACH);
    const tension = rowTension(100, 80, width, 0.3);
    const block = tension + 100;
    const moment = (block / 2) * (0.18 - block / (2 * width * FJD));
    // Half the plate, 225 × 30, under a stiffener of 18 × 200: the centroid is 55 mm up.
    const inertia = 0.225 * 0.03 * (0.03 ** 2 / 12 + 0.04 ** 2) + 0.018 * 0.2 * (0.2 ** 2 / 12 + 0.075 ** 2);
    expectWithin(outputs.T, tension, 1e-5);
    expectWithin(itemOf(check, 'stiffener-bending').demand, (moment * 0.175) / inertia, 1e-5);
  });

  test.each([
    [true, 0.85],
    [false, 1],
  ])('an M24 of grade 8.8 in tension; cut thread: %s', async (cutThread, factor) => {
    const given = { anchorDiameter: 24, anchorGrade: '8.8', cutThread };
    // ISO 898-1 rounds the stress area to 353 mm².
    const expected = (3 * factor * 0.9 * 800 * 0.353) / 1.25;
    expectWithin((await item('anchor-tension', { N: -200 }, given)).resistance, expected, 2e-3);
  });

  test.each([
    [400, 'pass'],
    [410, 'fail'],
  ])('bends across its width at the flange under %d kN of uplift: %s', async (uplift, verdict) => {
    const bending = await item('plate-tension', { N: -uplift });
    expectWithin(bending.utilisation, ((uplift / 2) * 0.13) / 0.45 / PLASTIC_MOMENT, EXACT);
    expect(bending.verdict).toBe(verdict);
  });

  test.each([
    ['friction and anchors', 100, 'anchors', 20 + 6 * 44.98],
    ['anchors alone under uplift', -100, 'anchors', 6 * 44.98],
    ['friction alone', 100, 'friction', 20],
  ])('resists shear by %s', async (_, N, shearBy, resistance) => {
    // One anchor: (0.44 − 0.0003 × 500) × 550 MPa × 352.5 mm² / 1.25 = 44.98 kN.
    const shear = await item('shear', { N, Vx: 30, Vy: 40 }, { shearBy });
    expectWithin(shear.utilisation, 50 / resistance, 1e-4);
  });

  test('has no friction under uplift', async () => {
    expect((await item('shear', { N: -10, Vx: 1 }, { shearBy: 'friction' })).verdict).toBe('fail');
  });

  test('adds the tension and the shear of an anchor', async () => {
    const expected = 20 / 44.98 + 50 / (1.4 * 118.65);
    expectWithin((await item('anchor-interaction', { N: -300, Vx: 120 })).utilisation, expected, 1e-4);
  });

  test.each(['straight', 'hook'])('bonds a %s bar', async (anchorEnd) => {
    const stress = 50 / ((Math.PI * 0.025 ** 2) / 4);
    const bondStrength = (2.25 * 0.7 * 300 * 25 ** (2 / 3)) / 1.5;
    // The Código Estructural gives a hook no credit in steel above 300 MPa.
    const lengths = {
      eae: ((anchorEnd === 'hook' ? 0.7 : 1) * 1.5 * 0.625 * stress) / (500000 / 1.15),
      ce: (0.025 * stress) / (4 * bondStrength),
    };
    expectWithin((await item('bond', { N: -300 }, { anchorEnd })).demand, lengths[code], EXACT);
  });

  test('pulls a cone out of the concrete, to EN 1992-4 7.2.1.4', async () => {
    const single = (8.9 * 5 * 200 ** 1.5) / 1000;
    const resistance = (single * (0.5 + 0.6) * (0.35 + 0.6)) / 0.6 ** 2 / 1.5;
    const cone = await item('concrete-cone', { N: -300 }, { anchorEnd: 'washer', anchorLength: 200 });
    expectWithin(cone.utilisation, 300 / resistance, EXACT);
    expect(cone.verdict).toBe('fail');
  });

  test.each([
    ['anchor-depth', { anchorLength: 880 }],
    ['anchor-length', { anchorLength: 200 }],
    ['edge-distance', { edge: 25 }],
    ['spacing', { anchorsPerRow: 8 }],
    ['nut-clearance', { a: 380 }],
    ['throat', { throat: 2 }],
  ])('fails its %s with %o', async (id, given) => {
    expect((await item(id, { N: -100 }, given)).verdict).toBe('fail');
  });
});

describe('published plates', () => {
  const JAVEA = { fjdIsFcd: true, stripsOnly: true, t: 20, anchorGrade: '4.6' };
  // The notes round 1 kp to 10 N.
  const javeaLoad = (N, M, V = 0) => ({ N: N / 100, My: M / 100, Vx: V / 100 });
  const PORTAL = {
    ...JAVEA,
    ...{ a: 700, b: 400, columnName: 'IPE 400', stiffeners: '3', stiffenerThickness: 14 },
    ...{ anchorsPerRow: 4, anchorDiameter: 22 },
  };

  test('Jávea: the anchors of the portal column', async () => {
    const { outputs } = await runPlate('eae', javeaLoad(8827, 17522), PORTAL);
    // The case agrees with its own notes to 0.02 %.
    const facts = { source: 'Jávea, part 9', what: 'Anchor tension, portal', unit: 'kg', within: 2e-4 };
    expectReference(outputs.T * 100, '23849', facts);
  });

  test('Jávea: the anchors of the truss column', async () => {
    const plate = { a: 400, b: 350, edge: 40, columnName: 'HEA 180', anchorsPerRow: 2, anchorDiameter: 20 };
    const given = { ...JAVEA, ...plate, stiffeners: '2', stiffenerThickness: 12 };
    const { outputs } = await runPlate('eae', javeaLoad(5467, 3920), given);
    const facts = { source: 'Jávea, part 9', what: 'Anchor tension, truss', unit: 'kg', within: 2e-4 };
    expectReference(outputs.T * 100, '8654', facts);
  });

  test.each([0.2, 0.3])('Jávea: the base shear exceeds a friction of %d', async (friction) => {
    const given = { ...PORTAL, shearBy: 'friction', friction };
    const shear = itemOf((await runPlate('eae', javeaLoad(8827, 17522, 7590), given)).check, 'shear');
    expectWithin(shear.utilisation, 7590 / (friction * 8827), EXACT);
    expect(shear.verdict).toBe('fail');
  });

  test('Sagunto: the office plate needs its gussets', async () => {
    const given = { t: 15, columnName: 'HEB 200', anchorsPerRow: 2, anchorDiameter: 16 };
    const { check } = await runPlate('eae', { N: 68.264, My: 42.482 }, given, { a: 2.2, b: 1.1, h: 0.5 });
    expect(itemOf(check, 'plate-tension').verdict).toBe('fail');
  });

  test('Sagunto: the anchors of the side column fail under the reaction that the project missed', async () => {
    const plate = { a: 800, b: 600, t: 15, columnName: 'HEB 280', anchorsPerRow: 2, anchorDiameter: 16 };
    const given = { ...plate, stiffeners: '2', stiffenerThickness: 15, stiffenerHeight: 400 };
    const load = { N: 94.906, Vx: 66.034, My: 255.655 };
    const { check } = await runPlate('eae', load, given, { a: 2.8, b: 2, h: 1.25 });
    expect(itemOf(check, 'anchor-tension').verdict).toBe('fail');
  });
});
