import { criticalFactor, type Structure } from '@/solver';
import type { Frame } from '../frame';
import type { Response, Stability } from '../results/results';
import { type AxialReader, envelopeOf } from './axial';

/** First-order elastic analysis needs at least this αcr. */
export const LEAST_ALPHA_CR = 10;

/** The search for the worst combination stops here, and reports the bound that it has reached. */
const MOST_SPLITS = 16;

export interface Loading extends Response {
  compression: Float64Array;
}

/** Combinations, and a lower bound to the αcr of any of them. */
interface Batch {
  loadings: readonly Loading[];
  bound: number;
}

interface Setting {
  frame: Frame;
  /** The structure that buckles. */
  structure: Structure;
  axial: AxialReader;
  /** Finds the worst combination even when the bound is high enough. */
  exact: boolean;
}

export function planeOf({ plane }: Frame): { plane?: 'XZ' } {
  return plane ? { plane: 'XZ' } : {};
}

/**
 * More compression never raises αcr, so the envelope of a batch of combinations bounds them all. The batch with
 * the lowest bound is halved until that bound is high enough, or belongs to one combination.
 */
export function stabilityOf(
  { frame, structure, axial, exact }: Setting,
  loadings: readonly Loading[],
): Stability {
  const size = frame.members.length;
  const factorOf = (compression: Float64Array) =>
    compression.some((force) => force > 1e-9)
      ? criticalFactor(
          structure,
          compression.map((force) => -force),
          planeOf(frame),
        )
      : Infinity;
  const compressionOf = (some: readonly Loading[]) =>
    envelopeOf(
      some.map(({ compression }) => compression),
      size,
    );
  const batchOf = (some: readonly Loading[]): Batch => ({
    loadings: some,
    bound:
      some.length === 1
        ? criticalFactor(structure, axial.mean(some[0].terms), planeOf(frame))
        : factorOf(compressionOf(some)),
  });

  const compression = compressionOf(loadings);
  const envelopeFactor = factorOf(compression);
  const suffices = (bound: number) => bound === Infinity || (!exact && bound >= LEAST_ALPHA_CR);
  if (suffices(envelopeFactor)) return { alphaCr: envelopeFactor, compression, envelopeFactor };

  const batches = [
    loadings.length === 1 ? batchOf(loadings) : { loadings: heaviestFirst(loadings), bound: envelopeFactor },
  ];
  // A bound below 1 would refuse the frame, so it must be followed to its end.
  const searches = (splits: number, { bound }: Batch) => exact || bound <= 1 || splits < MOST_SPLITS;
  for (let splits = 0; batches[0].loadings.length > 1; splits++) {
    if (suffices(batches[0].bound) || !searches(splits, batches[0])) break;
    const [worst] = batches;
    const half = Math.ceil(worst.loadings.length / 2);
    batches.splice(0, 1, batchOf(worst.loadings.slice(0, half)), batchOf(worst.loadings.slice(half)));
    batches.sort((a, b) => a.bound - b.bound || a.loadings.length - b.loadings.length);
  }
  const [{ bound, loadings: worst }] = batches;
  return {
    alphaCr: bound,
    compression,
    envelopeFactor,
    ...(worst.length === 1 && { combination: worst[0].name }),
  };
}

function heaviestFirst(loadings: readonly Loading[]): Loading[] {
  return loadings
    .map((loading) => ({ loading, weight: loading.compression.reduce((sum, force) => sum + force, 0) }))
    .sort((a, b) => b.weight - a.weight)
    .map(({ loading }) => loading);
}
