import { between, codeTable, coefficientOf, DEGREE, windOn } from '@testing/actions';
import { expectReference } from '@testing/reference';
import { describe, expect, it } from 'vitest';

// Expected values: the tables of DB SE-AE annex D, interpolated as D.3(2) and formula D.4 say.

/** Every value that a zone takes in some case. */
function valuesOf({ building, cases }, zone) {
  const loads = cases.flatMap(({ surfaceLoads }) => surfaceLoads).filter((load) => load.zone === zone);
  return loads.map((load) => coefficientOf(building, load));
}

/** A sign that one of two rows lacks counts as zero there, as in Marín, C7. If both lack it, the other sign holds. */
function roofCoefficient(rows, sign, pitch, area) {
  const pitchOf = (row) => Number(row.pitch_deg ?? pitch);
  const near = [rows.findLast((row) => pitchOf(row) <= pitch), rows.find((row) => pitchOf(row) >= pitch)];
  const other = sign === 'suction' ? 'pressure' : 'suction';
  const taken = near.some((row) => row[`cpe10_${sign}`]) ? sign : other;
  const column = (size) =>
    between(
      near.map((row) => [pitchOf(row), Number(row[`${size}_${taken}`])]),
      pitch,
    );
  const share = Math.log10(Math.min(Math.max(area, 1), 10));
  return column('cpe1') + (column('cpe10') - column('cpe1')) * share;
}

function expectRoof(wind, table, pitch, area) {
  const zones = [...new Set(table.map((row) => row.zone))].filter((zone) => valuesOf(wind, zone).length);
  expect(zones.length).toBeGreaterThanOrEqual(3);
  for (const zone of zones) {
    const rows = table.filter((row) => row.zone === zone);
    const [values, place] = [valuesOf(wind, zone), `zone ${zone} at ${pitch}°, ${area} m²`];
    expect.soft(Math.min(...values), place).toBeCloseTo(roofCoefficient(rows, 'suction', pitch, area), 5);
    expect.soft(Math.max(...values), place).toBeCloseTo(roofCoefficient(rows, 'pressure', pitch, area), 5);
  }
}

describe('closed roofs', () => {
  it.each([
    ['duopitch', 'D.6', 'left', '0'],
    ['duopitch', 'D.6', 'right', '0'],
    ['duopitch', 'D.6', 'front', '90'],
    ['duopitch', 'D.6', 'back', '90'],
    ['monopitch', 'D.5', 'left', '0'],
    ['monopitch', 'D.5', 'right', '180'],
    ['monopitch', 'D.5', 'front', '90'],
    ['monopitch', 'D.5', 'back', '90'],
    ['hipped', 'D.7', 'left', '0'],
    ['hipped', 'D.7', 'right', '0'],
    ['hipped', 'D.7', 'front', '0'],
    ['hipped', 'D.7', 'back', '0'],
  ])('a %s roof follows table %s with wind from the %s', async (roof, number, directions, angle) => {
    const table = codeTable(`${number}-${roof}`).filter((row) => row.wind_direction_deg === angle);
    for (const pitch of [5.001, 9, 15, 22, 30, 37, 45, 52, 60, 68, 75])
      for (const loadedArea of [0.5, 1, 3, 10, 40])
        expectRoof(await windOn({ roof, pitch }, { directions, loadedArea }), table, pitch, loadedArea);
  });

  it.each(['duopitch', 'monopitch', 'hipped'])('a %s roof is flat up to 5°, table D.4', async (roof) => {
    const table = codeTable('D.4-flat').filter((row) => row.hp_over_h === '0');
    for (const pitch of [1, 5])
      for (const directions of ['left', 'right', 'front', 'back'])
        for (const loadedArea of [1, 4, 10])
          expectRoof(await windOn({ roof, pitch }, { directions, loadedArea }), table, pitch, loadedArea);
  });

  it('pairs each sign of the windward slope with each sign of the leeward one', async () => {
    const { building, cases } = await windOn({ pitch: 30 }, { directions: 'left' });
    const tenths = ({ surfaceLoads }, zone) =>
      Math.round(
        10 *
          coefficientOf(
            building,
            surfaceLoads.find((load) => load.zone === zone),
          ),
      );
    const pairs = cases.map((each) => `${tenths(each, 'H')} ${tenths(each, 'I')}`);
    expect(pairs.toSorted()).toEqual(['-2 -4', '-2 0', '4 -4', '4 0']);
  });
});

