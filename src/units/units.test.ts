import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  en,
  es,
  formatNumber,
  formatQuantity,
  formatUtilisation,
  looksLikeThousands,
  parseNumber,
  parseQuantity,
  q,
} from './index';

describe('parseQuantity', () => {
  // From the SI definitions, and 1 kp = 9.80665 N.
  it.each([
    ['275 MPa', 'MPa', 275_000],
    ['275 N/mm²', 'kN/m2', 275_000],
    ['1,5 m', 'mm', 1.5],
    ['300', 'mm', 0.3],
    [300, 'mm', 0.3],
    ['−2.5kN', 'kN', -2.5],
    ['45 kp/m2', 'kN/m2', 0.44129925],
    ['45 kg/m2', 'kN/m2', 0.44129925],
    ['3 t·m', 'kN*m', 29.41995],
    ['120 kNm', 'kN*m', 120],
    ['120 kN m', 'kN*m', 120],
    ['120 kN-m', 'kN*m', 120],
    ['23130 cm^4', 'cm4', 2.313e-4],
    ['20 deg', 'deg', Math.PI / 9],
    ['20º', 'deg', Math.PI / 9],
    ['100 %', 'deg', Math.PI / 4],
    ['2 t', 'kg', 2],
    ['5 %', '', 0.05],
    ['1 500,5 mm', 'm', 1.5005],
    ['2.1e5 MPa', 'MPa', 2.1e8],
  ])('reads %s at a port in "%s"', (typed, unit, expected) => {
    expect(parseQuantity(typed, unit) / expected).toBeCloseTo(1, 12);
  });

  it('takes 1 kp as 10 N when the graph says so', () => {
    expect(parseQuantity('2750 kg/cm2', 'MPa', { newtonsPerKp: 10 })).toBeCloseTo(275_000, 6);
  });

  it.each([
    ['20 kN', 'm', /is a force, but a length is needed.*in m/],
    ['20 kg', 'm', /is a mass, but a length/],
    ['2 m', '', /a plain number is needed/],
    ['20 furlongs', 'm', /unit "furlongs" is not known/],
    ['20 constructor', 'm', /not known/],
    ['20 m/', 'm', /not known/],
    ['20 1', '', /not known/],
    ['twenty', 'm', /not a number/],
    ['1.2.3 m', 'm', /not a number/],
    ['1e999', 'm', /not a number/],
  ])('refuses %s at a port in "%s"', (typed, unit, message) => {
    expect(() => parseQuantity(typed, unit)).toThrow(message);
  });
});

describe('parseNumber', () => {
  it.each([
    ['1.500,5', 1500.5],
    ['1,500.5', 1500.5],
    ['1.500.000', 1_500_000],
    ['1.500', 1.5],
    [',5', 0.5],
    ['.', undefined],
    ['1,50,0', undefined],
    ['', undefined],
  ])('reads "%s" as %s', (text, expected) => {
    expect(parseNumber(text)).toBe(expected);
  });

  it('suspects thousands only where a zero ends three decimals', () => {
    const suspects = ['1.500 kN', '12,000', '0.500', '1.125 m', '1.5000'].map(looksLikeThousands);
    expect(suspects).toEqual([true, true, false, false, false]);
  });
});

describe('formatting', () => {
  it.each([
    [260.6049, '260.6'],
    [0.79823, '0.798'],
    [0.001234, '0.00123'],
    [23130.4, '23\u202f130'],
    [1.5, '1.5'],
    [100, '100'],
    [0, '0'],
    [-1e-12, '0'],
    [-3.2, '−3.2'],
  ])('prints %s as %s', (value, text) => {
    expect(formatNumber(value, 'en')).toBe(text);
  });

  it('writes each language its own way', () => {
    expect(es`${q.moment(1.5)} y ${q.angle(Math.PI / 6)}`).toBe('1,5\u00a0kN·m y 30°');
    expect(en`${q.inertia(1e-6)}`).toBe('100\u00a0cm⁴');
  });

  it('never rounds a failure down to 1.00', () => {
    expect([1, 1.0001, 999].map((value) => formatUtilisation(value, 'en'))).toEqual(['1.00', '1.01', '∞']);
  });

  it('reads back what it prints', () => {
    const units = fc.constantFrom('kN*m', 'MPa', 'cm4', 'deg', 'kN/m3', '%');
    const amounts = fc.double({ min: 1, max: 1e7, noNaN: true });
    const property = fc.property(amounts, units, fc.constantFrom('es', 'en'), (amount, unit, language) => {
      const value = parseQuantity(amount, unit);
      const read = parseQuantity(formatQuantity({ value, unit }, language), unit);
      expect(Math.abs(read / value - 1)).toBeLessThan(5.1e-4);
    });
    fc.assert(property, { seed: 1 });
  });
});
