import type { Label } from '@/text';
import { Problem, t } from '@/text';
import type { Section } from '@nodes/steel/section';
import { type BarPlan, type FrameBuilder, PIN_ENDED } from '../build/builder';
import { sided } from '../build/columns';
import { roofHeight, type Span } from '../build/cross-section';
import { BOTTOM_CHORD, END_DIAGONALS, TOP_CHORD, WEB } from '../build/groups';
import { bandOf, type Place, pointAt } from '../build/place';
import { evenPoints, longestGap, stayedPoints } from '../build/restraints';
import { gaugeSpan } from '../portal/rafters';
import { type Link, linksOf, type Pattern } from './patterns';

export interface TrussDesign {
  pattern: Pattern;
  joints: 'rigid' | 'pinned';
  /** At the eaves, between the chords' axes. */
  depth: number;
  purlinSpacing: number;
  bottomStays: number;
  lieFlat: boolean;
  topChord: Section;
  bottomChord: Section;
  web: Section;
  endDiagonals?: Section;
}

/** One span, as it is built. Places along a chord are counted in panels from the left. */
interface Truss {
  builder: FrameBuilder;
  design: TrussDesign;
  panels: number;
  /** Tells the spans apart in ids; empty for the first. */
  suffix: string;
  top(panel: number): string;
  bottom(panel: number): string;
}

export function bottomLevel({ left, right }: Span, depth: number): number {
  return Math.min(left.height, right.height) - depth;
}

/** A purlin stands on every joint of the top chord, and the count is even. */
export function panelsOf({ slopes }: Span, purlinSpacing: number): number {
  const half = slopes.reduce((sum, { length }) => sum + length, 0) / 2;
  return 2 * Math.max(evenPoints(half, purlinSpacing).length - 1, 2);
}

/** The member checks see to buckling between joints, so the analysis leaves it out. */
function planOf(
  { design }: Truss,
  section: Section,
  inPlane: number,
  across: number,
): Partial<BarPlan> & { section: Section } {
  const isFlat = design.lieFlat && section.shape.kind === 'rhs';
  return {
    section,
    braced: ['y', 'z'],
    ...(design.joints === 'pinned' && { releases: PIN_ENDED }),
    ...(isFlat ? { roll: 90, LcrY: across, LcrZ: inPlane } : { LcrY: inPlane, LcrZ: across }),
  };
}

const marksOf = (builder: FrameBuilder, joints: readonly string[]) =>
  joints.map((joint) => builder.distance(joints[0], joint));

function addTopChord(truss: Truss, place: Place, span: Span): void {
  const { builder, design, panels } = truss;
  const perSlope = panels / span.slopes.length;
  const bars = span.slopes.map((slope, index) => {
    const joints = Array.from({ length: perSlope + 1 }, (_, step) => truss.top(index * perSlope + step));
    const purlins = marksOf(builder, joints);
    const bar = builder.bar(TOP_CHORD, {
      ...planOf(truss, design.topChord, purlins[1], purlins[1]),
      id: `top-chord-${slope.name}`,
      label: sided(t('top chord', 'cordón superior'), slope),
      joints,
      top: purlins,
      bottom: purlins,
    });
    builder.carry(bar, slope.surface, bandOf(place, slope.surface), { path: 'ends', factor: place.factor });
    return bar;
  });
  gaugeSpan(builder, place, span, bars, TOP_CHORD);
}

function addBottomChord(truss: Truss, links: readonly Link[]): void {
  const { builder, design, panels, suffix } = truss;
  const places = [...new Set([0, ...links.map(({ bottom }) => bottom), panels])].sort((a, b) => a - b);
  const joints = places.map(truss.bottom);
  const marks = marksOf(builder, joints);
  const stays = stayedPoints(marks, design.bottomStays);
  builder.bar(BOTTOM_CHORD, {
    ...planOf(truss, design.bottomChord, longestGap(marks), longestGap(stays)),
    id: `bottom-chord${suffix}`,
    label: t(`bottom chord${suffix.replace('-', ' ')}`, `cordón inferior${suffix.replace('-', ' ')}`),
    joints,
    top: stays,
    bottom: stays,
  });
}

function addWeb(truss: Truss, links: readonly Link[]): void {
  const { builder, design, panels, suffix } = truss;
  const isEave = (panel: number) => design.depth === 0 && truss.top(panel) === truss.bottom(panel);
  const liesOnChord = ({ top, bottom }: Link) => [top, bottom].some((at) => at % panels === 0 && isEave(at));
  links.forEach((link, index) => {
    if (liesOnChord(link)) return;
    const joints = [truss.bottom(link.bottom), truss.top(link.top)];
    const length = builder.distance(joints[0], joints[1]);
    const isPost = link.top === link.bottom;
    const middle = (link.top + link.bottom) / 2;
    const own = !isPost && Math.min(middle, panels - middle) < 2 ? design.endDiagonals : undefined;
    const number = `${index + 1}${suffix}`;
    const label: Label = isPost ? t(`post ${number}`, `montante ${number}`) : `diagonal ${number}`;
    const plan = planOf(truss, own ?? design.web, length, length);
    builder.bar(own ? END_DIAGONALS : WEB, { ...plan, id: `web-${number}`, label, joints });
  });
}

/** Adds one span's truss. `endPosts` names the ends, 0 or 1, that have no column between the chords. */
export function addTruss(
  builder: FrameBuilder,
  place: Place,
  span: Span,
  design: TrussDesign,
  number: number,
  endPosts: readonly number[],
): void {
  const panels = panelsOf(span, design.purlinSpacing);
  const level = bottomLevel(span, design.depth);
  const xAt = (panel: number) => span.left.x + ((span.right.x - span.left.x) * panel) / panels;
  if (roofHeight(span, xAt(1)) - level < 0.05) {
    throw new Problem(
      t(
        'The chords all but meet. Give the truss a depth at the eaves.',
        'Los cordones casi se tocan. Dé canto a la cercha en el alero.',
      ),
      'depth',
    );
  }
  const suffix = number > 1 ? `-${number}` : '';
  const truss: Truss = {
    builder,
    design,
    panels,
    suffix,
    top: (panel) =>
      builder.joint(`T${panel}${suffix}`, pointAt(place, [xAt(panel), roofHeight(span, xAt(panel))])),
    bottom: (panel) =>
      builder.joint(
        `B${Math.ceil(panel)}${Number.isInteger(panel) ? '' : 'a'}${suffix}`,
        pointAt(place, [xAt(panel), level]),
      ),
  };
  const links = linksOf(design.pattern, panels);
  addTopChord(truss, place, span);
  addBottomChord(truss, links);
  addWeb(truss, [...links, ...endPosts.map((end) => ({ top: end * panels, bottom: end * panels }))]);
}
