import { summarise } from '@/engine/evaluation';
import { changesBetween } from '@/graph';
import { calculateExample, example } from '@testing/examples';
import { medianTimes, report } from './measure';

/** What the worker does for one edit: it reruns what follows, and summarises what changed. */
export async function spanEdit(
  name: string,
  spans: readonly number[],
): Promise<(round: number) => Promise<void>> {
  const evaluator = await calculateExample(name);
  let graph = example(name);
  return async (round) => {
    const inputs = { span: `${spans[round % spans.length]} m` };
    const nodes = graph.nodes.map((node) =>
      node.id === 'building' ? { ...node, inputs: { ...node.inputs, ...inputs } } : node,
    );
    const edited = { ...graph, nodes };
    evaluator.apply(changesBetween(graph, edited));
    graph = edited;
    await evaluator.settle();
    for (const cell of evaluator.takeChanged()) {
      if (cell.result?.status !== 'ok') throw new Error(`"${cell.id}" has no result`);
      summarise(cell, cell.result);
    }
  };
}

export async function benchEdit(): Promise<void> {
  const [time] = await medianTimes([await spanEdit('javea-portal', [18, 19, 20, 21, 22, 23, 24])], 200);
  report('the span of javea-portal, to every result', `${time.toFixed(1)} ms`, {
    text: 'below 16 ms',
    met: time < 16,
  });
  const [ofShed] = await medianTimes([await spanEdit('shed-3d', [24, 24.5, 25, 25.5, 26])], 20);
  report('the span of shed-3d, to every member check', `${ofShed.toFixed(0)} ms`, {
    text: 'below 250 ms',
    met: ofShed < 250,
  });
}
