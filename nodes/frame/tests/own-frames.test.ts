// Expected values: closed forms of beams and frames.
import { expectWithin } from '@testing/close';
import { runNode } from '@testing/run-node';
import { describe, expect, it } from 'vitest';
import byCte from '@nodes/actions/combination/combination.cte.node';
import { findSection } from '@nodes/steel/sections';
import changeBars from '../change/frame.bars.node';
import merge from '../change/frame.merge.node';
import changeSupports from '../change/frame.supports.node';
import { JAVEA, javeaCombinations } from '../fixtures/javea';
import { atJoint, diagram, peak, valueAt } from '../fixtures/read';
import { directCase, free, solve, underLoads } from '@testing/frames';
import { barsOf } from '../frame';
import beamNode from '../free/frame.beam.node';
import freeNode from '../free/frame.free.node';
import portal from '../portal/frame.portal.node';

const [section, deeper] = [await findSection('IPE 300', 'S275'), await findSection('IPE 400', 'S275')];
const EI = 210e6 * section.Iy;
const frameOf = async (node, given) => (await runNode(node, given)).outputs.frame;
const beam = (given) => frameOf(beamNode, { section, ...given });
const moments = async (frame, loads, bar) =>
  diagram(await (await underLoads(frame, loads)).member(bar), bar, 'U', 'My');

describe('a continuous beam', () => {
  it('has qL²/8 over the middle of two spans, and 5qL/4 on it', async () => {
    const frame = await beam({ spans: '6; 6' });
    expectWithin(valueAt(await moments(frame, 'on; q\nbeams; 10', 'span-1'), 6), -45, 1e-9);
    expectWithin(
      atJoint((await underLoads(frame, 'on; q\nvigas; 10')).results, 'reactions', 'U', 'support-2')[2],
      75,
      1e-9,
    );
  });

  it('takes a force, and a load that grows over part of a span', async () => {
    const frame = await beam({ spans: '6' });
    expectWithin(peak(await moments(frame, 'on; F; from\nvano 1; 12; 2', 'span-1')), (12 * 2 * 4) / 6, 1e-9);
    const { results } = await underLoads(frame, 'on; q; q2; from; to\nspan 1; 0; 8; 1,5; 4,5');
    expectWithin(atJoint(results, 'reactions', 'U', 'support-2')[2], (12 * 3.5) / 6, 1e-9);
  });

  it('as a cantilever has a free tip, twice its length, and FL³/3EI', async () => {
    const frame = await beam({ spans: '', rightOverhang: 3, leftFixed: true });
    const { bars, deformations } = await (await underLoads(frame, 'on; F\nright tip; 10')).member('beams');
    expect(bars[0]).toMatchObject({ top: [0], bottom: [0], LcrY: 6, LcrZ: 6 });
    expect(deformations[0].reference).toBe(6);
    expectWithin(deformations[0].total[0], (10 * 27) / (3 * EI), 1e-9);
    await expect(beam({ spans: '', rightOverhang: 3 })).rejects.toThrow('at least one span');
  });
});

describe('direct loads', () => {
  it.each([
    ['on; q\ngirders; 1', 'no such group, bar or joint. Its groups are: Beams'],
    ['on; F\nspan 1; 1', 'needs its position'],
    ['on; F; from\nspan 1; 1; 7', /between 0 and 6\sm/],
    ['on; q; from; to\nspan 1; 1; 4; 2', 'must rise'],
    ['on; q; direction\nspan 1; 1; Y', 'out of the plane'],
    ['on; q; direction\nspan 1; 1; local y', 'out of the plane'],
    ['on; M; direction\nsupport 1; 1; X', 'out of the plane'],
    ['on; M; direction\nspan 1; 1; Y', 'acts on a joint'],
    ['on; q\nsupport 1; 1', 'a joint takes a force or a moment'],
    ['on; M\nsupport 1; 1', 'Line 2, column "direction": A moment needs its axis'],
    ['on; q; F\nspan 1; 1; 2', 'Line 2, column "F": Fill in one'],
    ['on; q\nspan 1; 1.500', 'Line 2, column "q": "1.500" may have decimals or thousands'],
    ['on; q\nspan 1; 3 kN', 'Line 2, column "q"'],
    ['on; q\nspan 1; 3; 4', '"4" lies under no column'],
    ['on; load\nspan 1; 3', 'There is no column "load"'],
    ['q\n3', 'The column "on" is missing'],
    ['on; q', 'has no load'],
  ])('refuses %j', async (table, message) => {
    await expect(underLoads(await beam({ spans: '6' }), table)).rejects.toThrow(message);
  });

  it('reads the same from tabs, commas, Spanish and other units', async () => {
    const plain = await directCase('on; q; from\nbeams; 1.5; 0.25');
    for (const table of [
      '\ufeffSobre\tq (N/m)\tDesde [cm]\r\n\r\nbeams\t1500\t25\r\n',
      'from,on,q\n250 mm,"beams",1.5',
      'on;q;from\nbeams;1,500;0,25',
    ])
      expect((await directCase(table)).onFrame).toEqual(plain.onFrame);
  });

  it('of one use lead together, and each may be absent', async () => {
    const span = (name) => directCase(`on; q\nspan 1; 1`, { kind: 'imposed', name });
    const cases = [await directCase('on; q\nbeams; 1'), await span('Q1'), await span('Q2')];
    const names = (await runNode(byCte, { loads: [{ cases }] })).outputs.combinations.list.map(
      ({ name }) => name,
    );
    expect(names).toEqual(
      expect.arrayContaining(['1.35 G + 1.5 Q1 + 1.5 Q2', '1.35 G + 1.5 Q1', '1.35 G + 1.5 Q2']),
    );
  });

  it('are asked for when a frame carries no surface', async () => {
    await expect(solve(await beam({}), javeaCombinations())).rejects.toThrow('this frame carries none');
  });
});

