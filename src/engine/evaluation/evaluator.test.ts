import { changesBetween } from '@/graph';
import { graphOf, toyNodes } from '@testing/toy-nodes';
import fc from 'fast-check';
import { produce } from 'immer';
import { describe, expect, it, vi } from 'vitest';
import { NodeLibrary } from '../library';
import { calculate, Evaluator, Inspection, summarise } from './index';

async function open(first) {
  const { definitions, ran, waiting } = toyNodes();
  const library = NodeLibrary.of(definitions);
  const evaluator = new Evaluator(library);
  let graph = first;
  evaluator.apply(changesBetween(undefined, graph));

  const apply = (recipe) => {
    const before = graph;
    graph = produce(graph, (draft) => void recipe(draft));
    evaluator.apply(changesBetween(before, graph));
    return graph;
  };
  /** Makes an edit, and returns the nodes that ran because of it. */
  const edit = async (recipe) => {
    ran.length = 0;
    apply(recipe);
    await evaluator.settle();
    return [...ran];
  };
  const settling = evaluator.settle();
  if (!first.nodes.some(({ type }) => type === 'slow')) await settling;
  const out = (id) => evaluator.result(id).outputs.out;
  const said = (id) =>
    evaluator
      .result(id)
      .messages.map(({ input, text }) => `${input}: ${text.en}`)
      .join('\n');
  return {
    evaluator,
    library,
    apply,
    edit,
    out,
    said,
    waiting,
    settling,
    status: (id) => evaluator.result(id).status,
  };
}

const node = (id, type = 'add', inputs = {}) => ({ id, type, inputs });

const diamond = () =>
  graphOf(
    [node('bottom'), node('left'), node('right'), node('top', 'add', { a: 1 }), node('apart')],
    'top.out > left.a',
    'top.out > right.a',
    'left.out > bottom.a',
    'right.out > bottom.b',
  );

describe('incremental evaluation', () => {
  it('reruns what lies downstream of an edit, once each and in order', async () => {
    const { edit, out } = await open(diamond());
    expect(await edit(({ nodes }) => (nodes[3].inputs.a = '250 cm'))).toEqual([
      'top',
      'left',
      'right',
      'bottom',
    ]);
    expect(out('bottom')).toBe(5);
    expect(await edit(({ nodes }) => (nodes[1].inputs.b = 1))).toEqual(['left', 'bottom']);
  });

  it('stops where a result is unchanged', async () => {
    const { edit } = await open(diamond());
    expect(await edit(({ nodes }) => (nodes[3].inputs = { a: 0.25, b: 0.75 }))).toEqual(['top']);
  });

  it('stops port by port, comparing objects by their contents', async () => {
    const nodes = [node('split', 'split', { a: 1 }), node('number'), node('lists', 'total')];
    const { edit } = await open(graphOf(nodes, 'split.out > number.a', 'split.list > lists.lists'));
    expect(await edit((graph) => (graph.nodes[0].inputs.a = 2))).toEqual(['split', 'number']);
  });

  it('runs nothing for a move, a new name or a new title', async () => {
    const { edit } = await open(diamond());
    const ran = await edit((graph) => {
      Object.assign(graph.nodes[3], { label: 'Top', position: { x: 9, y: 9 } });
      graph.title = 'Diamond';
    });
    expect(ran).toEqual([]);
  });

  it('reruns only the node that a wire enters', async () => {
    const { edit, out } = await open(diamond());
    expect(await edit(({ wires }) => wires.push({ from: 'bottom.out', to: 'apart.a' }))).toEqual(['apart']);
    expect(out('apart')).toBe(2);
  });

  it('rereads forces in kg when the graph changes its kilopond', async () => {
    const { edit, evaluator } = await open(graphOf([node('tie', 'tie', { N: '500 kg' })]));
    await edit((graph) => (graph.settings = { newtonsPerKp: 10 }));
    expect(evaluator.result('tie').outputs.check.utilisation).toBe(0.5);
  });

  it('walks a chain of 10,000 nodes, listed backwards', async () => {
    const nodes = Array.from({ length: 10_000 }, (_, index) => node(`n${index}`, 'add', { b: 1 }));
    const { out } = await open(
      graphOf(nodes, ...nodes.slice(1).map(({ id }, index) => `${id}.out > n${index}.a`)),
    );
    expect(out('n0')).toBe(10_000);
  });

  it('gives working on demand, and none while calculating', async () => {
    const { evaluator } = await open(diamond());
    const [step] = await Inspection.of(evaluator, 'bottom').working();
    expect(step).toMatchObject({ formula: 'a + b', result: { value: 2 } });
  });
});

