import type { Graph } from './graph';

/**
 * Orders a few hundred vertices by minimum degree, with the fill kept as rows of bits. Their neighbours
 * outside the set count in the degrees, since those are eliminated later. `scratch` is all -1, and is left so.
 */
export function minimumDegree(graph: Graph, vertices: readonly number[], scratch: Int32Array): number[] {
  const { bits, words } = adjacencyBits(graph, vertices, scratch);
  const degrees = vertices.map((_, place) => countBits(bits, place * words, words));
  const waiting = vertices.map((_, place) => place);
  const order: number[] = [];

  while (waiting.length > 0) {
    let best = 0;
    for (let index = 1; index < waiting.length; index++) {
      if (degrees[waiting[index]] < degrees[waiting[best]]) best = index;
    }
    const [pivot] = waiting.splice(best, 1);
    order.push(vertices[pivot]);

    for (const other of waiting) {
      if (!(bits[pivot * words + (other >> 5)] & (1 << other))) continue;
      const row = other * words;
      for (let word = 0; word < words; word++) bits[row + word] |= bits[pivot * words + word];
      bits[row + (pivot >> 5)] &= ~(1 << pivot);
      bits[row + (other >> 5)] &= ~(1 << other);
      degrees[other] = countBits(bits, row, words);
    }
  }
  return order;
}

function adjacencyBits({ start, neighbours }: Graph, vertices: readonly number[], place: Int32Array) {
  const known = [...vertices];
  vertices.forEach((vertex, index) => (place[vertex] = index));
  for (const vertex of vertices) {
    for (let edge = start[vertex]; edge < start[vertex + 1]; edge++) {
      if (place[neighbours[edge]] < 0) place[neighbours[edge]] = known.push(neighbours[edge]) - 1;
    }
  }

  const words = (known.length + 31) >> 5;
  const bits = new Int32Array(vertices.length * words);
  vertices.forEach((vertex, row) => {
    for (let edge = start[vertex]; edge < start[vertex + 1]; edge++) {
      const column = place[neighbours[edge]];
      bits[row * words + (column >> 5)] |= 1 << column;
    }
  });
  for (const vertex of known) place[vertex] = -1;
  return { bits, words };
}

function countBits(bits: Int32Array, first: number, words: number): number {
  let count = 0;
  for (let word = first; word < first + words; word++) {
    const pairs = bits[word] - ((bits[word] >>> 1) & 0x55555555);
    const nibbles = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
    count += Math.imul((nibbles + (nibbles >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
  }
  return count;
}
