import { expectWithin } from '@testing/close';
import { runNode } from '@testing/run-node';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import floorLoads from '@nodes/actions/gravity/loads.floor.node';
import { areaOf } from '@nodes/shared/polygon';
import { shed } from '@nodes/site/shed';
import { storeyed } from '@nodes/site/storeys';
import { findSection } from '@nodes/steel/sections';
import { combined, loadCase, onRoof, pressing } from '../fixtures/loads';
import { atJoint, diagram, peak } from '../fixtures/read';
import { solve, underLoads } from '@testing/frames';
import { barsOf } from '../frame';
import { loadsByCase, resultantOf } from '../loads/case-loads';
import portal from '../portal/frame.portal.node';
import gable from '../shed/frame.gable.node';
import wholeShed from '../shed/frame.shed.node';
import storeys from '../storeyed/frame.storeyed.node';
import truss from '../truss/frame.truss.node';

const [column, rafter, tube] = await Promise.all(
  ['HEB 300', 'IPE 360', 'SHS 100x100x5'].map((name) => findSection(name, 'S275')),
);
const frameOf = async (node, building, given = {}) =>
  (await runNode(node, { building, column, rafter, ...given })).outputs.frame;
const once = (cases) =>
  combined(cases, [
    ['U', 'persistent', [1]],
    ['S', 'characteristic', [1]],
  ]);

const SEEDED = { seed: 5, numRuns: 12 };
const between = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((tenths) => tenths / 10);
const sheds = fc.record({
  span: between(8, 26),
  spans: fc.integer({ min: 1, max: 2 }),
  length: between(20, 30),
  bays: fc.integer({ min: 3, max: 5 }),
  eavesHeight: between(4, 8),
  pitch: between(1, 4).map((each) => each / 12),
});

/** A different slanting pressure on every surface, and what they add up to. */
function pressuresOn({ surfaces }) {
  const loads = surfaces.map(({ id, outline }, index) => ({
    surface: id,
    area: outline,
    pressure: [0.3 + index, 1 - 0.4 * index, -2 + 0.3 * index],
  }));
  const total = [0, 1, 2].map((axis) =>
    loads.reduce((sum, { area, pressure }) => sum + areaOf(area) * pressure[axis], 0),
  );
  return { wind: loadCase('W', 'wind', loads), total };
}

const reaching = (frame, wind) => resultantOf(frame, loadsByCase(frame, [wind])[0]);
const expectSame = (sum, total) => sum.forEach((value, axis) => expect(value).toBeCloseTo(total[axis], 6));

describe('the loads that reach a frame add up to the pressures over the surfaces', () => {
  it('in a whole shed, skew or not', () =>
    fc.assert(
      fc.asyncProperty(sheds, fc.constantFrom(0, 3, -3), async (sizes, skew) => {
        const building = shed(sizes);
        const { wind, total } = pressuresOn(building);
        expectSame(reaching(await frameOf(wholeShed, building, { skew }), wind), total);
      }),
      SEEDED,
    ));

  it.each([
    ['portals', portal, {}],
    ['trusses', truss, { rafter: tube }],
  ])('in a row of %s between two gable frames', (_, inner, given) =>
    fc.assert(
      fc.asyncProperty(sheds, async (sizes) => {
        const building = shed(sizes);
        const { wind, total } = pressuresOn(building);
        const frames = [await frameOf(gable, building), await frameOf(gable, building, { end: 'back' })];
        for (let position = 2; position <= sizes.bays; position++)
          frames.push(await frameOf(inner, building, { ...given, position }));
        // A plane frame takes nothing along the building.
        for (const axis of [0, 2])
          expect(frames.reduce((sum, frame) => sum + reaching(frame, wind)[axis], 0)).toBeCloseTo(
            total[axis],
            6,
          );
      }),
      SEEDED,
    ),
  );

  it('in a storeyed frame, with cantilevers or not', () =>
    fc.assert(
      fc.asyncProperty(
        sheds,
        fc.array(between(3, 5), { minLength: 1, maxLength: 3 }),
        fc.constantFrom(0, 1.5),
        async (sizes, storeyHeights, cantilever) => {
          const building = storeyed({ ...sizes, storeyHeights });
          const { wind, total } = pressuresOn(building);
          expectSame(reaching(await frameOf(storeys, building, { cantilever }), wind), total);
        },
      ),
      SEEDED,
    ));
});

