import type { Model } from '../model';
import { Cholesky } from '../sparse/cholesky';
import { analysePattern, type Pattern } from '../sparse/pattern';
import { frameOf, type Frame } from './frame';
import { blockGraph } from './freedoms';
import { refuseLooseParts } from './mechanism';
import { Recent } from './recent';
import { factoriseSoundly } from './soundness';

/** A frame with its factorised stiffness. Not plain data: keep its `bars` and its solutions instead. */
export interface Structure extends Frame {
  /** Shared among structures that differ only in their loads: solve with it, and never assemble into it. */
  factor: Cholesky;
}

/** Enough for the few frames of one graph. */
const KEPT = { count: 8, bytes: 128e6 };
const patterns = new Recent<Pattern>(KEPT, ({ rows }) => rows.byteLength);
const factors = new Recent<Cholesky>(KEPT, ({ pattern }) => 8 * pattern.valueCount);

/**
 * Checks a model and factorises its stiffness, with every tension-only member taut. Its loads are not read.
 * A recent factor serves again if only the loads differ, and a recent ordering if the topology is the same.
 */
export function prepare(model: Model): Structure {
  const frame = frameOf(model);
  const factor = factors.get(allButLoads(model), () => factorOf(frame));
  return { ...frame, factor };
}

const spares = new WeakMap<Structure, Cholesky>();

/** An empty matrix of the same pattern, good until the next call. Fresh memory for each combination is slow. */
export function spareFactor(structure: Structure): Cholesky {
  const spare = spares.get(structure) ?? new Cholesky(structure.factor.pattern);
  spares.set(structure, spare);
  spare.clear();
  return spare;
}

/** The content and not the identity, since a caller may change a model in place. */
function allButLoads({ loadCases, combinations, ...structure }: Model): string {
  return JSON.stringify(structure);
}

function factorOf(frame: Frame): Cholesky {
  refuseLooseParts(frame);
  const factor = new Cholesky(patternOf(frame));
  factoriseSoundly(frame, factor);
  return factor;
}

function patternOf({ freedoms, bars }: Frame): Pattern {
  const graph = blockGraph(freedoms, bars);
  const topology = [freedoms.blockStart, graph.start, graph.neighbours].join(';');
  return patterns.get(topology, () => analysePattern(graph, freedoms.blockStart));
}
