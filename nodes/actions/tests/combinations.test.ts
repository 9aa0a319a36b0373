import { runNode } from '@testing/run-node';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import ce from '../combination/combination.ce.node';
import cte from '../combination/combination.cte.node';
import eae from '../combination/combination.eae.node';
import user from '../combination/user/combination.user.node';

// DB SE tables 4.1 and 4.2, which the Código Estructural adopts. The EAE's two differences are those of EN 1990.
const USE_PSI = {
  A: [0.7, 0.5, 0.3],
  B: [0.7, 0.5, 0.3],
  C: [0.7, 0.7, 0.6],
  D: [0.7, 0.7, 0.6],
  E: [0.7, 0.7, 0.6],
  G1: [0, 0, 0],
};
const CODES = {
  cte: { node: cte, favourable: 0.8, wind: [0.6, 0.5, 0] },
  ce: { node: ce, favourable: 0.8, wind: [0.6, 0.5, 0] },
  eae: { node: eae, favourable: 1, wind: [0.6, 0.2, 0] },
};

const action = (id, kind, rest = {}) => ({ id, label: id, kind, surfaceLoads: [], ...rest });
const several = (count, prefix, kind, rest) =>
  Array.from({ length: count }, (_, at) => action(`${prefix}${at + 1}`, kind, rest));
const product = (lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((item) => [...row, item])), [[]]);

function psiOf({ kind, category, highAltitude }, code) {
  if (kind === 'imposed') return USE_PSI[category];
  if (kind === 'snow') return highAltitude ? [0.7, 0.5, 0.2] : [0.5, 0.2, 0];
  return kind === 'wind' ? code.wind : [0.6, 0.5, 0];
}

/** DB SE 4.2.2 and 4.3.2: the factors on the permanent, the leading and the accompanying actions. */
function rulesOf({ favourable }) {
  const ultimate = { leading: () => 1.5, other: (psi) => 1.5 * psi[0] };
  const frequent = { permanent: [1], leading: (psi) => psi[1], other: (psi) => psi[2] };
  const lasting = { permanent: [1], leading: (psi) => psi[2], other: (psi) => psi[2] };
  return {
    persistent: { permanent: [1.35, favourable], ...ultimate },
    equilibrium: { permanent: [1.1, 0.9], ...ultimate },
    characteristic: { permanent: [1], leading: () => 1, other: (psi) => psi[0] },
    frequent,
    'quasi-permanent': lasting,
    accidental: { ...frequent, senses: [1] },
    seismic: { ...lasting, senses: [1, -1] },
  };
}

/** Every set of variable actions that can act together. */
function variableSets(cases, concurrent) {
  const alternatives = ['snow', 'wind', 'thermal'].map((kind) => cases.filter((each) => each.kind === kind));
  const uses = cases.filter(({ kind }) => kind === 'imposed').map((each) => [each]);
  return product([...alternatives, ...uses].map((group) => [undefined, ...group]))
    .map((set) => set.filter(Boolean))
    .filter((set) => concurrent || set.length === 1 || set.every(({ category }) => category !== 'G1'));
}

/** The greatest effect in a situation, by trying everything. */
function bruteForce(cases, effect, code, situation, concurrent) {
  const rule = rulesOf(code)[situation];
  const ofKind = (kind) => cases.filter((each) => each.kind === kind);
  const worst = (factors, each) => Math.max(...factors.map((factor) => factor * effect(each)));
  const permanent = ofKind('permanent').reduce((sum, each) => sum + worst(rule.permanent, each), 0);
  const special = rule.senses ? Math.max(...ofKind(situation).map((each) => worst(rule.senses, each))) : 0;
  const variable = variableSets(cases, concurrent).flatMap((set) =>
    set.map((leader) => {
      const factor = (each) => (each === leader ? rule.leading : rule.other)(psiOf(each, code));
      return set.reduce((sum, each) => sum + factor(each) * effect(each), 0);
    }),
  );
  return permanent + special + Math.max(0, ...variable);
}

const upTo = (max, min = 0) => fc.integer({ min, max });
const actionSets = fc
  .tuple(
    upTo(2, 1),
    fc.subarray(Object.keys(USE_PSI), { maxLength: 2 }),
    upTo(2),
    fc.boolean(),
    upTo(2),
    upTo(2),
    upTo(2),
    upTo(1),
  )
  .map(([permanent, uses, snow, highAltitude, wind, thermal, accidental, seismic]) => [
    ...several(permanent, 'G', 'permanent'),
    ...uses.map((category) => action(`Q${category}`, 'imposed', { category })),
    ...several(snow, 'S', 'snow', { highAltitude }),
    ...several(wind, 'W', 'wind'),
    ...several(thermal, 'T', 'thermal'),
    ...several(accidental, 'A', 'accidental'),
    ...several(seismic, 'E', 'seismic'),
  ]);
