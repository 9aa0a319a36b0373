import {
  checkOf,
  defineNode,
  definePortType,
  demandItem,
  input,
  type NodeDefinition,
  output,
} from '@/engine';
import { emptyGraph, type Graph, type GraphNode } from '@/graph';
import { Problem, t } from '@/text';
import { q } from '@/units';

const words = (text: string) => t(text, text);
const about = (type: string) => ({ type, category: 'logic' as const, title: words(type), help: words(type) });
const metres = (name: string) => input.quantity({ label: words(name), unit: 'm', default: 0 });
const outputs = { out: output.quantity({ label: words('out'), unit: 'm' }) };

const LIST = definePortType<number[]>({
  id: 'list',
  label: words('List'),
  colour: 'grey',
  summarise: String,
});

/** Small nodes for testing the engine. `ran` logs each run; `slow` finishes when its entry in `waiting` is called. */
export function toyNodes() {
  const ran: string[] = [];
  const waiting: { finish(): void; signal: AbortSignal }[] = [];

  const definitions: NodeDefinition[] = [
    defineNode({
      ...about('add'),
      inputs: { a: metres('a'), b: metres('b') },
      outputs,
      run({ a, b }, { trace }) {
        trace?.({
          symbol: 's',
          formula: 'a + b',
          values: { a: q.length(a), b: q.length(b) },
          result: q.length(a + b),
        });
        return { out: a + b };
      },
    }),
    defineNode({
      ...about('split'),
      inputs: { a: metres('a') },
      outputs: { ...outputs, list: output.object(LIST) },
      run: ({ a }) => ({ out: a, list: [Math.sign(a)] }),
    }),
    defineNode({
      ...about('total'),
      inputs: { lists: input.objects(LIST) },
      outputs,
      run: ({ lists }) => ({ out: lists.flat().reduce((sum, value) => sum + value) }),
    }),
    defineNode({
      ...about('fussy'),
      inputs: { a: input.quantity({ label: words('a'), unit: 'm', default: 1, above: 0 }) },
      outputs,
      run({ a }) {
        if (a === 3) throw new Problem(words('Three is refused.'), 'a');
        return { out: a === 4 ? NaN : a };
      },
    }),
    defineNode({
      ...about('tie'),
      inputs: { N: input.quantity({ label: words('N'), unit: 'kN', default: 1 }) },
      outputs: { check: output.check() },
      run: ({ N }) => ({
        check: checkOf([demandItem({ id: 'tension', label: words('T'), clause: '' }, N, 10, 'kN')]),
      }),
    }),
    defineNode({
      ...about('named'),
      inputs: { names: input.text({ label: words('names'), default: 'a' }) },
      outputs,
      migrations: [({ letters, ...rest }) => (letters === undefined ? rest : { ...rest, names: letters })],
      dynamicPorts: ({ names = 'a' }) => ({
        inputs: Object.fromEntries([...String(names)].map((name) => [name, metres(name)])),
      }),
      run: ({ names, ...values }) => ({
        out: Object.values<number>(values).reduce((sum, value) => sum + value, 0),
      }),
    }),
    defineNode({
      ...about('slow'),
      inputs: { a: metres('a') },
      outputs,
      run({ a }, { signal, progress }) {
        progress(0.5);
        return new Promise((resolve) => waiting.push({ finish: () => resolve({ out: a }), signal }));
      },
    }),
  ];

  const logged = definitions.map((definition): NodeDefinition => ({
    ...definition,
    run(inputs, context) {
      if (!context.trace) ran.push(context.id);
      return definition.run(inputs, context);
    },
  }));
  return { definitions: logged, ran, waiting };
}

/** A graph from nodes and wires written as `a.out > b.a`. */
export function graphOf(nodes: GraphNode[], ...wires: string[]): Graph {
  const ends = wires.map((wire) => wire.split(' > '));
  return { ...emptyGraph(), nodes, wires: ends.map(([from, to]) => ({ from, to })) };
}