// Expected values: statics of a simply supported truss, by sections.
describe('a pinned truss on supports', () => {
  const building = shed({ span: 16, length: 30, bays: 5, eavesHeight: 6, pitch: 0 });
  // The chords run on through their joints, so statics holds when they have next to no stiffness in bending.
  const limp = { ...tube, Iy: tube.Iy / 1e4 };
  const onSupports = (pattern) =>
    frameOf(truss, building, {
      column: undefined,
      rafter: limp,
      pattern,
      joints: 'pinned',
      depth: 2,
      purlinSpacing: 2,
    });

  it.each([
    ['pratt', 1],
    ['howe', -1],
  ])('%s: has the chord force M/h, and the end diagonal V/sin 45°', async (pattern, sign) => {
    const { member, results } = await solve(
      await onSupports(pattern),
      once([loadCase('Q', 'imposed', onRoof(building, 1, 'plan'))]),
    );
    const chord = sign > 0 ? ['top chord', 'top-chord-left'] : ['bottom chord', 'bottom-chord'];

    expectWithin(
      peak(diagram(await member(chord[0]), chord[1], 'U', 'N')),
      (-sign * 6 * 16 ** 2) / 8 / 2,
      3e-3,
    );
    expectWithin(peak(diagram(await member('web'), 'web-1', 'U', 'N')), sign * (48 - 6) * Math.SQRT2, 1e-4);
    expect(atJoint(results, 'reactions', 'U', 'B0')[2]).toBeCloseTo(48, 6);
  });

  it.each(['pratt', 'howe', 'warren', 'warren-posts'])(
    '%s: stands when it is triangular too',
    async (pattern) => {
      const pitched = shed({ span: 16, length: 30, bays: 5, eavesHeight: 6, pitch: 0.4 });
      const frame = await frameOf(truss, pitched, {
        column: undefined,
        rafter: limp,
        pattern,
        joints: 'pinned',
        depth: 0,
        purlinSpacing: 2.5,
      });
      const { member } = await solve(frame, once([loadCase('Q', 'imposed', onRoof(pitched, 1, 'plan'))]));
      expectWithin(
        peak(diagram(await member('bottom chord'), 'bottom-chord', 'U', 'N')),
        42 / Math.tan(0.4),
        1e-4,
      );
    },
  );
});

describe('a whole shed', async () => {
  const building = shed({ span: 20, length: 30, bays: 5, eavesHeight: 6, pitch: 0.1 });
  const frame = await frameOf(wholeShed, building, { base: 'pinned' });

  it('bends its middle frames as the plane portal does', async () => {
    const snow = once([loadCase('S', 'snow', onRoof(building, 1, 'plan'))]);
    const plane = await (
      await solve(await frameOf(portal, building, { base: 'pinned' }), snow)
    ).member('columns');
    const { member } = await solve(frame, snow);
    expectWithin(
      peak(diagram(await member('columns'), 'F3-column-left', 'U', 'My')),
      peak(diagram(plane, 'column-left', 'U', 'My')),
      0.01,
    );
    const purlins = await member('purlins');
    const bar = purlins.bars.find(({ id }) => id.startsWith('B3'));
    // Six gaps a slope; the purlin takes the part square to the roof, on 6 m.
    expectWithin(peak(diagram(purlins, bar.id, 'U', 'My')), ((10 / 6) * Math.cos(0.1) * 36) / 8, 1e-6);
  });

  it('takes a push along the eaves down the taut diagonal of each cross alone', async () => {
    const { member, results } = await underLoads(
      frame,
      'on; F; direction\nF1-knee-left; 30; Y\nF1-knee-right; 30; Y',
    );
    const walls = await member('wall-bracing');
    const pull = (id) => peak(diagram(walls, id, 'U', 'N'));
    expect([pull('B1-wall-1b'), pull('B5-wall-1b')]).toEqual([0, 0]);
    expectWithin(pull('B1-wall-1a') + pull('B5-wall-1a'), 30 * Math.SQRT2, 1e-3);
    expect(results.order).toBe('first');
  });

  it('measures a gable rafter’s sag from post to post', async () => {
    const { member } = await solve(
      await frameOf(gable, building),
      once([pressing(building, 'gable-front', 1)].map((load) => loadCase('W', 'wind', [load]))),
    );
    expect((await member('rafters')).deformations.map(({ reference }) => Math.round(reference))).toEqual([
      20, 5, 5, 5, 5,
    ]);
    // The post at 5 m carries 5 m of wall, simply supported on about 6.5 m.
    expectWithin(
      Math.abs(peak(diagram(await member('posts'), 'post-1', 'U', 'My'))),
      (5 * 6.5 ** 2) / 8,
      0.01,
    );
  });
});

describe('a storeyed frame', async () => {
  const building = storeyed({ span: 6, spans: 2, length: 10, bays: 2, storeyHeights: [4, 3] });

  it('sways as a shear building when its beams are stiff', async () => {
    const stiff = { ...rafter, Iy: 1e3, A: 10 };
    const frame = await frameOf(storeys, building, { rafter: stiff, column: { ...column, A: 100 } });
    const { results } = await underLoads(frame, 'on; F; direction\nA2-2; 90; X');
    // Nine columns, each of stiffness 12·E·I/h³.
    const expected = (10 * (4 ** 3 + 3 ** 3)) / (12 * 210e6 * column.Iy);
    for (const joint of ['A1-2', 'C3-2'])
      expectWithin(atJoint(results, 'displacements', 'U', joint)[0], expected, 1e-4);
  });

  it('hangs the façade on the side beams too', async () => {
    const frame = await frameOf(storeys, building);
    const [weight] = (await runNode(floorLoads, { building, permanent: 4, partitions: 0, facade: 7 })).outputs
      .loads.cases;
    const { members } = barsOf(frame).find(({ id }) => id === 'beam-A1-A2-1');
    const onSide = loadsByCase(frame, [weight])[0].filter(({ member }) => members.includes(member));
    expectWithin(-resultantOf(frame, onSide)[2], 5 * (7 + 4 * 0.25) + 7 * 0.25, 1e-9);
  });

  it('is not to be carried by a portal, nor a shed by it', async () => {
    await expect(frameOf(portal, building)).rejects.toThrow('The building has floors');
    await expect(
      frameOf(storeys, shed({ span: 20, length: 30, bays: 5, eavesHeight: 6, pitch: 0.1 })),
    ).rejects.toThrow('no storeys');
  });
});
