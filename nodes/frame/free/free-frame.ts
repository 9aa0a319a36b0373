import { joinLabels, Problem, t, type Text } from '@/text';
import type { Role } from '@nodes/steel/member';
import type { Section } from '@nodes/steel/section';
import { heldEvery, sagGauge, type Tip } from '../build/beams';
import { type BarPlan, FrameBuilder, HINGE, PIN_ENDED } from '../build/builder';
import { BASES, BEAMS, COLUMNS, type GroupName, TIES, WEB } from '../build/groups';
import { SUPPORTS } from '../build/supports';
import type { Frame } from '../frame';
import { ALONG_X, ALONG_Y, cross, isUpright, lengthOf, minus, scaled } from '../geometry';
import { named } from '../results/find';
import type { TypedBar, TypedJoint } from './tables';

export interface FreeDesign {
  joints: readonly TypedJoint[];
  bars: readonly TypedBar[];
  sectionOf(bar: TypedBar): Section;
  plane: boolean;
}

const RELEASES = {
  none: undefined,
  start: { from: HINGE },
  end: { to: HINGE },
  both: PIN_ENDED,
  tie: undefined,
};

function axisOf({ from, to }: TypedBar) {
  const chord = minus(to.position, from.position);
  return scaled(chord, 1 / lengthOf(chord));
}

function usualGroup(bar: TypedBar): GroupName {
  if (bar.hinges === 'tie') return TIES;
  if (isUpright(axisOf(bar))) return COLUMNS;
  return bar.hinges === 'both' && Math.abs(axisOf(bar)[2]) > 0.4 ? WEB : BEAMS;
}

/** A group of mixed bars takes the role whose limits are the strictest. */
const STRICTEST_FIRST: Role[] = ['column', 'beam', 'web', 'bracing'];

function groupOf(bar: TypedBar, bars: readonly TypedBar[]): GroupName {
  if (bar.group === '') return usualGroup(bar);
  const [usual] = named(
    [COLUMNS, BEAMS, TIES, WEB].map(({ aliases, ...group }) => group),
    bar.group,
  );
  const roles = bars.filter(({ group }) => group === bar.group).map((each) => usualGroup(each).role);
  const role = STRICTEST_FIRST.find((each) => roles.includes(each)) ?? 'beam';
  return usual ?? { id: bar.group, label: bar.group, role };
}

function addJoints(builder: FrameBuilder, joints: readonly TypedJoint[]): void {
  for (const { id, position, row } of joints) {
    const standing = builder.joint(id, position);
    if (standing === id) continue;
    throw row.fault(
      'id',
      t(
        `"${id}" coincides with "${standing}". Keep one of them.`,
        `«${id}» coincide con «${standing}». Deje solo uno.`,
      ),
    );
  }
}

/** The bars that end at each joint, or pass through it. */
function barsAtJoints(paths: Map<TypedBar, string[]>): Map<string, TypedBar[]> {
  const meeting = new Map<string, TypedBar[]>();
  for (const [bar, joints] of paths) {
    for (const joint of joints) meeting.set(joint, [...(meeting.get(joint) ?? []), bar]);
  }
  return meeting;
}

/** Bars that hold a frame up against sway take their length from αcr; pin-ended ones buckle between their ends. */
function bucklingPlan(bar: TypedBar, plane: boolean): Pick<BarPlan, 'LcrY' | 'LcrZ'> {
  if (bar.hinges === 'both' || bar.hinges === 'tie') return {};
  if (!plane) return { LcrY: 'frame', ...((bar.top ?? bar.bottom) === undefined && { LcrZ: 'frame' }) };
  return isTurned(bar) ? { LcrZ: 'frame' } : { LcrY: 'frame' };
}

const isTurned = ({ roll }: TypedBar) => Math.abs(Math.round(roll / 90)) % 2 === 1;

