import { example } from '@testing/examples';
import { expectWithin } from '@testing/close';
import { expectReference } from '@testing/reference';
import { runNode } from '@testing/run-node';
import { describe, expect, it } from 'vitest';
import { calculate } from '@/engine/evaluation';
import { library } from '@nodes/index';
import { shed } from '@nodes/site/shed';
import { envelopeOf } from '../member';
import steelBeam from '../secondary/steel.beam.node';
import steelBracing from '../secondary/steel.bracing.node';
import steelPost from '../secondary/steel.post.node';
import steelPurlin from '../secondary/steel.purlin.node';
import steelMember from '../typed/steel.member.node';
import steelCellular from '../sections/steel.cellular.node';
import { checked, sectionOf } from '@testing/steel';

const javea = (part, what, more = {}) => ({ source: `Jávea, part ${part}`, what, ...more });
const building = shed({ span: 20, length: 30, bays: 5, eavesHeight: 6, pitch: Math.atan(0.06) });

/** One case, of a pressure along each chosen surface's inward normal, as an ultimate and a service combination. */
function pressed(surfaces, pressure, factor = 1, more = {}, on = building) {
  const surfaceLoads = on.surfaces
    .filter(({ id }) => surfaces.includes(id))
    .map(({ id, outline, normal }) => ({
      surface: id,
      area: outline,
      pressure: normal.map((part) => -pressure * part),
    }));
  const list = [
    { name: 'U', situation: 'persistent', terms: [{ index: 0, factor }] },
    { name: 'S', situation: 'characteristic', terms: [{ index: 0, factor: 1 }] },
  ];
  return { cases: [{ id: 'W', label: 'W', kind: 'wind', surfaceLoads, ...more }], list };
}

const extreme = ({ bars }, force, side) => Math[side](...bars.map((bar) => envelopeOf(bar)[force][side]));

describe('purlins', () => {
  async function javeaPurlins(design) {
    const evaluator = await calculate(example('javea-portal-notes'), library);
    const { combinations } = evaluator.result('combinations').outputs;
    const section = await sectionOf({ name: 'IPE 120', Iy: 318, Iz: 27.7, WplY: 60.8, WplZ: 13.58 });
    const given = {
      building,
      combinations,
      section,
      spacing: 2.5,
      selfWeight: false,
      held: 'both',
      ...design,
    };
    return checked('eae', (await runNode(steelPurlin, given)).outputs.member, {
      sectionRule: 'linear',
      deflectionLimit: 200,
    });
  }

  it('deflect 33.1 mm at Jávea and fail, or 28.0 mm under a rigid roof', async () => {
    const [free, rigid] = [await javeaPurlins({}), await javeaPurlins({ diaphragm: true })];
    // The source takes 2.5 m of slope where there are 2.504 m, and loads on plan as on the slope.
    const within = 0.003;
    expectReference(
      1000 * free.item('deflection').demand,
      '33.08',
      javea(8, 'purlin deflection', { unit: 'mm', within }),
    );
    expectReference(
      1000 * rigid.item('deflection').demand,
      '28.04',
      javea(8, 'purlin deflection, rigid roof', { unit: 'mm', within }),
    );
    expect([free.item('deflection').verdict, rigid.item('deflection').verdict]).toEqual(['fail', 'pass']);
    // The source's 0.106 qL² is 0.1053 qL² exactly.
    expectWithin(free.use('section'), (0.955 * 0.1053) / 0.106, within);
  });

  // Three-moment equation, for equal spans.
  it.each([
    [1, 1 / 8, 0],
    [2, 9 / 128, -1 / 8],
    [5, 0.0779, -2 / 19],
  ])('continuous over %i bays', async (continuousOver, sagging, hogging) => {
    const hall = shed({
      span: 20,
      length: 6 * continuousOver * 2,
      bays: 2 * continuousOver,
      eavesHeight: 6,
      pitch: 0,
    });
    const combinations = pressed(['roof-left'], 1, 1, {}, hall);
    const given = {
      building: hall,
      combinations,
      section: await sectionOf('IPE 140'),
      spacing: 2,
      continuousOver,
    };
    const { member } = (await runNode(steelPurlin, given)).outputs;
    expectWithin(extreme(member, 'My', 'max'), sagging * 2 * 36, 1e-3);
    expect(extreme(member, 'My', 'min')).toBeCloseTo(hogging * 2 * 36, 6);
  });

  it('take the point load in place of the uniform one, and their weight sideways as rails', async () => {
    const section = await sectionOf('IPE 140');
    const roof = pressed(['roof-left'], 0.01, 1.5, { pointLoad: 1 });
    const pointLoaded = await runNode(steelPurlin, {
      building,
      combinations: roof,
      section,
      continuousOver: 1,
    });
    expectWithin(
      extreme(pointLoaded.outputs.member, 'My', 'max'),
      (1.5 * Math.cos(building.pitch) * 6) / 4,
      1e-9,
    );

    const rails = {
      building,
      combinations: pressed([], 0, 1, { selfWeight: true }),
      section,
      on: 'walls',
      continuousOver: 1,
    };
    const weight = section.A * 78.5;
    const sideways = async (sagRods) => {
      const { member } = (await runNode(steelPurlin, { ...rails, sagRods })).outputs;
      return Math.max(extreme(member, 'Mz', 'max'), -extreme(member, 'Mz', 'min'));
    };
    expectWithin(await sideways(0), (weight * 36) / 8, 1e-9);
    expectWithin(await sideways(1), (weight * 9) / 8, 1e-9);
  });

  it('buckle by the free flange under suction, and not under pressure', async () => {
    const ltb = async (pressure) => {
      const given = {
        building,
        combinations: pressed(['roof-left'], pressure),
        section: await sectionOf('IPE 140'),
        continuousOver: 1,
      };
      const { use } = await checked('ce', (await runNode(steelPurlin, given)).outputs.member);
      return use('ltb') / use('bending-y');
    };
    expect(await ltb(0.5)).toBeCloseTo(1, 9);
    expect(await ltb(-0.5)).toBeGreaterThan(2);
  });
});

