import { both, q } from '@/units';
import { draw, type Drawing, drawing, type PathShape, type Shape } from '@/views';
import type { Section } from '../section';
import { outlinesOf } from './outline';
import { centroidOf } from './shapes/integrate';

/** The true outline, centred on the origin, to place in any drawing. */
export function sectionShapes({ shape }: Section): PathShape[] {
  return outlinesOf(shape).map(({ points, holes }) => ({ ...draw.polygon(points, 'steel'), holes }));
}

function thicknesses({ shape }: Section): Shape[] {
  const { h, b } = shape;
  if ('t' in shape) return [draw.label([b / 2, -h / 4], both`t = ${q.mm(shape.t)}`, 'right')];
  if (!('tw' in shape)) return [];
  const webFace = { I: shape.tw / 2, channel: shape.tw - b / 2, 'channel-box': b / 2 }[shape.kind];
  return [
    draw.label([webFace, -h / 5], both`tw = ${q.mm(shape.tw)}`, 'right'),
    draw.label([b / 2, (h - shape.tf) / 2], both`tf = ${q.mm(shape.tf)}`, 'right'),
  ];
}

export function sectionDrawing(section: Section): Drawing {
  const [y, z] = [section.shape.b / 2, section.shape.h / 2];
  const [centreY, centreZ] = centroidOf(section.shape);
  const overshoot = 0.15 * Math.max(y, z);
  // prettier-ignore
  const axes = [
    draw.line([[-y, centreZ], [y + overshoot, centreZ]], 'axis'),
    draw.line([[centreY, -z], [centreY, z + overshoot]], 'axis'),
  ];
  return drawing(
    [
      ...sectionShapes(section),
      ...axes,
      draw.label([y + overshoot, centreZ], 'y', 'right'),
      draw.label([centreY, z + overshoot], 'z', 'above'),
      draw.dimension([-y, -z], [-y, z], 1, 'mm'),
      draw.dimension([-y, -z], [y, -z], -1, 'mm'),
      ...thicknesses(section),
    ],
    `${section.name} · ${section.grade}`,
  );
}
