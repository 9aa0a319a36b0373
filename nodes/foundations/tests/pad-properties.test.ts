import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { itemOf } from '@testing/run-node';
import { editedInputs, PAD_CODES, row, runPad } from '@testing/run-pad';

const between = (min, max) => fc.integer({ min, max });
const metres = (min, max) => between(min * 20, max * 20).map((steps) => steps / 20);
const pads = fc.record({ a: metres(1, 4), b: metres(1, 4), h: metres(0.3, 1.2) });
const winds = fc.record({
  N: between(-150, 100),
  Vx: between(-40, 40),
  Vy: between(-40, 40),
  Mx: between(-120, 120),
  My: between(-120, 120),
});
const weights = between(20, 1200);
const BARS = { barsX: 'Ø16/15 cm', barsY: 'Ø16/15 cm', topBars: 'Ø12/20 cm' };

const rowsOf = (N, wind) => [row('permanent', { N }), row('wind', wind)];

describe.each(PAD_CODES)('any pad, %s', (code) => {
  test('gives finite figures, and the same ones under a mirrored load', async () => {
    const property = fc.asyncProperty(pads, weights, winds, async (pad, N, wind) => {
      const { check } = await runPad(code, rowsOf(N, wind), pad);
      for (const mirror of [
        { Vx: -wind.Vx, My: -wind.My },
        { Vy: -wind.Vy, Mx: -wind.Mx },
      ]) {
        const mirrored = await runPad(code, rowsOf(N, { ...wind, ...mirror }), pad);
        for (const { id, utilisation } of check.items) {
          expect(Number.isFinite(utilisation), id).toBe(true);
          expect(itemOf(mirrored.check, id).utilisation, id).toBeCloseTo(utilisation, 5);
        }
      }
    });
    await fc.assert(property, { seed: 13, numRuns: 40 });
  });

  test('stands on the ground alike when turned a quarter', async () => {
    const property = fc.asyncProperty(pads, weights, winds, async (pad, N, wind) => {
      const turnedWind = { N: wind.N, Vx: -wind.Vy, Vy: wind.Vx, Mx: -wind.My, My: wind.Mx };
      const { check } = await runPad(code, rowsOf(N, wind), pad);
      const turned = await runPad(code, rowsOf(N, turnedWind), { ...pad, a: pad.b, b: pad.a });
      for (const id of ['bearing', 'sliding', 'overturning'])
        expect(itemOf(turned.check, id).utilisation, id).toBeCloseTo(itemOf(check, id).utilisation, 5);
    });
    await fc.assert(property, { seed: 14, numRuns: 40 });
  });

  test('that fails is not mended by more wind', async () => {
    const property = fc.asyncProperty(pads, weights, winds, async (pad, N, wind) => {
      const stronger = Object.fromEntries(Object.entries(wind).map(([name, force]) => [name, 1.2 * force]));
      const less = await runPad(code, rowsOf(N, wind), { ...pad, ...BARS });
      fc.pre(less.check.verdict === 'fail');
      const more = await runPad(code, rowsOf(N, stronger), { ...pad, ...BARS });
      expect(more.check.verdict).toBe('fail');
    });
    await fc.assert(property, { seed: 15, numRuns: 40 });
  });

  test('passes once it is sized', async () => {
    const property = fc.asyncProperty(
      weights,
      winds,
      fc.constantFrom('free', 'plan'),
      async (N, wind, choice) => {
        const { proposals } = await runPad(code, rowsOf(N, wind));
        const offered = (await proposals[0].propose(choice)).filter((proposal) => proposal.passes);
        expect(offered.length).toBeGreaterThan(0);
        for (const { edits } of offered)
          expect((await runPad(code, rowsOf(N, wind), editedInputs(edits))).check.verdict).toBe('pass');
      },
    );
    await fc.assert(property, { seed: 16, numRuns: 6 });
  });
});
