// Dagre gives each item its column and its order. It knows nothing of ports, and it leaves wide gaps round
// frames and long wires, so the coordinates are worked out here. Import this file on demand.
import { Graph as DagreGraph, layout as runDagre } from '@dagrejs/dagre';
import { type Box, boundsOf, frameRound, type Size } from './boxes';
import { balancedColumns } from './layout-columns';
import type { Position } from './schema';

export interface LayoutItem extends Size {
  id: string;
  /** The id of its frame. */
  group?: string;
}

export interface LayoutLink {
  from: string;
  to: string;
  /** How far below the top of its node each end is. */
  fromOffset: number;
  toOffset: number;
}

const COLUMN_GAP = 42;
const ROW_GAP = 20;
const SWEEPS = 12;

/** Something that moves up and down as one: an item, or a frame with its members. */
interface Block extends Box {
  members: Placed[];
}

type Placed = LayoutItem & Position;

/** Positions from (0, 0), flowing left to right, with no item or frame over another. */
export function layOut(items: readonly LayoutItem[], links: readonly LayoutLink[]): Map<string, Position> {
  const ids = new Set(items.map(({ id }) => id));
  const inner = links.filter(({ from, to }) => from !== to && ids.has(from) && ids.has(to));
  const placed = inColumns(roughLayout(items, inner), inner);
  const pulls = new Pulls(placed, inner);
  const groups = groupBy(placed, (item) => (item.group === undefined ? item : item.group));

  // Each round settles the inside of every frame, then the frames and the loose items among themselves.
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    const mayReorder = sweep < SWEEPS / 2;
    for (const members of groups) if (members.length > 1) settle(members.map(itemBlock), pulls, mayReorder);
    settle(groups.map(groupBlock), pulls, mayReorder);
    keepInBand(groups.map(groupBlock));
  }

  const origin = boundsOf(placed) ?? { x: 0, y: 0 };
  return new Map(placed.map(({ id, x, y }) => [id, { x: x - origin.x, y: Math.round(y - origin.y) }]));
}

function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups.values()];
}

/** Each item with the x of its column's centre, and a first y. */
function roughLayout(items: readonly LayoutItem[], links: readonly LayoutLink[]): Placed[] {
  const graph = new DagreGraph({ compound: true });
  graph.setGraph({ rankdir: 'LR', nodesep: ROW_GAP, edgesep: 4 });
  // Dagre keys plain objects by id, so it gets ids of our own and not the user's.
  const keys = new Map(items.map(({ id }, index) => [id, `item${index}`]));
  const keyOf = (id: string) => keys.get(id) ?? '';
  for (const { id, width, height, group } of items) {
    graph.setNode(keyOf(id), { width, height });
    if (group === undefined) continue;
    graph.setNode(`frame:${group}`, {});
    graph.setParent(keyOf(id), `frame:${group}`);
  }
  for (const { from, to } of links) graph.setEdge(keyOf(from), keyOf(to), {});
  if (items.length > 0) runDagre(graph);

  return items.map((item) => {
    const { x = 0, y = 0 } = graph.node(keyOf(item.id));
    return { ...item, x: Math.round(x), y: y - item.height / 2 };
  });
}

function inColumns(placed: Placed[], links: readonly LayoutLink[]): Placed[] {
  const centres = [...new Set(placed.map(({ x }) => x))].sort((a, b) => a - b);
  const ranked = placed.map((item) => ({
    ...item,
    column: centres.indexOf(item.x),
    fixed: item.group !== undefined,
  }));
  const balanced = balancedColumns(ranked, links);
  for (const item of placed) item.x = balanced.get(item.id) ?? 0;

  const columns = groupBy(placed, ({ x }) => x).sort((a, b) => a[0].x - b[0].x);
  let left = 0;
  for (const column of columns) {
    for (const item of column) item.x = left;
    left += Math.max(...column.map(({ width }) => width)) + COLUMN_GAP;
  }
  return placed;
}

/** The wires as springs, each of which would like to run level. */
class Pulls {
  private readonly springs = new Map<Placed, { other: Placed; rise: number }[]>();

