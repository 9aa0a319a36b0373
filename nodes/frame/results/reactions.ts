import type { Term } from '@nodes/actions/combinations';
import type { BaseForces, PermanentForces, Reaction, SupportReactions } from '@nodes/foundations/reactions';
import { Problem, t } from '@/text';
import type { Frame, SupportGroup } from '../frame';
import { isUpright, layoutOf } from '../geometry';
import { named, notFound } from './find';
import type { Results } from './results';

type Support = SupportGroup['supports'][number];

export function supportsAsFindable({ supportGroups }: Frame): (Support & { id: string })[] {
  return supportGroups.flatMap(({ supports }) =>
    supports.map((support) => ({ ...support, id: support.joint })),
  );
}

/** The supports that a name stands for: a group, or a single one. With no name, the first group. */
export function findSupports(frame: Frame, typed: string | undefined): Support[] {
  const { supportGroups } = frame;
  if (supportGroups.length === 0) {
    throw new Problem(
      t('The frame names no supports. Give it some.', 'La estructura no define apoyos. Añádale alguno.'),
      'results',
    );
  }
  if (typed === undefined) return supportGroups[0].supports;
  const groups = named(supportGroups, typed);
  const found =
    groups.length > 0 ? groups.flatMap(({ supports }) => supports) : named(supportsAsFindable(frame), typed);
  if (found.length === 0) throw notFound(typed, supportGroups, 'support');
  return found;
}

/** Whether the column on a joint has its web nearer to Y than to X, as a gable post has. */
export function standsTurned(frame: Frame, joint: string): boolean {
  const column = layoutOf(frame).lines.find(
    ({ member, x }) => isUpright(x) && (member.from === joint || member.to === joint),
  );
  return column !== undefined && Math.abs(column.z[1]) > Math.SQRT1_2 + 1e-9;
}

/** What the column does to its footing in each combination, in axes that put the column's web along X. */
export function reactionsAt(
  { frame, states, cases, combinations }: Results,
  { joint, label, column }: Support,
): SupportReactions {
  const at = 6 * layoutOf(frame).jointIndex(joint);
  const turned = standsTurned(frame, joint);
  const forcesUnder = (terms: readonly Term[]): BaseForces => {
    const sum = { N: 0, Vx: 0, Vy: 0, Mx: 0, My: 0 };
    for (const { index, factor } of terms) {
      // The solver gives what the ground does to the frame.
      const { reactions } = states[index];
      sum.Vx -= factor * reactions[at];
      sum.Vy -= factor * reactions[at + 1];
      sum.N += factor * reactions[at + 2];
      sum.Mx -= factor * reactions[at + 3];
      sum.My -= factor * reactions[at + 4];
    }
    return turned ? { N: sum.N, Vx: sum.Vy, Vy: 0 - sum.Vx, Mx: sum.My, My: 0 - sum.Mx } : sum;
  };

  // With slack ties or in second order the terms are no longer the actions, and are not told apart.
  const permanentUnder = (terms: readonly Term[]): PermanentForces => {
    const areActions = terms.length > 1 && terms.every(({ index }) => index < cases.length);
    return { ...forcesUnder(terms), ...(areActions && { parts: terms.map((term) => forcesUnder([term])) }) };
  };

  let permanent = permanentUnder([]);
  const reactions = combinations.map(({ name, situation, terms, permanent: own }, index): Reaction => {
    if (own !== combinations[index - 1]?.permanent) permanent = permanentUnder(own);
    const { N, Vx, Vy, Mx, My } = forcesUnder(terms);
    return { N, Vx, Vy, Mx, My, combination: name, situation, permanent };
  });
  return { id: joint, label, ...(column && { column }), reactions };
}
