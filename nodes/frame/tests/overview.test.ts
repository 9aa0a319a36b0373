import { Inspection } from '@/engine/evaluation';
import { calculateExample, checkAt } from '@testing/examples';
import { runNode } from '@testing/run-node';
import { describe, expect, it } from 'vitest';
import overview from '../overview/frame.overview.node';
import { barUses } from '../overview/utilisation';

describe('the overview', async () => {
  const evaluator = await calculateExample('portal-or-truss');
  const { results } = evaluator.result('truss-solver').outputs;
  const web = checkAt(evaluator, 'web-check');

  it('gives the worst bar its check’s utilisation', () => {
    expect(Math.max(...web.bars.map(({ utilisation }) => utilisation))).toBeCloseTo(web.utilisation, 12);
    expect(Math.min(...web.bars.map(({ utilisation }) => utilisation))).toBeLessThan(web.utilisation / 2);
  });

  it('marks every bar of a check that fails through none of them', () => {
    const bars = [0.2, 0.7].map((utilisation, index) => ({ id: `${index}`, length: 1, utilisation }));
    const verdicts = (...checks) => bars.map(({ id }) => barUses(checks).get(id).verdict);
    const passing = { verdict: 'pass', utilisation: 0.7, bars };
    expect(verdicts(passing)).toEqual(['pass', 'pass']);
    expect(verdicts({ verdict: 'fail', utilisation: 1.3, bars }, passing)).toEqual(['fail', 'fail']);
    expect(verdicts({ verdict: 'incomplete', utilisation: 0.7, bars })).toEqual(['incomplete', 'incomplete']);
    expect(
      verdicts({ verdict: 'fail', utilisation: 1.3, bars: bars.with(1, { ...bars[1], utilisation: 1.3 }) }),
    ).toEqual(['pass', 'fail']);
  });

  it('names the groups that no check covers, and refuses the checks of another frame', async () => {
    const { messages } = await runNode(overview, { results, checks: [web] });
    expect(messages).toEqual([expect.stringContaining('Columns, Top chord, Bottom chord.')]);
    await expect(
      runNode(overview, { results, checks: [checkAt(evaluator, 'rafters-check')] }),
    ).rejects.toThrow('not this frame’s');
  });

  it('marks the combinations that govern an item, and no others', async () => {
    const items = ['truss-columns', 'top-chord', 'bottom-chord', 'web'].flatMap(
      (id) => checkAt(evaluator, `${id}-check`).items,
    );
    const governing = new Set(
      items.filter((item) => item.combination && !item.detailing).map(({ combination }) => combination),
    );
    const { rows } = await Inspection.of(evaluator, 'overview').view('governing', 'all');
    expect(new Set(rows.filter(({ mark }) => mark).map(({ cells }) => cells[0].en))).toEqual(governing);
    expect(rows.length).toBeGreaterThan(10 * governing.size);
  });
});
