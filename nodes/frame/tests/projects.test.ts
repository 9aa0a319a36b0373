import { expectWithin } from '@testing/close';
import { runNode } from '@testing/run-node';
import { describe, expect, it } from 'vitest';
import { shed } from '@nodes/site/shed';
import { findSection } from '@nodes/steel/sections';
import { JAVEA, javeaCombinations } from '../fixtures/javea';
import { combined, loadCase, onRoof, pressing } from '../fixtures/loads';
import { atJoint, diagram, peak, valueAt } from '../fixtures/read';
import { directCase, solve, underLoads } from '@testing/frames';
import portal from '../portal/frame.portal.node';
import truss from '../truss/frame.truss.node';

const steel = (name) => findSection(name, 'S275');

// Expected values: the Jávea case, part 6, at 100 kg to the kN.
describe('the Jávea truss', async () => {
  // The source analyses tubes with sharp corners.
  const sharp = async (name, A, I) => ({ ...(await steel(name)), A: A * 1e-4, Iz: I * 1e-8 });
  const { frame } = (
    await runNode(truss, {
      building: JAVEA,
      column: await steel('HEA 180'),
      rafter: await sharp('#120x4', 18.56, 416.73),
      bottomChord: await sharp('#120x80x4', 15.36, 163.64),
      endDiagonals: await sharp('#100x80x3', 10.44, 109.24),
      web: await sharp('#60x3', 6.84, 37.14),
      pattern: 'warren-posts',
      depth: 1,
      purlinSpacing: 2.5,
      lieFlat: true,
    })
  ).outputs;
  const { results, member } = await solve(frame, javeaCombinations(5, 'plan'), { omitImperfections: true });
  const axial = async (group, bar) => peak(diagram(await member(group), bar, 'C2', 'N'));

  it('has the axial forces of C2', async () => {
    expectWithin(await axial('top chord', 'top-chord-left'), -244.55, 1e-3);
    expectWithin(await axial('top chord', 'top-chord-right'), -242.3, 1e-3);
    expectWithin(await axial('bottom chord', 'bottom-chord'), 225.99, 1e-3);
    expectWithin(await axial('end diagonals', 'web-1'), 153.1, 1e-3);
  });

  it('has its reactions and its movements', () => {
    expectWithin(atJoint(results, 'reactions', 'C2', 'base-left')[2], 80.43, 1e-3);
    expectWithin(atJoint(results, 'reactions', 'C2', 'base-right')[2], 85.38, 1e-3);
    expectWithin(atJoint(results, 'reactions', 'C3', 'base-right')[4], -39.2, 1e-3);
    expectWithin(atJoint(results, 'displacements', 'ELS-2', 'T4')[2], -0.03512, 1e-3);
    expectWithin(atJoint(results, 'displacements', 'ELS-3', 'level-1-right')[0], 0.01821, 1e-3);
  });
});

// Expected values: the Jávea case, part 7.
it('gives the Jávea mezzanine’s beam its moment and its sag', async () => {
  const [column, rafter] = [await steel('IPE 400'), await steel('IPE 300')];
  const { frame } = (await runNode(portal, { building: JAVEA, column, rafter, floorHeight: 3 })).outputs;
  const beams = await (await underLoads(frame, 'on; q\njácenas; 34,11')).member('floor-beams');
  expectWithin(peak(diagram(beams, 'floor-beam-1', 'U', 'My')), 106.59, 1e-4);
  expectWithin(beams.deformations[0].total[0], (0.0114 * 34.11) / 24.6, 1e-3);
  expect(valueAt(diagram(beams, 'floor-beam-1', 'U', 'My'), 0)).toBeCloseTo(0, 6);
});

