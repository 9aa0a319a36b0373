import type { Graph } from './graph';

export interface Elimination {
  /** The vertex eliminated at each step. */
  order: number[];
  /** The later steps that each step's column of the factor reaches, ascending. The first is its parent. */
  reach: Int32Array[];
}

/** Follows the fill of an order, rearranged so that every subtree is eliminated in one run. */
export function eliminate(graph: Graph, proposed: readonly number[]): Elimination {
  const order = postorder(parents(graph, proposed)).map((step) => proposed[step]);
  const stepOf = inverse(order);
  const children: number[][] = order.map(() => []);
  const seenAt = new Int32Array(graph.size).fill(-1);
  const found = new Int32Array(graph.size);
  const reach: Int32Array[] = [];

  order.forEach((vertex, step) => {
    let count = 0;
    const note = (later: number) => {
      if (later > step && seenAt[later] !== step) found[count++] = later;
      seenAt[later] = step;
    };
    for (const child of children[step]) for (const later of reach[child]) note(later);
    for (let edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++)
      note(stepOf[graph.neighbours[edge]]);

    reach.push(found.slice(0, count).sort());
    if (count > 0) children[reach[step][0]].push(step);
  });
  return { order, reach };
}

function inverse(order: readonly number[]): Int32Array {
  const stepOf = new Int32Array(order.length);
  order.forEach((vertex, step) => (stepOf[vertex] = step));
  return stepOf;
}

/** Each step becomes the parent of the trees that hold its earlier neighbours. Roots have -1. */
function parents(graph: Graph, order: readonly number[]): Int32Array {
  const stepOf = inverse(order);
  const parent = new Int32Array(graph.size).fill(-1);
  const leader = Int32Array.from(order.keys());
  const rootOf = (step: number) => {
    while (leader[step] !== step) step = leader[step] = leader[leader[step]];
    return step;
  };

  order.forEach((vertex, step) => {
    for (let edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
      const root = rootOf(stepOf[graph.neighbours[edge]]);
      if (root < step) parent[root] = leader[root] = step;
    }
  });
  return parent;
}

/** Gives each subtree a range of its own size, with its root last. */
function postorder(parent: Int32Array): number[] {
  const sizes = new Int32Array(parent.length).fill(1);
  parent.forEach((above, step) => {
    if (above >= 0) sizes[above] += sizes[step];
  });

  const order = new Array<number>(parent.length).fill(0);
  const lastFree = new Int32Array(parent.length);
  let lastFreeForRoots = parent.length - 1;
  for (let step = parent.length - 1; step >= 0; step--) {
    const above = parent[step];
    const place = above < 0 ? lastFreeForRoots : lastFree[above];
    if (above < 0) lastFreeForRoots -= sizes[step];
    else lastFree[above] -= sizes[step];
    order[place] = step;
    lastFree[step] = place - 1;
  }
  return order;
}
