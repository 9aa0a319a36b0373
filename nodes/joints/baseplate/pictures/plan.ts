import { joinLabels } from '@/text';
import { draw, type Drawing, drawing, mapShapes, type Pen, type Shape } from '@/views';
import type { Section } from '@nodes/steel/section';
import { sectionShapes } from '@nodes/steel/sections';
import { describeAnchors, describePlate } from '../describe';
import type { Design } from '../design';
import { anchorPositions, gridOf, type Rectangle, stiffenerWalls } from '../model/layout';

export function rectangleShape(
  { x0, x1, y0, y1 }: Rectangle,
  pen: Pen,
  fill: boolean | number = true,
): Shape {
  return draw.rectangle([x0, y0], [x1, y1], pen, fill);
}

/** A quadrant's rectangle with its mirror images. Those that meet on an axis are joined. */
function mirrored({ x0, x1, y0, y1 }: Rectangle): Rectangle[] {
  const spans = (from: number, to: number) =>
    from === 0
      ? [[-to, to]]
      : [
          [from, to],
          [-to, -from],
        ];
  return spans(x0, x1).flatMap(([left, right]) =>
    spans(y0, y1).map(([bottom, top]) => ({ x0: left, x1: right, y0: bottom, y1: top })),
  );
}

export function plateOutline({ plate: { a, b } }: Design, fill: boolean | number): Shape {
  return draw.rectangle([-a / 2, -b / 2], [a / 2, b / 2], 'outline', fill);
}

export function steelInPlan({ plate, stiffeners }: Design, column: Section): Shape[] {
  const walls = stiffenerWalls(column, plate, stiffeners).flatMap(mirrored);
  const webAlongX = mapShapes(sectionShapes(column), ([y, z]) => [z, y]);
  return [...webAlongX, ...walls.map((wall) => rectangleShape(wall, 'steel'))];
}

export function planDrawing(design: Design, column: Section): Drawing {
  const { plate, anchors } = design;
  const [x, y] = [plate.a / 2, plate.b / 2];
  const grid = gridOf(plate, anchors);
  const nuts = anchorPositions(plate, anchors).flatMap((at) => [
    draw.circle(at, anchors.bolt.dm / 2, 'thin'),
    draw.circle(at, anchors.bolt.d / 2, 'rebar', true),
  ]);
  const alongBottom = (from: number, to: number, row: number) =>
    draw.dimension([from, -y], [to, -y], row, 'mm');
  const alongRight = (from: number, to: number, row: number) => draw.dimension([x, from], [x, to], row, 'mm');
  return drawing(
    [
      plateOutline(design, 0.1),
      ...steelInPlan(design, column),
      ...nuts,
      alongBottom(-x, -grid.x, -1),
      alongBottom(-grid.x, grid.x, -1),
      alongBottom(grid.x, x, -1),
      alongBottom(-x, x, -2),
      alongRight(-y, -grid.y, -1),
      alongRight(-grid.y, -grid.y + grid.pitchY, -1),
      alongRight(-y, y, -2),
      draw.label([0, y], column.name, 'above'),
    ],
    joinLabels([describePlate(design), describeAnchors(design)], ' · '),
  );
}
