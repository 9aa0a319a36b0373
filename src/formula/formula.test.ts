import { Problem } from '@/text';
import { FORCE, q } from '@/units';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { evaluateFormula, namesIn, parseFormula } from './index';

const evaluate = (source, values = {}) => evaluateFormula(parseFormula(source), values);

describe('formulas', () => {
  it.each([
    ['1 + 2 * 3', 7],
    ['10 - 4 - 3', 3],
    ['12 / 2 * 3', 18],
    ['-3^2', -9],
    ['2^3^2', 512],
    ['2^-1 * 4', 2],
    ['min(3, 1; 2) + max(0, -1)', 1],
    ['sin(30 deg)', 0.5],
    ['cos(pi)', -1],
    ['(2 m > 150 cm) + (1 == 2)', 1],
  ])('evaluates %s', (source, expected) => {
    expect(evaluate(source).value).toBeCloseTo(expected, 12);
  });

  it('carries dimensions through roots and products', () => {
    const values = { A: q.cm2(1e-3), f_y: q.stress(275e3) };
    expect(evaluate('sqrt(A^2) * f_y', values)).toEqual({ value: 275, dimension: FORCE });
  });

  it('ends a unit where a name begins', () => {
    expect(evaluate('200 mm/d', { d: q.length(0.5) }).value).toBeCloseTo(0.4, 12);
    expect(evaluate('2 kN/m_1', { m_1: q.ratio(4) }).value).toBe(0.5);
  });

  it('lists the names that it needs', () => {
    expect(namesIn(parseFormula('pi * a + max(b, -a)'))).toEqual(['a', 'b']);
  });

  it.each([
    ['1 m + 1 kN', /mixes a length with a force/],
    ['ln(2 m)', /mixes a plain number with a length/],
    ['constructor', /has no value/],
    ['toString(1)', /no function/],
    ['sqrt(1, 2)', /takes one value/],
    ['(1 + 2', /character 7: a closing bracket/],
    ['2 x', /character 3: an operator/],
    ['('.repeat(200), /100 deep/],
    ['1+'.repeat(6000), /10,000 characters/],
  ])('refuses case %#', (source, message) => {
    expect(() => evaluate(source)).toThrow(message);
  });

  it('meets any text with a value or a Problem', () => {
    const pieces = fc.constantFrom(...'12.e+-*/^(),<= %', 'x', 'kN', 'm', 'sqrt', 'min');
    const property = fc.property(fc.array(pieces, { maxLength: 12 }), (parts) => {
      try {
        expect(evaluate(parts.join(''), { x: q.length(2) }).value).toBeTypeOf('number');
      } catch (thrown) {
        expect(thrown).toBeInstanceOf(Problem);
      }
    });
    fc.assert(property, { seed: 2, numRuns: 2000 });
  });
});