const effectSets = fc.array(fc.array(upTo(100, -100), { minLength: 13, maxLength: 13 }), {
  minLength: 4,
  maxLength: 4,
});

describe('the generated combinations', () => {
  it.each(Object.keys(CODES))('give the envelope of a full enumeration: %s', async (name) => {
    const code = CODES[name];
    const property = fc.asyncProperty(
      actionSets,
      effectSets,
      fc.boolean(),
      async (cases, sets, maintenanceConcurrent) => {
        const { combinations } = (await runNode(code.node, { loads: [{ cases }], maintenanceConcurrent }))
          .outputs;
        for (const effects of sets)
          for (const situation of Object.keys(rulesOf(code))) {
            const effect = ({ id }) => effects[cases.findIndex((each) => each.id === id)];
            const totals = combinations.list
              .filter((each) => each.situation === situation)
              .map(({ terms }) =>
                terms.reduce((sum, { index, factor }) => sum + factor * effect(combinations.cases[index]), 0),
              );
            expect(Math.max(...totals), situation).toBeCloseTo(
              bruteForce(cases, effect, code, situation, maintenanceConcurrent),
              6,
            );
          }
      },
    );
    await fc.assert(property, { seed: 20261221, numRuns: 80 });
  });

  const shed = [
    action('G', 'permanent'),
    action('Q', 'imposed', { category: 'G1' }),
    action('S', 'snow'),
    action('W', 'wind'),
  ];
  const namesOf = async (node, cases, options) =>
    (await runNode(node, { loads: [{ cases }], ...options })).outputs.combinations.list.map(
      ({ name }) => name,
    );

  it('include those of Jávea, part 3, only when maintenance may meet snow and wind', async () => {
    const notes = [
      '1.35 G + 1.5 Q + 0.75 S',
      '1.35 G + 1.5 Q + 0.75 S + 0.9 W',
      'G + Q + 0.5 S',
      'G + Q + 0.5 S + 0.6 W',
    ];
    expect(await namesOf(cte, shed, { maintenanceConcurrent: true })).toEqual(expect.arrayContaining(notes));
    expect((await namesOf(cte, shed)).filter((name) => notes.includes(name))).toEqual([]);
  });

  it('include those that Marín, C9, leaves out', async () => {
    const missed = ['1.35 G + 1.5 W + 0.75 S', '1.35 G + 1.5 S + 0.9 W', '0.8 G + 1.5 W', '1.35 G + 1.5 Q'];
    expect(await namesOf(cte, shed)).toEqual(expect.arrayContaining(missed));
  });

  it('add 30 % of the other earthquake to unfactored weights, unlike Cabanyal, C3', async () => {
    const cases = [
      shed[0],
      action('Q', 'imposed', { category: 'C' }),
      action('Ex', 'seismic', { axis: 'x' }),
      action('Ey', 'seismic', { axis: 'y' }),
    ];
    const { list } = (await runNode(cte, { loads: [{ cases }] })).outputs.combinations;
    const rows = list
      .filter(({ situation }) => situation === 'seismic')
      .map(({ terms }) => cases.map((_, at) => terms.find(({ index }) => index === at)?.factor ?? 0));
    const expected = [
      ...product([[1], [0, 0.6], [1, -1], [0.3, -0.3]]),
      ...product([[1], [0, 0.6], [0.3, -0.3], [1, -1]]),
    ];
    expect(rows.toSorted()).toEqual(expected.toSorted());
  });
});

describe('the user’s list', () => {
  const cases = [action('G', 'permanent'), action('S', 'snow'), action('W', 'wind')];
  const written = (lines, options) =>
    runNode(user, { loads: [{ cases }], text: lines.join('\n'), ...options });

  it('keeps the factors of Sagunto’s seventh combination, and says that more are due', async () => {
    const { outputs, messages } = await written(['ULS: 1.35 G + 1.5 W + 0.75 S', 'SLS: G + W + 0.5 S']);
    const factors = ({ terms }) =>
      Object.fromEntries(terms.map(({ index, factor }) => [cases[index].id, factor]));
    expect(outputs.combinations.list.map((each) => [each.situation, factors(each)])).toEqual([
      ['persistent', { G: 1.35, W: 1.5, S: 0.75 }],
      ['characteristic', { G: 1, W: 1, S: 0.5 }],
    ]);
    expect(messages.join()).toMatch(/lacks/);
  });

  it.each([
    ['cte', true],
    ['eae', false],
  ])('is compared with %s for its uplift combination', async (against, lacking) => {
    const { views } = await written(['ULS: G + 1.5 W'], { against });
    const built = JSON.stringify(views.map((view) => view.build()));
    expect(built.includes('0.8 G + 1.5 W')).toBe(lacking);
  });

  it.each(['ULS: 1.35 G + 1.5 X', 'ULS: 1.35 G +', 'ULS: 1.35'])('refuses "%s"', async (line) => {
    await expect(written([line])).rejects.toThrow(/line 1/i);
  });
});
