import type { Mechanism } from '@/solver';
import { t } from '@/text';
import { both, type Printable, q, quantity } from '@/units';
import type { Drawing, Pen, Profile, Shape, Solid, Space, SpaceShape } from '@/views';
import { FORCE, FORCES_PER_STATION } from '@nodes/steel/member';
import type { Section } from '@nodes/steel/section';
import { outlinesOf } from '@nodes/steel/sections';
import { barsOf, type Frame, type FrameBar, haunchDepthAt } from '../frame';
import { along, layoutOf, positionOf } from '../geometry';
import { barForces } from '../results/bar-forces';
import type { Response, Results } from '../results/results';
import { hinges, originOf, sheetOf, supportMarkers } from './skeleton';

/** What a picture adds to each bar. */
export interface Dressing {
  notes?(bar: FrameBar): Printable[];
  pen?(bar: FrameBar): Pen;
}

/** An outline's arcs are far finer than a whole frame needs. */
function coarse<Item extends readonly number[]>(points: readonly Item[], depth: number): Item[] {
  const kept: Item[] = [];
  for (const [index, point] of points.entries()) {
    const isFar = (other?: Item) =>
      !other || Math.hypot(other[0] - point[0], other[1] - point[1]) > depth / 60;
    if (isFar(kept.at(-1)) || isFar(points[index + 1])) kept.push(point);
  }
  return kept;
}

function profileOf({ shape }: Section): Profile {
  const pieces = outlinesOf(shape).map(({ points, holes }) => ({
    points: coarse(points, shape.h),
    holes: holes.map((hole) => coarse(hole, shape.h)),
  }));
  return { pieces, depth: shape.h };
}

function solidOf(frame: Frame, bar: FrameBar, profile: number, { notes, pen }: Dressing): Solid {
  const { start, x, y, z } = layoutOf(frame).line(bar.members[0]);
  const corners = new Set([0, ...bar.haunches.flatMap((haunch) => [haunch.start, haunch.end]), bar.length]);
  return {
    notes: [bar.label, both`${bar.section.name} · ${q.length(bar.length)}`, ...(notes?.(bar) ?? [])],
    start,
    axes: [x, y, z],
    profile,
    depths: [...corners]
      .sort((a, b) => a - b)
      .map((at) => ({ at, depth: haunchDepthAt(bar, at) ?? bar.section.shape.h })),
    pen: pen?.(bar) ?? 'steel',
  };
}

/** Back where it was projected from. The bars' own lines and the dimensions give way to the solids. */
function lifted(shape: Shape): SpaceShape[] {
  switch (shape.kind) {
    case 'path': {
      if (shape.pen === 'member' || shape.pen === 'thin') return [];
      const [points, rest] = [shape.points.map(originOf), shape.rest?.map(originOf)];
      return [{ kind: 'path', points, pen: shape.pen, fill: Boolean(shape.fill), rest }];
    }
    case 'arrow':
      return [{ kind: 'arrow', from: originOf(shape.from), to: originOf(shape.to), pen: shape.pen }];
    case 'label':
      return [{ kind: 'label', at: originOf(shape.at), text: shape.text, pen: shape.pen }];
    case 'marker':
      return [{ kind: 'marker', at: originOf(shape.at), symbol: shape.symbol }];
    default:
      return [];
  }
}

/** The frame with its true sections, and over it what a picture of it shows. */
export function spaceOf(frame: Frame, picture?: Drawing, dressing: Dressing = {}): Space {
  const sheet = sheetOf(frame);
  const sections = [...new Set(barsOf(frame).map(({ section }) => section))];
  const shapes = [...(picture?.shapes ?? supportMarkers(frame, sheet)), ...hinges(frame, sheet)];
  return {
    profiles: sections.map(profileOf),
    solids: barsOf(frame).map((bar) => solidOf(frame, bar, sections.indexOf(bar.section), dressing)),
    shapes: shapes.flatMap(lifted),
    plane: frame.plane,
    caption: picture?.caption,
  };
}

const FORCE_UNITS = { N: 'kN', Vy: 'kN', Vz: 'kN', T: 'kN*m', My: 'kN*m', Mz: 'kN*m' } as const;

/** The range of each force along a bar, in some responses. */
export function forceNotes(results: Results, responses: readonly Response[]): Dressing {
  const notes = (bar: FrameBar) => {
    const { forces } = barForces(results, bar, responses);
    return (Object.keys(FORCE) as (keyof typeof FORCE)[]).flatMap((name): Printable[] => {
      let [least, most] = [Infinity, -Infinity];
      for (let at = FORCE[name]; at < forces.length; at += FORCES_PER_STATION) {
        least = Math.min(least, forces[at]);
        most = Math.max(most, forces[at]);
      }
      const [from, to] = [least, most].map((value) =>
        quantity(Math.round(100 * value) / 100, FORCE_UNITS[name]),
      );
      if (name !== 'N' && from.value === 0 && to.value === 0) return [];
      return [from.value === to.value ? both`${name}: ${to}` : both`${name}: ${from} … ${to}`];
    });
  };
  return { notes };
}

/** The free motion of a mechanism, in which every bar stays straight. */
export function mechanismSpace(frame: Frame, { mode }: Mechanism): Space {
  const reach = 0.06 * sheetOf(frame).size;
  const moved = (joint: number) =>
    along(
      positionOf(frame.joints[joint]),
      [mode[6 * joint], mode[6 * joint + 1], mode[6 * joint + 2]],
      reach,
    );
  const motion = layoutOf(frame).lines.map(({ from, to }): SpaceShape => ({
    kind: 'path',
    points: [moved(from), moved(to)],
    rest: [from, to].map((joint) => positionOf(frame.joints[joint])),
    pen: 'fail',
  }));
  const space = spaceOf(frame);
  return {
    ...space,
    shapes: [...space.shapes, ...motion],
    caption: t('How it can move', 'Cómo puede moverse'),
  };
}
