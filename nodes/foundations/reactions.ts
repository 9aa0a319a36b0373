import { definePortType } from '@/engine';
import { type Label, t, type Text } from '@/text';
import type { Situation } from '@nodes/actions/combinations';
import type { Section } from '@nodes/steel/section';

/**
 * What the column does to the footing, at the underside of its base plate. N is positive downwards. Positive Vx
 * and My both tip the footing towards +X. Mx is right-handed about X, so positive Vy and negative Mx tip it towards +Y.
 */
export interface BaseForces {
  N: number;
  Vx: number;
  Vy: number;
  Mx: number;
  My: number;
}

export interface Reaction extends BaseForces {
  combination: string;
  situation: Situation;
  /** The part of these forces, as factored, that is permanent. Absent for a row typed as a combination. */
  permanent?: PermanentForces;
}

export interface PermanentForces extends BaseForces {
  /** Each permanent action apart, where there are several: one may tip what another holds. */
  parts?: BaseForces[];
}

/**
 * Whether a row of one situation has rows of another to stand beside it. Rows that Nudo combined answer only for each
 * other, and so do typed ones.
 */
export function counterpartsIn(
  { reactions }: SupportReactions,
  situation: Situation,
): (row: Reaction) => boolean {
  const others = reactions.filter((each) => each.situation === situation);
  const [hasCombined, hasTyped] = [
    others.some(({ permanent }) => permanent),
    others.some(({ permanent }) => !permanent),
  ];
  return ({ permanent }) => (permanent ? hasCombined : hasTyped);
}

export interface SupportReactions {
  id: string;
  label: Label;
  /** The column that stands there, with its web along X. Absent for typed reactions. */
  column?: Section;
  reactions: Reaction[];
}

/** The supports that one design of footing must serve. */
export interface Reactions {
  supports: SupportReactions[];
  /** Why the code does not allow the analysis behind these forces. No check may then pass. */
  inadmissible?: Text;
  /** The rows of the table that they were combined from, if they were typed. */
  typed?: (BaseForces & { support: string; name: string; kind: Text })[];
}

export const REACTIONS = definePortType<Reactions>({
  id: 'reactions',
  label: t('Reactions', 'Reacciones'),
  colour: 'pink',
  summarise: ({ supports }) => {
    const rows = supports[0].reactions.length;
    if (supports.length === 1) return t(`${rows} combinations`, `${rows} combinaciones`);
    return t(`${supports.length} supports · ${rows} comb.`, `${supports.length} apoyos · ${rows} comb.`);
  },
});
