import { breadthFirst, type Graph } from './graph';

export const SEPARATOR = 2;

const ROOTS_TRIED = 4;

/**
 * Splits a connected graph: each vertex gets side 0, side 1 or `SEPARATOR`, and no edge joins the sides.
 * It cuts along one level of a breadth-first search. On a grid of joints those are the diagonal cuts,
 * which cross fewer joints than a floor or a frame does. Undefined when the graph is too dense to split.
 */
export function findSeparator(graph: Graph): Uint8Array | undefined {
  const nearestRoot = new Int32Array(graph.size).fill(graph.size);
  let root = breadthFirst(graph, 0, new Int32Array(graph.size).fill(-1))[graph.size - 1];
  let best: { cost: number; sides: Uint8Array } | undefined;

  for (let attempt = 0; attempt < ROOTS_TRIED; attempt++) {
    const levels = new Int32Array(graph.size).fill(-1);
    breadthFirst(graph, root, levels);
    const cut = bestLevel(graph, levels);
    if (cut && (!best || cut.cost < best.cost)) best = cut;

    // The next root lies as far as it can from those already tried.
    for (let vertex = 0; vertex < graph.size; vertex++) {
      nearestRoot[vertex] = Math.min(nearestRoot[vertex], levels[vertex]);
    }
    for (let vertex = 0; vertex < graph.size; vertex++) {
      if (nearestRoot[vertex] > nearestRoot[root]) root = vertex;
    }
  }
  return best?.sides;
}

function bestLevel(graph: Graph, levels: Int32Array) {
  const inLevel = new Int32Array(graph.size);
  const cutting = new Int32Array(graph.size);
  const leadsOn = new Uint8Array(graph.size);
  for (let vertex = 0; vertex < graph.size; vertex++) {
    for (let edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
      if (levels[graph.neighbours[edge]] > levels[vertex]) leadsOn[vertex] = 1;
    }
    inLevel[levels[vertex]]++;
    cutting[levels[vertex]] += leadsOn[vertex];
  }

  let cost = Infinity;
  let chosen = -1;
  let reached = inLevel[0];
  for (let level = 1; level < graph.size && cutting[level] > 0; level++) {
    reached += inLevel[level];
    const costHere = cutting[level] / ((reached - cutting[level]) * (graph.size - reached));
    if (costHere < cost) [cost, chosen] = [costHere, level];
  }
  if (chosen < 0) return undefined;

  const sides = new Uint8Array(graph.size);
  for (let vertex = 0; vertex < graph.size; vertex++) {
    if (levels[vertex] > chosen) sides[vertex] = 1;
    else if (levels[vertex] === chosen && leadsOn[vertex]) sides[vertex] = SEPARATOR;
  }
  return { cost, sides };
}
