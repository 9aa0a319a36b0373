import { definePortType } from '@/engine';
import type { Bar as SolvedMember, Load, Solution } from '@/solver';
import { t, type Text } from '@/text';
import type { Situation, Term } from '@nodes/actions/combinations';
import type { Action } from '@nodes/actions/loads';
import type { Vector } from '@nodes/site/building';
import type { Frame } from '../frame';
import { resultsJson } from './json';

/** What the frame does under some loads, as a sum of `Results.states`. */
export interface Response {
  name: string;
  terms: Term[];
}

export interface SolvedCase extends Response {
  action: Action;
  loads: Load[];
  resultant: Vector;
  /** The loads include the frame's own weight. */
  selfWeight: boolean;
}

export interface SolvedCombination extends Response {
  situation: Situation;
  /** The factor on each load case, by its place in `Results.cases`. */
  factors: Term[];
  /** The response to its permanent loads alone. */
  permanent: Term[];
}

export interface Stability {
  /** The least αcr of the ultimate combinations, or a lower bound to it. Infinite if nothing is compressed. */
  alphaCr: number;
  /** The combination that has it, when it is not a bound. */
  combination?: string;
  /** The greatest compression of each member in any ultimate combination. */
  compression: Float64Array;
  /** The factor at which those compressions, all together, buckle the frame. Buckling lengths follow from it. */
  envelopeFactor: number;
}

export interface Results {
  frame: Frame;
  order: 'first' | 'second';
  /** The frame's members as the solver sees them. */
  members: SolvedMember[];
  /**
   * The solved states. The first are the load cases, with every tie taut. Then come the sway imperfections and
   * the slackening of each tie, and in second order one state for each combination.
   */
  states: Solution[];
  cases: SolvedCase[];
  combinations: SolvedCombination[];
  stability: Stability;
  shearDeformation: boolean;
  /** Only when modes were asked for. */
  modes?: { criticalFactors: number[]; frequencies: number[] };
  /** Why the code does not allow this analysis. */
  inadmissible?: Text;
}

export const RESULTS = definePortType<Results>({
  id: 'results',
  label: t('Results', 'Resultados'),
  colour: 'violet',
  summarise: ({ order, combinations: { length } }) =>
    order === 'first'
      ? t(`1st order · ${length} comb.`, `1.er orden · ${length} comb.`)
      : t(`2nd order · ${length} comb.`, `2.º orden · ${length} comb.`),
  toJson: resultsJson,
});
