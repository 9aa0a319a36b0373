import { both, q } from '@/units';
import { draw, type Drawing, drawing, mapShapes, type Point, type Shape } from '@/views';
import type { Section } from '@nodes/steel/section';
import { describeStiffeners } from '../describe';
import type { Design } from '../design';
import { gridOf } from '../model/layout';

const HOOK_IN_DIAMETERS = 5;

/** Seen along Y, with the top of the concrete at zero. A wide footing is cut short. */
export function elevationDrawing(design: Design, column: Section): Drawing {
  const { plate, anchors, stiffeners, grout, block, key } = design;
  const x = plate.a / 2;
  const top = grout + plate.t;
  const grid = gridOf(plate, anchors);
  const half = Math.min(block.footing.a / 2, Math.max(1.5 * x, block.footing.top > 0 ? 0.7 * block.a : 0));
  const columnTop = top + (stiffeners?.height ?? 0) + Math.max(0.5 * column.shape.h, 0.12);
  const anchorsAt = Array.from({ length: anchors.perSide + 2 }, (_, index) => index * grid.pitchX - grid.x);

  const shapes: Shape[] = [
    concreteShape(design, half),
    draw.rectangle([-x, 0], [x, grout], 'thin', 0.3),
    ...columnShapes(column, top, columnTop),
    ...stiffenerShapes(design, column),
    draw.rectangle([-x, grout], [x, top], 'steel'),
    ...(key
      ? [draw.rectangle([-key.section.shape.h / 2, -key.depth], [key.section.shape.h / 2, grout], 'steel')]
      : []),
    ...anchorsAt.flatMap((at) => mapShapes(anchorShapes(design), ([dx, z]) => [at + (at > 0 ? -dx : dx), z])),
    draw.label([0, columnTop], column.name, 'above'),
    draw.label([-x, top], both`t = ${q.mm(plate.t)}`, 'left'),
    draw.dimension([half, -anchors.length], [half, 0], -1, 'mm'),
    draw.dimension([half, -block.depth], [half, 0], -2, 'mm'),
    draw.dimension([-grid.x, -block.depth], [grid.x, -block.depth], -1, 'mm'),
  ];
  if (stiffeners) shapes.push(draw.dimension([x, top], [x, top + stiffeners.height], -1, 'mm'));
  return drawing(shapes, stiffeners && describeStiffeners(design));
}

function concreteShape({ block }: Design, half: number): Shape {
  const { top } = block.footing;
  const step: Point[] =
    top > 0
      ? [
          [block.a / 2, 0],
          [block.a / 2, -top],
        ]
      : [];
  const right: Point[] = [...step, [half, -top], [half, -block.depth]];
  const left = right.map(([x, z]): Point => [-x, z]).reverse();
  return draw.polygon([...right, ...left], 'concrete');
}

function columnShapes({ shape }: Section, from: number, to: number): Shape[] {
  const x = shape.h / 2;
  const body = draw.rectangle([-x, from], [x, to], 'steel', 0.25);
  if (shape.kind !== 'I') return [body];
  const flanges = [-1, 1].map((side) =>
    draw.rectangle([side * (x - shape.tf), from], [side * x, to], 'steel'),
  );
  return [body, ...flanges];
}

function stiffenerShapes({ plate, stiffeners, grout }: Design, { shape }: Section): Shape[] {
  if (!stiffeners) return [];
  const foot = grout + plate.t;
  const right: Point[] = [
    [plate.a / 2, foot],
    [plate.a / 2, foot + stiffeners.height / 2],
    [shape.h / 2, foot + stiffeners.height],
  ];
  const left = right.map(([x, z]): Point => [-x, z]).reverse();
  return [draw.polygon([...right, ...left], 'steel', 0.5)];
}

/** About its own axis, with any hook towards +x. */
function anchorShapes({ anchors, plate, grout }: Design): Shape[] {
  const { bolt, length, end, washer } = anchors;
  const top = grout + plate.t;
  const shank: Point[] = [
    [0, top + 2 * bolt.d],
    [0, -length],
  ];
  if (end === 'hook') shank.push([HOOK_IN_DIAMETERS * bolt.d, -length]);
  const nut = draw.rectangle([-bolt.dm / 2, top], [bolt.dm / 2, top + 0.8 * bolt.d], 'rebar');
  const head = draw.rectangle([-washer / 2, -length - bolt.d / 2], [washer / 2, -length], 'rebar');
  return [draw.line(shank, 'rebar'), nut, ...(end === 'washer' ? [head] : [])];
}
