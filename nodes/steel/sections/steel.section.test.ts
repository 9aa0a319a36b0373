import { expectWithin } from '@testing/close';
import { runNode } from '@testing/run-node';
import { describe, expect, it } from 'vitest';
import { findSection, haunchedSection, suggestSections } from '.';
import steelSection from './steel.section.node';

describe('steel.section', () => {
  it.each(['HE 400 A', 'hea400', 'HEA-400', ' he400a '])('finds "%s"', async (name) => {
    const { outputs } = await runNode(steelSection, { name });
    expect(outputs.section).toMatchObject({ name: 'HEA 400', series: 'HEA', source: 'node', fy: 275000 });
  });

  it('offers candidates for a near miss, and completions', async () => {
    await expect(findSection('IPE 310', 'S275')).rejects.toThrow(/nearest are IPE 300, IPE 330/);
    expect((await suggestSections('ipe3')).map(({ value }) => value)).toEqual([
      'IPE 300',
      'IPE 330',
      'IPE 360',
    ]);
  });

  it('takes typed properties and says which they are', async () => {
    const { outputs } = await runNode(steelSection, { name: 'IPE 400', WplY: 1308, fy: '265 MPa' });
    expectWithin(outputs.section.WplY, 1308e-6, 1e-12);
    expect(outputs.section.overridden).toEqual(['fy', 'WplY']);
  });

  // EN 1993-1-1 table 3.1.
  it('lowers the strength of plates over 40 mm, and refuses plates that make no I', async () => {
    expect((await findSection('I 900x400x15x40', 'S355')).fy).toBe(355000);
    expect((await findSection('I 900x400x15x41', 'S355')).fy).toBe(335000);
    await expect(findSection('I 900x400x15x81', 'S355')).rejects.toThrow(/over 80 mm/);
    await expect(findSection('I 20x200x8x15', 'S275')).rejects.toThrow(/make no I/);
  });

  // Jávea case, parts 4 and 5.
  it('gives the knee haunch of the Jávea portal', async () => {
    const knee = haunchedSection(await findSection('IPE 300', 'S275'), 0.54);
    expectWithin(knee.A, 68.92e-4, 1e-4);
    expectWithin(knee.Iy, 30738e-8, 1e-4);
    expectWithin(knee.WplY, 1326.9e-6, 1e-4);
  });
});
