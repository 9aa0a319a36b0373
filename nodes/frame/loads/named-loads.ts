import type { Load } from '@/solver';
import { joinLabels, Problem, t, type Text } from '@/text';
import { en, es, q } from '@/units';
import type { FrameLoad, LoadCase } from '@nodes/actions/loads';
import { barsOf, type Frame, type FrameBar, jointLabel } from '../frame';
import { layoutOf, type MemberLine } from '../geometry';
import { named } from '../results/find';

const NEAR = 1e-6;
const AXES = { X: 'x', Y: 'y', Z: 'z' } as const;

/** The loads of a case that name their groups, bars and joints, as the solver takes them. */
export function namedLoads(frame: Frame, { id, onFrame = [] }: LoadCase): Load[] {
  if (onFrame.length === 0) return [];
  const joints = new Set(frame.joints.map((joint) => joint.id));
  return onFrame.flatMap((load) => {
    const refuse = (cause: Text) =>
      new Problem(
        t(
          `Case ${id}, load on "${load.on}": ${cause.en}`,
          `Hipótesis ${id}, carga sobre «${load.on}»: ${cause.es}`,
        ),
        'combinations',
      );
    const suitsJoint = load.kind !== 'line' && load.from === undefined;
    if (suitsJoint && joints.has(load.on)) return onJoint(frame, load, load.on, refuse);
    const bars = barsNamed(frame, load.on);
    if (bars.length > 0) return bars.flatMap((bar) => onBar(frame, load, bar, refuse));
    const [joint] = named(
      [...joints].map((each) => ({ id: each, label: jointLabel(frame, each) })),
      load.on,
    );
    if (!joint) throw refuse(unknown(frame));
    if (!suitsJoint) throw refuse(NOT_FOR_A_JOINT);
    return onJoint(frame, load, joint.id, refuse);
  });
}

type Refuse = (cause: Text) => Problem;

function barsNamed(frame: Frame, name: string): FrameBar[] {
  const exact = barsOf(frame).filter(({ id }) => id === name);
  if (exact.length > 0) return exact;
  const groups = named(frame.groups, name);
  return groups.length > 0 ? barsOf({ groups }) : named(barsOf(frame), name);
}

function onJoint(
  { plane }: Frame,
  { kind, direction, value }: FrameLoad,
  joint: string,
  refuse: Refuse,
): Load {
  if (direction !== 'X' && direction !== 'Y' && direction !== 'Z') throw refuse(NO_LOCAL_AXES);
  if (plane && (direction === 'Y') !== (kind === 'moment')) throw refuse(OUT_OF_PLANE);
  return { type: 'joint', joint, [`${kind === 'moment' ? 'm' : 'f'}${AXES[direction]}`]: value };
}

function onBar(frame: Frame, load: FrameLoad, bar: FrameBar, refuse: Refuse): Load[] {
  const { kind, direction, value, from = 0, to = bar.length } = load;
  const lines = bar.members.map(layoutOf(frame).line);
  if (kind === 'moment') throw refuse(MOMENT_ON_BAR);
  if (kind === 'force' && load.from === undefined) throw refuse(NO_POSITION);
  if (lines[0].member.kind === 'tension-only') throw refuse(ON_A_TIE);
  if (frame.plane && leavesPlane(load, lines[0])) throw refuse(OUT_OF_PLANE);
  const fits = from >= 0 && to <= bar.length + NEAR && (kind === 'force' ? from <= to + NEAR : from < to);
  if (!fits) throw refuse(offTheBar(bar));

  const starts = lines.map((_, index) => lines.slice(0, index).reduce((sum, { length }) => sum + length, 0));
  if (kind === 'force') {
    const index = starts.findLastIndex((start) => start <= from);
    const at = Math.min(from - starts[index], lines[index].length);
    return [{ type: 'point', member: bar.members[index], direction, value, at }];
  }
  const intensityAt = (at: number) =>
    value + (((load.endValue ?? value) - value) * (at - from)) / (to - from);
  return lines.flatMap(({ member, length }, index): Load[] => {
    const [start, end] = [Math.max(from - starts[index], 0), Math.min(to - starts[index], length)];
    if (end - start < 1e-9) return [];
    const [w, wEnd] = [start, end].map((at) => intensityAt(starts[index] + at));
    return [{ type: 'distributed', member: member.id, direction, w, wEnd, start, end }];
  });
}

function leavesPlane({ direction }: FrameLoad, line: MemberLine): boolean {
  return direction === 'y' || direction === 'z' ? Math.abs(line[direction][1]) > NEAR : direction === 'Y';
}

function unknown({ groups }: Frame): Text {
  const known = joinLabels(groups.map(({ label }) => label));
  return t(
    `the frame has no such group, bar or joint. Its groups are: ${known.en}.`,
    `la estructura no tiene tal grupo, barra o nudo. Sus grupos son: ${known.es}.`,
  );
}

function offTheBar({ label, length }: FrameBar): Text {
  return t(
    en`its positions must rise, between 0 and ${q.length(length)}, the length of ${label}.`,
    es`sus posiciones deben crecer, entre 0 y ${q.length(length)}, la longitud de ${label}.`,
  );
}

const NOT_FOR_A_JOINT = t(
  'a joint takes a force or a moment, with no position.',
  'un nudo admite una fuerza o un momento, sin posición.',
);
const NO_LOCAL_AXES = t(
  'a joint has no local axes. Use X, Y or Z.',
  'un nudo no tiene ejes locales. Use X, Y o Z.',
);
const MOMENT_ON_BAR = t(
  'a moment acts on a joint. Name one.',
  'un momento actúa sobre un nudo. Indique uno.',
);
const NO_POSITION = t(
  'a force on a bar needs its position, in the column "from".',
  'una fuerza sobre una barra necesita su posición, en la columna «desde».',
);
const ON_A_TIE = t(
  'a tension-only bar takes no load along it. Load its joints.',
  'un tirante no admite cargas en su longitud. Cargue sus nudos.',
);
const OUT_OF_PLANE = t(
  'it acts out of the plane of a plane frame. Use forces along X and Z and moments about Y, or a frame in 3D.',
  'actúa fuera del plano de una estructura plana. Use fuerzas según X y Z y momentos alrededor de Y, o una estructura 3D.',
);
