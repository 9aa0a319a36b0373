import { localEngine } from '@testing/local-engine';
import { graphOf, toyNodes } from '@testing/toy-nodes';
import { produce } from 'immer';
import { afterEach, describe, expect, it, vi } from 'vitest';

const node = (id, type, a) => ({ id, type, inputs: { a } });
const chain = (type) =>
  graphOf([node('first', type, 1), node('next', 'add'), node('apart', 'add', 9)], 'first.out > next.a');

function start(first) {
  const { definitions, ran, waiting } = toyNodes();
  const workers = [];
  const engine = localEngine(definitions, workers);
  let graph = first;
  engine.setGraph(graph);
  const type = (a) => engine.setGraph((graph = produce(graph, ({ nodes }) => void (nodes[0].inputs.a = a))));
  const until = (phase) =>
    vi.waitFor(() => expect(engine.getState().phase).toBe(phase), { timeout: 5000, interval: 2 });
  const out = (id) => engine.getState().summaries.get(id).outputs.out.value;
  const stale = () => [...engine.getState().stale].sort();
  return { engine, workers, ran, waiting, type, until, out, stale };
}

afterEach(() => vi.useRealTimers());

describe('the engine client', () => {
  it('marks what an edit reaches as stale until its results come', async () => {
    const { engine, type, until, out, stale } = start(chain('add'));
    await until('idle');
    const apart = engine.getState().summaries.get('apart');
    type(2);
    expect(stale()).toEqual(['first', 'next']);
    await until('idle');
    expect([stale(), out('next')]).toEqual([[], 2]);
    expect(engine.getState().summaries.get('apart')).toBe(apart);
  });

  it('calculates only the newest of a burst of edits', async () => {
    const { type, until, ran, out } = start(chain('add'));
    await until('idle');
    ran.length = 0;
    [2, 3, 4].forEach(type);
    await until('idle');
    expect([ran, out('next')]).toEqual([['first', 'next'], 4]);
  });

  it('answers a question with the working of the last edit', async () => {
    const { engine, type } = start(chain('add'));
    type(7);
    const { working } = await engine.detail('next');
    expect(working[0].result.value).toBe(7);
    expect(await engine.detail('nobody')).toBeUndefined();
  });

  it('shows progress, stops, keeps the unfinished nodes stale, and resumes', async () => {
    const { engine, until, waiting, stale, out } = start(chain('slow'));
    await vi.waitFor(() => expect(engine.getState().progress?.node).toBe('first'));
    expect(engine.getState().progress.done).toBeCloseTo(0.5 / 3, 12);
    engine.stop();
    await until('stopped');
    expect(stale()).toContain('next');
    expect(await engine.detail('next')).toBeUndefined();

    engine.resume();
    await vi.waitFor(() => expect(waiting).toHaveLength(2));
    waiting[1].finish();
    await until('idle');
    expect([stale(), out('next')]).toEqual([[], 1]);
  });

  it('ends a worker that does not heed a stop, and carries on at the next edit', async () => {
    const { engine, workers, type, until, out } = start(chain('add'));
    workers[0].hang();
    engine.stop();
    await until('stopped');
    type(3);
    await until('idle');
    expect([workers.length, out('next')]).toEqual([2, 3]);
  });

  it('replaces a dead worker, and asks it what the dead one left unanswered', async () => {
    const { engine, workers, until } = start(chain('add'));
    await until('idle');
    const { revision } = engine.getState().summaries.get('next');
    workers[0].hang();
    const asked = engine.detail('next');
    workers[0].die();
    expect((await asked).revision).toBeGreaterThan(revision);
    expect(engine.getState()).toMatchObject({ phase: 'idle', restarts: 1 });
  });

  it('replaces an idle worker that has hung', async () => {
    const { workers, type, until, out } = start(chain('add'));
    await until('idle');
    workers[0].hang();
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    type(6);
    vi.runOnlyPendingTimers();
    vi.useRealTimers();
    await until('idle');
    expect([workers.length, out('next')]).toEqual([2, 6]);
  });

  it('gives up on workers that keep dying, until the next edit', async () => {
    const { engine, workers, type, until, out } = start(chain('add'));
    for (const index of [0, 1, 2]) workers[index].die();
    expect([engine.getState().phase, workers.length]).toEqual(['failed', 3]);
    await expect(engine.detail('next')).rejects.toThrow(/graph is safe/);
    type(8);
    await until('idle');
    expect(out('next')).toBe(8);
  });

  it('migrates the nodes of an older graph, and leaves unknown ones alone', async () => {
    const unknown = { id: 'b', type: 'future', version: 9, inputs: { x: [1] } };
    const { engine } = start(graphOf([]));
    const { nodes } = await engine.migrate(
      graphOf([{ id: 'a', type: 'named', inputs: { letters: 'z' } }, unknown]),
    );
    expect(nodes).toEqual([{ id: 'a', type: 'named', version: 2, inputs: { names: 'z' } }, unknown]);
  });
});
