import { type Graph, readGraph } from '@/graph';
import { Problem, t } from '@/text';

export const FIRST_EXAMPLE = 'javea-portal';

const files = import.meta.glob<string>('../../../examples/*.json', { query: '?raw', import: 'default' });
const loaders = new Map(
  Object.entries(files).map(([path, load]) => [path.replace(/^.*\/|\.json$/g, ''), load]),
);

/** The one that a first visit opens comes first. */
export const EXAMPLE_NAMES = [...loaders.keys()].sort(
  (a, b) => Number(b === FIRST_EXAMPLE) - Number(a === FIRST_EXAMPLE) || a.localeCompare(b),
);

export async function loadExample(name: string): Promise<Graph> {
  const load = loaders.get(name);
  if (load) return readGraph(await load());
  throw new Problem(
    t(
      `There is no example called "${name}". Choose one in the gallery.`,
      `No hay ningún ejemplo llamado «${name}». Elija uno en la galería.`,
    ),
  );
}
