import { annexOf, wordPart } from '@testing/annex';
import { graphFile, nudo, scratchFile } from '@testing/cli';
import { getDocumentProxy } from 'unpdf';
import { describe, expect, it } from 'vitest';

const FORMATS = ['html', 'docx', 'pdf'];
const SLOW = 120_000;

/** A beam that passes, and one that fails. */
function beams(more = {}, label = 'Strong') {
  const beam = (id, My, title) => [
    { id, type: 'steel.member', inputs: { length: '5 m', LLT: 0, My } },
    { id: `${id}-check`, type: 'steel.check.ce', label: title },
  ];
  const wire = (id) => [
    { from: 'section.section', to: `${id}.section` },
    { from: `${id}.member`, to: `${id}-check.member` },
  ];
  const section = { id: 'section', type: 'steel.section', inputs: { name: 'IPE 300', fy: '270 MPa' } };
  const nodes = [section, ...beam('strong', 100, label), ...beam('weak', 200, 'Weak')];
  return { title: 'Beams', nodes, wires: [...wire('strong'), ...wire('weak')], ...more };
}

const english = (graph, format = 'html', ...options) =>
  annexOf(graphFile(graph), format, '--lang', 'en', ...options);

describe.each(FORMATS)('the annex as %s', (format) => {
  it('gives the figures of nudo run, with decimal commas', { timeout: SLOW }, async () => {
    const { nodes } = JSON.parse((await nudo('run', 'javea-portal', '--json')).out);
    const { status, text, bytes } = await annexOf('javea-portal', format);
    expect(status).toBe(0);
    const items = Object.values(nodes).flatMap(({ outputs }) => outputs.check?.items ?? []);
    expect(items.length).toBeGreaterThan(50);
    for (const { utilisation } of items) expect(text).toContain(utilisation.toFixed(3).replace('.', ','));
    expect(text).toContain('Comprobaciones que cumplen: 4 de 4');
    expect(text).not.toMatch(/\d,\d{7}|\d\.\d+ (kN|MPa|[GQSW]\d* \+)|[A-Za-z]_[A-Za-z]|undefined|NaN|knee-/);

    if (format === 'docx') {
      for (const part of ['<m:oMath', '<m:f>', '"Heading1"', '<w:tblHeader', 'PAGEREF']) {
        expect(wordPart(bytes)).toContain(part);
      }
    }
    if (format === 'pdf') {
      const outline = await (await getDocumentProxy(Uint8Array.from(bytes))).getOutline();
      expect(outline.map(({ title }) => title).join()).toContain('Cimentación');
    }
    if (format === 'html')
      expect(bytes.toString()).not.toMatch(/(src|href)="(?!#|data:)|url\((?!["']?(data:|#))/);
  });

  it('keeps markup as text, and names a node in error on its first page', { timeout: SLOW }, async () => {
    const labels = ['<script>alert(1)</script>', '=1+1', '#include "x"', '$x_1$', '*a* \\ ] & <b>'];
    const graph = beams(
      { title: labels[0], notes: labels.map((text, at) => ({ id: `n${at}`, text })) },
      labels[2],
    );
    graph.nodes.push({ id: 'bad', type: 'steel.section', label: '$x_1$', inputs: { name: 'IPE 301' } });
    const { status, text, bytes } = await english(graph, format);
    expect(status).toBe(2);
    for (const label of labels) expect(text).toContain(label);
    expect(text.slice(0, text.indexOf('Contents'))).toMatch(/In error: \$x_1\$.*IPE 301/);
    if (format === 'html') expect(bytes.toString()).not.toContain('<script');
  });
});

describe('what the annex holds', () => {
  it('lists failures first, and every override', async () => {
    const { status, text } = await english(beams());
    expect(status).toBe(1);
    expect(text).toMatch(/Every check, worst first.*?Weak, CE.*?Fails.*?Strong, CE.*?Passes/);
    expect(text).toMatch(/Override Yield strength: 270 MPa/);
    // Wpl = 628.4 cm³, so 100 kN·m over 628.4 × 270 / 1.05 = 161.6 kN·m.
    expect(text).toContain('0.619');
  });

  it('leaves out a node’s section, but never its verdict', async () => {
    const { text } = await english(beams({ annex: { omitted: ['weak-check'] } }));
    expect(text).not.toContain('Inputs: Weak');
    expect(text).toContain('Inputs: Strong');
    expect(text).toContain('Failing: 1');
    expect(text).toMatch(/Weak, CE Left out/);
  });

  it('follows the chosen order, and carries the project’s data', async () => {
    const order = ['section', 'weak', 'weak-check', 'strong', 'strong-check'];
    const { text } = await english(beams({ annex: { order, project: { reference: 'N-204' } } }));
    expect(text.indexOf('Inputs: Weak')).toBeLessThan(text.indexOf('Inputs: Strong'));
    expect(text.slice(0, text.indexOf('Contents'))).toContain('N-204');
  });

  it('grows with its depth', async () => {
    const lengths = [];
    for (const depth of ['summary', 'governing', 'everything']) {
      lengths.push((await english(beams(), 'html', '--depth', depth)).text.length);
    }
    expect(lengths[0]).toBeLessThan(lengths[1]);
    expect(lengths[1]).toBeLessThan(lengths[2]);
  });

  it('changes its hash with an input, and not with a position', async () => {
    const hashOf = async (change) => {
      const graph = beams();
      Object.assign(graph.nodes[0], change);
      return (await english(graph)).text.match(/inputs ([0-9a-f]{16})/)[1];
    };
    const first = await hashOf({});
    expect(await hashOf({ position: { x: 5, y: 9 } })).toBe(first);
    expect(await hashOf({ inputs: { name: 'IPE 330' } })).not.toBe(first);
  });

  it('refuses an unknown extension', async () => {
    const { status, error } = await nudo(
      'report',
      'javea-portal',
      '-o',
      scratchFile('annex.odt'),
      '--lang',
      'en',
    );
    expect([status, error]).toEqual([2, expect.stringContaining('Use .pdf, .docx or .html')]);
  });
});
