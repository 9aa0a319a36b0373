import { Problem, t, type Text } from '@/text';
import type { Point } from '@/views';
import type { Building, Surface } from '@nodes/site/building';
import { pointOn } from '@nodes/site/surfaces';
import { boundsOf } from '@nodes/shared/polygon';

interface Named {
  /** Part of an id: `left`, `right`, `2`. */
  name: string;
  /** The same for people, as it follows a masculine noun in Spanish. */
  side: Text;
}

/** A roof slope seen from the gable. Its ends are (X, Z). */
export interface Slope extends Named {
  surface: Surface;
  low: Point;
  high: Point;
  length: number;
  /** Its high end meets another slope, and not a column. */
  toRidge: boolean;
}

export interface ColumnLine extends Named {
  x: number;
  height: number;
  outer: boolean;
  wall?: Surface;
}

export interface Span {
  left: ColumnLine;
  right: ColumnLine;
  /** From left to right. */
  slopes: Slope[];
}

/** The building cut across: columns stand under the outer edges of the roof and under its valleys. */
export interface CrossSection {
  lines: ColumnLine[];
  spans: Span[];
  slopes: Slope[];
}

export const samePlace = (a: number, b: number): boolean => Math.abs(a - b) < 1e-6;

function named(index: number, count: number): Named {
  if (count > 1 && index === 0) return { name: 'left', side: t('left', 'izquierdo') };
  if (count > 1 && index === count - 1) return { name: 'right', side: t('right', 'derecho') };
  return { name: `${index + 1}`, side: t(`${index + 1}`, `${index + 1}`) };
}

export function crossSectionOf({ surfaces }: Building): CrossSection {
  if (surfaces.some(({ kind }) => kind === 'floor')) throw new Problem(HAS_FLOORS, 'building');
  const edges = surfaces.filter(({ kind }) => kind === 'roof').map(edgesOf);
  if (edges.length === 0 || edges.some(({ surface }) => Math.abs(surface.uAxis[1]) < 1 - 1e-9))
    throw notAShed();
  edges.sort((a, b) => a.low[0] + a.high[0] - b.low[0] - b.high[0]);

  const ends = edges.flatMap(({ low, high }) => [low, high]).sort((a, b) => a[0] - b[0]);
  const heads = [ends[0], ...edges.map(({ low }) => low), ends[ends.length - 1]]
    .sort((a, b) => a[0] - b[0])
    .filter(([x], index, all) => index === 0 || !samePlace(x, all[index - 1][0]));
  const steps = ends.some(
    ([x, z], at) => at > 0 && samePlace(x, ends[at - 1][0]) && !samePlace(z, ends[at - 1][1]),
  );
  if (steps) throw notAShed();

  const lines = heads.map(([x, height], index): ColumnLine => {
    const outer = index === 0 || index === heads.length - 1;
    const wall = surfaces.find((surface) => isSideWall(surface) && samePlace(surface.origin[0], x));
    return { ...named(index, heads.length), x, height, outer, wall };
  });
  const slopes = edges.map((edge, index): Slope => {
    const toRidge = !lines.some(({ x }) => samePlace(x, edge.high[0]));
    return { ...edge, ...named(index, edges.length), toRidge };
  });
  const spans = lines.slice(1).map((right, index): Span => {
    const left = lines[index];
    const middle = ({ low, high }: Slope) => (low[0] + high[0]) / 2;
    return {
      left,
      right,
      slopes: slopes.filter((slope) => middle(slope) > left.x && middle(slope) < right.x),
    };
  });
  return { lines, spans, slopes };
}

function edgesOf(surface: Surface): Pick<Slope, 'surface' | 'low' | 'high' | 'length'> {
  const { v0, v1 } = boundsOf(surface.outline);
  const [low, high] = [pointOn(surface, [0, v0]), pointOn(surface, [0, v1])];
  return { surface, low: [low[0], low[2]], high: [high[0], high[2]], length: v1 - v0 };
}

function isSideWall({ kind, normal }: Surface): boolean {
  return kind === 'wall' && Math.abs(normal[0]) > 1 - 1e-9;
}

const HAS_FLOORS = t(
  'The building has floors, which this frame would not carry. Use the storeyed frame.',
  'El edificio tiene forjados, que esta estructura no soportaría. Use la estructura de plantas.',
);

function notAShed(): Problem {
  return new Problem(
    t(
      'This frame needs a roof whose slopes run the length of the building and meet without a step. Use a flat, monopitch or duopitch roof, or draw a free frame.',
      'Esta estructura necesita una cubierta cuyos faldones recorran todo el edificio y se encuentren sin escalón. Use una cubierta plana, a un agua o a dos aguas, o dibuje una estructura libre.',
    ),
    'building',
  );
}

/** The point (X, Z) so many metres up a slope. */
export function upSlope({ low, high, length }: Slope, distance: number): Point {
  const part = distance / length;
  return [low[0] + part * (high[0] - low[0]), low[1] + part * (high[1] - low[1])];
}

/** The height of the roof over a point of a span. */
export function roofHeight({ slopes }: Pick<Span, 'slopes'>, x: number): number {
  const over = slopes.find(({ low, high }) => (x - low[0]) * (x - high[0]) <= 1e-9) ?? slopes[0];
  return over.low[1] + ((x - over.low[0]) / (over.high[0] - over.low[0])) * (over.high[1] - over.low[1]);
}
