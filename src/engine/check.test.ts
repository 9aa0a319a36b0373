import { describe, expect, it } from 'vitest';
import { applyWaivers, checkOf, demandItem, failedItem, ratioItem, uncheckedItem } from './check';

const facts = (id, more = {}) => ({ id, label: { en: id, es: id }, clause: '', ...more });
const reason = { en: 'why', es: 'por qué' };

describe('checks', () => {
  it.each([
    [10, 10, 'pass'],
    [10.001, 10, 'fail'],
    [-11, 10, 'fail'],
    [1, 0, 'fail'],
    [1, -5, 'fail'],
    [0, 0, 'pass'],
  ])('judges a demand of %s against a resistance of %s', (demand, resistance, verdict) => {
    const item = demandItem(facts('a'), demand, resistance, 'kN');
    expect(item.verdict).toBe(verdict);
    expect(item.utilisation > 1).toBe(verdict === 'fail');
    expect(Number.isFinite(item.utilisation)).toBe(true);
  });

  it('lets no NaN become a verdict', () => {
    expect(() => demandItem(facts('a'), 1, NaN, 'kN')).toThrow(/NaN/);
    expect(() => demandItem(facts('a'), 0, NaN, 'kN')).toThrow(/NaN/);
    expect(() => ratioItem(facts('a'), -0.1)).toThrow();
  });

  it('never passes what was not checked', () => {
    const [passing, unchecked] = [ratioItem(facts('a'), 0.5), uncheckedItem(facts('b'), reason)];
    expect(checkOf([]).verdict).toBe('incomplete');
    expect(checkOf([passing, unchecked]).verdict).toBe('incomplete');
    expect(checkOf([unchecked, failedItem(facts('c'), reason)]).verdict).toBe('fail');
  });

  it('lets detailing fail a check without setting its utilisation', () => {
    const check = checkOf([ratioItem(facts('a'), 0.5), ratioItem(facts('b', { detailing: true }), 1.2)]);
    expect(check).toMatchObject({ verdict: 'fail', utilisation: 0.5 });
  });

  it('keeps counting an item that passes, though it has a waiver', () => {
    const check = checkOf([ratioItem(facts('a'), 0.9), uncheckedItem(facts('b'), reason)]);
    const waived = applyWaivers(check, { a: 'old', b: 'by others' });
    expect(waived).toMatchObject({ verdict: 'pass', utilisation: 0.9 });
    expect(waived.items.map(({ verdict }) => verdict)).toEqual(['pass', 'waived']);
  });
});
