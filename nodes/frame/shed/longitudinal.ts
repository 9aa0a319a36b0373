// What runs along a shed, from frame to frame: purlins, ties and crosses.
import { joinLabels, type Label, t } from '@/text';
import { rectangle } from '@nodes/site/surfaces';
import type { Section } from '@nodes/steel/section';
import { type FrameBuilder, PIN_ENDED } from '../build/builder';
import { sided } from '../build/columns';
import { samePlace } from '../build/cross-section';
import { type GroupName, PURLINS, ROOF_BRACING, TIES, WALL_BRACING } from '../build/groups';
import { FAR } from '../build/place';
import { evenPoints } from '../build/restraints';
import type { FrameBar } from '../frame';
import type { Portal } from '../portal/portal';
import type { Rafter } from '../portal/rafters';

export interface LongitudinalDesign {
  purlin: Section;
  tie: Section;
  brace: Section;
  sagRods: number;
}

export interface Bay {
  builder: FrameBuilder;
  design: LongitudinalDesign;
  /** From 1. */
  number: number;
  front: Portal;
  back: Portal;
  /** The stretch of Y whose roof it carries. */
  from: number;
  to: number;
  /** In a braced bay, the X of the struts between the eaves and the ridge. */
  struts?: readonly number[];
}

const inBay = ({ number }: Bay, label: Label) => joinLabels([label, t(`bay ${number}`, `vano ${number}`)]);

function addTie(bay: Bay, id: string, label: Label, joints: string[]): FrameBar {
  const plan = { id, label: inBay(bay, label), section: bay.design.tie, joints };
  return bay.builder.bar(TIES, { ...plan, releases: PIN_ENDED, braced: ['y', 'z'] });
}

/** The sheeting holds its top flange, and sag rods its bottom one. */
function addPurlin(bay: Bay, { slope }: Rafter, id: string, label: Label, joints: string[]): FrameBar {
  const { builder, design } = bay;
  const [from, to] = joints;
  const length = builder.distance(from, to);
  const { normal } = slope.surface;
  const bar = builder.bar(PURLINS, {
    id,
    label: inBay(bay, label),
    section: design.purlin,
    joints,
    roll: (Math.atan2(normal[0], normal[2]) * 180) / Math.PI,
    releases: PIN_ENDED,
    top: 'continuous',
    bottom: evenPoints(length, length / (design.sagRods + 1)),
    loadLevel: 'top',
    braced: ['y', 'z'],
  });
  builder.gauge(PURLINS, {
    kind: 'deflection',
    place: bar.label,
    reference: length,
    direction: normal,
    from,
    to,
    members: bar.members,
  });
  return bar;
}

/** Each pair is the two ends of a line along the bay. */
function addCross(bay: Bay, group: GroupName, id: string, label: Label, [one, other]: string[][]): void {
  const diagonals = { a: [one[0], other[1]], b: [other[0], one[1]] };
  for (const [letter, joints] of Object.entries(diagonals)) {
    const name = inBay(bay, joinLabels([label, letter], ' '));
    bay.builder.bar(group, {
      id: `${id}${letter}`,
      label: name,
      section: bay.design.brace,
      joints,
      kind: 'tension-only',
    });
  }
}

/** `shared` holds the ties of ridges and valleys, by their front joint, since two slopes meet on each. */
function addSlope(bay: Bay, rafter: Rafter, behind: Rafter, shared: Map<string, FrameBar>): void {
  const { builder, number, struts } = bay;
  const { slope, joints } = rafter;
  const last = joints.length - 1;
  const pitch = slope.length / last;
  const tiedLines: string[][] = [];

  joints.forEach((joint, line) => {
    const ends = [joint, behind.joints[line]];
    const isTie =
      line === 0 || line === last || struts?.some((x) => samePlace(x, builder.position(joint)[0]));
    const id = `B${number}-${isTie ? 'tie' : 'purlin'}-${slope.name}-${line}`;
    const side = sided(t('slope', 'faldón'), slope);
    const label = joinLabels([
      isTie ? t(`tie ${line}`, `atado ${line}`) : t(`purlin ${line}`, `correa ${line}`),
      side,
    ]);
    const bar =
      shared.get(joint) ?? (isTie ? addTie(bay, id, label, ends) : addPurlin(bay, rafter, id, label, ends));
    shared.set(joint, bar);
    if (isTie) tiedLines.push(ends);
    const strip = rectangle(
      bay.from,
      line === 0 ? -FAR : (line - 0.5) * pitch,
      bay.to,
      line === last ? FAR : (line + 0.5) * pitch,
    );
    builder.carry(bar, slope.surface, strip, { path: 'sheeted' });
  });

  for (let cross = 1; struts && cross < tiedLines.length; cross++) {
    const label = joinLabels([sided(t('slope', 'faldón'), slope), t(`cross ${cross}`, `cruz ${cross}`)]);
    addCross(bay, ROOF_BRACING, `B${number}-roof-${slope.name}-${cross}`, label, tiedLines.slice(cross - 1));
  }
}

export function addBay(bay: Bay): void {
  const { front, back, number } = bay;
  const shared = new Map<string, FrameBar>();
  front.rafters.forEach((rafter, index) => addSlope(bay, rafter, back.rafters[index], shared));
  if (!bay.struts) return;
  front.columns.forEach(({ base, head }, index) => {
    const behind = back.columns[index];
    const label = t(`cross of line ${index + 1}`, `cruz de la alineación ${index + 1}`);
    addCross(bay, WALL_BRACING, `B${number}-wall-${index + 1}`, label, [
      [base, behind.base],
      [head, behind.head],
    ]);
  });
}
