import { expectWithin } from '@testing/close';
import { runNode } from '@testing/run-node';
import { describe, expect, it } from 'vitest';
import { shed } from '@nodes/site/shed';
import { findSection } from '@nodes/steel/sections';
import solver from '../analysis/frame.solver.node';
import { JAVEA, javeaCombinations } from '../fixtures/javea';
import { combined, loadCase, onRoof, pressing } from '../fixtures/loads';
import { atJoint, diagram, valueAt } from '../fixtures/read';
import { frameMass } from '../loads/self-weight';
import memberNode from '../results/frame.member.node';
import reactionNode from '../results/frame.reaction.node';
import portal from '../portal/frame.portal.node';

const column = await findSection('IPE 400', 'S275');
const rafter = await findSection('IPE 300', 'S275');
const COS = Math.cos(JAVEA.pitch);
const NO_HAUNCHES = { kneeDepth: 0, ridgeLength: 0 };

async function solve(given = {}, combinations = javeaCombinations(), settings = {}) {
  const { frame } = (await runNode(portal, { building: JAVEA, column, rafter, ...given })).outputs;
  const { results } = (await runNode(solver, { frame, combinations, omitImperfections: true, ...settings }))
    .outputs;
  const member = async (group) => (await runNode(memberNode, { results, group })).outputs.member;
  return { frame, results, columns: await member('columns'), rafters: await member('rafters') };
}

// Expected values: the Jávea case, part 4, recomputed figures, at 100 kg to the kN.
describe('the Jávea portal', async () => {
  const haunches = { kneeDepth: 540, kneeLength: 2, ridgeDepth: 450, ridgeLength: 1, purlinSpacing: 2.5 };
  const { frame, results, columns, rafters } = await solve(haunches, undefined, { exactAlphaCr: true });

  it.each([
    ['G', [16.246, 23.391, -36.895], [-16.246, 23.391, 36.895], -35.52],
    ['S', [20.17, 24, -45.806], [-20.17, 24, 45.806], -44.09],
    ['N', [15.128, 18, -34.355], [-15.128, 18, 34.355], -33.07],
    ['V2', [-9.279, 2.862, 18.207], [-13.741, 7.992, 34.353], -11.3],
  ])('has the reactions and the ridge deflection of %s', (name, left, right, ridge) => {
    for (const [joint, [H, N, anticlockwise]] of [
      ['base-left', left],
      ['base-right', right],
    ]) {
      const [fx, , fz, , my] = atJoint(results, 'reactions', name, joint);
      expectWithin(fx, H, 1e-3);
      expectWithin(fz, N, 1e-3);
      expectWithin(-my, anticlockwise, 1e-3);
    }
    expectWithin(1000 * atJoint(results, 'displacements', name, 'ridge')[2], ridge, 1e-3);
  });

  it('has the forces of C2, with hogging negative in columns and rafters alike', () => {
    const columnMoment = diagram(columns, 'column-right', 'C2', 'My');
    const rafterMoment = diagram(rafters, 'rafter-right', 'C2', 'My');
    expectWithin(valueAt(columnMoment, 6), -260.6, 1e-3);
    expectWithin(valueAt(columnMoment, 0), 175.2, 1e-3);
    expectWithin(valueAt(diagram(columns, 'column-left', 'C2', 'My'), 6), -246.62, 1e-3);
    expectWithin(valueAt(diagram(columns, 'column-right', 'C2', 'N'), 0), -88.27, 1e-3);
    expectWithin(valueAt(rafterMoment, 0), -260.6, 1e-3);
    expectWithin(valueAt(rafterMoment, 2 / COS), -119.91, 1e-3);
    expectWithin(valueAt(rafterMoment, 9 / COS), 111.28, 1e-3);
    expectWithin(Math.max(...rafterMoment.map(([, moment]) => moment)), 112.27, 1e-3);
    expectWithin(valueAt(diagram(rafters, 'rafter-right', 'C2', 'N'), 0), -74.21, 1e-3);
  });

  it('weighs 1672.8 kg', () => expectWithin(frameMass(frame), 1.6728, 1e-3));

  it('deflects as one span, and drifts at each knee', () => {
    expectWithin(atJoint(results, 'displacements', 'ELS-2', 'ridge')[2], -0.10292, 1e-3);
    const [span] = rafters.deformations;
    expect(span).toMatchObject({ kind: 'deflection', reference: 20 });
    // Measured from the eaves, which sink by N·h/(E·A) = 0.19 mm.
    expectWithin(span.total[1], 0.10292 - 0.00019, 2e-3);
    expectWithin(span.variable[0], 0.04409 + 0.5 * 0.03307 - 0.00011, 2e-3);
    expect(columns.deformations.map(({ kind, reference }) => [kind, reference])).toEqual([
      ['drift', 6],
      ['drift', 6],
    ]);
    expectWithin(columns.deformations[0].total[1], 0.00364, 2e-3);
    expectWithin(columns.deformations[1].total[1], 0.00783, 1e-3);
  });

  it('buckles at αcr = 29.6 in C2, with β = 2.26 and 0.887', () => {
    expect(results.stability.combination).toBe('C2');
    expectWithin(results.stability.alphaCr, 29.6, 0.01);
    // The lengths come from the greatest compression of each bar, so they lie a little on the safe side.
    const [betaColumn, betaRafter] = [columns.bars[1].LcrY / 6, (rafters.bars[1].LcrY * COS) / 10];
    expect(betaColumn).toBeGreaterThan(2.26);
    expectWithin(betaColumn, 2.26, 0.03);
    expect(betaRafter).toBeGreaterThan(0.887);
    expectWithin(betaRafter, 0.887, 0.03);
  });

  it('hands the footings what the columns do to them', async () => {
    const { supports } = (await runNode(reactionNode, { results })).outputs.reactions;
    const { N, Vx, My, permanent } = supports[1].reactions[1];
    expect(supports.map(({ id }) => id)).toEqual(['base-left', 'base-right']);
    expect(supports[1].column).toBe(column);
    expectWithin(N, 88.27, 1e-3);
    expectWithin(Vx, 75.901, 1e-3);
    expectWithin(My, 175.202, 1e-3);
    expectWithin(permanent?.My, 1.35 * 36.895, 1e-3);
  });

  it('deepens the section along each haunch, and nowhere else', () => {
    const [{ sections = [], stations }] = rafters.bars;
    expectWithin(sections[0].Iy, 30738e-8, 1e-4);
    expectWithin(sections[sections.length - 1].Iy, 20148e-8, 1e-4);
    stations.forEach((at, station) =>
      expect(sections[station] === rafter).toBe(at * COS > 1.999 && at * COS < 9.001),
    );
  });

  it('holds each flange at its own points', () => {
    const onPlan = (points) => points.map((at) => Number((at * COS).toFixed(6)));
    expect(onPlan(rafters.bars[0].top)).toEqual([0, 2.5, 5, 7.5, 10]);
    expect(onPlan(rafters.bars[0].bottom)).toEqual([0, 5, 10]);
    expect(columns.bars[0]).toMatchObject({ top: [0, 1.5, 3, 4.5, 6], bottom: [0, 3, 6], LcrZ: 3 });
  });

  it('matches the revised haunch', async () => {
    const revised = await solve({ ...haunches, kneeDepth: 600, kneeLength: 2.2 });
    const moment = diagram(revised.rafters, 'rafter-right', 'C2', 'My');
    expectWithin(valueAt(moment, 0), -264.62, 1e-3);
    expectWithin(valueAt(moment, 2.2 / COS), -111.67, 1e-3);
    expectWithin(atJoint(revised.results, 'displacements', 'ELS-2', 'ridge')[2], -0.09735, 1e-3);
  });

  it.each([
    ['no haunches', NO_HAUNCHES, {}, 246.8, 138.63],
    ['no shear deformation', haunches, { omitShearDeformation: true }, 260.93, 100.4],
  ])('matches the variant with %s', async (_, given, settings, knee, ridge) => {
    const variant = await solve(given, undefined, settings);
    expectWithin(valueAt(diagram(variant.columns, 'column-right', 'C2', 'My'), 6), -knee, 1e-3);
    expectWithin(atJoint(variant.results, 'displacements', 'ELS-2', 'ridge')[2], -ridge / 1000, 1e-3);
  });
});