  constructor(placed: readonly Placed[], links: readonly LayoutLink[]) {
    const byId = new Map(placed.map((item) => [item.id, item]));
    for (const item of placed) this.springs.set(item, []);
    for (const { from, to, fromOffset, toOffset } of links) {
      const [source, target] = [byId.get(from), byId.get(to)];
      if (!source || !target) continue;
      this.springs.get(source)?.push({ other: target, rise: toOffset - fromOffset });
      this.springs.get(target)?.push({ other: source, rise: fromOffset - toOffset });
    }
  }

  /** How far the wires that leave a block would move it. A long wire pulls less, since it can go round. */
  on({ members }: Block): number {
    const inside = new Set(members);
    let [moment, weights] = [0, 0];
    for (const item of members) {
      for (const { other, rise } of this.springs.get(item) ?? []) {
        if (inside.has(other)) continue;
        const weight = 1 / Math.max(Math.abs(other.x - item.x), item.width) ** 2;
        moment += weight * (other.y + rise - item.y);
        weights += weight;
      }
    }
    return weights === 0 ? 0 : moment / weights;
  }
}

function itemBlock(item: Placed): Block {
  return { x: item.x, y: item.y, width: item.width, height: item.height, members: [item] };
}

function groupBlock(members: Placed[]): Block {
  const frame = members[0].group === undefined ? undefined : frameRound(members);
  return frame ? { ...frame, members } : itemBlock(members[0]);
}

function moveBlock(block: Block, y: number): void {
  for (const item of block.members) item.y += y - block.y;
  block.y = y;
}

/** Blocks that share some x, directly or through a wider one, in sets from left to right. */
function stacksOf(blocks: Block[]): Block[][] {
  const stacks: Block[][] = [];
  let right = -Infinity;
  for (const block of blocks.toSorted((a, b) => a.x - b.x)) {
    if (block.x >= right) stacks.push([]);
    stacks[stacks.length - 1].push(block);
    right = Math.max(right, block.x + block.width);
  }
  return stacks;
}

function settle(blocks: Block[], pulls: Pulls, mayReorder: boolean): void {
  for (const stack of stacksOf(blocks)) {
    const wishes = stack.map((block) => ({ block, y: block.y + pulls.on(block) }));
    const rank = ({ block, y }: Wish) => (mayReorder ? y : block.y) + block.height / 2;
    wishes.sort((a, b) => rank(a) - rank(b));
    const [lowered, raised] = [pushApart(wishes, 1), pushApart(wishes.toReversed(), -1).reverse()];
    // Both keep the order and the gaps, so their mean does too, and it spreads a crowd evenly.
    wishes.forEach(({ block }, index) => moveBlock(block, (lowered[index] + raised[index]) / 2));
  }
}

/** Level wires alone would lay a long chain out as a staircase. No stack leaves the height that the tallest needs. */
function keepInBand(blocks: Block[]): void {
  const stacks = stacksOf(blocks).map((stack) => stack.sort((a, b) => a.y - b.y));
  const heightOf = (stack: Block[]) => {
    const tops = pushApart(
      stack.map((block) => ({ block, y: 0 })),
      1,
    );
    return Math.max(...stack.map(({ height }, index) => tops[index] + height));
  };
  const band = Math.max(...stacks.map(heightOf));
  const bounds = boundsOf(blocks);
  const top = bounds ? bounds.y + (bounds.height - band) / 2 : 0;
  for (const stack of stacks) {
    const lowered = pushApart(
      stack.map((block) => ({ block, y: Math.max(block.y, top) })),
      1,
    );
    const wishes = stack.map((block, index) => ({
      block,
      y: Math.min(lowered[index], top + band - block.height),
    }));
    pushApart(wishes.reverse(), -1).forEach((y, index) => moveBlock(wishes[index].block, y));
  }
}

interface Wish {
  block: Block;
  y: number;
}

/** Grants each wish in turn, pushed down (1) or up (−1) until it clears the blocks before it. */
function pushApart(wishes: readonly Wish[], way: 1 | -1): number[] {
  const granted: number[] = [];
  for (const { block, y: wished } of wishes) {
    let y = wished;
    granted.forEach((otherY, index) => {
      const other = wishes[index].block;
      if (other.x >= block.x + block.width || block.x >= other.x + other.width) return;
      y =
        way === 1
          ? Math.max(y, otherY + other.height + ROW_GAP)
          : Math.min(y, otherY - block.height - ROW_GAP);
    });
    granted.push(y);
  }
  return granted;
}
