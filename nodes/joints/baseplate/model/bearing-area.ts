import type { Section } from '@nodes/steel/section';
import type { Design } from '../design';
import { columnWalls, type Rectangle, stiffenerWalls } from './layout';

/** A band of the bearing area, between two distances from the centre, with its whole width. */
export interface Strip {
  outer: number;
  inner: number;
  width: number;
}

/** Half of the bearing area, as seen along one axis. */
export interface Profile {
  /** From the edge inwards. */
  strips: Strip[];
  area: number;
  centroid: number;
}

const TUBE_SLICES = 24;

/** One quadrant of what lies within `c` of the steel and under the plate. The rectangles may overlap. */
export function bearingArea(design: Design, column: Section, c: number): Rectangle[] {
  const { plate, stiffeners, shortcuts } = design;
  const { shape } = column;
  const strips = stiffenerWalls(column, plate, stiffeners);
  const walls = stiffeners && shortcuts.stripsOnly ? strips : [...columnWalls(column), ...strips];
  const spread =
    shape.kind === 'chs'
      ? ringSlices(shape.h / 2 - shape.t - c, shape.h / 2 + c)
      : walls.map(({ x0, x1, y0, y1 }) => ({ x0: x0 - c, x1: x1 + c, y0: y0 - c, y1: y1 + c }));

  return spread
    .map(({ x0, x1, y0, y1 }) => ({
      x0: Math.max(x0, 0),
      x1: Math.min(x1, plate.a / 2),
      y0: Math.max(y0, 0),
      y1: Math.min(y1, plate.b / 2),
    }))
    .filter(({ x0, x1, y0, y1 }) => x1 > x0 && y1 > y0);
}

function ringSlices(innerRadius: number, outerRadius: number): Rectangle[] {
  const step = outerRadius / TUBE_SLICES;
  const ordinate = (radius: number, x: number) => (radius > x ? Math.sqrt(radius ** 2 - x ** 2) : 0);
  return Array.from({ length: TUBE_SLICES }, (_, slice) => {
    const middle = (slice + 0.5) * step;
    const [y0, y1] = [ordinate(innerRadius, middle), ordinate(outerRadius, middle)];
    return { x0: slice * step, x1: (slice + 1) * step, y0, y1 };
  });
}

export function transposed({ x0, x1, y0, y1 }: Rectangle): Rectangle {
  return { x0: y0, x1: y1, y0: x0, y1: x1 };
}

/** The same area as rectangles that do not overlap, from the greatest x inwards. */
export function withoutOverlaps(quadrant: readonly Rectangle[]): Rectangle[] {
  const cuts = [...new Set(quadrant.flatMap(({ x0, x1 }) => [x0, x1]))].sort((one, other) => other - one);
  const upwards = [...quadrant].sort((one, other) => one.y0 - other.y0);
  const pieces: Rectangle[] = [];
  for (let index = 1; index < cuts.length; index++) {
    let last: Rectangle | undefined;
    for (const { x0, x1, y0, y1 } of upwards) {
      if (x0 > cuts[index] || x1 < cuts[index - 1]) continue;
      if (last && y0 <= last.y1) last.y1 = Math.max(last.y1, y1);
      else pieces.push((last = { x0: cuts[index], x1: cuts[index - 1], y0, y1 }));
    }
  }
  return pieces;
}

export function profileOf(quadrant: readonly Rectangle[]): Profile {
  const strips: Strip[] = [];
  for (const { x0, x1, y0, y1 } of withoutOverlaps(quadrant)) {
    const last = strips.at(-1);
    if (last?.outer === x1) last.width += 2 * (y1 - y0);
    else strips.push({ outer: x1, inner: x0, width: 2 * (y1 - y0) });
  }
  const area = areaBeyond(strips, 0);
  return { strips, area, centroid: momentBeyond(strips, 0, 0) / area };
}

/** The area that lies farther from the centre than `cut`. */
export function areaBeyond(strips: readonly Strip[], cut: number): number {
  let area = 0;
  for (const { outer, inner, width } of strips) {
    if (outer <= cut) break;
    area += width * (outer - Math.max(inner, cut));
  }
  return area;
}

/** The first moment of that area about `pivot`. */
export function momentBeyond(strips: readonly Strip[], cut: number, pivot: number): number {
  let moment = 0;
  for (const { outer, inner, width } of strips) {
    if (outer <= cut) break;
    const from = Math.max(inner, cut);
    moment += width * (outer - from) * ((outer + from) / 2 - pivot);
  }
  return moment;
}

/** The cut beyond which the area has this first moment about a pivot on the other side of the centre. */
export function cutForMoment(strips: readonly Strip[], pivot: number, moment: number): number {
  let missing = moment;
  for (const { outer, inner, width } of strips) {
    const whole = width * (outer - inner) * ((outer + inner) / 2 - pivot);
    if (whole >= missing) return pivot + Math.sqrt((outer - pivot) ** 2 - (2 * missing) / width);
    missing -= whole;
  }
  return 0;
}

/** The cut beyond which the area has its centroid at `centroid`. */
export function cutForCentroid(strips: readonly Strip[], centroid: number): number {
  let surplus = 0;
  for (const { outer, inner, width } of strips) {
    const whole = width * (outer - inner) * ((outer + inner) / 2 - centroid);
    if (surplus + whole <= 0) return centroid - Math.sqrt((outer - centroid) ** 2 + (2 * surplus) / width);
    surplus += whole;
  }
  return 0;
}
