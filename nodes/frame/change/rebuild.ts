import type { Support } from '@/solver';
import { Problem, t } from '@/text';
import type { Restraints } from '@nodes/steel/member';
import { type BarPlan, FrameBuilder } from '../build/builder';
import type { Frame, FrameBar, Gauge, MemberGroup } from '../frame';
import { layoutOf, positionOf } from '../geometry';
import { sagGauge, type Tip } from '../build/beams';

/** The plan that a bar was built from. */
export function planOf(frame: Frame, { members: ids, length, ...design }: FrameBar): BarPlan {
  const members = ids.map((id) => layoutOf(frame).line(id).member);
  const [first, last] = [members[0], members[members.length - 1]];
  const ofEnds = <Value>(from?: Value, to?: Value) =>
    from || to ? { ...(from && { from }), ...(to && { to }) } : undefined;
  return {
    ...design,
    joints: [first.from, ...members.map(({ to }) => to)],
    roll: first.roll,
    kind: first.kind,
    braced: first.braced,
    releases: ofEnds(first.releases?.from, last.releases?.to),
    endSprings: ofEnds(first.endSprings?.from, last.endSprings?.to),
  };
}

export interface Changes {
  bar?(plan: BarPlan, bar: FrameBar): BarPlan;
  support?(support: Support): Support;
}

/** One frame, as it is copied into a builder that may hold others. */
class Copy {
  /** By their ids in the frame. */
  private readonly joints = new Map<string, string>();
  private readonly barsByMember = new Map<string, FrameBar>();
  /** Joints of one member and no support. */
  private readonly looseEnds: Set<string>;

  constructor(
    private readonly builder: FrameBuilder,
    private readonly frame: Frame,
    /** Goes before a name that is taken already. */
    private readonly prefix: string,
    shiftY: number,
  ) {
    for (const joint of frame.joints) {
      const [x, y, z] = positionOf(joint);
      const id = builder.hasJoint(joint.id) ? prefix + joint.id : joint.id;
      const label = Object.hasOwn(frame.jointLabels, joint.id) ? frame.jointLabels[joint.id] : undefined;
      this.joints.set(joint.id, builder.joint(id, [x, y + shiftY, z], label));
    }
    const ends = frame.members.flatMap(({ from, to }) => [from, to]);
    const supported = new Set(
      frame.supports
        .filter(({ fixed, springs }) => fixed.includes('uz') || springs?.uz)
        .map(({ joint }) => joint),
    );
    const alone = ends.filter(
      (joint) => !supported.has(joint) && ends.indexOf(joint) === ends.lastIndexOf(joint),
    );
    this.looseEnds = new Set(alone.map(this.joint));
  }

  readonly joint = (id: string): string => this.joints.get(id) ?? id;

  /** `joined` holds the joints of the other frames, which a bar picks up where they lie on it. */
  addBars({ bar: change }: Changes, joined: ReadonlySet<string>): void {
    const { builder, frame } = this;
    for (const { bars, gauges, ...group } of frame.groups) {
      for (const bar of bars) {
        const plan = change?.(planOf(frame, bar), bar) ?? planOf(frame, bar);
        const own = plan.joints.map(this.joint);
        const picksUp = joined.size > 0 && plan.kind !== 'tension-only';
        const joints = picksUp
          ? builder
              .jointsAlong(own[0], own[own.length - 1])
              .filter((id) => own.includes(id) || joined.has(id))
          : own;
        if (builder.barOver(joints)) throw overlapping(bar);
        const names = builder.hasBar(bar.id) && { id: this.prefix + bar.id, label: this.prefix + bar.id };
        const built = builder.bar(group, {
          ...plan,
          ...names,
          joints,
          ...freeAtTip(bar, this.tipOf(own, joined)),
        });
        for (const member of bar.members) this.barsByMember.set(member, built);
      }
    }
    this.addGauges(frame.groups, joined);
    const surfaces = new Map(frame.surfaces.map((surface) => [surface.id, surface]));
    for (const { surface, area, member, ...how } of frame.strips) {
      const [bar, carried] = [this.barsByMember.get(member), surfaces.get(surface)];
      if (bar && carried) builder.carry(bar, carried, area, how);
    }
  }