// Expected values: the Marín case, part 4, "extra solver references". Line loads are spread over a bay of 1 m.
describe('the Marín portal', async () => {
  const building = shed({ span: 32, length: 8, bays: 8, eavesHeight: 7, pitch: Math.atan(0.2) });
  const [cos, slope] = [Math.cos(building.pitch), Math.hypot(16, 3.2)];
  const strip = 2.04 / cos;
  const walls = [pressing(building, 'wall-left', 5.064), pressing(building, 'wall-right', -2.276)];
  const left = (edge, rest) => [
    pressing(building, 'roof-left', edge, 0, strip),
    pressing(building, 'roof-left', rest, strip),
  ];
  const right = [
    pressing(building, 'roof-right', -5.92, slope - strip),
    pressing(building, 'roof-right', -2.845, 0, slope - strip),
  ];
  const columnWeights = ['wall-left', 'wall-right'].map((wall) => ({
    ...pressing(building, wall, 0),
    pressure: [0, 0, -8.97 / 7],
  }));
  const cases = [
    loadCase('G', 'permanent', [...onRoof(building, 1.203, 'plan'), ...columnWeights]),
    loadCase('Q', 'imposed', onRoof(building, 2.276, 'plan')),
    loadCase('S', 'snow', onRoof(building, 1.674, 'slope')),
    loadCase('W1', 'wind', [...walls, ...left(2.62, 1.93)]),
    loadCase('W2', 'wind', [...walls, ...left(-4.32, -1.87), ...right]),
  ];
  const sections = {
    column: await findSection('HEA 400', 'S275'),
    rafter: await findSection('IPE 450', 'S275'),
  };
  const combinations = combined(cases, [['G', 'persistent', [1]]]);
  const { results } = await solve({ building, ...sections, ...NO_HAUNCHES }, combinations, {
    omitShearDeformation: true,
  });

  it.each([
    ['G', [19.75, 28.22, -67.66, -19.75, 28.22, 67.66]],
    ['Q', [37.36, 36.42, -128, -37.36, 36.42, 128]],
    ['S', [28.03, 27.31, -96.01, -28.03, 27.31, 96.01]],
    ['W1', [-20.77, 23.99, 69.96, -37.07, 8.3, 147.94]],
    ['W2', [-77.85, -42.47, 253.65, 23.09, -44.24, -69.56]],
  ])('has the reactions of %s', (name, expected) => {
    const found = ['base-left', 'base-right'].flatMap((joint) => {
      const [fx, , fz, , my] = atJoint(results, 'reactions', name, joint);
      return [fx, fz, -my];
    });
    found.forEach((value, index) => expectWithin(value, expected[index], 1e-3));
  });
});

