import { checkOf, defineNode, demandItem, input, output, uncheckedItem } from '@/engine';
import { calculate, Inspection } from '@/engine/evaluation';
import { NodeLibrary } from '@/engine/library';
import { emptyGraph } from '@/graph';
import { t, translate } from '@/text';
import { q } from '@/units';
import { stepsOf, verifyStep } from '@testing/working';
import { describe, expect, it } from 'vitest';
import compare from './check.compare.node';

const words = (text) => t(text, text);

/** A tie of 100 kN under 50 kN, by a code with its own partial factor and, perhaps, its own formula. */
function tieCode(name, gamma, { reduction = 1, slip = false } = {}) {
  return defineNode({
    type: name,
    category: 'members',
    title: words(name),
    help: words(name),
    codes: [{ name, title: words(name) }],
    inputs: { N: input.quantity({ label: words('N'), unit: 'kN', default: 50 }) },
    outputs: { check: output.check() },
    run({ N }, { trace }) {
      const resistance = (reduction * 100) / gamma;
      trace?.({ symbol: 'gamma', label: 'factor', result: q.ratio(gamma) });
      trace?.({ heading: 'Tension', item: 'tension' });
      trace?.({ symbol: 'N', label: 'force', result: q.force(N) });
      trace?.({
        symbol: 'R',
        label: 'resistance',
        formula: reduction === 1 ? '100 kN / gamma' : `${reduction} * 100 kN / gamma`,
        values: { gamma: q.ratio(gamma) },
        result: q.force(resistance),
      });
      const tension = demandItem(
        { id: 'tension', label: words('Tension'), clause: name },
        N,
        resistance,
        'kN',
      );
      const more = slip
        ? [uncheckedItem({ id: 'slip', label: words('Slip'), clause: name }, words('no'))]
        : [];
      return { check: checkOf([tension, ...more]) };
    },
  });
}

const library = NodeLibrary.of([
  compare,
  tieCode('A', 1),
  tieCode('A2', 1),
  tieCode('B', 1.25),
  tieCode('C', 1, { reduction: 0.8, slip: true }),
]);

async function compared(...nodes) {
  const checks = nodes.map((node, index) => ({ id: `n${index}`, ...node }));
  const wires = checks.map(({ id }) => ({ from: `${id}.check`, to: 'compare.checks' }));
  const graph = { ...emptyGraph(), nodes: [...checks, { id: 'compare', type: compare.type }], wires };
  const evaluator = await calculate(graph, library);
  return { outputs: evaluator.result('compare').outputs, inspection: Inspection.of(evaluator, 'compare') };
}

const plain = (cell) => cell?.value ?? cell?.en ?? cell;
const cellsOf = (table) => table.rows.map(({ cells }) => cells.map(plain));
const headsOf = (table) => table.columns.slice(1).map(({ label }) => translate(label, 'en'));

describe('check.compare', () => {
  it('has a column for each code and a row for each item, with the governing one marked', async () => {
    const { outputs, inspection } = await compared({ type: 'A' }, { type: 'B' }, { type: 'C' });
    const table = await inspection.view('table');
    expect(outputs).toEqual({ highest: 0.625, lowest: 0.5 });
    expect(headsOf(table)).toEqual(['A', 'B', 'C']);
    expect(cellsOf(table)).toEqual([
      ['Tension', 0.5, 0.625, 0.625],
      ['Slip', null, null, 'not checked'],
      ['Overall', 0.5, 0.625, 0.625],
      ['Verdict', 'passes', 'passes', 'incomplete'],
    ]);
    expect(table.rows[0].governingCells).toEqual([1, 2, 3]);
  });

  it('traces a difference back to the factor, and leaves out the steps that agree', async () => {
    const { inspection } = await compared({ type: 'A' }, { type: 'B' });
    expect(cellsOf(await inspection.view('differences'))).toEqual([
      ['Common data', '', '', ''],
      ['factor', 1, 1.25, 'Value'],
      ['Tension', '', '', ''],
      ['resistance', 100, 80, ''],
    ]);
  });

  it('shows each formula once, naming the codes that share it', async () => {
    const { inspection } = await compared({ type: 'A' }, { type: 'A2' }, { type: 'C' });
    const steps = stepsOf(await inspection.working());
    steps.forEach(verifyStep);
    expect(steps.map(({ label, formula }) => [label.en, formula])).toEqual([
      ['A, A2: resistance', '100 kN / gamma'],
      ['C: resistance', '0.8 * 100 kN / gamma'],
    ]);
  });

  it('invents no difference between codes that agree', async () => {
    const { inspection } = await compared({ type: 'A' }, { type: 'A2' });
    expect((await inspection.view('differences')).rows).toEqual([]);
  });

  it('names two checks of one code by their labels, or else by their ids', async () => {
    const labelled = await compared(
      { type: 'A', label: 'Light' },
      { type: 'A', label: 'Heavy', inputs: { N: 90 } },
    );
    expect(headsOf(await labelled.inspection.view('table'))).toEqual(['Light', 'Heavy']);
    const bare = await compared({ type: 'A' }, { type: 'A' });
    expect(headsOf(await bare.inspection.view('table'))).toEqual(['n0', 'n1']);
  });
});
