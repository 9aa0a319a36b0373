import { expectWithin } from '@testing/close';
import { sectionOf, typedCheck } from '@testing/steel';
import { describe, expect, it } from 'vitest';

// The elastic critical moment of a beam on forks by Timoshenko's energy method, with the twist as a sine series.
const [E, G] = [210e6, 81e6];
const WAVES = [1, 2, 3, 4, 5, 6, 7, 8];
const SLICES = Array.from({ length: 200 }, (_, slice) => (slice + 0.5) / 200);

/** Each diagram for a greatest moment of 1, with its spread load times L² and its central load times L. */
const DIAGRAMS = {
  'uniform-load': { moment: (s) => 4 * s * (1 - s), spread: 8, central: 0 },
  'point-load': { moment: (s) => 2 * Math.min(s, 1 - s), spread: 0, central: 4 },
  'fixed-ends': { moment: (s) => 6 * s * (1 - s) - 1, spread: 12, central: 0 },
};
const linear = (psi) => ({ moment: (s) => 1 + (psi - 1) * s, spread: 0, central: 0 });

function isPositiveDefinite(matrix) {
  if (matrix.length === 0) return true;
  const [[pivot, ...top], ...rest] = matrix;
  const reduced = rest.map(([first, ...row]) => row.map((cell, at) => cell - (first * top[at]) / pivot));
  return pivot > 0 && isPositiveDefinite(reduced);
}

function exactMoment({ Iz, It, Iw }, length, { moment, spread, central }, loadHeight) {
  const pair = (i, j, s) => Math.sin(i * Math.PI * s) * Math.sin(j * Math.PI * s);
  const integral = (f) => (length * SLICES.reduce((sum, s) => sum + f(s), 0)) / SLICES.length;
  const terms = WAVES.map((i) =>
    WAVES.map((j) => {
      const k = (i * Math.PI) / length;
      const twisting = i === j ? ((E * Iw * k ** 4 + G * It * k ** 2) * length) / 2 : 0;
      const bending = integral((s) => moment(s) ** 2 * pair(i, j, s)) / (E * Iz);
      const falling = (loadHeight * ((i === j ? spread / 2 : 0) + central * pair(i, j, 0.5))) / length;
      return (M) => twisting - M ** 2 * bending - M * falling;
    }),
  );
  let [stable, unstable] = [0, 1e6];
  while (unstable - stable > 1e-4) {
    const M = (stable + unstable) / 2;
    if (isPositiveDefinite(terms.map((row) => row.map((term) => term(M))))) stable = M;
    else unstable = M;
  }
  return stable;
}

async function ratioToExact(name, length, diagram, typed) {
  const section = await sectionOf(name);
  const height = typed.loadLevel === 'top' ? section.shape.h / 2 : 0;
  const { step } = await typedCheck('ce', name, { My: 20, length, ...typed });
  return step('ltb', 'M_cr') / exactMoment(section, length, diagram, height);
}

describe.each([
  ['IPE 200', 8],
  ['IPE 300', 5],
  ['IPE 600', 4],
  ['HEA 300', 6],
])('the critical moment of %s over %s m', (name, length) => {
  it('is exact under a uniform moment', async () => {
    expectWithin(await ratioToExact(name, length, linear(1), { psi: 1 }), 1, 1e-5);
  });

  // C1 is a fit that ignores the section, so it may stand a little above the exact value.
  it('is close to the exact one, or below it, under other diagrams', async () => {
    const cases = [
      ...[0.5, 0, -0.25, -0.5, -0.75, -1].map((psi) => [linear(psi), { psi }]),
      ...Object.entries(DIAGRAMS).flatMap(([diagram, shape]) =>
        ['top', 'centre'].map((loadLevel) => [shape, { diagram, loadLevel }]),
      ),
    ];
    for (const [diagram, typed] of cases) {
      const ratio = await ratioToExact(name, length, diagram, typed);
      expect.soft(ratio, JSON.stringify(typed)).toBeLessThan(1.02);
      expect.soft(ratio, JSON.stringify(typed)).toBeGreaterThan(0.85);
    }
  });
});
