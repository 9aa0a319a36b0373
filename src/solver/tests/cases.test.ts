import { describe, expect, it } from 'vitest';
import { expectWithin } from '@testing/close';
import { solveModel } from '../solve-model';

const cases = Object.entries(import.meta.glob('../fixtures/*.json', { eager: true, import: 'default' }));

/** Every number of one load's results, by path, with the kind that its tolerance is taken from. */
function flatten(results, id) {
  const values = new Map();
  const kinds = { displacements: ['translation', 'rotation'], reactions: ['force', 'moment'] };
  for (const [table, [first, last]] of Object.entries(kinds)) {
    for (const [joint, six] of Object.entries(results[table][id])) {
      six.forEach((value, dof) =>
        values.set(`${table} ${joint} ${dof}`, { value, kind: dof < 3 ? first : last }),
      );
    }
  }
  for (const [member, extremes] of Object.entries(results.members[id])) {
    for (const [name, value] of Object.entries(extremes)) {
      values.set(`${member} ${name}`, { value, kind: name === 'maxAbsN' ? 'force' : 'moment' });
    }
  }
  return values;
}

function expectStatics(actual, expected, tolerance) {
  expect(Object.keys(actual.displacements)).toEqual(Object.keys(expected.displacements));
  for (const id of Object.keys(expected.displacements)) {
    const [found, wanted] = [flatten(actual, id), flatten(expected, id)];
    expect([...found.keys()].sort()).toEqual([...wanted.keys()].sort());
    const largest = {};
    for (const { value, kind } of wanted.values())
      largest[kind] = Math.max(largest[kind] ?? 0, Math.abs(value));
    for (const [path, { value, kind }] of wanted) {
      const allowed = Math.max(tolerance * largest[kind], 1e-8);
      expect(Math.abs(found.get(path).value - value), `${id} ${path}`).toBeLessThanOrEqual(allowed);
    }
  }
}

const REFUSALS = {
  18: /mechanism: joints B, C can move freely along X \(ux\)/,
  19: /member 2: zero length.*B and C/,
};

describe('the cases of fixtures/, from PyNite, Frame3DD and closed forms', () => {
  it.each(cases)('%s', async (path, file) => {
    const { analysis, expected, tolerance } = file;
    if (expected.error) {
      await expect(solveModel(file, analysis)).rejects.toThrow(REFUSALS[/\d+/.exec(path)[0]]);
      return;
    }

    const actual = await solveModel(file, analysis);
    expect(Object.keys(actual)).toEqual(Object.keys(expected));
    if (expected.displacements) expectStatics(actual, expected, tolerance);
    expected.frequencies?.forEach((value, mode) => expectWithin(actual.frequencies[mode], value, tolerance));
    for (const [id, factors] of Object.entries(expected.criticalFactors ?? {})) {
      factors.forEach((value, mode) => expectWithin(actual.criticalFactors[id][mode], value, tolerance));
    }
  });
});
