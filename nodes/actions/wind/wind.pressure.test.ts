import { runNode } from '@testing/run-node';
import { describe, expect, it } from 'vitest';
import windPressure from './wind.pressure.node';

const javea = { altitude: 200, windZone: 'B', winterZone: 5, roughness: 'IV', ab: 0.05, K: 1 };

describe('wind.pressure', () => {
  // Jávea case, part 3, simplification 2. The first row lies below Z = 5 m.
  it.each([
    [3, 1.336],
    [6, 1.449],
    [6.6, 1.51],
    [7, 1.547],
  ])('gives the exposure factor of the formula at %s m', async (z, ce) => {
    const { outputs } = await runNode(windPressure, { site: javea, z });
    expect(outputs.ce).toBeCloseTo(ce, 3);
  });

  it('gives the windward load of the Jávea notes, 268.4 kg/m on a 6 m bay', async () => {
    const { outputs } = await runNode(windPressure, { site: javea, z: '6 m', cp: 0.71, method: 'table' });
    expect(outputs.qe * 6).toBeCloseTo(2.684, 3);
  });

  // DB SE-AE table 3.4, terrain IV: 1.3 at 3 m, 1.4 at 6 m, 1.7 at 9 m, 2.6 at 30 m.
  it.each([
    [0, 1.3],
    [7, 1.5],
    [30, 2.6],
  ])('reads the table at %s m', async (z, ce) => {
    const { outputs } = await runNode(windPressure, { site: javea, z, method: 'table' });
    expect(outputs.ce).toBeCloseTo(ce, 12);
  });

  it.each([
    ['table', 31, /up to 30\sm.*Choose the formula/],
    ['formula', 201, /up to 200\sm/],
  ])('refuses to extrapolate the %s', async (method, z, message) => {
    await expect(runNode(windPressure, { site: javea, z, method })).rejects.toThrow(message);
  });
});
