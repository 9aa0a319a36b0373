import type { Dof, Joint, Member, SectionProperties, Support, Taper } from '@/solver';
import type { Label } from '@/text';
import type { Point } from '@/views';
import type { Polygon, Surface, Vector } from '@nodes/site/building';
import { pointOn } from '@nodes/site/surfaces';
import type { Section } from '@nodes/steel/section';
import { haunchedSection } from '@nodes/steel/sections';
import type { Frame, FrameBar, Gauge, Haunch, MemberGroup, Strip, SupportGroup } from '../frame';
import { dot, lengthOf, minus, positionOf, scaled, along } from '../geometry';
import { areaOf, cut, overlap } from '@nodes/shared/polygon';
import type { GroupName, SupportGroupName } from './groups';
import { lateralLength } from './restraints';
import { STEEL, stiffnessBetween, stiffnessOf } from './stiffness';

export const FIXED: Dof[] = ['ux', 'uy', 'uz', 'rx', 'ry', 'rz'];
/** Free to turn about both horizontal axes. The anchors still stop the column from spinning. */
export const PINNED: Dof[] = ['ux', 'uy', 'uz', 'rz'];
export const HINGE: Dof[] = ['ry', 'rz'];

export const PIN_ENDED = { from: HINGE, to: HINGE };

type Design = Partial<Pick<FrameBar, 'haunches' | 'top' | 'bottom' | 'loadLevel' | 'LcrY' | 'LcrZ'>>;

/** By default a bar is held at its ends alone, and buckles over its length. */
export interface BarPlan
  extends Design, Pick<Member, 'roll' | 'kind' | 'releases' | 'braced' | 'endSprings'> {
  id: string;
  label: Label;
  section: Section;
  /** Two or more joints in a straight line. Releases and end springs are those of the whole bar's ends. */
  joints: readonly string[];
}

/** Joints nearer than this are one. */
const JOINT_GRID = 1e-4;
/** A joint typed to the millimetre lies this near to a sloping bar. */
const ON_A_LINE = 1e-3;

const pairKey = (one: string, other: string) => (one < other ? `${one}\n${other}` : `${other}\n${one}`);

/** Assembles a steel `Frame`, bar by bar. */
export class FrameBuilder {
  private readonly joints = new Map<string, Joint>();
  private readonly jointLabels = new Map<string, Label>();
  private readonly jointsByPlace = new Map<string, string>();
  private readonly members = new Map<string, Member>();
  private readonly barsByEnds = new Map<string, string>();
  private readonly sections: Record<string, SectionProperties> = {};
  private readonly sectionKeys = new Map<Section, string>();
  private readonly haunchEnds = new Map<string, string>();
  private readonly supports = new Map<string, Support>();
  private readonly groups = new Map<string, MemberGroup>();
  private readonly supportGroups = new Map<string, SupportGroup>();
  private readonly surfaces = new Map<string, Surface>();
  private readonly strips: Strip[] = [];

  /** Adds a joint, unless one stands there already. Returns the id of the joint at that place. */
  joint(id: string, [x, y, z]: Vector, label?: Label): string {
    const place = `${Math.round(x / JOINT_GRID)} ${Math.round(y / JOINT_GRID)} ${Math.round(z / JOINT_GRID)}`;
    const standing = this.jointsByPlace.get(place);
    if (standing) return standing;
    if (this.joints.has(id)) throw new Error(`Two joints are named "${id}"`);
    this.joints.set(id, { id, x, y, z });
    this.jointsByPlace.set(place, id);
    if (label) this.jointLabels.set(id, label);
    return id;
  }

  position(joint: string): Vector {
    const found = this.joints.get(joint);
    if (!found) throw new Error(`The frame has no joint "${joint}"`);
    return positionOf(found);
  }

  distance(from: string, to: string): number {
    return lengthOf(minus(this.position(to), this.position(from)));
  }

  hasJoint(id: string): boolean {
    return this.joints.has(id);
  }