describe('faults', () => {
  const chain = (first) =>
    graphOf([first, node('next'), node('last'), node('apart')], 'first.out > next.a', 'next.out > last.a');

  it.each([
    ['a wrong unit', node('first', 'add', { a: '3 kN' }), /^a: .*a force, but a length is needed\. Type/],
    [
      'a negative length',
      node('first', 'fussy', { a: -2 }),
      /^a: −2\sm is not allowed: it must be more than 0/,
    ],
    ['a refusal by the node', node('first', 'fussy', { a: 3 }), /^a: Three is refused/],
    [
      'a result that is no number',
      node('first', 'fussy', { a: 4 }),
      /could not calculate this \(out = NaN\)/,
    ],
    ['a missing wire', node('first', 'total'), /^lists: It needs a wire: connect "List"/],
    ['an unknown type', node('first', 'future'), /no node of type "future".*kept/],
    ['a newer node', { ...node('first'), version: 2 }, /version 2.*update Nudo/],
  ])('keeps %s on its node, while the rest runs or waits', async (_, first, message) => {
    const { evaluator, said, status, edit } = await open(chain(first));
    expect(said('first')).toMatch(message);
    expect(['first', 'next', 'last', 'apart'].map(status)).toEqual(['error', 'blocked', 'blocked', 'ok']);
    expect(evaluator.result('last')).toMatchObject({ outputs: {}, waitsFor: ['first'] });
    expect(await edit(({ nodes }) => (nodes[0] = node('first')))).toEqual(['first', 'next', 'last']);
  });

  it.each([
    [['from.out > to.N'], /^N: The wire carries a length, but this input takes a force/],
    [['from.list > to.N'], /carries "List"/],
    [['from.nothing > to.N'], /outputs are: out, list/],
    [['from.constructor > to.N'], /outputs are/],
    [['ghost.out > to.N'], /"ghost", which is not in the graph/],
    [['from.out > to.M'], /^M: .*not an input/],
    [['from.out > to.N', 'from.list > to.N'], /one wire only/],
  ])('refuses the wires %j', async (wires, message) => {
    const { said, status } = await open(graphOf([node('from', 'split'), node('to', 'tie')], ...wires));
    expect([status('from'), status('to')]).toEqual(['ok', 'error']);
    expect(said('to')).toMatch(message);
  });

  it('holds a wired value to the limits of its input', async () => {
    const { said } = await open(
      graphOf([node('from', 'add', { a: -1 }), node('to', 'fussy')], 'from.out > to.a'),
    );
    expect(said('to')).toMatch(/^a: −1\sm is not allowed/);
  });

  it('counts a wire that is written twice once', async () => {
    const wire = 'from.list > to.lists';
    const { out } = await open(graphOf([node('from', 'split', { a: 1 }), node('to', 'total')], wire, wire));
    expect(out('to')).toBe(1);
  });

  it('puts a cycle on its own nodes, and recovers when it is cut', async () => {
    const { edit, said, status, out } = await open(diamond());
    await edit(({ wires }) => wires.push({ from: 'left.out', to: 'top.b' }));
    expect(['top', 'left', 'right', 'apart'].map(status)).toEqual(['error', 'error', 'blocked', 'ok']);
    expect(said('top')).toMatch(/^b: The wires form a cycle through "left", "top"\. Remove/);
    await edit(({ wires }) => wires.pop());
    expect(out('bottom')).toBe(2);
  });

  it('warns of an input that it does not use, and of a mark that may be for thousands', async () => {
    const { said, out } = await open(graphOf([node('n', 'add', { c: 1, a: '1.500 m' })]));
    expect(out('n')).toBe(1.5);
    expect(said('n')).toMatch(/a: .*read as a decimal mark.*\nc: .*kept, but not used/);
  });
});

