// Each expected value was computed by a model that had not seen this code: from the text of DB SE-AE, and from
// secondary sources on NCSE-02.
import { buildingOf, forceOf, SITE } from '@testing/actions';
import { runNode } from '@testing/run-node';
import { describe, expect, it } from 'vitest';
import floorLoads from '../gravity/loads.floor.node';
import roofLoads from '../gravity/loads.roof.node';
import simplified from '../seismic/seismic.simplified.node';
import seismicSpectrum from '../seismic/seismic.spectrum.node';
import thermalLoad from '../thermal/thermal.load.node';
import windBuilding from '../wind/wind.building.node';
import windPressure from '../wind/wind.pressure.node';

const BLOCK = { span: 6, spans: 3, length: 30, bays: 5, storeys: 12, groundStoreyHeight: 4, storeyHeight: 3 };
const outputsOf = async (node, given) => (await runNode(node, given)).outputs;
const close = (values, digits) => values.map((value) => expect.closeTo(value, digits));

async function shake(given) {
  const building = await buildingOf(BLOCK);
  const site = { ...SITE, ab: 0.14, K: 1 };
  const { spectrum } = await outputsOf(seismicSpectrum, { site, C: 1.3, ductility: 2, damping: '4 %' });
  const floors = await outputsOf(floorLoads, { building, use: 'A1', permanent: 5, partitions: 1, facade: 7 });
  const roof = await outputsOf(roofLoads, { building, use: 'G1', permanent: 6 });
  const loads = [floors.loads, roof.loads];
  const frames = { regular: true, frameWeight: 0.5, systemX: 'steel-frames', systemY: 'concrete-frames' };
  return runNode(simplified, { spectrum, building, loads, ...frames, ...given });
}

async function windForce(shape, ground, given, axis) {
  const building = await buildingOf({ ...BLOCK, ...shape });
  const { wind } = await outputsOf(windPressure, { site: { ...SITE, ...ground } });
  const directions = axis === 0 ? 'left' : 'front';
  const { loads } = await outputsOf(windBuilding, { wind, building, directions, ...given });
  return forceOf(loads.cases[0].surfaceLoads, axis);
}

describe('a second calculation', () => {
  it('gives the same shears on twelve storeys, with three modes and with two', async () => {
    const { x, y } = (await shake()).outputs.forces;
    expect([x.shears[0], x.shears[5], y.shears[0], y.shears[5]]).toEqual(
      close([3823.1, 2869.9, 4619.2, 3466.5], 1),
    );
    expect([x.forces[0], x.forces[11]]).toEqual(close([119.27, 458.28], 2));
  });

  it('gives the same temperatures', async () => {
    const site = { ...SITE, winterZone: 5, altitude: 1250 };
    const members = { position: 'envelope', colour: 'dark', facing: 'north-east' };
    const { Tmin, Tmax } = await outputsOf(thermalLoad, { site, ...members, hottestAir: '44 degC' });
    expect([Tmin, Tmax]).toEqual(close([-1.875, 34], 6));
  });

  it('gives the same reduced loads on floors', async () => {
    const building = await buildingOf({ ...BLOCK, storeys: 7, groundStoreyHeight: 3 });
    const given = { building, use: 'B', tributaryArea: 20, first: 2, last: 4 };
    const { qBeam, qColumn } = await outputsOf(floorLoads, given);
    expect([qBeam, qColumn]).toEqual(close([1.9111, 1.8], 4));
  });

  it('gives the same wind on six storeys', async () => {
    const along = (axis) =>
      windForce({ span: 5, storeys: 6 }, { windZone: 'C', roughness: 'III' }, { friction: false }, axis);
    expect([await along(0), await along(1)]).toEqual(close([972.53, 400.46], 2));
  });

  it('gives the same friction on a long, low block', async () => {
    const shape = { spans: 5, length: 60, storeys: 2 };
    const force = await windForce(shape, { windZone: 'A', roughness: 'I' }, { finish: 'ribbed' }, 1);
    expect(force).toBeCloseTo(230.54 + 121.1, 1);
  });
});

describe('a typed value that lightens an action', () => {
  it.each([
    [4.9, [expect.stringMatching(/at least 5.*kN\/m²/)]],
    [5, []],
  ])('is weighed against table 3.1 on a floor: %s kN/m²', async (imposed, expected) => {
    const building = await buildingOf(BLOCK);
    expect((await runNode(floorLoads, { building, use: 'C3', imposed })).messages).toEqual(expected);
  });

  it.each([
    [0.9, [expect.stringMatching(/at least 1.*kN\/m²/)]],
    [1, []],
  ])('is weighed against table 3.1 on a roof: %s kN/m²', async (imposed, expected) => {
    const building = await buildingOf(BLOCK);
    expect((await runNode(roofLoads, { building, use: 'G1', permanent: 6, imposed })).messages).toEqual(
      expected,
    );
  });

  it.each([
    [2, true],
    [1.9, false],
  ])('is weighed against the period of 1.32 s: %s s', async (periodX, isDoubted) => {
    const { messages } = await shake({ periodX });
    expect(messages.some((message) => message.includes('formula gives 1.32'))).toBe(isDoubted);
  });
});
