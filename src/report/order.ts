import type { Category } from '@/engine';
import { type Graph, splitAddress } from '@/graph';
import { t } from '@/text';
import { CATEGORY_ORDER } from './chapters';

/** What the cover may say of the project. */
export const PROJECT_FACTS = {
  name: t('Project', 'Proyecto'),
  site: t('Site', 'Situación'),
  client: t('Client', 'Promotor'),
  author: t('Engineer', 'Autor'),
  reference: t('Reference', 'Referencia'),
  date: t('Date', 'Fecha'),
};

/** Each node after those that feed it, and otherwise as in the file. */
function inOrderOfFlow({ nodes, wires }: Graph): string[] {
  const feeders = new Map(nodes.map(({ id }): [string, string[]] => [id, []]));
  for (const { from, to } of wires) feeders.get(splitAddress(to).node)?.push(splitAddress(from).node);
  const [seen, ordered] = [new Set<string>(), new Set<string>()];
  const waiting = nodes.map(({ id }) => id).reverse();
  for (let id = waiting.at(-1); id !== undefined; id = waiting.at(-1)) {
    if (seen.has(id)) ordered.add(waiting.pop() ?? id);
    else
      waiting.push(
        ...(feeders.get(id) ?? []).filter((each) => feeders.has(each) && !seen.has(each) && each !== id),
      );
    seen.add(id);
  }
  return [...ordered];
}

function usualOrder(graph: Graph, categoryOf: (id: string) => Category): string[] {
  const chapterOf = (id: string) => CATEGORY_ORDER.indexOf(categoryOf(id));
  const order = inOrderOfFlow(graph).sort((one, other) => chapterOf(one) - chapterOf(other));
  // A note goes before the first node of its frame, or at the start.
  for (const { id } of (graph.notes ?? []).toReversed()) {
    const members = graph.groups?.find((group) => group.members.includes(id))?.members ?? [];
    order.splice(
      Math.max(
        order.findIndex((each) => members.includes(each)),
        0,
      ),
      0,
      id,
    );
  }
  return order;
}

/** The nodes and notes, as the user ordered them. One that was added since follows its usual neighbour. */
export function annexOrder(graph: Graph, categoryOf: (id: string) => Category): string[] {
  const usual = usualOrder(graph, categoryOf);
  const known = new Set(usual);
  const chosen = new Set(graph.annex?.order?.filter((id) => known.has(id)));
  if (chosen.size === 0) return usual;
  const order = [...chosen];
  usual.forEach((id, place) => chosen.has(id) || order.splice(order.indexOf(usual[place - 1]) + 1, 0, id));
  return order;
}
