import { components, subgraph, type Graph } from './graph';
import { minimumDegree } from './minimum-degree';
import { findSeparator, SEPARATOR } from './separator';

/** Up to this many vertices, minimum degree alone fills no more than dissection does. */
const SMALL_GRAPH = 400;
const LEAF = 48;
/** A vertex with more neighbours, such as a diaphragm, hides every cut. */
const HUB_DEGREE = 40;

/** An order of elimination that keeps the factor sparse: nested dissection, then minimum degree in the leaves. */
export function eliminationOrder(graph: Graph): number[] {
  const scratch = new Int32Array(graph.size).fill(-1);
  const all = Array.from({ length: graph.size }, (_, vertex) => vertex);
  if (graph.size <= SMALL_GRAPH) return minimumDegree(graph, all, scratch);

  const isHub = (vertex: number) => graph.start[vertex + 1] - graph.start[vertex] > HUB_DEGREE;
  const lastFirst = all.filter(isHub);
  const takeNext = (vertices: readonly number[]) => {
    for (let index = vertices.length - 1; index >= 0; index--) lastFirst.push(vertices[index]);
  };

  const parts = [all.filter((vertex) => !isHub(vertex))];
  for (let part = parts.pop(); part; part = parts.pop()) {
    if (part.length <= LEAF) {
      takeNext(minimumDegree(graph, part, scratch));
      continue;
    }
    const { separator, rest } = dissect(subgraph(graph, part, scratch), part);
    takeNext(separator);
    for (const piece of rest) parts.push(piece);
  }
  return lastFirst.reverse();
}

function dissect(graph: Graph, names: readonly number[]): { separator: readonly number[]; rest: number[][] } {
  const pieces = components(graph);
  if (pieces.length > 1)
    return { separator: [], rest: pieces.map((piece) => piece.map((place) => names[place])) };

  const sides = findSeparator(graph);
  if (!sides) return { separator: names, rest: [] };
  const on = (side: number) => names.filter((_, place) => sides[place] === side);
  return { separator: on(SEPARATOR), rest: [on(0), on(1)] };
}
