import { expect, it } from 'vitest';
import { expectReference } from './reference';

it('allows the rounding of the printed figure, and no more', ({ task }) => {
  const facts = { source: 'this test', what: 'a figure' };
  expectReference(260.64, '260.6', facts);
  expectReference(1.24e-3, '1.2e-3', facts);
  expectReference(260.8, '260.6', { ...facts, within: 0.001 });
  for (const wrong of [260.66, -260.6, NaN]) expect(() => expectReference(wrong, '260.6', facts)).toThrow();

  expect(task.meta.references).toHaveLength(6);
  delete task.meta.references;
});