describe('walls', () => {
  it.each(['left', 'right', 'front', 'back'])(
    'follow table D.3 with wind from the %s',
    async (directions) => {
      const depth = ['left', 'right'].includes(directions) ? 10 : 12;
      for (const slenderness of [0.2, 0.25, 0.6, 1, 3, 5, 5.5].filter((each) => each * depth <= 60))
        for (const loadedArea of [1, 2, 5, 10]) {
          const shape = { span: 10, length: 12, pitch: 0, eavesHeight: slenderness * depth };
          const wind = await windOn(shape, { directions, loadedArea });
          const rows = codeTable('D.3-walls').filter((row) => Number(row.area_m2) === loadedArea);
          for (const zone of slenderness < 0.5 ? 'ABCDE' : 'ABDE') {
            const expected = between(
              rows.map((row) => [Number(row.h_over_d), Number(row[zone])]),
              slenderness,
            );
            expect
              .soft(valuesOf(wind, zone)[0], `${zone}, ${slenderness}, ${loadedArea} m²`)
              .toBeCloseTo(expected, 9);
          }
        }
    },
  );

  it.each([1, 2, 5, 10])('have no jump at a loaded area of %s m²', async (area) => {
    const [below, above] = await Promise.all(
      [0.9999, 1.0001].map((k) => windOn({}, { loadedArea: k * area })),
    );
    for (const zone of 'ABCDE') expect(valuesOf(below, zone)[0]).toBeCloseTo(valuesOf(above, zone)[0], 3);
  });
});

describe('canopies', () => {
  it.each([
    ['monopitch', 'D.10', [0, 5, 7, 10, 15, 20, 25, 28, 30], 'ABC'],
    ['duopitch', 'D.11', [5, 7, 10, 15, 20, 25, 28, 30], 'ABCD'],
  ])('a %s canopy follows table %s, empty and blocked', async (roof, number, pitches, zones) => {
    for (const pitch of pitches)
      for (const blockage of [0, 0.4, 1]) {
        const wind = await windOn({ roof, pitch, canopy: true }, { directions: 'front', blockage });
        for (const zone of zones) {
          const rows = codeTable(`${number}-canopy-${roof}`).filter((row) => row.zone === zone);
          const read = (column) =>
            between(
              rows.map((row) => [Number(row.pitch_deg), Number(row[column])]),
              pitch,
            );
          const [empty, blocked] = [read('cp10_up_blockage_0'), read('cp10_up_blockage_1')];
          // Leeward of the blockage the empty canopy's value applies, and it can be the greater.
          const up = Math.min(empty, empty + (blocked - empty) * blockage);
          const place = `${zone} at ${pitch}°, blockage ${blockage}`;
          expect.soft(Math.max(...valuesOf(wind, zone)), place).toBeCloseTo(read('cp10_down'), 9);
          expect.soft(Math.min(...valuesOf(wind, zone)), place).toBeCloseTo(up, 9);
        }
      }
  });
});

describe('the projects', () => {
  const marin = { span: 32, length: 45.52, bays: 8, eavesHeight: 7, pitch: '20 %' };
  const sagunto = { span: 25, length: 60, eavesHeight: 8, pitch: '16 %' };

  it.each([
    [
      'Marín, C6 and C7',
      'left',
      'min',
      marin,
      { D: '0.709', E: '-0.318', F: '-1.195', G: '-0.948', H: '-0.411', I: '-0.474', J: '-0.852' },
    ],
    ['Marín, C7', 'left', 'max', marin, { F: '0.126', G: '0.126', H: '0.126', J: '0.074' }],
    [
      'Marín, C6 and C7',
      'front',
      'min',
      marin,
      { D: '0.700', E: '-0.300', F: '-1.411', G: '-1.300', H: '-0.637', I: '-0.537' },
    ],
    ['Jávea, part 3', 'left', 'max', {}, { D: '0.7107', E: '-0.3213', I: '0.20' }],
    ['Jávea, part 3', 'left', 'min', {}, { B: '-0.80', G: '-1.20', H: '-0.70', I: '-0.20' }],
  ])('%s, wind from the %s, %s', async (source, directions, end, shape, expected) => {
    const wind = await windOn(shape, { directions });
    for (const [zone, value] of Object.entries(expected))
      expectReference(Math[end](...valuesOf(wind, zone)), value, {
        source,
        what: `${end} cp of zone ${zone}, wind from the ${directions}`,
      });
  });

  it('Sagunto, 3.3: wall pressures under the wind on the gable', async () => {
    const wind = await windOn(sagunto, { directions: 'front' }, { method: 'table' });
    expect(wind.building.pitch / DEGREE).toBeCloseTo(9.09, 2);
    const expected = { A: '-0.8904', B: '-0.5936', C: '-0.3710', D: '0.5194', E: '-0.2226' };
    for (const [zone, value] of Object.entries(expected))
      expectReference(0.42 * valuesOf(wind, zone)[0], value, {
        source: 'Sagunto, 3.3',
        what: `qe of zone ${zone}`,
        unit: 'kN/m²',
      });
  });
});