describe('a free frame', () => {
  const JOINTS = 'joint; x; z; support\nA; 0; 0; pinned\nB; 0; 4\nC; 6; 4\nD; 6; 0; pinned\nE; 3; 4';
  const BARS = 'bar; from; to; hinges\nP1; A; B\nV; B; C\nP2; D; C';

  it('picks up the joints on a bar, and has the thrust of a two-pinned portal', async () => {
    const frame = await free(JOINTS, BARS, { section: { ...section, A: 100 } });
    expect(barsOf(frame).find(({ id }) => id === 'V').members).toHaveLength(2);
    const { results, member } = await underLoads(frame, 'on; F\nE; 40');
    expectWithin(
      atJoint(results, 'reactions', 'U', 'A')[0],
      (3 * 40 * 6) / (8 * 4 * ((2 * 4) / 6 + 3)),
      1e-5,
    );
    // Pinned at its feet, it sways: by x·tan x = 6·h/L, β = π/x = 2.484.
    expectWithin((await member('columns')).bars[0].LcrY, 2.484 * 4, 0.02);
  });

  it('is in 3D when its joints are, and twists', async () => {
    const frame = await free(
      'nudo; x; y; z; apoyo\nA; 0; 0; 0; empotrado\nB; 3; 0; 0\nC; 3; 2; 0',
      'barra; desde; hasta; perfil\nV1; A; B; CHS 219.1x8\nV2; B; C; CHS 219.1x8',
    );
    const { member } = await underLoads(frame, 'on; F\nC; 5');
    expect(frame.plane).toBe(false);
    expectWithin(Math.abs(peak(diagram(await member('V1'), 'V1', 'U', 'T'))), 10, 1e-9);
  });

  it('shows how a mechanism moves', async () => {
    const refusal = await underLoads(
      await free(JOINTS, BARS.replace('B; C', 'B; C; both')),
      'on; F\nE; 40',
    ).catch((error) => error);
    expect(refusal.message).toMatch(/mechanism: joints B, C, E can move freely along X/);
    const [column] = refusal.space.shapes.filter(({ rest }) => rest);
    expect(column.points[0]).toEqual(column.rest[0]);
    expect(column.points[1][0] - column.rest[1][0]).toBeGreaterThan(0.1);
  });

  it('warns of a splice that it takes as held', async () => {
    const { messages } = await runNode(freeNode, {
      joints: JOINTS,
      bars: BARS.replace('V; B; C', 'V; B; E\nW; E; C'),
    });
    expect(messages).toEqual([expect.stringContaining('Only two bars in line meet at E')]);
  });

  it.each([
    [`${JOINTS}\nF; 3; 4`, BARS, 'Line 7, column "joint": "F" coincides with "E"'],
    [`${JOINTS}\nA; 9; 9`, BARS, 'An earlier row has this name'],
    [`${JOINTS}\nF; 9; 9`, BARS, 'No bar reaches this joint'],
    [`${JOINTS}\nF; 9`, BARS, 'column "z": The cell is empty'],
    [JOINTS.replace('pinned', 'glued'), BARS, '"glued" is none of: fixed, pinned, roller, free'],
    [JOINTS, `${BARS}\nW; B; Z`, 'Line 5, column "to": There is no joint "Z"'],
    [JOINTS, `${BARS}\nW; E; C`, 'It overlaps the bar "V"'],
    [JOINTS, 'bar; from; to; section\nP1; A; B; IPE 301', 'Line 2, column "section"'],
    [JOINTS, 'bar; from; to; roll\nP1; A; B; 30', 'only quarter turns'],
    [JOINTS, '', 'no bars'],
  ])('names the fault in its tables (%#)', async (joints, bars, message) => {
    await expect(free(joints, bars)).rejects.toThrow(message);
  });

  it('is drawn stroke by stroke, in the tables as they were typed', async () => {
    let inputs = { joints: 'Nudo; z (cm); x\nA; 0; 0', bars: '' };
    const draw = (stroke, depth = 0) => (inputs = freeNode.sketch(inputs, { depth, stroke }).inputs);
    draw({ kind: 'line', from: [0, 0], to: [0, 3.125] });
    draw({ kind: 'line', from: [0, 3.125], to: [2, 3.125] });
    draw({ kind: 'line', from: [2, 3.125], to: [0, 3.125] });
    draw({ kind: 'line', from: [5, 0], to: [5, 1] }, 2);
    for (const turn of [1, 2])
      expect(draw({ kind: 'cycle', point: 'A' }).joints).toContain(turn === 1 ? 'pinned' : 'fixed');
    draw({ kind: 'erase', line: 'B3' });
    const frame = await free(inputs.joints, inputs.bars);
    expect(frame.joints.map(({ id, x, z }) => [id, x, z])).toEqual([
      ['A', 0, 0],
      ['N1', 0, 3.125],
      ['N2', 2, 3.125],
    ]);
    expectWithin(peak(await moments(frame, 'on; F\nN2; 5', 'B2')), -10, 1e-9);
  });
});

