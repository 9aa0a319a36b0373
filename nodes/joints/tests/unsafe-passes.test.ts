// Designs that an independent calculation shows to be unsafe, each beside a rule that could let it through.
import { expect, test } from 'vitest';
import { itemOf, runNode } from '@testing/run-node';
import { row, runPad } from '@testing/run-pad';
import { PLATE, PLATES, runPlate } from '@testing/run-plate';

const PEDESTAL = { pedestalHeight: 1, columnA: 0.7, columnB: 0.55 };

test('the plate reads a characteristic row that stands beside actions', async () => {
  const rows = [row('permanent', { N: 100 }), row('characteristic', { N: 100, My: 400 })];
  const { footing } = (await runPad('ce', rows, { a: 4, b: 4, h: 1 })).outputs;
  const { outputs } = await runNode(PLATES.ce, { footing, ...PLATE });
  expect(outputs.check.verdict).not.toBe('pass');
});

test('the ground is not passed while an ultimate row has no service counterpart', async () => {
  const { check } = await runPad('ehe', [row('permanent', { N: 100 }), row('ultimate', { N: 3000 })]);
  expect(check.verdict).not.toBe('pass');
});

test('a shear key near the edge of a pedestal is not passed unchecked', async () => {
  const given = { shearBy: 'key', keyName: 'HEB 200', keyDepth: 200 };
  const { check } = await runPlate('ce', { N: 50, Vx: 180 }, given, PEDESTAL);
  expect(check.verdict).not.toBe('pass');
});

test('hangers must be anchored inside the cone', async () => {
  const given = { anchorEnd: 'washer', anchorLength: 100, hangers: 2 };
  const { check } = await runPlate('ce', { N: -380 }, given);
  expect(check.verdict).not.toBe('pass');
});

test('opposed permanent actions take their own stability factors', async () => {
  const { check } = await runPad('ce', [row('permanent', { N: 200 }), row('permanent', { N: -140 })]);
  expect(check.verdict).toBe('fail'); // 1.8 × 140 against 0.9 × 260
});

test('two seismic directions act together, at 100 % and 30 %', async () => {
  const rows = [row('permanent', { N: 100 }), row('seismic', { Vx: 59 }), row('seismic', { Vy: 59 })];
  const sliding = itemOf((await runPad('ce', rows)).check, 'sliding');
  expect(sliding.verdict).toBe('fail');
});

test('a small weak-axis moment does not relieve the stiffeners', async () => {
  const plate = { a: 671, b: 531, t: 23, stiffeners: '2' };
  const centred = (await runPlate('ce', { N: 1900 }, plate)).check;
  const bent = (await runPlate('ce', { N: 1900, Mx: 0.1 }, plate)).check;
  expect([centred.verdict, bent.verdict]).toEqual(['fail', 'fail']);
});

test('a cover of 10 mm is refused', async () => {
  await expect(runPad('ce', [row('permanent', { N: 300 })], { cover: 10 })).rejects.toThrow(/at least 20/);
});
