import location from '@nodes/site/location/site.location.node';
import { buildingOf, SITE } from '@testing/actions';
import { runNode } from '@testing/run-node';
import { describe, expect, it } from 'vitest';
import seismicSpectrum from '../seismic/seismic.spectrum.node';
import { designAcceleration, elasticAcceleration } from '../seismic/spectrum';

const G = 9.80665;
const run = (site, given = {}) => runNode(seismicSpectrum, { site: { ...SITE, ...site }, ...given });
const outputsOf = async (site, given) => (await run(site, given)).outputs;
const siteOf = async (municipality) => (await runNode(location, { municipality })).outputs.site;

describe('the ground acceleration', () => {
  it('is that of Cabanyal, C2', async () => {
    const { S, ac, TA, TB, beta, spectrum } = await outputsOf(await siteOf('València'), {
      C: 1.6,
      ductility: 2,
    });
    const found = [S, ac, TA, TB, beta, designAcceleration(spectrum, 0.4) / G];
    expect(found).toEqual([1.28, 0.0768, 0.16, 0.64, 0.5, 0.096].map((value) => expect.closeTo(value, 9)));
  });

  // NCSE-02 2.2, worked apart: 1.28 − 3.33 × 0.13 × 0.28, and 0.8 + 3.33 × 0.017 × 0.2.
  it.each([
    [0.1, 'normal', 1.6, 1.28, 0.128],
    [0.23, 'normal', 1.6, 1.158788, 0.266521],
    [0.09, 'special', 1, 0.811322, 0.094925],
    [0.4, 'normal', 2, 1, 0.4],
    [0.35, 'special', 1, 1, 0.455],
  ])('at ab = %s, %s importance and C = %s', async (ab, importance, C, S, ac) => {
    const outputs = await outputsOf({ ab }, { importance, C });
    expect([outputs.S, outputs.ac]).toEqual([expect.closeTo(S, 5), expect.closeTo(ac, 5)]);
  });

  it('is refused for a site that gives none', async () => {
    await expect(run({ abUnknown: true }, { C: 1 })).rejects.toThrow(/no basic acceleration/);
  });
});

describe('the soil coefficient', () => {
  it.each([
    ['III', 1.6],
    ['IV 4; III 10; II', (2 * 4 + 1.6 * 10 + 1.3 * 16) / 30],
    ['iv: 7,5 m\nI 5 m', (2 * 7.5 + 22.5) / 30],
    ['III 20; IV 25; I 10', (1.6 * 20 + 2 * 10) / 30],
  ])('of "%s" is the mean over 30 m', async (strata, C) => {
    expect((await outputsOf({ ab: 0.1 }, { strata })).spectrum.C).toBeCloseTo(C, 12);
  });

  it.each(['V 3; I', 'III; I', 'III -2; I', ';'])('refuses "%s"', async (strata) => {
    await expect(run({}, { strata })).rejects.toThrow(/not a stratum/);
  });

  it('is given once, or else is the softest, with a warning', async () => {
    await expect(run({}, { strata: 'I', C: 1 })).rejects.toThrow(/Clear one/);
    const { outputs, messages } = await run({ ab: 0.1 });
    expect([outputs.spectrum.C, messages]).toEqual([2, [expect.stringMatching(/softest/)]]);
  });
});

describe('the spectrum', () => {
  // K·C = 1.5, so TA = 0.15 s and TB = 0.6 s; S = 1, and β = 1.25^0.4 / 4 = 0.273341.
  const ductile = () => outputsOf({ ab: 0.1, K: 1.2 }, { C: 1.25, ductility: 4, damping: 4 });

  it.each([
    [0, 1, 1],
    [0.075, 0.841676, 1.866703],
    [0.15, 0.683351, 2.733405],
    [0.6, 0.683351, 2.733405],
    [1.5, 0.273341, 1.093362],
  ])('at %s s follows NCSE-02 3.6.2.2 and 2.3', async (period, design, elastic) => {
    const { spectrum } = await ductile();
    expect(designAcceleration(spectrum, period) / (0.1 * G)).toBeCloseTo(design, 5);
    expect(elasticAcceleration(spectrum, period) / (0.1 * G)).toBeCloseTo(elastic, 5);
  });

  it.each([
    [1.8, 0.9],
    [1.81, 2.5],
  ])('with C = %s has the ordinate %s at 2 s', async (C, ordinate) => {
    const { spectrum, ac } = await outputsOf({ ab: 0.1 }, { C });
    expect(designAcceleration(spectrum, 2) / (ac * G)).toBeCloseTo(ordinate, 9);
  });
});

describe('NCSE-02 1.2.3', () => {
  const isRequired = async (site, given) => (await outputsOf(site, { C: 1.6, ...given })).spectrum.required;

  it.each([
    [0.2, { importance: 'moderate' }, false],
    [0.039, { importance: 'special' }, false],
    [0.04, {}, true],
    [0.06, { braced: true }, false],
    [0.06, { braced: true, importance: 'special' }, true],
    [0.08, { braced: true, C: 1 }, true],
    [0.07, { braced: true }, true],
  ])('at %s g with %o asks for a calculation: %s', async (ab, given, required) => {
    expect(await isRequired({ ab }, given)).toBe(required);
  });

  it.each([
    [7, 0.07, false],
    [8, 0.07, true],
    [8, 0.06, false],
  ])('for %s braced storeys at %s g: %s', async (storeys, ab, required) => {
    const building = await buildingOf({ storeys });
    expect(await isRequired({ ab }, { braced: true, building })).toBe(required);
  });

  it('exempts Marín, C8, but neither Jávea nor Sagunto unless they are braced', async () => {
    const sites = await Promise.all(['Marín', 'Jávea', 'Sagunto'].map(siteOf));
    expect(await Promise.all(sites.map((site) => isRequired(site, {})))).toEqual([false, true, true]);
  });
});
