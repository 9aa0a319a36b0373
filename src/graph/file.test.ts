import { describe, expect, it } from 'vitest';
import { changesBetween, readGraph, writeGraph } from './index';

const graph = {
  format: 'nudo-graph',
  version: 1,
  title: 'Nave en Xàbia',
  nodes: [
    { id: 'a', type: 'site.location', inputs: { altitude: '200 m' } },
    { id: 'b', type: 'future.node', inputs: { rows: [[1, 2]] }, colour: 'red' },
  ],
  wires: [{ from: 'a.site', to: 'b.site', bends: [] }],
  author: { name: 'kept' },
};
const text = JSON.stringify(graph, null, 2);

describe('graph files', () => {
  it('keeps unknown nodes and fields, and writes the same text again', () => {
    expect(writeGraph(readGraph(text))).toBe(`${text}\n`);
  });

  it('writes keys in one order, however they came', () => {
    const shuffled = { ...graph, nodes: [{ inputs: {}, type: 't', id: 'a' }] };
    expect(Object.keys(JSON.parse(writeGraph(shuffled)).nodes[0])).toEqual(['id', 'type', 'inputs']);
  });

  it.each([
    ['UTF-8 with a byte-order mark and CRLF', Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`)],
    ['UTF-16 LE', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16 BE', Buffer.from(`\ufeff${text}`, 'utf16le').swap16()],
    ['UTF-16 with no mark', Buffer.from(text, 'utf16le')],
  ])('reads %s', (_, bytes) => {
    expect(readGraph(bytes)).toEqual(graph);
  });

  const changed = (part) => JSON.stringify({ ...graph, ...part });
  const manyNodes = Array.from({ length: 10_001 }, (_, index) => ({ id: `n${index}`, type: 't' }));

  it.each([
    ['an empty file', ' \n', /is empty/],
    ['a cut-off file', text.slice(0, 150), /cut off.*again/],
    ['a missing comma', text.replace('1,', '1'), /not valid JSON at line 4/],
    ['other text', '%PDF-1.7', /not JSON/],
    ['a legacy code page', Buffer.from(text, 'latin1'), /save it again as UTF-8/],
    ['other JSON', '{"name": "package"}', /not a Nudo graph/],
    ['a newer format', changed({ version: 2 }), /version 2, from a newer Nudo.*Update/],
    ['a damaged node', changed({ nodes: [{ id: 'a', type: 3 }] }), /nodes\[0\]\.type \("a"\)/],
    ['a repeated id', changed({ nodes: [graph.nodes[0], graph.nodes[0]] }), /"a" is empty or used twice/],
    ['too many nodes', changed({ nodes: manyNodes }), /limit of 10,000/],
    ['too many bytes', new Uint8Array(51 * 1024 * 1024), /limit of 50 MB/],
  ])('refuses %s', (_, content, message) => {
    expect(() => readGraph(content)).toThrow(message);
  });
});

describe('changesBetween', () => {
  const [a, b] = graph.nodes;

  it('finds nothing in a move', () => {
    expect(changesBetween(graph, { ...graph, nodes: [{ ...a, position: { x: 1, y: 2 } }, b] })).toEqual({});
  });

  it('sends only what was edited or removed', () => {
    const edited = { ...a, inputs: { altitude: 0 } };
    expect(changesBetween(graph, { ...graph, nodes: [edited] })).toEqual({ nodes: [edited], removed: ['b'] });
  });
});
