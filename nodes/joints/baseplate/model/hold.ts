import type { Design } from '../design';
import { gridOf } from './layout';

/** The concrete that holds the anchors, and how far they go into it. */
export interface Hold {
  a: number;
  b: number;
  length: number;
  /** From the outer anchors to its faces. */
  edgeX: number;
  edgeY: number;
  /** The anchors pass through the pedestal, and only their length in the footing counts. */
  belowPedestal: boolean;
}

export function holdOf({ plate, anchors, block, hangers }: Design): Hold {
  const { footing } = block;
  const inFooting = anchors.length - footing.top;
  const belowPedestal = footing.top > 0 && hangers === 0 && inFooting >= (block.depth - footing.top) / 2;
  const { a, b } = belowPedestal ? footing : block;
  const grid = gridOf(plate, anchors);
  return {
    a,
    b,
    length: belowPedestal ? inFooting : anchors.length,
    edgeX: Math.max(a / 2 - grid.x, 0),
    edgeY: Math.max(b / 2 - grid.y, 0),
    belowPedestal,
  };
}

/** Washer plates this near to a face can burst it, which no rule here checks. */
export function blowOutIsOpen(design: Design): boolean {
  const { edgeX, edgeY, length } = holdOf(design);
  return design.anchors.end === 'washer' && Math.min(edgeX, edgeY) <= length / 2;
}
