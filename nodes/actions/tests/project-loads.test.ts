// The line loads that the reference projects put on their frames and purlins, as recomputed there.
import { areaOf, overlap } from '@nodes/shared/polygon';
import { rectangle } from '@nodes/site/surfaces';
import { buildingOf, coefficientOf, QB, SITE, windOn } from '@testing/actions';
import { expectReference } from '@testing/reference';
import { runNode } from '@testing/run-node';
import { describe, it } from 'vitest';
import roofLoads from '../gravity/loads.roof.node';
import snowLoad from '../snow/snow.load.node';
import windPressure from '../wind/wind.pressure.node';

const MARIN = { span: 32, length: 45.52, bays: 8, eavesHeight: 7, pitch: '20 %' };
const SAGUNTO = { span: 25, length: 60, eavesHeight: 8, pitch: '16 %' };

/** The load on a strip of a surface from u0 to u1, for each metre up it. */
function onStrip({ surfaceLoads }, surface, [u0, u1], pressureOf, v = 3) {
  return surfaceLoads
    .filter((load) => load.surface === surface)
    .reduce(
      (sum, load) => sum + pressureOf(load) * areaOf(overlap(load.area, rectangle(u0, v, u1, v + 1))),
      0,
    );
}

describe('gravity', () => {
  const weight = ({ pressure }) => -pressure[2];

  async function casesOn(shape, permanent, altitude) {
    const building = await buildingOf(shape);
    const [dead, imposed] = (await runNode(roofLoads, { building, permanent })).outputs.loads.cases;
    const [snow] = (await runNode(snowLoad, { building, site: { ...SITE, altitude } })).outputs.loads.cases;
    const onSlope = (each, width) => onStrip(each, 'roof-left', [0, width], weight);
    return (width) => ({
      dead: onSlope(dead, width),
      imposed: onSlope(imposed, width) / Math.cos(building.pitch),
      snow: onSlope(snow, width) / Math.cos(building.pitch),
    });
  }

  it.each([
    ['Jávea, part 3', {}, 0.25, 200, 6, { dead: '1.50', imposed: '2.40', snow: '1.80' }],
    ['Sagunto, 3.1 and 3.2', SAGUNTO, 0.33, 49, 1.8, { dead: '0.594', imposed: '0.720', snow: '0.404' }],
    ['Marín, C3', MARIN, 0.1, 0, 5.69, { imposed: '2.276' }],
    ['Marín, C3', MARIN, 0.1, 0, 2.845, { imposed: '1.138' }],
  ])('%s', async (source, shape, permanent, altitude, width, expected) => {
    const found = (await casesOn(shape, permanent, altitude))(width);
    for (const [action, value] of Object.entries(expected))
      expectReference(found[action], value, {
        source,
        what: `${action} load on ${width} m of roof`,
        unit: 'kN/m',
      });
  });
});

