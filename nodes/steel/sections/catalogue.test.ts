import { describe, expect, it } from 'vitest';
import { findSection, outlinesOf, sectionsOfSeries, SERIES, suggestSections } from '.';

const files = import.meta.glob('./fixtures/*.csv', { query: '?raw', import: 'default', eager: true });

function rowsOf(name) {
  const [header, ...lines] = files[`./fixtures/${name}.csv`]
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));
  return lines.map((cells) => Object.fromEntries(header.map((column, index) => [column, cells[index]])));
}

/** The area and the central second moments of outlines, by Green's theorem. */
function integrate(outlines) {
  const sum = { A: 0, y: 0, z: 0, yy: 0, zz: 0 };
  const rings = outlines.flatMap(({ points, holes }) => [[points, 1], ...holes.map((hole) => [hole, -1])]);
  for (const [points, sign] of rings) {
    points.forEach(([y0, z0], index) => {
      const [y1, z1] = points[(index + 1) % points.length];
      const cross = sign * (y0 * z1 - y1 * z0);
      sum.A += cross / 2;
      sum.y += (cross * (y0 + y1)) / 6;
      sum.z += (cross * (z0 + z1)) / 6;
      sum.yy += (cross * (y0 * y0 + y0 * y1 + y1 * y1)) / 12;
      sum.zz += (cross * (z0 * z0 + z0 * z1 + z1 * z1)) / 12;
    });
  }
  return { A: sum.A, Iy: sum.zz - sum.z ** 2 / sum.A, Iz: sum.yy - sum.y ** 2 / sum.A };
}

describe('the catalogue', () => {
  // The makers' figures for tapered flanges are rounded, and differ from their own outlines by up to 2.2 %.
  it.each(SERIES)('lists every %s with the properties of its outline', async (series) => {
    const sections = await sectionsOfSeries(series, 'S275');
    expect(sections.length).toBeGreaterThan(5);
    const allowed = /IPN|UPN/.test(series) ? 0.023 : 0.005;
    const misfits = sections.flatMap((section) =>
      Object.entries(integrate(outlinesOf(section.shape)))
        .filter(([name, value]) => Math.abs(section[name] / value - 1) > allowed)
        .map(([name]) => `${section.name} ${name}`),
    );
    expect(misfits).toEqual([]);
  });

  const COLUMNS = {
    A_cm2: ['A', 1e4],
    Iy_cm4: ['Iy', 1e8],
    I_cm4: ['Iy', 1e8],
    Iz_cm4: ['Iz', 1e8],
    Wel_y_cm3: ['WelY', 1e6],
    Wpl_y_cm3: ['WplY', 1e6],
    Wpl_cm3: ['WplY', 1e6],
    Wpl_z_cm3: ['WplZ', 1e6],
    Iv_cm4: ['Iv', 1e8],
  };

  // Each allowance is the table's own worst difference from its geometry, beyond the rounding of its figures.
  it.each([
    ['i-h', '', 0.003],
    ['ipn', '', 0.009],
    ['upn', '', 0.022],
    ['upe', '', 0.001],
    ['l-equal', '', 0.017],
    ['chs', ' HF', 0.001],
    ['shs-rhs-hot-finished', ' HF', 0.005],
    ['shs-rhs-cold-formed', '', 0.005],
  ])('gives the makers’ figures of fixtures/%s.csv', async (file, suffix, allowed) => {
    const misfits = [];
    for (const row of rowsOf(file)) {
      const section = await findSection(row.name + suffix, 'S275');
      for (const [column, [name, factor]] of Object.entries(COLUMNS).filter(([each]) => row[each])) {
        const rounding = 0.5 * 10 ** -(row[column].split('.')[1]?.length ?? 0);
        if (Math.abs(section[name] * factor - row[column]) > allowed * row[column] + rounding)
          misfits.push(`${row.name} ${column}`);
      }
    }
    expect(misfits).toEqual([]);
  });

  it.each([
    ['HE 400 A', 'HEA 400'],
    ['hea400', 'HEA 400'],
    ['#120x4', 'SHS 120x120x4'],
    ['#120.80.4', 'RHS 120x80x4'],
    ['RHS 120×80×6', 'RHS 120x80x6'],
    ['2 UPN 180', '2 UPN 180'],
    ['2upn180', '2 UPN 180'],
    ['L 50×5', 'L 50x50x5'],
    ['chs 244,5 x 10', 'CHS 244.5x10'],
    ['ø16', 'Ø16'],
    ['pletina 80x8', 'FL 80x8'],
  ])('finds "%s"', async (typed, name) => expect((await findSection(typed, 'S275')).name).toBe(name));

  it('finds every section by its own name, and completes a begun one', async () => {
    for (const series of SERIES) {
      for (const { name, A } of await sectionsOfSeries(series, 'S275'))
        expect((await findSection(name, 'S275')).A, name).toBe(A);
    }
    expect((await suggestSections('upn1')).map(({ value }) => value)).toContain('UPN 180');
  });

  it.each(['#100x100x60', 'CHS 50x25', 'L 10x10x8', 'IPE 300 h200', 'XYZ', ''])(
    'refuses "%s"',
    async (typed) => {
      await expect(findSection(typed, 'S275')).rejects.toThrow(/no section/);
    },
  );
});
