import { calculate, checkIn, type Evaluator } from '@/engine/evaluation';
import { type Graph, readGraph } from '@/graph';
import { library } from '@nodes/index';

const files = import.meta.glob<string>('../examples/*.json', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** The text of each bundled example, by name. */
export const EXAMPLE_TEXTS = Object.fromEntries(
  Object.entries(files).map(([path, text]) => [path.replace(/^.*\/|\.json$/g, ''), text]),
);

/** An example, with some inputs changed: `{ building: { span: '24 m' } }`. */
export function example(name: string, inputs: Record<string, Record<string, unknown>> = {}): Graph {
  const graph = readGraph(EXAMPLE_TEXTS[name]);
  const nodes = graph.nodes.map((node) => ({ ...node, inputs: { ...node.inputs, ...inputs[node.id] } }));
  return { ...graph, nodes };
}

export function calculateExample(...chosen: Parameters<typeof example>): Promise<Evaluator> {
  return calculate(example(...chosen), library);
}

export function checkAt(evaluator: Evaluator, id: string) {
  const cell = evaluator.cell(id);
  const check = cell && checkIn(cell);
  if (!check) throw new Error(`"${id}" has no check: ${JSON.stringify(cell?.result?.messages)}`);
  return check;
}
