import type { Label } from '@/text';
import type { Printable } from '@/units';

/** Metres at true size, y upwards. */
export type Point = readonly [x: number, y: number];

/** What a line means. The renderer chooses its colour and weight; a CAD export makes it the layer. */
export type Pen =
  | 'outline'
  | 'thin'
  | 'axis'
  | 'hidden'
  | 'member'
  | 'steel'
  | 'concrete'
  | 'soil'
  | 'rebar'
  | 'load'
  | 'positive'
  | 'negative'
  | 'deformed'
  | 'restraint'
  | 'pass'
  | 'fail'
  | 'highlight';

export interface PathShape {
  kind: 'path';
  points: readonly Point[];
  pen: Pen;
  closed?: boolean;
  /** Fills with the pen's tint; a number from 0 to 1 sets its strength. */
  fill?: boolean | number;
  holes?: readonly (readonly Point[])[];
  /** The points about which it swings, in a viewer that can show that. */
  rest?: readonly Point[];
}

export interface CircleShape {
  kind: 'circle';
  centre: Point;
  radius: number;
  pen: Pen;
  fill?: boolean;
}

export type Side = 'centre' | 'above' | 'below' | 'left' | 'right';

/** Text keeps its size on screen whatever the scale, and moves aside rather than overlap other text. */
export interface LabelShape {
  kind: 'label';
  at: Point;
  text: Printable;
  side?: Side;
  pen?: Pen;
  /** Reads upwards. */
  vertical?: boolean;
}

export interface DimensionShape {
  kind: 'dimension';
  from: Point;
  to: Point;
  /** 1 is the first row to the left of from → to, 2 the second; negative rows lie to the right. */
  row: number;
  /** The unit of the measured length; metres if absent. */
  unit?: string;
  /** Replaces the measured length. */
  text?: Printable;
}

export interface ArrowShape {
  kind: 'arrow';
  from: Point;
  to: Point;
  pen: Pen;
}

export type MarkerSymbol =
  'fixed' | 'pinned' | 'roller' | 'hinge' | 'cross' | 'dot' | 'clockwise' | 'anticlockwise';

/** A symbol that keeps its size on screen. */
export interface MarkerShape {
  kind: 'marker';
  at: Point;
  symbol: MarkerSymbol;
  pen?: Pen;
}

export type Shape = PathShape | CircleShape | LabelShape | DimensionShape | ArrowShape | MarkerShape;

/** Shapes are painted in order, with text on top. A thumbnail leaves out text and dimensions. */
export interface Drawing {
  kind: 'drawing';
  shapes: Shape[];
  caption?: Label;
}

export const draw = {
  line: (points: readonly Point[], pen: Pen = 'outline'): PathShape => ({ kind: 'path', points, pen }),

  polygon: (points: readonly Point[], pen: Pen, fill: boolean | number = true): PathShape => ({
    kind: 'path',
    points,
    pen,
    closed: true,
    fill,
  }),

  rectangle: ([x0, y0]: Point, [x1, y1]: Point, pen: Pen, fill: boolean | number = true): PathShape =>
    draw.polygon(
      [
        [x0, y0],
        [x1, y0],
        [x1, y1],
        [x0, y1],
      ],
      pen,
      fill,
    ),

  circle: (centre: Point, radius: number, pen: Pen, fill = false): CircleShape => ({
    kind: 'circle',
    centre,
    radius,
    pen,
    fill,
  }),

  label: (at: Point, text: Printable, side: Side = 'centre', pen?: Pen): LabelShape => ({
    kind: 'label',
    at,
    text,
    side,
    pen,
  }),

  dimension: (from: Point, to: Point, row: number, unit = 'm'): DimensionShape => ({
    kind: 'dimension',
    from,
    to,
    row,
    unit,
  }),

  arrow: (from: Point, to: Point, pen: Pen = 'load'): ArrowShape => ({ kind: 'arrow', from, to, pen }),

  marker: (at: Point, symbol: MarkerSymbol, pen?: Pen): MarkerShape => ({ kind: 'marker', at, symbol, pen }),
};

export function drawing(shapes: Shape[], caption?: Label): Drawing {
  return { kind: 'drawing', shapes, caption };
}

/** The same shapes with every point mapped: to place, turn or mirror a part of a drawing. */
export function mapShapes(shapes: readonly Shape[], map: (point: Point) => Point): Shape[] {
  return shapes.map((shape) => {
    switch (shape.kind) {
      case 'path':
        return { ...shape, points: shape.points.map(map), holes: shape.holes?.map((hole) => hole.map(map)) };
      case 'circle':
        return { ...shape, centre: map(shape.centre) };
      case 'label':
      case 'marker':
        return { ...shape, at: map(shape.at) };
      case 'dimension':
      case 'arrow':
        return { ...shape, from: map(shape.from), to: map(shape.to) };
    }
  });
}

export function moveShapes(shapes: readonly Shape[], [dx, dy]: Point): Shape[] {
  return mapShapes(shapes, ([x, y]) => [x + dx, y + dy]);
}