// Expected values: the Marín case, part 4. Its moments are anticlockwise.
describe('the Marín portal', () => {
  const building = shed({ span: 32, length: 30, bays: 5, eavesHeight: 7, pitch: Math.atan(0.2) });
  const frameOf = async (column) => {
    const sections = { column: await steel(column), rafter: await steel('IPE 450') };
    return (await runNode(portal, { building, ...sections, kneeDepth: 0, ridgeLength: 0 })).outputs.frame;
  };
  const expectReactions = (results, left, right) => {
    for (const [joint, [H, N, M]] of Object.entries({ 'base-left': left, 'base-right': right })) {
      const [fx, , fz, , my] = atJoint(results, 'reactions', 'U', joint);
      expectWithin(fx, H, 1e-3);
      expectWithin(fz, N, 1e-3);
      expectWithin(-my, M, 1e-3);
    }
  };
  const LOADS = `on; q; F; direction
    left rafter; 6.18
    right rafter; 1.58
    knee-left; ; 8.97
    knee-right; ; 8.97
    left column; 5.06; ; X
    right column; 2.2760; ; X`;

  it.each([
    ['IPE 450', [29.46, 92.04, -85.85], [-80.81, 52.52, 297.46]],
    ['HE 400 A', [31.94, 92.51, -95.51], [-83.29, 52.05, 322.26]],
  ])('has the reference reactions on columns of %s', async (column, left, right) => {
    expectReactions((await underLoads(await frameOf(column), LOADS)).results, left, right);
  });

  it.each([
    ['an interior frame', 5.69, 77.6, 128.13, 1.205, 8.969],
    ['a gable frame', 2.845, 22.96, 90.51, 0.441, 6.336],
  ])('weighs as %s does in C2', async (_, width, rafterMass, columnMass, onRafter, ofColumn) => {
    // The source has its own masses in kg/m, 24 purlins of 8.35 kg/m and a panel of 0.988 kg/m².
    const weighing = async (mass) => ({ ...(await steel('IPE 450')), A: mass / 7850 });
    const sections = { column: await weighing(columnMass), rafter: await weighing(rafterMass) };
    const { frame } = (await runNode(portal, { building, ...sections, kneeDepth: 0, ridgeLength: 0 }))
      .outputs;
    const purlins = onRoof(building, ((0.0835 * 24) / 32) * (width / 6), 'plan');
    const panel = onRoof(building, 0.00988 * (width / 6), 'slope');
    const cases = [loadCase('G', 'permanent', [...purlins, ...panel], true)];
    const { results } = await solve(frame, combined(cases, [['U', 'persistent', [1]]]));
    const [, , fz] = atJoint(results, 'reactions', 'U', 'base-left');
    expectWithin(fz, 16 * onRafter + ofColumn, 1e-3);
  });

  it('has those of Q, from the roof', async () => {
    const cases = [loadCase('Q', 'imposed', onRoof(building, 2.276 / 6, 'plan'))];
    const { results } = await solve(await frameOf('HE 400 A'), combined(cases, [['U', 'persistent', [1]]]));
    expectReactions(results, [37.36, 36.42, -128], [-37.36, 36.42, 128]);
  });

  it('has those of W1, by surfaces and by direct loads alike', async () => {
    const edge = 2.04 / Math.cos(building.pitch);
    const surfaces = loadCase('W', 'wind', [
      pressing(building, 'wall-left', 5.064 / 6),
      pressing(building, 'wall-right', -2.276 / 6),
      pressing(building, 'roof-left', 2.62 / 6, 0, edge),
      pressing(building, 'roof-left', 1.93 / 6, edge),
    ]);
    const direct = await directCase(`on; q; direction; from; to
      column-left; 5.064; X
      column-right; 2.276; X
      rafter-left; -2.62; local z; ; ${edge}
      rafter-left; -1.93; local z; ${edge}`);
    for (const wind of [surfaces, direct]) {
      const { results } = await solve(
        await frameOf('HE 400 A'),
        combined([wind], [['U', 'persistent', [1]]]),
      );
      expectReactions(results, [-20.77, 23.99, 69.96], [-37.07, 8.3, 147.94]);
    }
  });
});
