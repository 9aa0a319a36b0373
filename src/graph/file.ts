import { Problem, t } from '@/text';
import { readJson } from '@/text/json';
import { FORMAT, FORMAT_VERSION, type Graph, graphSchema } from './schema';

export const MOST_NODES = 10_000;

/** Reads a graph file. What is wrong with one node or wire is left for the evaluator to report there. */
export function readGraph(content: Uint8Array | string): Graph {
  return toGraph(readJson(content));
}

/** Validates data from a file, the clipboard or the browser's store. */
export function toGraph(data: unknown): Graph {
  requireKnownFormat(data);
  const parsed = graphSchema.safeParse(data);
  if (!parsed.success) throw malformed(data, parsed.error.issues[0].path);
  requireSoundIds(parsed.data);
  return parsed.data;
}

function fieldOf(data: unknown, key: PropertyKey): unknown {
  return typeof data === 'object' && data !== null ? Reflect.get(data, key) : undefined;
}

function requireKnownFormat(data: unknown): void {
  if (fieldOf(data, 'format') !== FORMAT) {
    throw new Problem(
      t(
        `This is not a Nudo graph: it lacks "format": "${FORMAT}". Choose a file saved from Nudo.`,
        `Esto no es un grafo de Nudo: le falta "format": "${FORMAT}". Elija un archivo guardado desde Nudo.`,
      ),
    );
  }
  const version = fieldOf(data, 'version');
  if (typeof version === 'number' && version > FORMAT_VERSION) {
    throw new Problem(
      t(
        `The graph is in format version ${version}, from a newer Nudo; this one reads up to version ${FORMAT_VERSION}. Update Nudo to open it.`,
        `El grafo usa la versión ${version} del formato, de un Nudo más reciente; este lee hasta la versión ${FORMAT_VERSION}. Actualice Nudo para abrirlo.`,
      ),
    );
  }
}

function malformed(data: unknown, path: PropertyKey[]): Problem {
  const place = path.map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`)).join('');
  const id = fieldOf(path.slice(0, 2).reduce(fieldOf, data), 'id');
  const where = place.slice(1) + (typeof id === 'string' ? ` ("${id}")` : '');
  return new Problem(
    t(
      `The graph is damaged: ${where} is missing or has a value that is not allowed. Mend it in a text editor, or use an earlier copy.`,
      `El grafo está dañado: ${where} falta o tiene un valor no admitido. Corríjalo en un editor de texto, o use una copia anterior.`,
    ),
  );
}

function requireSoundIds({ nodes, notes = [], groups = [] }: Graph): void {
  if (nodes.length > MOST_NODES) {
    throw new Problem(
      t(
        `The graph has ${nodes.length} nodes, over the limit of 10,000. Split it into several graphs.`,
        `El grafo tiene ${nodes.length} nodos, por encima del límite de 10 000. Divídalo en varios grafos.`,
      ),
    );
  }
  const seen = new Set<string>();
  for (const { id } of [...nodes, ...notes, ...groups]) {
    if (id === '' || seen.has(id)) {
      throw new Problem(
        t(
          `The id "${id}" is empty or used twice. Give each node, note and group an id of its own.`,
          `El id «${id}» está vacío o repetido. Dé a cada nodo, nota y grupo un id propio.`,
        ),
      );
    }
    seen.add(id);
  }
}

const GRAPH_KEYS = [
  'format',
  'version',
  'title',
  'description',
  'settings',
  'nodes',
  'wires',
  'notes',
  'groups',
];
const NODE_KEYS = ['id', 'type', 'version', 'label', 'position', 'inputs', 'waivers'];

function inOrder(record: Record<string, unknown>, keys: string[]): Record<string, unknown> {
  const rank = (key: string) => (keys.includes(key) ? keys.indexOf(key) : keys.length);
  return Object.fromEntries(Object.entries(record).sort(([a], [b]) => rank(a) - rank(b)));
}

/** Indented JSON with its keys in a fixed order, so that an edit changes only its own lines. */
export function writeGraph(graph: Graph): string {
  const nodes = graph.nodes.map((node) => inOrder(node, NODE_KEYS));
  return JSON.stringify(inOrder({ ...graph, nodes }, GRAPH_KEYS), null, 2) + '\n';
}
