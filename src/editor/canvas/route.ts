import type { Position } from '@/graph';
import type { Box } from '@/graph/boxes';

/** The width in which a wire turns from its port into its lane. It fits between two columns of nodes. */
const TURN = 32;
const CLEARANCE = 7;
/** A lane that needs a longer detour than this is harder to follow than a wire that passes behind a node. */
const LONGEST_DETOUR = 700;

/**
 * The y at which a long wire can run level past the nodes between its ends, or nothing if a plain curve will do.
 * Wires that round the same node keep apart by their `spacing`.
 */
export function laneFor(
  from: Position,
  to: Position,
  nodes: readonly Box[],
  spacing = 0,
): number | undefined {
  const [left, right] = [from.x + TURN, to.x - TURN];
  if (right <= left) return undefined;
  const between = nodes.filter(({ x, width }) => x < right && x + width > left);
  const [top, bottom] = [Math.min(from.y, to.y), Math.max(from.y, to.y)];
  const blocks = (box: Box, low: number, high: number) =>
    box.y - CLEARANCE < high && box.y + box.height + CLEARANCE > low;
  if (!between.some((box) => blocks(box, top, bottom))) return undefined;

  const detour = (y: number) => Math.abs(y - from.y) + Math.abs(y - to.y) - (bottom - top);
  const beside = (gap: number) => between.flatMap(({ y, height }) => [y - gap, y + height + gap]);
  return [from.y, to.y, ...beside(CLEARANCE + 1 + spacing), ...beside(CLEARANCE + 1)]
    .map((y, index) => ({ y, cost: Math.round(detour(y)) + (index >= 2 + 2 * between.length ? 40 : 0) }))
    .filter(({ cost }) => cost <= LONGEST_DETOUR)
    .sort((a, b) => a.cost - b.cost)
    .find(({ y }) => !between.some((box) => blocks(box, y, y)))?.y;
}

function curve(from: Position, to: Position): string {
  const run = to.x - from.x;
  // A wire that runs backwards loops out, so that it still leaves rightwards and arrives from the left.
  const reach = run > 0 ? Math.max(run * 0.55, 14) : 30 + 4 * Math.sqrt(-run);
  return `C${from.x + reach},${from.y} ${to.x - reach},${to.y} ${to.x},${to.y}`;
}

export function wirePath(from: Position, to: Position, lane?: number): string {
  const start = `M${from.x},${from.y}`;
  if (lane === undefined) return start + curve(from, to);
  const [entry, exit] = [
    { x: from.x + TURN, y: lane },
    { x: to.x - TURN, y: lane },
  ];
  return `${start}${curve(from, entry)}H${exit.x}${curve(exit, to)}`;
}
