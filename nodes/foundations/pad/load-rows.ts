import type { ItemFacts, Trace } from '@/engine';
import { type Label, t } from '@/text';
import { en, es, q } from '@/units';
import type { BaseForces, Reaction, Reactions, SupportReactions } from '../reactions';
import type { Axis } from './pad';

/** One combination at one support. */
export interface LoadRow extends BaseForces {
  combination: string;
  support: Label;
  permanent: BaseForces | undefined;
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
    const ultimate = support.reactions.filter(({ situation }) => situation === 'persistent');
    const hasGenerated = ultimate.some(({ permanent }) => permanent);
    const hasTyped = ultimate.some(({ permanent }) => !permanent);
    let hasCharacteristic = false;

    for (const reaction of support.reactions) {
      const row = rowOf(support, reaction);
      const isCovered = reaction.permanent ? hasGenerated : hasTyped;
      hasCharacteristic ||= row.unfactored;
      if (row.unfactored || row.extraordinary) rows.ground.push(row);
      if (reaction.situation === 'persistent' || row.extraordinary || (row.unfactored && !isCovered)) {
        rows.concrete.push(row);
      }
    }
    if (!hasCharacteristic) rows.lackGround.push(support.label);
    if (!hasCharacteristic && ultimate.length === 0) rows.lackConcrete.push(support.label);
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
      es`Caso pésimo: ${support}, combinación ${combination}. ${forces(es)}.`,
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
