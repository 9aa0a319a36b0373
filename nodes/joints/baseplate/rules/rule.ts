import type { ItemFacts, Trace } from '@/engine';
import type { BaseState } from '../model/equilibrium';

export type Measure = (state: BaseState, trace?: Trace) => number;

/** One check item, ready to be tried on any combination. */
export interface Rule {
  facts: ItemFacts;
  /** Without a resistance it is a utilisation, and its working ends in its own limit. */
  demand: Measure;
  resistance?: { of: Measure; unit: string; symbols: [demand: string, resistance: string] };
  /** Listed even when no combination loads it. */
  always?: boolean;
}

/** A value that no load changes: found once, and again only to show its working. */
export function constant(find: (trace?: Trace) => number): Measure {
  const value = find();
  return (_, trace) => (trace ? find(trace) : value);
}

export function utilisationOf({ demand, resistance }: Rule, state: BaseState): number {
  const load = demand(state);
  return resistance && load !== 0 ? load / Math.max(resistance.of(state), 0) : load;
}