describe('frame.portal', () => {
  const flat = shed({ span: 12, length: 10, bays: 2, eavesHeight: 4, pitch: 0 });
  const gravity = combined([loadCase('G', 'permanent', onRoof(flat, 1, 'plan'))], [['U', 'persistent', [1]]]);
  const rigidAxially = (section) => ({ ...section, A: 1e3 * section.A });

  // Kleinlogel, two-hinged rectangular frame: M = w·L² / (4·(2k + 3)), k = (I_beam / I_column)·(h / L).
  // A knee spring S adds its rotation, 2·E·I / (S·L), to the beam's own.
  it.each([undefined, 20_000])(
    'has the closed-form knee moment on pinned bases, with a knee of stiffness %s',
    async (spring) => {
      const given = {
        building: flat,
        column: rigidAxially(column),
        rafter: rigidAxially(rafter),
        base: 'pinned',
        kneeStiffness: spring,
      };
      const { columns } = await solve({ ...given, ...NO_HAUNCHES }, gravity, {
        omitShearDeformation: true,
        analysis: 'first-order',
      });
      const k = (rafter.Iy / column.Iy) * (4 / 12);
      const give = spring ? (2 * 210e6 * rafter.Iy) / (spring * 12) : 0;
      const moment = diagram(columns, 'column-left', 'U', 'My');
      expectWithin(valueAt(moment, 4), -(5 * 144) / (4 * (2 * k + 3 + 3 * give)), 1e-4);
      expect(valueAt(moment, 0)).toBeCloseTo(0, 8);
    },
  );

  it('takes the shape of a monopitch, with a knee at each end', async () => {
    const building = shed({
      span: 12,
      length: 10,
      bays: 2,
      eavesHeight: 4,
      pitch: Math.atan(0.1),
      roof: 'monopitch',
    });
    const { groups } = (await runNode(portal, { building, column, rafter })).outputs.frame;
    expect(groups[0].bars.map(({ length }) => length)).toEqual([4, expect.closeTo(5.2, 9)]);
    expect(groups[1].bars[0].haunches.map((each) => Math.max(each.startDepth, each.endDepth))).toEqual([
      0.54, 0.54,
    ]);
  });

  it('stands a column under each valley, in a group of its own if it has its own section', async () => {
    const building = shed({ span: 12, spans: 3, length: 10, bays: 2, eavesHeight: 4, pitch: 0.1 });
    const counts = async (more) => {
      const { groups } = (await runNode(portal, { building, column, rafter, ...more })).outputs.frame;
      return Object.fromEntries(groups.map(({ id, bars, gauges }) => [id, [bars.length, gauges.length]]));
    };
    expect(await counts({})).toEqual({ columns: [4, 4], rafters: [6, 3] });
    expect(await counts({ innerColumn: rafter })).toEqual({
      columns: [2, 2],
      'inner-columns': [2, 2],
      rafters: [6, 3],
    });
  });

  it('warns that an end frame takes no wind from its gable', async () => {
    const messagesAt = async (position) =>
      (await runNode(portal, { building: JAVEA, column, rafter, position })).messages;
    expect(await messagesAt(6)).toEqual([expect.stringContaining('end frame')]);
    expect(await messagesAt(5)).toEqual([]);
  });

  it.each([
    [{ position: 7 }, /has 6 frames/],
    [{ kneeDepth: 240 }, /shallower than the IPE 300.*overall depth/],
    [{ kneeLength: 9.5 }, /haunches take 10.5\sm.*Shorten/],
    [
      { building: shed({ span: 10, length: 20, bays: 4, eavesHeight: 4, pitch: 0.3, roof: 'hipped' }) },
      /slopes run the length/,
    ],
  ])('refuses bad input %#', async (given, message) => {
    await expect(runNode(portal, { building: JAVEA, column, rafter, ...given })).rejects.toThrow(message);
  });
});
