import type { ItemFacts, Trace } from '@/engine';
import { type Label, t } from '@/text';
import { combinationText, en, es, q } from '@/units';
import {
  type BaseForces,
  counterpartsIn,
  type PermanentForces,
  type Reaction,
  type Reactions,
  type SupportReactions,
} from '../reactions';
import type { Axis } from './pad';

/** One combination at one support. */
export interface LoadRow extends BaseForces {
  combination: string;
  support: Label;
  permanent: PermanentForces | undefined;
  /** Accidental or seismic: DB SE-C's "extraordinary" situation. */
  extraordinary: boolean;
  /** A characteristic combination, whose effects on the concrete still need their factor. */
  unfactored: boolean;
}

export interface LoadRows {
  ground: LoadRow[];
  concrete: LoadRow[];
  /** Supports with nothing to check the ground with, and with nothing for the concrete, in ordinary use. */
  lackGround: Label[];
  lackConcrete: Label[];
}

function rowOf(support: SupportReactions, reaction: Reaction): LoadRow {
  const { N, Vx, Vy, Mx, My, combination, permanent, situation } = reaction;
  const extraordinary = situation === 'accidental' || situation === 'seismic';
  const unfactored = situation === 'characteristic';
  return { N, Vx, Vy, Mx, My, combination, support: support.label, permanent, extraordinary, unfactored };
}

/**
 * The ground takes unfactored combinations, and the concrete ultimate ones; accidental and seismic ones are both.
 * A characteristic row serves the concrete too when no ultimate row stands for it: generated rows stand for
 * generated ones, and typed rows for typed ones.
 */
export function sortRows({ supports }: Reactions): LoadRows {
  const rows: LoadRows = { ground: [], concrete: [], lackGround: [], lackConcrete: [] };
  for (const support of supports) {
    const hasUltimate = counterpartsIn(support, 'persistent');
    const hasService = counterpartsIn(support, 'characteristic');
    for (const reaction of support.reactions) {
      const row = rowOf(support, reaction);
      if (row.unfactored || row.extraordinary) rows.ground.push(row);
      if (
        reaction.situation === 'persistent' ||
        row.extraordinary ||
        (row.unfactored && !hasUltimate(reaction))
      ) {
        rows.concrete.push(row);
      }
    }
    const ordinary = support.reactions.filter(
      ({ situation }) => situation === 'persistent' || situation === 'characteristic',
    );
    if (ordinary.length === 0 || !ordinary.every(hasService)) rows.lackGround.push(support.label);
    if (ordinary.length === 0) rows.lackConcrete.push(support.label);
  }
  return rows;
}

/** The moment that tips the footing towards the positive end of `axis`, at `depth` below the column's base. */
export function tippingMoment(forces: BaseForces, axis: Axis, depth: number): number {
  return axis === 'x' ? forces.My + forces.Vx * depth : forces.Vy * depth - forces.Mx;
}

export function governedBy({ combination, support }: LoadRow): Pick<ItemFacts, 'combination' | 'place'> {
  return { combination, place: support };
}

export function traceRow({ support, combination, N, Vx, Vy, Mx, My }: LoadRow, trace: Trace): void {
  const forces = (tag: typeof en) =>
    tag`N = ${q.force(N)}; Vx = ${q.force(Vx)}; Vy = ${q.force(Vy)}; Mx = ${q.moment(Mx)}; My = ${q.moment(My)}`;
  trace({
    remark: t(
      en`Governing: ${support}, combination ${combination}. ${forces(en)}.`,
      es`Caso pésimo: ${support}, combinación ${combinationText(combination)}. ${forces(es)}.`,
    ),
  });
}

/** The first of `cases` with the greatest measure. There must be one. */
export function worstOf<Case>(cases: readonly Case[], measure: (each: Case) => number): Case {
  let worst = cases[0];
  let greatest = -Infinity;
  for (const each of cases) {
    const value = measure(each);
    // A value that is not a number must surface, not lose every comparison.
    if (Number.isNaN(value)) return each;
    if (value > greatest) {
      worst = each;
      greatest = value;
    }
  }
  return worst;
}
