import { readFileSync } from 'node:fs';
import { graphFile, nudo, scratchFile } from '@testing/cli';
import DxfParser from 'dxf-parser';
import readWorkbook from 'read-excel-file/universal';
import { describe, expect, it } from 'vitest';

async function exported(graph, node, name, ...more) {
  const path = scratchFile(name);
  const { error } = await nudo('export', graph, '--node', node, '-o', path, ...more);
  expect(error).toBe('');
  return readFileSync(path);
}

const sheetsOf = (bytes) => readWorkbook(new Blob([bytes]));

/** The width and height of each closed outline. */
function outlineSizes({ entities }, layer) {
  const spread = (values) => Number((Math.max(...values) - Math.min(...values)).toFixed(4));
  return entities
    .filter((entity) => entity.layer === layer && entity.vertices)
    .map(({ vertices }) => [spread(vertices.map(({ x }) => x)), spread(vertices.map(({ y }) => y))]);
}

describe('nudo export', () => {
  it.each([
    ['footing', 'CONCRETE', [3.2, 2.6], 'REINFORCEMENT'],
    ['plate', 'OUTLINE', [0.7, 0.4], 'REINFORCEMENT'],
  ])('draws the %s in DXF at true size, dimensioned, on named layers', async (node, layer, size, other) => {
    const dxf = new DxfParser().parseSync(String(await exported('javea-portal', node, 'a.dxf')));
    expect(dxf.header.$INSUNITS).toBe(6);
    expect(outlineSizes(dxf, layer)).toContainEqual(size);
    expect(dxf.entities.map((entity) => entity.layer)).toEqual(expect.arrayContaining([other, 'DIMENSIONS']));
  });

  it('draws the frame over its span', async () => {
    const dxf = new DxfParser().parseSync(String(await exported('javea-portal', 'frame', 'a.dxf')));
    const xs = dxf.entities
      .filter(({ layer }) => layer === 'STEEL')
      .flatMap(({ vertices }) => vertices.map(({ x }) => x));
    // The columns are 400 mm deep.
    expect(Math.max(...xs) - Math.min(...xs)).toBeCloseTo(20.4, 3);
  });

  it('writes pictures as SVG and PNG', async () => {
    expect(String(await exported('javea-portal', 'column-section', 'a.svg'))).toMatch(/^<svg.*400/s);
    const png = await exported('javea-portal', 'solver', 'a.png');
    expect([png.toString('latin1', 1, 4), png.readUInt32BE(16)]).toEqual(['PNG', 1800]);
  });

  it('writes numbers as numbers, and text that looks like a formula as text', async () => {
    const graph = graphFile({
      nodes: [
        { id: 'table', type: 'reaction.table', inputs: { text: 'case;kind;N\n=1+1;permanent;120.25' } },
      ],
    });
    const [{ data }] = await sheetsOf(await exported(graph, 'table', 'a.xlsx'));
    expect(data[1]).toEqual(expect.arrayContaining(['=1+1', 120.25]));
    expect(String(await exported(graph, 'table', 'a.csv', '--lang', 'es'))).toMatch(/'=1\+1"?;.*120,25/);
  });

  it('says what a node has, and which extensions there are', async () => {
    const refusal = async (...args) => (await nudo('export', 'javea-portal', '--node', ...args)).error;
    expect(await refusal('building', '-o', scratchFile('a.csv'))).toMatch(/Its pictures are: building/);
    expect(await refusal('frame', '-o', scratchFile('a.doc'))).toMatch(/\.svg, \.png, \.dxf/);
  });
});