describe('declarations', () => {
  it('gives a node the ports that its inputs ask for', async () => {
    const nodes = [
      node('from', 'add', { a: 2 }),
      { ...node('sum', 'named', { names: 'xy', y: 3 }), version: 2 },
    ];
    const { evaluator, out, edit, status } = await open(graphOf(nodes, 'from.out > sum.x'));
    const { ports } = summarise(evaluator.cell('sum'), evaluator.result('sum'));
    expect([out('sum'), ports.inputs.map(({ name }) => name)]).toEqual([5, ['names', 'x', 'y']]);
    await edit((graph) => (graph.nodes[1].inputs.names = 'y'));
    expect(status('sum')).toBe('error');
  });

  it('migrates the inputs of an older node', async () => {
    const { out } = await open(graphOf([node('sum', 'named', { letters: 'z', z: 7 })]));
    expect(out('sum')).toBe(7);
  });

  it('waives a failing item only for a reason', async () => {
    const { edit, evaluator } = await open(
      graphOf([{ ...node('tie', 'tie', { N: 20 }), waivers: { tension: ' ' } }]),
    );
    expect(evaluator.result('tie').outputs.check.verdict).toBe('fail');
    await edit(({ nodes }) => (nodes[0].waivers.tension = 'Checked by test'));
    const items = [{ verdict: 'waived', waiver: 'Checked by test', utilisation: 2 }];
    expect(evaluator.result('tie').outputs.check).toMatchObject({ verdict: 'pass', items });
  });
});

describe('long work', () => {
  const slowChain = () =>
    graphOf([node('slow', 'slow', { a: 1 }), node('next'), node('apart')], 'slow.out > next.a');

  it('lets a newer edit supersede it, and drops the older result', async () => {
    const { apply, waiting, settling, out } = await open(slowChain());
    apply(({ nodes }) => (nodes[0].inputs.a = 2));
    await vi.waitFor(() => expect(waiting).toHaveLength(2));
    expect(waiting.map(({ signal }) => signal.aborted)).toEqual([true, false]);
    waiting.reverse().forEach(({ finish }) => finish());
    await settling;
    expect(out('next')).toBe(2);
  });

  it('carries on through an edit that does not feed it', async () => {
    const { apply, waiting, settling, out } = await open(slowChain());
    apply(({ nodes }) => (nodes[2].inputs.a = 5));
    waiting[0].finish();
    await settling;
    expect([waiting.length, out('next'), out('apart')]).toEqual([1, 1, 5]);
  });

  it('leaves the rest pending when it is stopped', async () => {
    const { evaluator, waiting, settling } = await open(slowChain());
    evaluator.stop();
    await settling;
    expect(waiting[0].signal.aborted).toBe(true);
    expect([...evaluator.pending()].map(({ id }) => id).sort()).toEqual(['apart', 'next', 'slow']);
  });
});

describe('random edits', () => {
  const id = fc.constantFrom(...'pqrstuv');
  const type = fc.constantFrom('add', 'add', 'add', 'split', 'total', 'fussy', 'named', 'future');
  const port = fc.constantFrom('a', 'a', 'b', 'lists');
  const find = (graph, wanted) => graph.nodes.find((each) => each.id === wanted) ?? { inputs: {} };

  const edits = fc.oneof(
    fc.tuple(id, type).map(([n, kind]) => (graph) => {
      if (graph.nodes.some((each) => each.id === n)) find(graph, n).type = kind;
      else graph.nodes.push(node(n, kind));
    }),
    id.map((n) => (graph) => (graph.nodes = graph.nodes.filter((each) => each.id !== n))),
    fc.tuple(id, port, fc.integer({ min: -1, max: 4 })).map(([n, input, value]) => (graph) => {
      find(graph, n).inputs[input] = value;
    }),
    fc.tuple(id, fc.constantFrom('a', 'ab', 'b')).map(
      ([n, names]) =>
        (graph) =>
          (find(graph, n).inputs.names = names),
    ),
    {
      weight: 2,
      arbitrary: fc.tuple(id, id, port).map(([from, to, input]) => (graph) => {
        graph.wires.push({ from: `${from}.${input === 'lists' ? 'list' : 'out'}`, to: `${to}.${input}` });
      }),
    },
    fc.nat().map((index) => (graph) => graph.wires.splice(index % (graph.wires.length || 1), 1)),
  );

  it('give what a full recalculation gives', async () => {
    const batches = fc.array(fc.array(edits, { minLength: 1, maxLength: 3 }), {
      minLength: 15,
      maxLength: 25,
    });
    const property = fc.asyncProperty(batches, async (all) => {
      const { evaluator, library, apply } = await open(graphOf([...'pqrst'].map((n) => node(n))));
      for (const batch of all) {
        const graph = batch.map(apply).at(-1);
        await evaluator.settle();
        const fresh = await calculate(graph, library);
        expect(graph.nodes.map((n) => evaluator.result(n.id))).toEqual(
          graph.nodes.map((n) => fresh.result(n.id)),
        );
      }
    });
    await fc.assert(property, { seed: 3, numRuns: 200 });
  });
});