  hasBar(id: string): boolean {
    return this.members.has(id) || this.members.has(`${id}/1`);
  }

  /** Two joints, and in order all that lie on the line between them. */
  jointsAlong(from: string, to: string): string[] {
    const [start, length] = [this.position(from), this.distance(from, to)];
    const axis = scaled(minus(this.position(to), start), 1 / length);
    const between = [...this.joints.values()].flatMap((joint) => {
      const offset = minus(positionOf(joint), start);
      const at = dot(offset, axis);
      const isOnLine =
        at > JOINT_GRID && at < length - JOINT_GRID && lengthOf(along(offset, axis, -at)) < ON_A_LINE;
      return isOnLine ? [{ id: joint.id, at }] : [];
    });
    return [from, ...between.sort((a, b) => a.at - b.at).map(({ id }) => id), to];
  }

  /** The bar that already runs between two neighbours among some joints, if any does. */
  barOver(joints: readonly string[]): string | undefined {
    return joints
      .slice(1)
      .map((to, index) => this.barsByEnds.get(pairKey(joints[index], to)))
      .find(Boolean);
  }

  endsOfBar({ members }: FrameBar): string[] {
    return [this.endsOf(members[0])[0], this.endsOf(members[members.length - 1])[1]];
  }

  bar(group: GroupName, plan: BarPlan): FrameBar {
    const { id, label, section, joints, haunches = [] } = plan;
    const marks = joints.map((joint) => this.distance(joints[0], joint));
    const length = marks[marks.length - 1];
    const members = joints.slice(1).map((_, index) => this.member(plan, index, marks));
    const { top = [0, length], bottom = [0, length], loadLevel = 'centre', LcrY = length } = plan;
    const LcrZ = plan.LcrZ ?? lateralLength(length, top, bottom);
    const bar = { id, label, members, length, section, haunches, top, bottom, loadLevel, LcrY, LcrZ };
    this.group(group).bars.push(bar);
    return bar;
  }

  gauge(group: GroupName, gauge: Gauge): void {
    this.group(group).gauges.push(gauge);
  }

  /** Holds a joint, in addition to whatever holds it already. */
  hold(joint: string, fixed: readonly Dof[], springs: Support['springs'] = {}): void {
    const before = this.supports.get(joint);
    this.supports.set(joint, {
      ...before,
      joint,
      fixed: FIXED.filter((dof) => before?.fixed.includes(dof) || fixed.includes(dof)),
      ...(Object.keys(springs).length > 0 && { springs }),
    });
  }

  /** Holds a joint on a footing. */
  base(group: SupportGroupName, support: SupportGroup['supports'][number], fixed: readonly Dof[]): void {
    this.hold(support.joint, fixed);
    const known = this.supportGroups.get(group.id) ?? { ...group, supports: [] };
    if (!known.supports.some(({ joint }) => joint === support.joint)) known.supports.push(support);
    this.supportGroups.set(group.id, known);
  }

  /** Gives a bar the part of a surface inside `window`, shared out among its members. */
  carry(bar: FrameBar, surface: Surface, window: Polygon, how: Pick<Strip, 'path' | 'factor'> = {}): void {
    const area = overlap(surface.outline, window);
    this.surfaces.set(surface.id, surface);
    bar.members.forEach((member, index) => {
      const [start, end] = this.endsOf(member).map((joint) => this.position(joint));
      const chord = minus(end, start);
      const axis = scaled(chord, 1 / lengthOf(chord));
      const past = (joint: Vector, point: Point) => dot(minus(pointOn(surface, point), joint), axis);
      let own = area;
      if (index > 0) own = cut(own, (point) => past(start, point));
      if (index < bar.members.length - 1) own = cut(own, (point) => -past(end, point));
      if (areaOf(own) > 1e-9) this.strips.push({ surface: surface.id, area: own, member, ...how });
    });
  }

