import type { Verdict } from '@/engine';
import type { CheckSummary, NodeSummary } from '@/engine/summary';
import type { GraphNode } from '@/graph';
import { t, type Text } from '@/text';
import { checkOutputOf } from '../card/ports';
import type { Catalogue } from '../state';

export interface CheckEntry {
  node: GraphNode;
  /** Absent while the node gives no result. It is listed all the same: a missing check must not look like a pass. */
  check?: CheckSummary;
}

type Summaries = ReadonlyMap<string, NodeSummary>;

const SEVERITY = { fail: 3, missing: 2, incomplete: 1, pass: 0 };

/** Every node that checks something, worst first. */
export function listChecks(
  nodes: readonly GraphNode[],
  summaries: Summaries,
  catalogue: Catalogue,
): CheckEntry[] {
  const entries = nodes.flatMap((node): CheckEntry[] => {
    const summary = summaries.get(node.id);
    if (summary?.check) return [{ node, check: summary.check }];
    const owesCheck = summary?.status !== 'ok' && checkOutputOf(catalogue.get(node.type));
    return owesCheck ? [{ node }] : [];
  });
  const severity = ({ check }: CheckEntry) => SEVERITY[check?.verdict ?? 'missing'];
  const utilisation = ({ check }: CheckEntry) => check?.utilisation ?? 0;
  return entries.sort((a, b) => severity(b) - severity(a) || utilisation(b) - utilisation(a));
}

export interface Overall {
  verdict?: Verdict;
  text: Text;
}

/** The graph in a few words. It passes only if every check does and every node has been calculated. */
export function overallOf(
  entries: readonly CheckEntry[],
  nodes: readonly GraphNode[],
  summaries: Summaries,
): Overall {
  const count = (verdict: Verdict | undefined) =>
    entries.filter(({ check }) => check?.verdict === verdict).length;
  const [total, failing, missing, incomplete] = [
    entries.length,
    count('fail'),
    count(undefined),
    count('incomplete'),
  ];
  const unfinished = nodes.filter(({ id }) => summaries.get(id)?.status !== 'ok').length;
  const waived = entries.some(({ check }) => check?.waived);

  if (total === 0) return { text: t('None yet', 'Ninguna todavía') };
  if (failing > 0) {
    const text =
      failing === 1
        ? t(`1 of ${total} fails`, `1 de ${total} no cumple`)
        : t(`${failing} of ${total} fail`, `${failing} de ${total} no cumplen`);
    return { verdict: 'fail', text };
  }
  const open = (text: Text): Overall => ({ verdict: 'incomplete', text });
  if (missing > 0)
    return open(t(`${missing} of ${total} not calculated`, `${missing} de ${total} sin calcular`));
  if (incomplete > 0)
    return open(t(`${incomplete} of ${total} incomplete`, `${incomplete} de ${total} sin completar`));
  if (unfinished === 1) return open(t('1 node not calculated', '1 nodo sin calcular'));
  if (unfinished > 1)
    return open(t(`${unfinished} nodes not calculated`, `${unfinished} nodos sin calcular`));
  if (waived) return { verdict: 'pass', text: t('Pass, with waivers', 'Cumplen, con dispensas') };
  return {
    verdict: 'pass',
    text: total === 1 ? t('1 of 1 passes', 'Cumple 1 de 1') : t(`All ${total} pass`, `Cumplen las ${total}`),
  };
}