function addBar(builder: FrameBuilder, design: FreeDesign, bar: TypedBar, joints: string[], tip: Tip): void {
  const { id, from, to, hinges, roll, row } = bar;
  if (design.plane && Math.abs(roll / 90 - Math.round(roll / 90)) > 1e-9)
    throw row.fault('roll', SKEW_IN_PLANE);
  const length = builder.distance(from.id, to.id);
  const [group, upright] = [groupOf(bar, design.bars), isUpright(axisOf(bar))];
  const built = builder.bar(group, {
    id,
    label: id,
    section: design.sectionOf(bar),
    joints,
    roll,
    releases: RELEASES[hinges],
    ...(hinges === 'tie' && { kind: 'tension-only' }),
    top: heldEvery(bar.top, length, tip),
    bottom: heldEvery(bar.bottom, length, tip),
    loadLevel: upright ? 'centre' : 'top',
    // Turned in a plane frame, a cantilever buckles out of the plane about y.
    LcrY: tip ? 2 * length : length,
    ...bucklingPlan(bar, design.plane),
  });
  if (hinges === 'tie') return;
  if (!upright) return builder.gauge(group, sagGauge(built, [from.id, to.id], tip));
  for (const direction of design.plane ? [ALONG_X] : [ALONG_X, ALONG_Y]) {
    builder.gauge(group, {
      kind: 'drift',
      place: id,
      reference: length,
      direction,
      from: from.id,
      to: to.id,
      members: [],
    });
  }
}

export function freeFrame(design: FreeDesign, warn: (text: Text, input: string) => void): Frame {
  const { joints, bars, plane } = design;
  if (bars.length === 0) throw new Problem(NO_BARS, 'bars');
  const builder = new FrameBuilder();
  addJoints(builder, joints);
  const paths = new Map(
    bars.map((bar) => [
      bar,
      bar.hinges === 'tie' ? [bar.from.id, bar.to.id] : builder.jointsAlong(bar.from.id, bar.to.id),
    ]),
  );
  const meeting = barsAtJoints(paths);
  const barsAt = ({ id }: TypedJoint) => meeting.get(id) ?? [];
  const isTip = (joint: TypedJoint) => !joint.support && barsAt(joint).length === 1;

  for (const [bar, path] of paths) {
    const twin = builder.barOver(path);
    if (twin)
      throw bar.row.fault(
        'id',
        t(`It overlaps the bar "${twin}". Remove one.`, `Se solapa con la barra «${twin}». Quite una.`),
      );
    const [atStart, atEnd] = [isTip(bar.from), isTip(bar.to)];
    const tip = atStart ? 'start' : 'end';
    addBar(builder, design, bar, path, atStart === atEnd ? undefined : tip);
  }
  for (const joint of joints) {
    if (barsAt(joint).length === 0) throw joint.row.fault('id', UNUSED_JOINT);
    const column = barsAt(joint).find((bar) => isUpright(axisOf(bar)));
    const support = { joint: joint.id, label: joint.id, ...(column && { column: design.sectionOf(column) }) };
    if (joint.support) builder.base(BASES, support, SUPPORTS[joint.support]);
  }

  const splices = joints.filter((joint) => !joint.support && isSplice(barsAt(joint)));
  if (splices.length > 0) warn(splicesAreHeld(splices), 'bars');
  return builder.finish(t('Free frame', 'Estructura libre'), plane);
}

function isSplice(bars: readonly TypedBar[]): boolean {
  return bars.length === 2 && lengthOf(cross(axisOf(bars[0]), axisOf(bars[1]))) < 1e-3;
}

function splicesAreHeld(joints: readonly TypedJoint[]): Text {
  const names = joinLabels(joints.map(({ id }) => id)).en;
  return t(
    `Only two bars in line meet at ${names}. Each is checked as held sideways there, and for its own sag. If nothing holds it, type one bar: it picks up the joints on its line.`,
    `En ${names} solo concurren dos barras alineadas. Cada una se comprueba como sujeta lateralmente ahí, y con su propia flecha. Si nada la sujeta, escriba una sola barra: recoge los nudos de su línea.`,
  );
}

const NO_BARS = t(
  'The frame has no bars. Draw some, or type them.',
  'La estructura no tiene barras. Dibújelas o escríbalas.',
);
const UNUSED_JOINT = t(
  'No bar reaches this joint. Connect it or remove it.',
  'Ninguna barra llega a este nudo. Conéctelo o quítelo.',
);
const SKEW_IN_PLANE = t(
  'A plane frame takes only quarter turns, since any other would bend it sideways. Model it in 3D.',
  'Una estructura plana solo admite cuartos de vuelta, pues otro giro la flectaría lateralmente. Modélela en 3D.',
);
