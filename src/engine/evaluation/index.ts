import { changesBetween, type Graph } from '@/graph';
import type { NodeLibrary } from '../library';
import { Evaluator } from './evaluator';

export type { Cell } from './cell';
export { Evaluator } from './evaluator';
export { checkIn, Inspection, shortValue, suggest, summarise, summariseCheck } from './inspect';
export { problemOf } from './messages';
export { originOf } from './origin';

/** Calculates a whole graph, and returns the evaluator that holds its results. */
export async function calculate(graph: Graph, library: NodeLibrary): Promise<Evaluator> {
  await library.load(graph.nodes.map(({ type }) => type));
  const evaluator = new Evaluator(library);
  evaluator.apply(changesBetween(undefined, graph));
  await evaluator.settle();
  return evaluator;
}