describe('changing a frame', async () => {
  const javea = await frameOf(portal, { building: JAVEA, column: deeper, rafter: section });
  const fixedBeam = await beam({ spans: '6', leftFixed: true, rightFixed: true });
  const LOAD = 'on; q\nbeams; 10';

  it('in nothing leaves its results as they were', async () => {
    const same = await frameOf(changeBars, { frame: javea, group: 'rafters' });
    const [before, after] = await Promise.all(
      [javea, same].map(async (frame) => (await solve(frame, javeaCombinations())).member('rafters')),
    );
    expect(after.bars.map(({ forces, ...bar }) => bar.LcrY)).toEqual(
      before.bars.map(({ LcrY }) => expect.closeTo(LcrY, 9)),
    );
    after.bars[1].forces.forEach((force, at) => expect(force).toBeCloseTo(before.bars[1].forces[at], 8));
    expect(after.deformations[0].total[0]).toBeCloseTo(before.deformations[0].total[0], 12);
  });

  it('hinges an end, or puts a spring at both', async () => {
    const changed = async (ends) =>
      moments(await frameOf(changeBars, { frame: fixedBeam, group: 'beams', ...ends }), LOAD, 'span-1');
    expectWithin(valueAt(await changed({ end: 'hinged' }), 0), -45, 1e-9);
    expectWithin(
      valueAt(await changed({ start: 'semi-rigid', end: 'semi-rigid', stiffness: (2 * EI) / 6 }), 0),
      -15,
      1e-6,
    );
  });

  it('gives a column another section, which its base then has', async () => {
    const frame = await frameOf(changeBars, { frame: javea, group: 'left column', section });
    expect(frame.supportGroups[0].supports.map(({ column }) => column.name)).toEqual(['IPE 300', 'IPE 400']);
    await expect(frameOf(changeBars, { frame: javea, group: 'rafters', section: deeper })).rejects.toThrow(
      'haunches',
    );
  });

  it('pins a support, or makes it elastic', async () => {
    const changed = async (given) =>
      moments(await frameOf(changeSupports, { frame: fixedBeam, ...given }), LOAD, 'span-1');
    expectWithin(valueAt(await changed({ support: 'support 2' }), 0), -45, 1e-9);
    expectWithin(valueAt(await changed({ rotation: (2 * EI) / 6 }), 0), -15, 1e-6);
  });

  it('merges a bracket into the middle of a column, and keeps the wall’s load', async () => {
    const bracket = await free('joint; x; z\nA; 20; 4\nB; 22; 4', 'bar; from; to\narm; A; B');
    const frame = await frameOf(merge, { frames: [javea, bracket] });
    const { member } = await underLoads(frame, 'on; F\nB; 10');
    const arm = await member('arm');
    expectWithin(peak(diagram(arm, 'arm', 'U', 'My')), -20, 1e-9);
    expect([arm.bars[0].top, arm.deformations[0].reference]).toEqual([[0], 4]);
    const [alone, merged] = await Promise.all([javea, frame].map((each) => solve(each, javeaCombinations())));
    expectWithin(
      atJoint(merged.results, 'reactions', 'V2', 'base-right')[4],
      atJoint(alone.results, 'reactions', 'V2', 'base-right')[4],
      1e-9,
    );
  });

  it('holds a merged bar at the ends that the other frame takes up', async () => {
    const tie = await free('joint; x; z\nA; 0; 4\nB; 20; 4', 'bar; from; to\narm; A; B');
    const { bars, deformations } = await (
      await underLoads(await frameOf(merge, { frames: [javea, tie] }), 'on; q\narm; 0.1')
    ).member('arm');
    expect([bars[0].top, bars[0].LcrZ, deformations[0].reference]).toEqual([[0, 20], 20, 20]);
  });

  it('refuses to merge bars that coincide, or a plane frame with one in 3D', async () => {
    await expect(frameOf(merge, { frames: [javea, javea] })).rejects.toThrow(
      'lies on a bar of another frame',
    );
    await expect(
      frameOf(merge, { frames: [javea, await frameOf(freeNode, { spatial: true })] }),
    ).rejects.toThrow('cannot be joined');
  });
});
