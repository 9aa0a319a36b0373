import { Runtime } from '@observablehq/runtime';
import { defineNode, input, output } from '@/engine';
import { calculate } from '@/engine/evaluation';
import { NodeLibrary } from '@/engine/library';
import { emptyGraph } from '@/graph';
import { t } from '@/text';
import { medianTimes, report } from './measure';

/** For each node, the earlier nodes that feed it. Node 0 is the one that is edited. */
type Feeds = number[][];

const SIZE = 2000;
const LAYER = 40;

const feedsOf = (size: number, feed: (index: number) => number[]): Feeds =>
  Array.from({ length: size }, (_, index) => (index === 0 ? [] : feed(index)));

const SHAPES: Record<string, Feeds> = {
  chain: feedsOf(SIZE, (index) => [index - 1]),
  tree: feedsOf(SIZE, (index) => [(index - 1) >> 1]),
  lattice: feedsOf(SIZE, (index) => (index <= LAYER ? [0] : [index - LAYER, index - LAYER + 1])),
};

/** Trivial, so that the engine is what is timed; and it passes every change on, so that no cutoff helps Nudo. */
const work = (a = 0, b = a) => (a + b) / 2 + 1;
let runs = 0;

const word = t('x', 'x');
const number = input.optionalQuantity({ label: word, unit: '', auto: word });
const step = defineNode({
  type: 'step',
  category: 'logic',
  title: word,
  help: word,
  inputs: { a: number, b: number },
  outputs: { out: output.quantity({ label: word, unit: '' }) },
  run({ a, b }) {
    runs++;
    return { out: work(a, b) };
  },
});

/** Returns an edit of node 0, which checks that exactly `reached` nodes ran. */
async function nudoEdit(feeds: Feeds, reached: number) {
  const nodes = feeds.map((_, index) => ({ id: `n${index}`, type: step.type }));
  const wires = feeds.flatMap((sources, index) =>
    sources.map((source, port) => ({ from: `n${source}.out`, to: `n${index}.${'ab'[port]}` })),
  );
  const evaluator = await calculate({ ...emptyGraph(), nodes, wires }, NodeLibrary.of([step]));
  let value = 0;
  return async () => {
    runs = 0;
    evaluator.apply({ nodes: [{ ...nodes[0], inputs: { a: ++value } }] });
    await evaluator.settle();
    evaluator.takeChanged();
    if (runs !== reached) throw new Error(`${runs} nodes ran, not ${reached}`);
  };
}

function observableEdit(feeds: Feeds) {
  const module = new Runtime().module();
  let [remaining, finish] = [0, () => {}];
  const calculateOne = (a?: number, b?: number) => {
    if (--remaining === 0) finish();
    return work(a, b);
  };
  const names = (sources: number[]) => sources.map((source) => `n${source}`);
  const [first] = feeds.map((sources, index) =>
    module.variable(true).define(`n${index}`, names(sources), calculateOne),
  );

  let value = 0;
  return () =>
    new Promise<void>((resolve) => {
      [remaining, finish] = [feeds.length, resolve];
      first.define('n0', [], () => calculateOne(++value));
    });
}

async function againstObservable(name: string, feeds: Feeds): Promise<void> {
  const [ours, theirs] = await medianTimes([await nudoEdit(feeds, SIZE), observableEdit(feeds)], 60);
  const perNode = (ms: number) => `${((1000 * ms) / SIZE).toFixed(2)} µs`;
  const figure = `${perNode(ours)} a node against ${perNode(theirs)}, ratio ${(ours / theirs).toFixed(2)}`;
  report(`${name} of ${SIZE}, Nudo against @observablehq/runtime`, figure, {
    text: 'below 1',
    met: ours < theirs,
  });
}

async function smallEditInLargeGraph(): Promise<void> {
  const chainsOfTen = (size: number) => feedsOf(size, (index) => (index % 10 === 0 ? [] : [index - 1]));
  const edits = [await nudoEdit(chainsOfTen(200), 10), await nudoEdit(chainsOfTen(SIZE), 10)];
  const [small, large] = await medianTimes(edits, 4000);
  const figure = `${(1000 * large).toFixed(1)} µs against ${(1000 * small).toFixed(1)} µs, ratio ${(large / small).toFixed(2)}`;
  report('10 nodes rerun among 2000, against among 200', figure, {
    text: 'below 1.25',
    met: large < 1.25 * small,
  });
}

export async function benchEngine(): Promise<void> {
  for (const [name, feeds] of Object.entries(SHAPES)) await againstObservable(name, feeds);
  await smallEditInLargeGraph();
}
