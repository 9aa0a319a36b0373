import { definePortType } from '@/engine';
import { joinLabels, type Label, t, type Text } from '@/text';
import type { ServiceSituation, UltimateSituation } from '@nodes/actions/combinations';
import type { Section } from './section';

/**
 * The order of the forces at a station. N is positive in tension. A positive My compresses the top (+z) flange,
 * and a positive Mz the +y side. Vz = dMy/dx and Vy = dMz/dx.
 */
export const FORCE = { N: 0, Vy: 1, Vz: 2, T: 3, My: 4, Mz: 5 } as const;
export const FORCES_PER_STATION = 6;

/** Sets the limits on slenderness and deformation. */
export type Role = 'column' | 'beam' | 'rafter' | 'chord' | 'web' | 'purlin' | 'post' | 'bracing';

/** Where a flange is held sideways, in metres from the start. An end is held only if it is listed. */
export type Restraints = readonly number[] | 'continuous';

/** One straight piece of a member group. */
export interface Bar {
  id: string;
  label: Label;
  length: number;
  section: Section;
  /**
   * Ascending, from 0 to `length`. They include each restraint, each end of a haunch, and enough points between
   * to miss no peak. A position stands twice where a force jumps.
   */
  stations: Float64Array;
  /** The section at each station, where it varies. Outside a haunch it is `section` itself. */
  sections?: Section[];
  /** Indexed by combination, then station, then FORCE. */
  forces: Float64Array;
  LcrY: number;
  LcrZ: number;
  /** Its ends can sway past each other when it buckles about that axis. */
  swayY: boolean;
  swayZ: boolean;
  top: Restraints;
  bottom: Restraints;
  /** Where transverse loads bear on it. */
  loadLevel: 'top' | 'centre' | 'bottom';
  /** Typed in place of what the moment diagram gives. `LLT` replaces the restraints; 0 is held throughout. */
  given?: { LLT?: number; C1?: number; Mcr?: number; Cmy?: number; Cmz?: number; CmLT?: number; F?: number };
}

/** A movement to be limited to a fraction of `reference`, with a value for each service combination. */
export interface Deformation {
  kind: 'deflection' | 'drift';
  place: Label;
  /** The span, twice a cantilever, or the height. */
  reference: number;
  /** The drift of one storey among several, as against that of the whole height. */
  storey?: boolean;
  /** The largest movement, by size. */
  total: Float64Array;
  /** The same, from the variable actions of the combination alone. */
  variable: Float64Array;
}

/** Bars that share a design, with the forces that act together along them in each combination. */
export interface Member {
  name: Label;
  role: Role;
  bars: Bar[];
  combinations: { name: string; situation: UltimateSituation }[];
  serviceCombinations: { name: string; situation: ServiceSituation }[];
  deformations: Deformation[];
  /** Its forces were typed, so they have no place, and its movements may be unknown. */
  typed?: boolean;
  /** Why the code does not allow the analysis behind these forces. No check may then pass. */
  inadmissible?: Text;
}

export const MEMBER = definePortType<Member>({
  id: 'member',
  label: t('Member', 'Barra'),
  colour: 'indigo',
  summarise: ({ name, bars }) => joinLabels([name, bars[0].section.name], ' · '),
  toJson: ({ bars, combinations, name, role, inadmissible }) => ({
    name,
    role,
    inadmissible,
    combinations: combinations.length,
    bars: bars.map((bar) => {
      const { id, length, section, LcrY, LcrZ } = bar;
      return { id, length, section: section.name, LcrY, LcrZ, envelope: envelopeOf(bar) };
    }),
  }),
});

/** The least and the greatest value of each force, anywhere in the bar and in any combination. */
export function envelopeOf({ forces }: Bar): Record<keyof typeof FORCE, { min: number; max: number }> {
  const rangeOf = (offset: number) => {
    let [min, max] = [forces[offset] ?? 0, forces[offset] ?? 0];
    for (let index = offset; index < forces.length; index += FORCES_PER_STATION) {
      min = Math.min(min, forces[index]);
      max = Math.max(max, forces[index]);
    }
    return { min, max };
  };
  const { N, Vy, Vz, T, My, Mz } = FORCE;
  return { N: rangeOf(N), Vy: rangeOf(Vy), Vz: rangeOf(Vz), T: rangeOf(T), My: rangeOf(My), Mz: rangeOf(Mz) };
}
