/** An undirected graph: the neighbours of vertex v lie from `start[v]` up to `start[v + 1]`. */
export interface Graph {
  size: number;
  start: Int32Array;
  neighbours: Int32Array;
}

/** `edges` holds the two ends of each edge in turn. Repeats and loops are dropped. */
export function graphOf(size: number, edges: readonly number[]): Graph {
  const lists: number[][] = Array.from({ length: size }, () => []);
  for (let index = 0; index < edges.length; index += 2) {
    lists[edges[index]].push(edges[index + 1]);
    lists[edges[index + 1]].push(edges[index]);
  }

  const start = new Int32Array(size + 1);
  const neighbours = new Int32Array(edges.length);
  const seenBy = new Int32Array(size).fill(-1);
  let count = 0;
  for (let vertex = 0; vertex < size; vertex++) {
    seenBy[vertex] = vertex;
    for (const other of lists[vertex]) {
      if (seenBy[other] !== vertex) neighbours[count++] = other;
      seenBy[other] = vertex;
    }
    start[vertex + 1] = count;
  }
  return { size, start, neighbours: neighbours.subarray(0, count) };
}

/** The graph among `vertices`, renumbered by their places. `scratch` is all -1, and is left so. */
export function subgraph(graph: Graph, vertices: readonly number[], scratch: Int32Array): Graph {
  let most = 0;
  vertices.forEach((vertex, place) => {
    scratch[vertex] = place;
    most += graph.start[vertex + 1] - graph.start[vertex];
  });

  const start = new Int32Array(vertices.length + 1);
  const neighbours = new Int32Array(most);
  let count = 0;
  vertices.forEach((vertex, place) => {
    for (let edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
      const other = scratch[graph.neighbours[edge]];
      if (other >= 0) neighbours[count++] = other;
    }
    start[place + 1] = count;
  });
  for (const vertex of vertices) scratch[vertex] = -1;
  return { size: vertices.length, start, neighbours };
}

/** Visits what `root` reaches, breadth first, writing distances where `distance` is still -1. */
export function breadthFirst(graph: Graph, root: number, distance: Int32Array): number[] {
  const visited = [root];
  distance[root] = 0;
  for (let head = 0; head < visited.length; head++) {
    const vertex = visited[head];
    for (let edge = graph.start[vertex]; edge < graph.start[vertex + 1]; edge++) {
      const other = graph.neighbours[edge];
      if (distance[other] >= 0) continue;
      distance[other] = distance[vertex] + 1;
      visited.push(other);
    }
  }
  return visited;
}

export function components(graph: Graph): number[][] {
  const distance = new Int32Array(graph.size).fill(-1);
  const found: number[][] = [];
  for (let vertex = 0; vertex < graph.size; vertex++) {
    if (distance[vertex] < 0) found.push(breadthFirst(graph, vertex, distance));
  }
  return found;
}
