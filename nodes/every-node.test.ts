import { calculate, checkIn, Inspection } from '@/engine/evaluation';
import { readInput } from '@/engine/read-input';
import { readGraph, writeGraph } from '@/graph';
import { formatCell } from '@/views';
import { layoutPicture, sceneToSvg } from '@/views/render';
import { stepToLatex } from '@/views/render/latex';
import { calculateExample, example, EXAMPLE_TEXTS } from '@testing/examples';
import { stepsOf, verifyStep } from '@testing/working';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { library } from './index';

const definitions = await library.loadAll();
const exampleNames = Object.keys(EXAMPLE_TEXTS);
const typesIn = (name) => example(name).nodes.map(({ type }) => type);
const GARBLED = /NaN|undefined|Infinity|\[object/;

describe('every node type', () => {
  it('lies in a file named after it', () => {
    expect(definitions.map(({ type }) => type)).toEqual(library.types);
  });

  it('has a place in an example', () => {
    const used = new Set(exampleNames.flatMap(typesIn));
    expect(library.types.filter((type) => !used.has(type))).toEqual([]);
  });

  it.each(definitions)('$type has help in both languages, and defaults that it accepts', (definition) => {
    expect(definition.help.es).not.toBe(definition.help.en);
    for (const [name, spec] of Object.entries(definition.inputs)) {
      expect(name).not.toContain('.');
      if (spec.kind !== 'object') expect(() => readInput(spec, undefined), name).not.toThrow();
    }
  });

  it('can be swapped within its family: what every member needs and gives has the same name and type', () => {
    const objectPorts = (ports) =>
      Object.entries(ports).flatMap(([name, spec]) => (spec.kind === 'object' ? [[name, spec.type.id]] : []));
    const families = definitions.filter(({ family }) => family);
    for (const one of families) {
      for (const other of families.filter(({ family }) => family === one.family)) {
        const typeOf = new Map(objectPorts(other.inputs));
        const clashes = objectPorts(one.inputs).filter(([name, type]) => (typeOf.get(name) ?? type) !== type);
        expect(clashes, `${one.type} and ${other.type}`).toEqual([]);
        expect(objectPorts(other.outputs), `${one.type} and ${other.type}`).toEqual(objectPorts(one.outputs));
      }
    }
  });
});

describe.each(exampleNames)('the example %s', (name) => {
  const graph = example(name);
  let calculated;
  const inspections = async () => {
    const evaluator = await (calculated ??= calculateExample(name));
    return graph.nodes.map(({ id }) => ({ id, evaluator, inspection: Inspection.of(evaluator, id) }));
  };

  it('is written as Nudo writes it, laid out and described in both languages', () => {
    expect(writeGraph(readGraph(EXAMPLE_TEXTS[name]))).toBe(EXAMPLE_TEXTS[name]);
    expect(graph.nodes.filter(({ position }) => !position)).toEqual([]);
    for (const words of [graph.title, graph.description]) expect(words).toHaveProperty('es');
  });

  it('calculates every node, and uses every input that it types', async () => {
    for (const { id, evaluator } of await inspections()) {
      const { status, messages } = evaluator.result(id);
      const faults = messages.filter(({ level, text }) => level === 'error' || /but not used/.test(text.en));
      expect([id, status, faults]).toEqual([id, 'ok', []]);
    }
  });

  it('traces formulas that give their results on their own values, and that typeset', async () => {
    const typeset = new Set();
    for (const { id, inspection } of await inspections()) {
      const working = await inspection.working();
      expect(JSON.stringify(working), id).not.toMatch(GARBLED);
      for (const step of stepsOf(working)) {
        verifyStep(step);
        const { symbol, formula = '' } = stepToLatex(step, 'es');
        typeset.add(`${symbol} = ${formula}`);
      }
    }
    expect(typeset.size).toBeGreaterThan(0);
    for (const latex of typeset)
      expect(() => katex.__parse(latex, { strict: 'ignore' }), latex).not.toThrow();
  });

  it('explains each check item that has a figure', async () => {
    for (const { id, evaluator, inspection } of await inspections()) {
      const items = checkIn(evaluator.cell(id))?.items ?? [];
      const explained = new Set((await inspection.working()).map((entry) => entry.item));
      const unexplained = items.filter((item) => !item.reason && !explained.has(item.id));
      expect([id, unexplained.map((item) => item.id)]).toEqual([id, []]);
    }
  });

  it('draws every picture and table', async () => {
    for (const { id, inspection } of await inspections()) {
      for (const offer of inspection.views()) {
        const view = await inspection.view(offer.id, offer.choices?.at(-1)?.value);
        expect(view.kind === 'table', `${id}: ${offer.id}`).toBe(offer.kind === 'table');
        expect(shown(view), `${id}: ${offer.id}`).not.toMatch(GARBLED);
        const space = await inspection.space(offer.id, offer.choices?.at(-1)?.value);
        expect(JSON.stringify(space ?? {}), `${id}: ${offer.id}`).not.toMatch(/NaN|null/);
      }
    }
  });

  it('gives the same results whatever the order of its nodes', async () => {
    const reversed = await calculate({ ...graph, nodes: graph.nodes.toReversed() }, library);
    for (const { id, evaluator } of await inspections()) {
      expect(checkIn(reversed.cell(id)), id).toEqual(checkIn(evaluator.cell(id)));
    }
  });
});

function shown(view) {
  if (view.kind !== 'table')
    return sceneToSvg(layoutPicture(view, { width: 400, height: 400, language: 'es' }));
  const rowText = ({ cells }) =>
    cells.map((cell, column) => formatCell(cell, view.columns[column], 'es')).join('|');
  return view.rows.map(rowText).join('\n');
}
