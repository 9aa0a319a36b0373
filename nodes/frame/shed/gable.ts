import { input } from '@/engine';
import { joinLabels, t } from '@/text';
import type { Building, Surface } from '@nodes/site/building';
import { rectangle } from '@nodes/site/surfaces';
import type { Section } from '@nodes/steel/section';
import { type FrameBuilder, HINGE, PINNED } from '../build/builder';
import type { ColumnDesign } from '../build/columns';
import { type CrossSection, roofHeight, type Slope } from '../build/cross-section';
import { POST_BASES, POSTS, type GroupName, RAFTERS } from '../build/groups';
import { FAR, idAt, labelAt, type Place, pointAt } from '../build/place';
import { evenPoints, stayedPoints } from '../build/restraints';
import type { FrameBar } from '../frame';
import { ALONG_Y, UPWARDS } from '../geometry';
import type { Portal } from '../portal/portal';

export const POST_SPACING = input.quantity({
  label: t('Spacing of the gable posts', 'Separación de pilarillos'),
  help: t(
    'The largest spacing. The posts divide each span equally.',
    'La mayor separación. Los pilarillos dividen cada nave en partes iguales.',
  ),
  unit: 'm',
  default: 5,
  min: 2,
  main: true,
});

/** The X of every post. */
export function postLines({ spans }: CrossSection, spacing: number): number[] {
  return spans.flatMap(({ left, right }) =>
    evenPoints(right.x - left.x, spacing)
      .slice(1, -1)
      .map((at) => left.x + at),
  );
}

/** How far up a slope each of some X lies, for those under it. */
export function distancesUp({ low, high, length }: Slope, xs: readonly number[]): number[] {
  const parts = xs.map((x) => (x - low[0]) / (high[0] - low[0]));
  return parts.filter((part) => part > 1e-6 && part < 1 - 1e-6).map((part) => part * length);
}

export interface PostDesign extends ColumnDesign {
  post: Section;
}

/** A post has its web along the building and its top flange outwards, and is pinned at both ends. */
function addPost(
  builder: FrameBuilder,
  place: Place,
  x: number,
  height: number,
  number: number,
  design: PostDesign,
): FrameBar {
  const label = labelAt(place, t(`post ${number}`, `pilarillo ${number}`));
  const from = builder.joint(
    idAt(place, `post-base-${number}`),
    pointAt(place, [x, 0]),
    joinLabels([label, 'base']),
  );
  const to = builder.joint(idAt(place, `post-head-${number}`), pointAt(place, [x, height]));
  const rails = evenPoints(height, design.railSpacing);
  const bar = builder.bar(POSTS, {
    id: idAt(place, `post-${number}`),
    label,
    section: design.post,
    joints: [from, to],
    roll: place.number === 1 ? 90 : -90,
    releases: { to: HINGE },
    top: rails,
    bottom: stayedPoints([...rails].reverse(), design.columnStays).reverse(),
    loadLevel: 'top',
    braced: ['y', 'z'],
  });
  builder.base(POST_BASES, { joint: from, label, column: design.post }, PINNED);
  builder.gauge(POSTS, {
    kind: 'deflection',
    place: label,
    reference: height,
    direction: ALONG_Y,
    from,
    to,
    members: bar.members,
  });
  return bar;
}

function gableWalls({ surfaces }: Building, { number }: Place): Surface[] {
  return surfaces.filter(({ kind, normal }) => kind === 'wall' && normal[1] * (number === 1 ? -1 : 1) > 0.5);
}

export interface Gable {
  building: Building;
  cross: CrossSection;
  portal: Portal;
  rafterGroup?: GroupName;
  /** The X of its posts. The rafters must have joints there. */
  posts: readonly number[];
}

/** On posts, a rafter sags from one to the next. */
function gaugeBetweenHeads(
  builder: FrameBuilder,
  place: Place,
  { rafters }: Portal,
  heads: string[],
  group: GroupName,
): void {
  const xOf = (joint: string) => builder.position(joint)[0];
  const stretches = rafters.flatMap(({ bar, joints }) =>
    bar.members.map((member, index) => ({
      member,
      middle: (xOf(joints[index]) + xOf(joints[index + 1])) / 2,
    })),
  );
  heads.slice(1).forEach((to, index) => {
    const from = heads[index];
    builder.gauge(group, {
      kind: 'deflection',
      place: labelAt(place, t(`panel ${index + 1}`, `paño ${index + 1}`)),
      reference: xOf(to) - xOf(from),
      direction: UPWARDS,
      from,
      to,
      members: stretches
        .filter(({ middle }) => middle > xOf(from) && middle < xOf(to))
        .map(({ member }) => member),
    });
  });
}

/** Adds the posts of an end frame, and shares its wall between them and its columns. */
export function addGable(
  builder: FrameBuilder,
  place: Place,
  { building, cross, portal, rafterGroup = RAFTERS, posts }: Gable,
  design: PostDesign,
): void {
  const uprights = [
    ...portal.columns.map(({ bar }, index) => ({ x: cross.lines[index].x, bar })),
    ...posts.map((x, index) => ({
      x,
      bar: addPost(builder, place, x, roofHeight(cross, x), index + 1, design),
    })),
  ].sort((one, other) => one.x - other.x);

  uprights.forEach(({ x, bar }, index) => {
    const [left, right] = [uprights[index - 1]?.x ?? -FAR, uprights[index + 1]?.x ?? FAR];
    const band = rectangle((left + x) / 2, -FAR, (x + right) / 2, FAR);
    for (const wall of gableWalls(building, place)) builder.carry(bar, wall, band);
  });
  const heads = uprights.map(({ bar }) => builder.endsOfBar(bar)[1]);
  if (posts.length > 0) gaugeBetweenHeads(builder, place, portal, heads, rafterGroup);
}