  addSupports({ support: change }: Changes): void {
    const { builder, frame } = this;
    for (const support of frame.supports) {
      const { joint, fixed, springs } = change?.(support) ?? support;
      builder.hold(this.joint(joint), fixed, springs);
    }
    for (const { supports, ...group } of frame.supportGroups) {
      for (const { joint, label, column } of supports) {
        const standing = frame.members.find(
          (member) =>
            column && member.section.startsWith(column.name) && [member.from, member.to].includes(joint),
        );
        const section = this.barsByMember.get(standing?.id ?? '')?.section ?? column;
        builder.base(group, { joint: this.joint(joint), label, ...(section && { column: section }) }, []);
      }
    }
  }

  private addGauges(groups: readonly MemberGroup[], joined: ReadonlySet<string>): void {
    for (const { bars, gauges, ...group } of groups) {
      for (const gauge of gauges) {
        const built = [...new Set(gauge.members.flatMap((id) => this.barsByMember.get(id) ?? []))];
        const moved = {
          ...gauge,
          from: this.joint(gauge.from),
          to: this.joint(gauge.to),
          members: built.flatMap(({ members }) => members),
        };
        this.builder.gauge(
          group,
          built.length === 1 && joined.size > 0 ? this.regauged(moved, built[0], joined) : moved,
        );
      }
    }
  }

  /** The end of a bar that nothing holds, even after joining. */
  private tipOf(joints: readonly string[], joined: ReadonlySet<string>): Tip {
    if (joined.size === 0) return undefined;
    const isFree = (joint: string) => this.looseEnds.has(joint) && !joined.has(joint);
    if (isFree(joints[0])) return 'start';
    return isFree(joints[joints.length - 1]) ? 'end' : undefined;
  }

  /** Joining can make a span of a cantilever, and a cantilever of a bar that was loose. */
  private regauged(gauge: Gauge, bar: FrameBar, joined: ReadonlySet<string>): Gauge {
    const ends = this.builder.endsOfBar(bar);
    return ends.some((joint) => this.looseEnds.has(joint))
      ? sagGauge(bar, ends, this.tipOf(ends, joined))
      : gauge;
  }

  /** Its joints, and those of others that lie on its bars. */
  reach(): string[] {
    const onBars = this.frame.members.flatMap(({ from, to, kind }) =>
      kind === 'tension-only' ? [] : this.builder.jointsAlong(this.joint(from), this.joint(to)),
    );
    return [...this.joints.values(), ...onBars];
  }
}

/** A tip holds neither flange, and doubles the lengths that do not come from the frame. */
function freeAtTip({ top, bottom, length, LcrY, LcrZ }: FrameBar, tip: Tip): Partial<BarPlan> {
  if (!tip) return {};
  const place = tip === 'start' ? 0 : length;
  const less = (held: Restraints) =>
    held === 'continuous' ? held : held.filter((at) => Math.abs(at - place) > 1e-6);
  return {
    top: less(top),
    bottom: less(bottom),
    LcrY: LcrY === 'frame' ? LcrY : 2 * length,
    LcrZ: LcrZ === 'frame' ? LcrZ : undefined,
  };
}

function overlapping({ label }: FrameBar): Problem {
  const { en, es } = typeof label === 'string' ? t(label, label) : label;
  return new Problem(
    t(
      `The bar "${en}" lies on a bar of another frame. Remove one of them.`,
      `La barra «${es}» coincide con una de otra estructura. Quite una de ellas.`,
    ),
    'frames',
  );
}

/** The frames as one, joined wherever they touch, and with some changes. Plane frames are brought into one plane. */
export function rebuild(frames: readonly Frame[], changes: Changes = {}): Frame {
  const [{ name, plane, joints }] = frames;
  const builder = new FrameBuilder();
  const copies = frames.map(
    (frame, index) => new Copy(builder, frame, `${index + 1}-`, plane ? joints[0].y - frame.joints[0].y : 0),
  );
  const reaches = copies.length > 1 ? copies.map((copy) => copy.reach()) : [];
  copies.forEach((copy, index) =>
    copy.addBars(changes, new Set(reaches.filter((_, other) => other !== index).flat())),
  );
  for (const copy of copies) copy.addSupports(changes);

  const diaphragms = frames.flatMap(({ diaphragms: own = [] }, index) =>
    own.map(({ id, joints: tied }) => ({
      id: index === 0 ? id : `${index + 1}-${id}`,
      joints: tied.map(copies[index].joint),
    })),
  );
  return { ...builder.finish(name, plane), ...(diaphragms.length > 0 && { diaphragms }) };
}