  /** A plane frame is held out of its plane at every joint, and does not buckle out of it as a whole. */
  finish(name: Label, plane: boolean): Frame {
    if (plane) {
      for (const joint of this.joints.keys()) this.hold(joint, ['uy', 'rx', 'rz']);
    }
    return {
      name,
      plane,
      joints: [...this.joints.values()],
      jointLabels: Object.fromEntries(this.jointLabels),
      members: [...this.members.values()],
      sections: this.sections,
      materials: { steel: STEEL },
      supports: [...this.supports.values()],
      groups: [...this.groups.values()],
      supportGroups: [...this.supportGroups.values()],
      surfaces: [...this.surfaces.values()],
      strips: this.strips,
    };
  }

  private group(name: GroupName): MemberGroup {
    const group = this.groups.get(name.id) ?? { ...name, bars: [], gauges: [] };
    this.groups.set(name.id, group);
    return group;
  }

  private endsOf(member: string): string[] {
    const found = this.members.get(member);
    return found ? [found.from, found.to] : [];
  }

  private member(plan: BarPlan, index: number, marks: readonly number[]): string {
    const { joints, section, roll, kind, braced, releases, endSprings, haunches = [] } = plan;
    const id = joints.length === 2 ? plan.id : `${plan.id}/${index + 1}`;
    if (this.members.has(id)) throw new Error(`Two members are named "${id}"`);
    const [first, last] = [index === 0, index === joints.length - 2];
    const atOwnEnds = <Value>(ends: { from?: Value; to?: Value }) => ({
      ...(first && ends.from && { from: ends.from }),
      ...(last && ends.to && { to: ends.to }),
    });
    const tapers = haunches.flatMap((haunch) => this.taper(section, haunch, marks[index], marks[index + 1]));
    this.barsByEnds.set(pairKey(joints[index], joints[index + 1]), plan.id);
    this.members.set(id, {
      id,
      from: joints[index],
      to: joints[index + 1],
      section: this.sectionKey(section),
      material: 'steel',
      ...(roll && { roll }),
      ...(kind && { kind }),
      ...(braced && { braced }),
      ...(releases && { releases: atOwnEnds(releases) }),
      ...(endSprings && { endSprings: atOwnEnds(endSprings) }),
      ...(tapers.length > 0 && { tapers }),
    });
    return id;
  }

  /** The part of a haunch that lies on the member between `from` and `to`, if any. */
  private taper(section: Section, haunch: Haunch, from: number, to: number): Taper[] {
    const [start, end] = [Math.max(haunch.start, from), Math.min(haunch.end, to)];
    if (end - start < 1e-6) return [];
    const [startKey, endKey] = [haunch.startDepth, haunch.endDepth].map((depth) =>
      this.depthKey(section, depth),
    );
    const keyAt = (at: number) => {
      const part = (at - haunch.start) / (haunch.end - haunch.start);
      if (part < 1e-9) return startKey;
      if (part > 1 - 1e-9) return endKey;
      const key = `${startKey} → ${endKey} @ ${part.toFixed(9)}`;
      this.sections[key] ??= stiffnessBetween(this.sections[startKey], this.sections[endKey], part);
      return key;
    };
    return [{ start: start - from, end: end - from, startSection: keyAt(start), endSection: keyAt(end) }];
  }

  private depthKey(section: Section, depth: number): string {
    const base = this.sectionKey(section);
    if (depth === section.shape.h) return base;
    const key = this.haunchEnds.get(`${base} ${depth}`) ?? this.sectionKey(haunchedSection(section, depth));
    this.haunchEnds.set(`${base} ${depth}`, key);
    return key;
  }

  /** Two sections may share a name and differ in an override, so each gets a key of its own. */
  private sectionKey(section: Section): string {
    const known = this.sectionKeys.get(section);
    if (known) return known;
    let key = section.name;
    for (let copy = 2; key in this.sections; copy++) key = `${section.name} (${copy})`;
    this.sections[key] = stiffnessOf(section);
    this.sectionKeys.set(section, key);
    return key;
  }
}
