import type { Point } from '@/views';
import type { SectionShape } from '../section';

/** In metres about the centre of the section's bounding box, with y to the right and z up. */
export interface Outline {
  points: Point[];
  holes: Point[][];
}

const ARC_STEPS = 8;

function arc([y, z]: Point, radius: number, from: number, to: number): Point[] {
  if (radius === 0) return [[y, z]];
  return Array.from({ length: ARC_STEPS + 1 }, (_, step) => {
    const angle = from + ((to - from) * step) / ARC_STEPS;
    return [y + radius * Math.cos(angle), z + radius * Math.sin(angle)];
  });
}

/** The whole of a doubly symmetric outline, from its upper right quarter, anticlockwise. */
function fromQuarter(quarter: Point[]): Point[] {
  const upper = [...quarter, ...quarter.map(([y, z]): Point => [-y, z]).reverse()];
  return [...upper, ...upper.map(([y, z]): Point => [-y, -z])];
}

/** A shape that has no outline of its own here is drawn as its bounding box. */
export function outlineOf(shape: SectionShape): Outline {
  const corner: Point = [shape.b / 2, shape.h / 2];
  if (shape.kind !== 'I') return { points: fromQuarter([corner]), holes: [] };

  const { h, b, tw, tf, r } = shape;
  const fillet = arc([tw / 2 + r, h / 2 - tf - r], r, Math.PI, Math.PI / 2);
  return { points: fromQuarter([...fillet, [b / 2, h / 2 - tf], corner]), holes: [] };
}
