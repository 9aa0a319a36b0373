import { both, q } from '@/units';
import { draw, type Drawing, drawing, type PathShape, type Shape } from '@/views';
import type { Section } from '../section';
import { outlineOf } from './outline';

/** The true outline, centred on the origin, to place in any drawing. */
export function sectionShape({ shape }: Section): PathShape {
  const { points, holes } = outlineOf(shape);
  return { ...draw.polygon(points, 'steel'), holes };
}

function thicknesses({ shape }: Section): Shape[] {
  if (shape.kind !== 'I') return [];
  const { h, b, tw, tf } = shape;
  return [
    draw.label([tw / 2, -h / 5], both`tw = ${q.mm(tw)}`, 'right'),
    draw.label([b / 2, (h - tf) / 2], both`tf = ${q.mm(tf)}`, 'right'),
  ];
}

export function sectionDrawing(section: Section): Drawing {
  const [y, z] = [section.shape.b / 2, section.shape.h / 2];
  const overshoot = 0.15 * Math.max(y, z);
  return drawing(
    [
      sectionShape(section),
      draw.line(
        [
          [-y, 0],
          [y + overshoot, 0],
        ],
        'axis',
      ),
      draw.line(
        [
          [0, -z],
          [0, z + overshoot],
        ],
        'axis',
      ),
      draw.label([y + overshoot, 0], 'y', 'right'),
      draw.label([0, z + overshoot], 'z', 'above'),
      draw.dimension([-y, -z], [-y, z], 1, 'mm'),
      draw.dimension([-y, -z], [y, -z], -1, 'mm'),
      ...thicknesses(section),
    ],
    `${section.name} · ${section.grade}`,
  );
}