describe('gable posts', () => {
  it('bend as a propped cantilever, or as a simple span', async () => {
    const box = shed({ span: 20, length: 30, bays: 5, eavesHeight: 6.6, pitch: 0 });
    const given = {
      building: box,
      combinations: pressed(['gable-front'], 0.54, 1.5, {}, box),
      section: await sectionOf('IPE 220'),
    };
    const fixed = (await runNode(steelPost, given)).outputs.member;
    expectReference(-extreme(fixed, 'My', 'min'), '22.052', javea(10, 'gable post moment', { unit: 'kN·m' }));
    expectReference(
      extreme(fixed, 'Vz', 'max'),
      '16.71',
      javea(10, 'gable post, base reaction', { unit: 'kN' }),
    );
    const pinned = (await runNode(steelPost, { ...given, base: 'pinned' })).outputs.member;
    expectWithin(extreme(pinned, 'My', 'max'), (4.05 * 6.6 ** 2) / 8, 1e-9);
  });

  it('carry half a bay of roof, unless their heads slide', async () => {
    const given = {
      building,
      combinations: pressed(['roof-left', 'roof-right'], 1),
      section: await sectionOf('IPE 220'),
    };
    expectWithin(extreme((await runNode(steelPost, given)).outputs.member, 'N', 'min'), -5 * 3, 1e-9);
    expect(
      extreme((await runNode(steelPost, { ...given, carriesRoof: false })).outputs.member, 'N', 'min'),
    ).toBeCloseTo(0, 9);
    await expect(runNode(steelPost, { ...given, spacing: 20 })).rejects.toThrow(/smaller spacing/);
  });
});

describe('cross bracing', () => {
  const combinations = pressed(['gable-front'], 0.4725, 1.5, { blowing: [0, 1, 0] });

  it('gives the diagonals of Jávea', async () => {
    const given = { building, combinations, postBase: 'fixed' };
    const roof = await runNode(steelBracing, { ...given, section: await sectionOf('L 50x5') });
    // The source takes the panel on plan.
    expectReference(
      extreme(roof.outputs.member, 'N', 'max'),
      '21.589',
      javea(10, 'roof diagonal', { unit: 'kN', within: 1e-3 }),
    );
    expectReference(
      (await checked('eae', roof.outputs.member)).use('tension'),
      '0.330',
      javea(10, 'roof diagonal, one leg'),
    );
    expect(roof.messages.join()).toMatch(/only estimated/);
    const wall = await runNode(steelBracing, { ...given, section: await sectionOf('#100x3'), in: 'wall' });
    expectReference(
      extreme(wall.outputs.member, 'N', 'max'),
      '30.784',
      javea(10, 'wall diagonal', { unit: 'kN' }),
    );
  });

  // EN 1993-1-1 (5.13): q = 8·ΣN·(e0 + δq)/L², whose end shear is qL/2.
  it('adds the force that holds the rafters straight', async () => {
    const section = await sectionOf('L 50x5');
    const rafters = {
      bars: [{ section: await sectionOf('IPE 300'), forces: Float64Array.of(-50, 0, 0, 0, 90, 0) }],
    };
    const tension = async (more) =>
      extreme(
        (await runNode(steelBracing, { building, combinations, section, ...more })).outputs.member,
        'N',
        'max',
      );
    const [count, L] = [3, 20];
    const q =
      (8 * count * (50 + 90 / 0.3) * ((Math.sqrt(0.5 * (1 + 1 / count)) * L) / 500 + L / 2000)) / L ** 2;
    expectWithin(
      (await tension({ rafters })) - (await tension({ allowance: 1 })),
      (((q * L) / 2) * Math.hypot(6, 5.009)) / 6,
      1e-4,
    );
  });

  it('refuses loads with no wind along the building', async () => {
    const given = { building, combinations: pressed(['wall-left'], 1), section: await sectionOf('L 50x5') };
    await expect(runNode(steelBracing, given)).rejects.toThrow(/wind along the building/);
  });
});

