import { definePortType } from '@/engine';
import type { Load, Model } from '@/solver';
import { joinLabels, type Label, t } from '@/text';
import type { Polygon, Surface, Vector } from '@nodes/site/building';
import type { Bar, Restraints, Role } from '@nodes/steel/member';
import type { Section } from '@nodes/steel/section';

/** A stretch of a bar whose depth varies linearly. Positions are metres from the bar's start. */
export interface Haunch {
  start: number;
  end: number;
  startDepth: number;
  endDepth: number;
}

/** One straight piece of steel, which the solver may see as several members. */
export interface FrameBar {
  id: string;
  label: Label;
  /** The solver's members, end to end and pointing the same way. Each member belongs to one bar. */
  members: string[];
  length: number;
  section: Section;
  haunches: Haunch[];
  /** Where the +z and the −z flange are held sideways. */
  top: Restraints;
  bottom: Restraints;
  loadLevel: Bar['loadLevel'];
  /** `frame` for a bar that holds the frame against sway: its length then follows from αcr. */
  LcrY: number | 'frame';
  LcrZ: number | 'frame';
}

/** A movement that the codes limit, measured along `direction`. */
export interface Gauge {
  /** A drift is that of `to` past `from`. A deflection is that of `members` off the line through both. */
  kind: 'deflection' | 'drift';
  place: Label;
  /** The span, twice a cantilever, or the height. */
  reference: number;
  direction: Vector;
  from: string;
  /** The same joint as `from` for a cantilever. */
  to: string;
  members: string[];
  /** The drift of one storey among several. */
  storey?: boolean;
}

interface Group {
  id: string;
  label: Label;
  /** Further names that find it, such as those of its counterpart in another kind of frame. */
  aliases?: string[];
}

/** Bars that share a design. */
export interface MemberGroup extends Group {
  role: Role;
  bars: FrameBar[];
  gauges: Gauge[];
}

/** Supports that share a design of footing. The first group is the default. */
export interface SupportGroup extends Group {
  supports: { joint: string; label: Label; column?: Section }[];
}

/** The part of a surface that one member carries. Each point bears on the nearest point of the member. */
export interface Strip {
  surface: string;
  area: Polygon;
  member: string;
  /**
   * `ends`: purlins over the member's ends take the load there. `sheeted`: the cladding takes there the part that
   * lies in its own plane. `slab`: a floor takes there the horizontal part. Otherwise the member is loaded along
   * its length.
   */
  path?: 'ends' | 'sheeted' | 'slab';
  /** Scales the load, for purlins that are continuous over the member. */
  factor?: number;
}

/** A structure without its loads: the solver's model, and what an engineer knows of it besides. */
export interface Frame extends Omit<Model, 'loadCases' | 'combinations'> {
  name: Label;
  /** It lies in a plane of constant Y and is held out of it, so loads along Y are not its own. */
  plane: boolean;
  groups: MemberGroup[];
  supportGroups: SupportGroup[];
  /** What people call a joint, where its id is not that. */
  jointLabels: Record<string, Label>;
  /** The building's surfaces that the strips name. */
  surfaces: Surface[];
  strips: Strip[];
  /** Loads put straight on members and joints, by the id of their load case. */
  directLoads?: { loadCase: string; loads: Load[] }[];
}

export const FRAME = definePortType<Frame>({
  id: 'frame',
  label: t('Frame', 'Estructura'),
  colour: 'teal',
  summarise: ({ name, members }) =>
    joinLabels(
      [
        name,
        members.length === 1
          ? t('1 member', '1 barra')
          : t(`${members.length} members`, `${members.length} barras`),
      ],
      ' · ',
    ),
  toJson: ({ surfaces, jointLabels, groups, supportGroups, ...frame }) => ({
    ...frame,
    groups: groups.map(({ id, label, role, bars }) => ({
      id,
      label,
      role,
      bars: bars.map(({ section, ...bar }) => ({ ...bar, section: section.name })),
    })),
    supportGroups: supportGroups.map(({ id, label, supports }) => ({
      id,
      label,
      joints: supports.map(({ joint }) => joint),
    })),
  }),
});

export function jointLabel({ jointLabels }: Frame, id: string): Label {
  return Object.hasOwn(jointLabels, id) ? jointLabels[id] : id;
}

export function barsOf({ groups }: Pick<Frame, 'groups'>): FrameBar[] {
  return groups.flatMap(({ bars }) => bars);
}

/** The depth of a bar at a position, where a haunch makes it deeper than its section. */
export function haunchDepthAt({ haunches, section }: FrameBar, at: number): number | undefined {
  for (const { start, end, startDepth, endDepth } of haunches) {
    if (at < start - 1e-9 || at > end + 1e-9) continue;
    const depth = startDepth + ((at - start) / (end - start)) * (endDepth - startDepth);
    if (depth > section.shape.h + 1e-6) return depth;
  }
  return undefined;
}
