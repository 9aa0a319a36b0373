import { toBase } from '@/units';
import { BOLT_SIZES, boltOf, RIBBED_SIZES } from '../../bolts/bolt';
import { columnsOf, type Job } from '../check';
import { roundUp, usualEdge } from '../defaults';

/** Everything about a plate but its thickness and the length of its anchors. */
export interface Layout {
  a: number;
  b: number;
  anchorDiameter: number;
  anchorsPerRow: number;
  edge: number;
}

const STEP = 0.05;
const GREATEST_OVERHANG = 0.4;
const PER_ROW = [2, 3, 4, 5, 6];
const PLAIN_SIZES = BOLT_SIZES.filter((size) => ![12, 25, 32].includes(size));

function sidesBetween(least: number, greatest: number): number[] {
  const first = roundUp(least, STEP);
  const count = Math.floor((greatest - first) / STEP + 1e-9) + 1;
  return Array.from({ length: Math.max(count, 0) }, (_, index) =>
    toBase(Math.round((first + index * STEP) * 1000), 'mm'),
  );
}

/** Plates in steps of 50 mm that fit the concrete, with anchors from 16 mm of the steel that was chosen. */
export function layoutsFor({ design, supports }: Job): Layout[] {
  const shapes = columnsOf(supports).map(({ shape }) => shape);
  const h = Math.max(...shapes.map((shape) => shape.h));
  const width = Math.max(...shapes.map((shape) => shape.b));
  const sizes = design.anchors.bolt.ribbed ? RIBBED_SIZES.filter((size) => size >= 16) : PLAIN_SIZES;

  const layouts: Layout[] = [];
  for (const size of sizes) {
    const { d, d0 } = boltOf(size, design.anchors.bolt.grade);
    const edge = usualEdge(d);
    for (const a of sidesBetween(h + 2 * edge, Math.min(h + 2 * GREATEST_OVERHANG, design.block.a))) {
      for (const b of sidesBetween(
        Math.max(width + 0.02, 3 * edge),
        Math.min(width + 2 * GREATEST_OVERHANG, design.block.b),
      )) {
        const roomy = PER_ROW.filter((count) => (b - 2 * edge) / (count - 1) >= 3 * d0);
        layouts.push(...roomy.map((anchorsPerRow) => ({ a, b, anchorDiameter: d, anchorsPerRow, edge })));
      }
    }
  }
  return layouts;
}
