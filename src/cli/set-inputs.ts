import type { NodeLibrary } from '@/engine/library';
import { type Graph, type GraphNode, splitAddress } from '@/graph';
import { Problem, t } from '@/text';

/** Applies one `--set node.input=value`. A wire into that input gives way to the value. */
export function setInput(graph: Graph, assignment: string, library: NodeLibrary): Graph {
  const [, address = '', value] = /^([^=]*)=(.*)$/s.exec(assignment) ?? [];
  const { node: id, port: input } = splitAddress(address.trim());
  if (!input) {
    throw new Problem(
      t(
        `--set "${assignment}" is not of the form node.input=value, as in --set "building.span=24 m".`,
        `--set «${assignment}» no tiene la forma nodo.entrada=valor, como en --set "building.span=24 m".`,
      ),
    );
  }

  const node = nodeNamed(graph, id);
  requireTypedInput(node, input, library);
  const edited = { ...node, inputs: { ...node.inputs, [input]: value } };
  return {
    ...graph,
    nodes: graph.nodes.map((each) => (each === node ? edited : each)),
    wires: graph.wires.filter(({ to }) => to !== `${id}.${input}`),
  };
}

export function nodeNamed(graph: Graph, id: string): GraphNode {
  const node = graph.nodes.find((each) => each.id === id);
  if (node) return node;
  const ids = graph.nodes.map((each) => each.id).join(', ');
  throw new Problem(
    t(
      `The graph has no node "${id}". Its nodes are: ${ids}.`,
      `El grafo no tiene un nodo «${id}». Sus nodos son: ${ids}.`,
    ),
  );
}

function requireTypedInput({ id, type, inputs }: GraphNode, input: string, library: NodeLibrary): void {
  const definition = library.get(type);
  // A node of unknown type is reported when the graph is calculated.
  if (!definition) return;

  const specs = { ...definition.inputs, ...definition.dynamicPorts?.(inputs ?? {}).inputs };
  const names = Object.keys(specs).filter((name) => specs[name].kind !== 'object');
  if (names.includes(input)) return;
  throw new Problem(
    t(
      `The node "${id}" has no input "${input}" that can be typed. It has: ${names.join(', ') || 'none'}.`,
      `El nodo «${id}» no tiene una entrada «${input}» que se pueda escribir. Tiene: ${names.join(', ') || 'ninguna'}.`,
    ),
  );
}
