import { graphFile, nudo, scratchFile } from '@testing/cli';
import { example, EXAMPLE_TEXTS } from '@testing/examples';
import { expectReference } from '@testing/reference';
import { describe, expect, it } from 'vitest';

const json = async (...args) => {
  const { out, ...rest } = await nudo('run', ...args, '--json');
  return { ...rest, nodes: JSON.parse(out).nodes };
};

const WIND = {
  nodes: [
    { id: 'site', type: 'site.location', inputs: { windZone: 'B', roughness: 'IV', altitude: '200 m' } },
    { id: 'wind', type: 'wind.pressure', inputs: { z: '6 m', cp: 0.71 } },
  ],
  wires: [{ from: 'site.site', to: 'wind.site' }],
};

describe('nudo run', () => {
  // DB SE-AE D.2 at 6 m in terrain IV gives 1.449.
  it('prints plain numbers in base units', async () => {
    const { status, nodes } = await json(graphFile(WIND));
    expect([status, nodes.wind.status]).toEqual([0, 'ok']);
    expect(nodes.wind.outputs.qe).toBeCloseTo(0.45 * 1.449 * 0.71, 3);
  });

  it('passes the Jávea portal, and fails it over a longer span or in a harsher wind', async () => {
    const statusWith = async (...sets) =>
      (await nudo('run', 'javea-portal', ...sets.flatMap((set) => ['--set', set]))).status;
    expect([
      await statusWith(),
      await statusWith('building.span=24 m'),
      await statusWith('site.windZone=C'),
    ]).toEqual([0, 1, 1]);
  });

  it('gives the moments and the deflection of the Jávea notes', async () => {
    const { combinations } = (await json('javea-portal-notes')).nodes.solver.outputs.results;
    const named = (start) => combinations.find(({ name }) => name.startsWith(start));
    const at = (what, unit) => ({ source: 'Jávea, part 4', what, unit, within: 1e-3 });
    expectReference(Math.abs(named('C2').reactions['base-right'][4]), '175.2', at('base moment', 'kN·m'));
    expectReference(-1000 * named('ELS-2').displacements.ridge[2], '102.9', at('ridge deflection', 'mm'));
  });

  it('speaks Spanish', async () => {
    expect((await nudo('run', 'javea-portal', '--lang', 'es')).out).toMatch(/CUMPLE, 0,\d+/);
  });

  it.each([
    ['building.span=20 kN', /building\.span: .*kN.*length/s],
    ['building.span=-3', /building\.span: .*at least 0\.5/],
    ['site.windZone=Q', /site\.windZone: .*A, B, C/],
    ['rafter-section.name=IPE 310', /rafter-section\.name: .*IPE 300, IPE 330/],
    ['building.spam=3', /spam.*span/s],
    ['shed.span=3', /shed.*building/s],
  ])('refuses --set %s, naming the place and the remedy', async (set, message) => {
    const { status, error } = await nudo('run', 'javea-portal', '--set', set);
    expect([status, error]).toEqual([2, expect.stringMatching(message)]);
  });

  it('keeps the rest of the graph running past an error', async () => {
    const { nodes } = await json('javea-portal', '--set', 'rafter-section.name=nothing');
    expect(['wind', 'rafter-section', 'frame', 'plate'].map((id) => nodes[id].status)).toEqual([
      'ok',
      'error',
      'blocked',
      'blocked',
    ]);
  });

  it.each([
    ['a missing wire', { ...WIND, wires: [] }, /wind\.site: .*[Ww]ire/],
    [
      'an unknown node',
      { nodes: [...WIND.nodes, { id: 'x', type: 'future.node' }], wires: WIND.wires },
      /x: .*future\.node/,
    ],
    [
      'a cycle',
      { ...WIND, wires: [...WIND.wires, { from: 'wind.ce', to: 'wind.cp' }] },
      /wind.*(cycle|loop|itself)/,
    ],
    [
      'a wire between dimensions',
      { ...WIND, wires: [...WIND.wires, { from: 'wind.qe', to: 'site.altitude' }] },
      /site|wind/,
    ],
    ['a newer format', { ...WIND, version: 99 }, /newer/],
  ])('refuses %s', async (_, graph, message) => {
    const { status, error } = await nudo('run', graphFile(graph));
    expect([status, error]).toEqual([2, expect.stringMatching(message)]);
  });

  it('refuses a frame that is a mechanism, naming its joints', async () => {
    const graph = example('javea-portal', { frame: { base: 'pinned', kneeStiffness: '1e-12 kN*m/rad' } });
    const { status, error } = await nudo('run', graphFile(graph));
    expect([status, error]).toEqual([2, expect.stringMatching(/solver.*mechanism.*knee-left.*along X/)]);
  });

  it.each([
    ['cut off', EXAMPLE_TEXTS['javea-portal'].slice(0, 900), /cut off|ends/],
    ['foreign', '{"name": "package"}', /not a Nudo graph/],
    ['empty', '', /empty/],
  ])('refuses a file that is %s, in one sentence', async (_, content, message) => {
    const { status, out, error } = await nudo('run', scratchFile('graph.json', content));
    expect([status, out, error]).toEqual([2, '', expect.stringMatching(message)]);
    expect(error).not.toMatch(/\n\s+at /);
  });

  it('lists the examples for a name that it does not know', async () => {
    expect((await nudo('run', 'nothing')).error).toMatch(/javea-portal/);
  });
});

describe('nudo nodes', () => {
  it('lists each type with its family and its ports', async () => {
    const types = JSON.parse((await nudo('nodes', '--json')).out);
    expect(
      types
        .filter(({ family }) => family === 'steel.check')
        .map(({ type }) => type)
        .sort(),
    ).toEqual(['ce', 'cte', 'eae', 'ec3'].map((code) => `steel.check.${code}`));
    expect(types.find(({ type }) => type === 'wind.pressure').inputs).toContainEqual(
      expect.objectContaining({ name: 'z', unit: 'm', default: 6 }),
    );
  });
});

describe('nudo solve', () => {
  it('solves a case, and refuses a mechanism with no results', async () => {
    const solved = await nudo(
      'solve',
      'src/solver/fixtures/15-buckling-portal.json',
      '--analysis',
      'buckling',
    );
    expect(JSON.parse(solved.out).criticalFactors.P[0]).toBeCloseTo(8.646, 2);
    expect(await nudo('solve', 'src/solver/fixtures/18-error-mechanism.json')).toMatchObject({
      status: 2,
      out: '',
    });
  });
});