describe('floor beams', () => {
  // Closed forms: M and δ over qL² and qL⁴/EI.
  it.each([
    ['simple', 1 / 8, 5 / 384, 1],
    ['propped', 1 / 8, 1 / 184.6, 1],
    ['fixed', 1 / 12, 1 / 384, 1],
    ['cantilever', 1 / 2, 1 / 8, 2],
  ])('%s', async (ends, moment, deflection, spans) => {
    const section = await sectionOf('IPE 300');
    const { member } = (
      await runNode(steelBeam, {
        section,
        ends,
        span: 4,
        width: 2,
        permanent: 3,
        imposed: 2,
        selfWeight: false,
      })
    ).outputs;
    const { item } = await checked('cte', member, { finishes: 'brittle' });
    expectWithin(item('bending-y').demand, moment * (1.35 * 6 + 1.5 * 4) * 16, 1e-9);
    expectWithin(item('deflection').demand, (deflection * 10 * 4 ** 4) / (210e6 * section.Iy), 1e-3);
    expectWithin(
      item('deflection-comfort').utilisation,
      (item('deflection').demand * 0.4 * 350) / (4 * spans),
      1e-9,
    );
    expectWithin(
      item('deflection-appearance').utilisation,
      (item('deflection').demand * 0.84 * 300) / (4 * spans),
      1e-9,
    );
  });
});

describe('cellular beams', () => {
  async function cellular(openings) {
    const { section } = (
      await runNode(steelCellular, { parent: await sectionOf('IPE 400'), depth: 600, ...openings })
    ).outputs;
    const floor = {
      section,
      span: 10,
      width: 1,
      permanent: 0,
      imposed: 20,
      selfWeight: false,
      restraintSpacing: 0,
    };
    return checked('ec3', (await runNode(steelBeam, floor)).outputs.member);
  }

  // An independent calculation: V = 150 kN; tees 100 mm deep, of a 180 × 13.5 flange and an 8.6 mm stem.
  it('checks the posts and the tees', async () => {
    const { item } = await cellular({ diameter: 400, pitch: 600 });
    const centroid = (2430 * 6.75 + 743.9 * 56.75) / 3173.9;
    expectWithin(item('web-post-shear').demand, (150 * 600) / (600 - 2 * centroid), 1e-6);
    expectWithin(item('web-post-shear').resistance, (200 * 8.6 * 0.275) / Math.sqrt(3), 1e-9);
    // λ = 1.75 × 447.2 / (8.6 × 86.81) = 1.048, so χ = 0.5125.
    expectWithin(item('web-post-buckling').resistance, 0.5125 * 200 * 8.6 * 0.275, 1e-3);
  });

  // A tee 120 mm deep has A = 3346 mm² and Wpl = 61 990 mm³; n = 200 / 0.5631 / (3346 × 0.275) = 0.386.
  it('bends the tees with what their axial force leaves', async () => {
    const { section } = (
      await runNode(steelCellular, {
        parent: await sectionOf('IPE 400'),
        depth: 600,
        diameter: 400,
        pitch: 600,
      })
    ).outputs;
    const { item } = await checked(
      'ec3',
      (await runNode(steelMember, { section, My: 200, Vz: 100 })).outputs.member,
    );
    expectWithin(item('vierendeel').demand, (100 * 0.45 * 0.4) / 4, 1e-9);
    expectWithin(item('vierendeel').resistance, 61990e-9 * 275e3 * (1 - 0.386 ** 2), 1e-3);
  });

  it('does not pass outside the model’s scope, and refuses impossible openings', async () => {
    expect((await cellular({ diameter: 400, pitch: 500 })).item('vierendeel').verdict).toBe('not-checked');
    expect((await cellular({ diameter: 490, pitch: 700 })).item('vierendeel').verdict).toBe('not-checked');
    await expect(cellular({ diameter: 580, pitch: 900 })).rejects.toThrow(/cuts the flanges/);
    await expect(cellular({ diameter: 400, pitch: 400 })).rejects.toThrow(/overlap/);
  });
});