describe('wind', () => {
  it.each([
    ['left', 'wall-left', 2, '5.084'],
    ['left', 'wall-right', 2, '-2.282'],
    ['front', 'wall-left', 1, '-3.896'],
    ['front', 'wall-left', 3, '-5.736'],
    ['front', 'wall-left', 5, '-3.768'],
    ['front', 'wall-left', 7, '-3.585'],
    ['front', 'wall-left', 9, '-1.792'],
  ])('Marín, C6: from the %s, on %s at frame %s', async (directions, surface, frame, expected) => {
    const { building, cases } = await windOn(MARIN, { directions }, { fixedExposure: 2.8 });
    const strip = [5.69 * (frame - 1.5), 5.69 * (frame - 0.5)];
    expectReference(
      onStrip(cases[0], surface, strip, (load) => QB * coefficientOf(building, load)),
      expected,
      {
        source: 'Marín, C6',
        what: `wind from the ${directions} on ${surface}, frame ${frame}`,
        unit: 'kN/m',
      },
    );
  });

  it.each([
    [1, [0, 2.5], '-2.078'],
    [5, [17.5, 22.5], '-2.412'],
  ])('Sagunto, 3.3: on side column %s', async (column, strip, expected) => {
    const { building, cases } = await windOn(SAGUNTO, { directions: 'front' }, { method: 'table' });
    expectReference(
      onStrip(cases[0], 'wall-left', strip, (load) => 0.42 * coefficientOf(building, load)),
      expected,
      {
        source: 'Sagunto, 3.3',
        what: `wind on side column ${column}`,
        unit: 'kN/m',
      },
    );
  });

  it.each([
    [3, '-3.934'],
    [5, '-3.585'],
    [9, '-1.792'],
  ])('Marín, C7: from the front, on the rafter of frame %s', async (frame, expected) => {
    // The source's line loads use the coefficients of 20°, under a ridge at 10.2 m.
    const shape = { ...MARIN, pitch: 20, eavesHeight: 10.2 - 16 * Math.tan(Math.PI / 9) };
    const { building, cases } = await windOn(shape, { directions: 'front' }, { fixedExposure: 2.8 });
    const strip = [5.69 * (frame - 1.5), 5.69 * (frame - 0.5)];
    const load = onStrip(cases[0], 'roof-left', strip, (each) => QB * coefficientOf(building, each));
    expectReference(load, expected, { source: 'Marín, C7', what: `wind on rafter ${frame}`, unit: 'kN/m' });
  });

  it.each([
    ['F', '-1.187'],
    ['G', '-0.965'],
    ['H', '-0.519'],
    ['I', '-0.445'],
  ])('Sagunto, 3.3: on zone %s of the roof', async (zone, expected) => {
    // The source reads the row of 5°, under a ridge at 10 m. At 5° itself the roof would be flat.
    const shape = { ...SAGUNTO, pitch: 5.001, eavesHeight: 10 - 12.5 * Math.tan(Math.PI / 36) };
    const { building, cases } = await windOn(shape, { directions: 'front' }, { method: 'table' });
    const load = cases[0].surfaceLoads.find((each) => each.zone === zone);
    const facts = { source: 'Sagunto, 3.3', what: `qe on zone ${zone}`, unit: 'kN/m²' };
    expectReference(0.42 * coefficientOf(building, load), expected, facts);
  });

  it.each([
    ['left', 'gable-front', 0, '-3.716'],
    ['left', 'gable-front', 2, '-5.376'],
    ['left', 'gable-front', 4, '-4.015'],
    ['left', 'gable-front', 5, '-3.360'],
    ['left', 'gable-front', 6, '-1.680'],
    ['front', 'gable-front', 0, '2.352'],
    ['front', 'gable-front', 3, '4.704'],
    ['front', 'gable-back', 0, '-1.008'],
    ['front', 'gable-back', 3, '-2.016'],
  ])('Marín, C6: from the %s, on %s at column line %s', async (directions, surface, line, expected) => {
    const { building, cases } = await windOn(MARIN, { directions }, { fixedExposure: 2.8 });
    const strip = [line - 0.5, line + 0.5].map((bays) => (bays * 32) / 6);
    const load = onStrip(cases[0], surface, strip, (each) => QB * coefficientOf(building, each));
    expectReference(load, expected, {
      source: 'Marín, C6',
      what: `wind on gable line ${line}`,
      unit: 'kN/m',
    });
  });

  it.each([
    [30, 0.8, '521.15'],
    [15, 0.8, '408.97'],
    [15, 1.2, '613.45'],
  ])('Modular, M2: base shear with the top at %s m and cp = %s', async (top, cp, expected) => {
    // The source joins the pressures at every metre of a wall 15 m tall, which carries 20 m of façade.
    const site = { ...SITE, windZone: 'A', roughness: 'I' };
    const qeAt = async (z) => (await runNode(windPressure, { site, z, cp })).outputs.qe;
    let shear = 0;
    for (let z = top - 15; z < top; z++) shear += (1.5 * 20 * ((await qeAt(z)) + (await qeAt(z + 1)))) / 2;
    expectReference(shear, expected, { source: 'Modular, M2', what: 'base shear', unit: 'kN' });
  });

  it('Modular, M2: at 20 m', async () => {
    const site = { ...SITE, windZone: 'A', roughness: 'I' };
    const { qe } = (await runNode(windPressure, { site, z: 20, cp: 0.8 })).outputs;
    expectReference(qe, '1.138', { source: 'Modular, M2', what: 'qe at 20 m', unit: 'kN/m²' });
  });
});
