import { runNode } from '@testing/run-node';
import { describe, expect, it } from 'vitest';
import siteLocation from './site.location.node';
import { findTown, suggestTowns, TOWNS } from './towns';

const siteAt = async (given) => (await runNode(siteLocation, given)).outputs.site;

describe('the municipalities', () => {
  // Codes from the register of the INE.
  it.each([
    ['03082', ['Jávea', 'Xàbia', 'javea', 'Jávea/Xàbia', ' XABIA ', '03082', '3082']],
    ['46220', ['Sagunto', 'sagunt']],
    ['15030', ['La Coruña', 'Coruña (A)', 'A Coruña', 'Coruña, A', 'coruna']],
    ['08101', ["L'Hospitalet de Llobregat", 'Hospitalet de Llobregat', "Hospitalet de Llobregat, L'"]],
    ['46250', ['Valencia', 'València']],
    ['17079', ['Gerona', 'Girona']],
    ['07040', ['Palma', 'Palma de Mallorca']],
    ['12033', ['Cabanes (Castellón)', 'Cabanes, Castelló']],
  ])('find %s as people type it', (ine, names) => {
    for (const name of names) expect(findTown(name).ine, name).toBe(ine);
  });

  it('offer the candidates for a shared name and for a near miss', () => {
    expect(() => findTown('Cabanes')).toThrow(/Several.*Cabanes \(Castelló\/Castellón\); Cabanes \(Girona\)/);
    expect(() => findTown('Zaragosa')).toThrow(/nearest names are: Zaragoza/);
    expect(suggestTowns('burg')[0].value).toBe('Burgos');
  });

  it('can each be reached by what the search offers for its code', () => {
    expect(TOWNS).toHaveLength(8131);
    const byName = new Map();
    for (const town of TOWNS) byName.set(town.keys[0], [...(byName.get(town.keys[0]) ?? []), town]);
    const shared = [...byName.values()].filter((towns) => towns.length > 1).flat();
    for (const { ine } of [...shared, ...TOWNS.slice(0, 40)])
      expect(findTown(suggestTowns(ine)[0].value).ine).toBe(ine);
  });
});

describe('site.location', () => {
  // NCSE-02 annex 1, as the Jávea, Cabañal and Marín projects quote it.
  it.each([
    ['Jávea', { ab: 0.05, K: 1, windZone: 'B', winterZone: 5, altitude: 48 }],
    ['Valencia', { ab: 0.06, K: 1, windZone: 'A', winterZone: 5 }],
    ['Marín', { ab: 0, windZone: 'B', winterZone: 1 }],
  ])('gives %s', async (municipality, expected) =>
    expect(await siteAt({ municipality })).toMatchObject(expected),
  );

  it('marks suggested zones as unconfirmed, names the others, and takes what is typed', async () => {
    const suggested = await runNode(siteLocation, { municipality: 'Burgos' });
    expect(suggested.messages.join()).toMatch(/B is unconfirmed.*borders, C\..*3 is unconfirmed/);
    const typed = await runNode(siteLocation, {
      municipality: 'Granada',
      windZone: 'B',
      winterZone: 6,
      altitude: '1 km',
      ab: 0.1,
    });
    expect(typed.outputs.site).toMatchObject({ unconfirmed: [], windZone: 'B', altitude: 1000, ab: 0.1 });
    expect(typed.messages).toEqual([]);
  });

  it('assumes the harshest zones with no town, and says so', async () => {
    const { outputs, messages } = await runNode(siteLocation, { altitude: 1600 });
    expect(outputs.site).toMatchObject({ windZone: 'C', winterZone: 6, abUnknown: true });
    expect(messages).toHaveLength(2);
  });
});
