import solver from '@nodes/frame/analysis/frame.solver.node';
import { atJoint } from '@nodes/frame/fixtures/read';
import portal from '@nodes/frame/portal/frame.portal.node';
import { areaOf, DEGREE, forceOf, loadsAt, SITE, surfaceNamed, windOn } from '@testing/actions';
import { runNode } from '@testing/run-node';
import { sectionOf } from '@testing/steel';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import roofLoads from '../gravity/loads.roof.node';
import snowLoad from '../snow/snow.load.node';

const SEEDED = { seed: 20261221, numRuns: 40 };
const KINDS = [
  { roof: 'duopitch' },
  { roof: 'monopitch' },
  { roof: 'hipped' },
  { roof: 'duopitch', spans: 3 },
  { roof: 'duopitch', canopy: true },
  { roof: 'monopitch', canopy: true },
];
const sizes = fc.record({
  span: fc.integer({ min: 6, max: 30 }),
  length: fc.integer({ min: 6, max: 80 }),
  eavesHeight: fc.integer({ min: 3, max: 14 }),
  pitch: fc.integer({ min: 1, max: 30 }),
});

/** Points inside a convex outline, at irrational shares so that none falls on a zone's edge. */
function pointsIn(outline) {
  return Array.from({ length: 12 }, (_, point) => {
    const weights = outline.map(
      (_, corner) => (((point + 1) * Math.sqrt([2, 3, 5, 7, 11][corner])) % 1) ** 4,
    );
    const total = weights.reduce((sum, weight) => sum + weight);
    return [0, 1].map((axis) =>
      outline.reduce((sum, corner, at) => sum + (corner[axis] * weights[at]) / total, 0),
    );
  });
}

function expectCoveredOnce(loadCase, { id, outline }) {
  const loads = loadCase.surfaceLoads.filter(({ surface }) => surface === id);
  expect(loads.reduce((sum, { area }) => sum + areaOf(area), 0)).toBeCloseTo(areaOf(outline), 6);
  expect(pointsIn(outline).filter((point) => loadsAt(loadCase, id, point).length !== 1)).toEqual([]);
}

describe('the zones', () => {
  it.each(KINDS)('cover each surface exactly once: %o', async (kind) => {
    const property = fc.asyncProperty(sizes, async (size) => {
      const length = kind.roof === 'hipped' ? Math.max(size.length, size.span) : size.length;
      const { building, cases } = await windOn({ ...size, ...kind, length });
      const whole = cases.filter(({ label }) => !label.en.includes('half'));
      expect(whole.length).toBeGreaterThanOrEqual(4);
      for (const loadCase of whole)
        for (const surface of building.surfaces) expectCoveredOnce(loadCase, surface);
    });
    await fc.assert(property, SEEDED);
  });

  // The figures of tables D.3 to D.6. `along` is measured from the windward edge, `side` from the nearer side.
  const corner = (side, e) => (side < e / 4 ? 'F' : 'G');
  const wallZone = ({ along, e }) => (along < e / 10 ? 'A' : along < e ? 'B' : 'C');
  const endOn = ({ along, side, e }) => (along < e / 10 ? corner(side, e) : along < e / 2 ? 'H' : 'I');
  const oneSlope = ({ along, side, e }) => (along < e / 10 ? corner(side, e) : 'H');
  const twoSlopes = (place) => {
    const pastRidge = place.along - place.depth / 2;
    return pastRidge < 0 ? oneSlope(place) : pastRidge < place.e / 10 ? 'J' : 'I';
  };

  function expectedZone(building, surface, [u, v], direction) {
    const at = surface.origin.map((start, axis) => start + u * surface.uAxis[axis] + v * surface.vAxis[axis]);
    const axis = ['left', 'right'].includes(direction) ? 0 : 1;
    const sense = ['left', 'front'].includes(direction) ? 1 : -1;
    const plan = [building.span, building.length];
    const [depth, breadth] = [plan[axis], plan[1 - axis]];
    const place = {
      along: sense > 0 ? at[axis] : depth - at[axis],
      side: Math.min(at[1 - axis], breadth - at[1 - axis]),
      e: Math.min(breadth, 2 * building.ridgeHeight),
      depth,
    };
    const facing = Math.round(-sense * surface.normal[axis]);
    if (surface.kind === 'wall') return facing === 0 ? wallZone(place) : facing > 0 ? 'D' : 'E';
    if (building.pitch < 5.001 * DEGREE) return endOn(place);
    if (axis === 0) return building.roof === 'duopitch' ? twoSlopes(place) : oneSlope(place);
    const zone = endOn(place);
    if (zone !== 'F' || building.roof === 'duopitch') return zone;
    return at[0] < building.span / 2 ? 'Finf' : 'Fsup';
  }

  it.each(['duopitch', 'monopitch'])('lie where the figures put them on a %s shed', async (roof) => {
    const winds = fc.constantFrom('left', 'right', 'front', 'back');
    const property = fc.asyncProperty(sizes, winds, async (size, directions) => {
      const { building, cases } = await windOn({ ...size, roof }, { directions });
      for (const surface of building.surfaces) {
        const points = pointsIn(surface.outline);
        expect(points.map((point) => loadsAt(cases[0], surface.id, point)[0].zone)).toEqual(
          points.map((point) => expectedZone(building, surface, point, directions)),
        );
      }
    });
    await fc.assert(property, { ...SEEDED, numRuns: 150 });
  });
});

describe('the portals', () => {
  /** The reactions of one portal to each load case, summed over its joints. */
  async function reactionsOf(building, cases, position) {
    const section = await sectionOf('HEB 400');
    const { frame } = (await runNode(portal, { building, column: section, rafter: section, position }))
      .outputs;
    const list = [{ name: 'only', situation: 'persistent', terms: [{ index: 0, factor: 1 }] }];
    const given = { frame, combinations: { cases, list }, analysis: 'first-order' };
    const { results } = (await runNode(solver, given)).outputs;
    return cases.map(({ id }) => {
      const joints = frame.joints.map((joint) => atJoint(results, 'reactions', id, joint.id));
      return [0, 1, 2].map((axis) => joints.reduce((sum, reaction) => sum + reaction[axis], 0));
    });
  }

  it.each(KINDS.filter(({ roof }) => roof !== 'hipped'))('together carry every load: %o', async (kind) => {
    const shape = { span: 14, length: 21, bays: 3, pitch: 17, ...kind };
    const { building, cases: wind } = await windOn(shape, { internalPressure: true, friction: true }, {});
    const snow = await runNode(snowLoad, { site: { ...SITE, altitude: 1200 }, building, upperRun: 5 });
    const roof = await runNode(roofLoads, { building, selfWeight: false, cladding: 0.1 });
    const cases = [...roof.outputs.loads.cases, ...snow.outputs.loads.cases, ...wind];
    const frames = await Promise.all([1, 2, 3, 4].map((position) => reactionsOf(building, cases, position)));

    cases.forEach(({ id, surfaceLoads }, index) => {
      const loads = surfaceLoads.filter(
        ({ surface }) => Math.abs(surfaceNamed(building, surface).normal[1]) < 0.5,
      );
      for (const axis of [0, 2]) {
        const carried = frames.reduce((sum, frame) => sum - frame[index][axis], 0);
        expect.soft(carried, `${id}, axis ${axis}`).toBeCloseTo(forceOf(loads, axis), 5);
      }
    });
  });
});
