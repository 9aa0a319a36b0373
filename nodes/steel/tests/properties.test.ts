import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sectionOf, typedCheck } from '@testing/steel';

const SEEDED = { seed: 20261221, numRuns: 150 };

// prettier-ignore
const NAMES = ['IPE 120', 'IPE 600', 'HEA 300', 'HEM 200', 'IPN 200', 'UPN 160', 'UPE 200', '2 UPN 120', 'L 60x6', 'L 120x80x8', '2 L 80x8', '#100x4', '#300x100x4', 'CHS 114.3x4', 'Ø30', 'FL 120x12', 'I 900x250x6x10', 'IPE 300 h600'];

const share = fc.oneof(
  fc.constant(0),
  fc.double({ min: -1.2, max: 1.2, noNaN: true }).map((x) => Math.round(x * 1000) / 1000),
);
const cases = fc.record({
  code: fc.constantFrom('eae', 'cte', 'ce', 'ec3'),
  name: fc.constantFrom(...NAMES),
  shares: fc.record({ N: share, Vy: share, Vz: share, T: share, My: share, Mz: share }),
  member: fc.record({
    length: fc.integer({ min: 1, max: 120 }).map((tenths) => tenths / 10),
    diagram: fc.constantFrom('linear', 'uniform-load', 'point-load', 'fixed-ends'),
    psi: fc.constantFrom(1, 0.3, -1),
  }),
  options: fc.record({
    ltbMethod: fc.constantFrom('general', 'rolled'),
    ltbModified: fc.boolean(),
    sectionRule: fc.constantFrom('code', 'linear', 'von-mises'),
    interaction: fc.constantFrom('method-2', 'simplified'),
  }),
});

/** Each force as a share of what yields the section. */
async function checkUnder({ code, name, shares, member, options }, factor = 1, more = {}) {
  const { A, Avy, Avz, WplY, WplZ, It, fy, thickness } = await sectionOf(name);
  const sizes = { N: A, Vy: Avy / 2, Vz: Avz / 2, T: It / thickness / 20, My: WplY, Mz: WplZ };
  const forces = Object.fromEntries(
    Object.entries(sizes).map(([force, size]) => [force, factor * shares[force] * size * fy]),
  );
  return (await typedCheck(code, name, { ...member, ...forces, ...more }, options)).check;
}

describe('any typed member, with every traced formula verified', () => {
  it('never gives NaN, and never passes a force that yields it', async () => {
    await fc.assert(
      fc.asyncProperty(cases, async (each) => {
        const check = await checkUnder(each);
        for (const { verdict, utilisation } of check.items)
          expect(verdict === 'not-checked' || utilisation >= 0).toBe(true);
        const { N, My, Mz } = each.shares;
        if (Math.max(Math.abs(N), Math.abs(My), Math.abs(Mz)) > 1.001) expect(check.verdict).toBe('fail');
      }),
      SEEDED,
    );
  });

  it('is never less used under more load', async () => {
    await fc.assert(
      fc.asyncProperty(cases, fc.integer({ min: 1, max: 99 }), async (each, percent) => {
        const [less, more] = [await checkUnder(each, percent / 200), await checkUnder(each, 0.5)];
        expect(less.utilisation).toBeLessThanOrEqual(more.utilisation + 1e-9);
      }),
      SEEDED,
    );
  });

  it('never resists more over a longer length', async () => {
    await fc.assert(
      fc.asyncProperty(cases, fc.integer({ min: 101, max: 300 }), async (each, percent) => {
        const short = await checkUnder(each, 0.3);
        const long = await checkUnder(each, 0.3, { length: (each.member.length * percent) / 100 });
        for (const { id, resistance } of short.items.filter(
          (item) => /^(buckling|ltb)/.test(item.id) && item.resistance,
        ))
          expect(long.items.find((item) => item.id === id).resistance, id).toBeLessThanOrEqual(
            resistance * (1 + 1e-9),
          );
      }),
      SEEDED,
    );
  });
});
