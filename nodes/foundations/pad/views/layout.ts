import { t } from '@/text';
import { en, es, q } from '@/units';
import { draw, type Drawing, drawing, moveShapes, type Point, type Shape } from '@/views';
import { describeBars, spacingOf } from '@nodes/concrete/bars';
import type { FootingBars } from '../../footing';
import { type Pad, spanOf } from '../pad';

export function roomFor(pad: Pad, { axis }: FootingBars): number {
  return spanOf(pad, axis).width - 2 * pad.sideCover;
}

/** Where each bar of a layer lies across the footing, from its centre. */
function offsetsOf(pad: Pad, layer: FootingBars): number[] {
  const spacing = spacingOf(layer, roomFor(pad, layer));
  return Array.from({ length: layer.count }, (_, index) => (index - (layer.count - 1) / 2) * spacing);
}

function barsInSection(pad: Pad, layer: FootingBars): Shape[] {
  const atBottom = layer.face === 'bottom';
  const level = atBottom ? pad.h - layer.d : layer.d;
  if (layer.axis === 'y')
    return offsetsOf(pad, layer).map((x) => draw.circle([x, level], layer.diameter / 2, 'rebar', true));

  const end = pad.a / 2 - pad.sideCover;
  const legEnd = level + (atBottom ? layer.leg : -layer.leg);
  const points: Point[] = [
    [-end, legEnd],
    [-end, level],
    [end, level],
    [end, legEnd],
  ];
  return [draw.line(points, 'rebar')];
}

/** Along X, with the underside at y = 0. */
function section(pad: Pad, bars: FootingBars[]): Shape[] {
  const { a, h, column, pedestalHeight, soil } = pad;
  const [edge, face] = [a / 2, column.a / 2];
  const foot = h + pedestalHeight;
  const top = Math.max(foot, h + soil.above) + 0.12 * a;
  const shapes: Shape[] = [];
  if (soil.above > 0) {
    shapes.push(
      draw.rectangle([-edge, h], [-face, h + soil.above], 'soil'),
      draw.rectangle([face, h], [edge, h + soil.above], 'soil'),
      draw.dimension([-edge, h], [-edge, h + soil.above], 1),
    );
  }
  shapes.push(draw.rectangle([-edge, 0], [edge, h], 'concrete'), draw.dimension([-edge, 0], [-edge, h], 1));
  if (pedestalHeight > 0) {
    shapes.push(
      draw.rectangle([-face, h], [face, foot], 'concrete'),
      draw.dimension([edge, h], [edge, foot], -1),
    );
  }
  const stub = pedestalHeight > 0 ? face / 2 : face;
  shapes.push(draw.rectangle([-stub, foot], [stub, top], 'steel'));
  return [...shapes, ...bars.flatMap((layer) => barsInSection(pad, layer))];
}

function barsInPlan(pad: Pad, layer: FootingBars): Shape[] {
  const end = spanOf(pad, layer.axis).length / 2 - pad.sideCover;
  const at = (along: number, across: number): Point =>
    layer.axis === 'x' ? [along, across] : [across, along];
  return offsetsOf(pad, layer).map((offset) => draw.line([at(-end, offset), at(end, offset)], 'rebar'));
}

function plan(pad: Pad, bars: FootingBars[]): Shape[] {
  const [x, y] = [pad.a / 2, pad.b / 2];
  const [columnX, columnY] = [pad.column.a / 2, pad.column.b / 2];
  return [
    draw.rectangle([-x, -y], [x, y], 'concrete'),
    ...bars.filter(({ face }) => face === 'bottom').flatMap((layer) => barsInPlan(pad, layer)),
    draw.rectangle([-columnX, -columnY], [columnX, columnY], pad.pedestalHeight > 0 ? 'outline' : 'steel'),
    draw.dimension([-x, -y], [x, -y], -1),
    draw.dimension([-x, -y], [-x, y], 1),
  ];
}

function callOut(pad: Pad, layer: FootingBars, at: Point): Shape {
  const name = `${layer.face === 'bottom' ? 'Inf.' : 'Sup.'} ${layer.axis.toUpperCase()}`;
  const english = `${layer.face === 'bottom' ? 'Bottom' : 'Top'} ${layer.axis.toUpperCase()}`;
  const bars = describeBars(layer, roomFor(pad, layer));
  return draw.label(at, t(en`${english}: ${bars}`, es`${name}: ${bars}`), 'right', 'rebar');
}

export function layoutDrawing(pad: Pad, bars: FootingBars[]): Drawing {
  const gap = 0.12 * Math.max(pad.a, pad.b);
  const underside = pad.b / 2 + gap;
  const heightOfCallOut = ({ face, axis }: FootingBars) => {
    if (face === 'bottom') return axis === 'x' ? pad.b / 8 : -pad.b / 8;
    return underside + (axis === 'x' ? pad.h : 0.25 * pad.h);
  };
  const shapes = [
    ...plan(pad, bars),
    ...moveShapes(section(pad, bars), [0, underside]),
    ...bars.map((layer) => callOut(pad, layer, [pad.a / 2, heightOfCallOut(layer)])),
  ];
  const cover = q.mm(pad.cover);
  return drawing(
    shapes,
    t(
      en`Section along X, and plan with the bottom bars. Cover ${cover}; ${q.mm(pad.sideCover)} at the sides.`,
      es`Sección según X, y planta con la parrilla inferior. Recubrimiento ${cover}; ${q.mm(pad.sideCover)} lateral.`,
    ),
  );
}
