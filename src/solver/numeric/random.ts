/** Numbers in [0, 1) from a seed (xorshift), so that the same model always gives the same bits. */
export function seededRandom(seed: number): () => number {
  let state = Math.imul(seed + 1, 0x9e3779b1) || 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

export function randomVector(size: number, random: () => number): Float64Array {
  const vector = new Float64Array(size);
  for (let index = 0; index < size; index++) vector[index] = random() - 0.5;
  return vector;
}
