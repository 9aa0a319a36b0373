import type { Graph } from '@/graph';

const sorted = (record: object = {}) =>
  Object.entries(record).sort(([one], [other]) => (one < other ? -1 : 1));

/** A hash (64-bit FNV-1a) of all that the results depend on. Moving or renaming a node leaves it alone. */
export function fingerprintOf({ nodes, wires, settings }: Graph): string {
  const contents = nodes.map(({ id, type, version = 1, inputs, waivers }) =>
    JSON.stringify([id, type, version, sorted(inputs), sorted(waivers)]),
  );
  const bytes = new TextEncoder().encode(
    JSON.stringify([contents.sort(), wires.map(({ from, to }) => [from, to]), sorted(settings)]),
  );
  let hash = 0xcbf29ce484222325n;
  for (const byte of bytes) hash = BigInt.asUintN(64, (hash ^ BigInt(byte)) * 0x100000001b3n);
  return hash.toString(16).padStart(16, '0');
}
