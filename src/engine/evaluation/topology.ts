import { splitAddress, type Wire } from '@/graph';
import type { Cell, Feed } from './cell';

/** Gives each cell its feeds, dependants, rank and cycle. Returns the cells whose own wiring changed. */
export function link(cells: ReadonlyMap<string, Cell>, wires: readonly Wire[]): Cell[] {
  const before = [...cells.values()].map((cell) => ({ cell, feeds: cell.feeds, cycle: cell.cycle }));
  for (const cell of cells.values()) [cell.feeds, cell.dependants] = [[], []];

  for (const wire of wires) {
    const [from, to] = [splitAddress(wire.from), splitAddress(wire.to)];
    const [source, target] = [cells.get(from.node), cells.get(to.node)];
    if (!target) continue;
    target.feeds.push({ input: to.port, sourceId: from.node, source, port: from.port });
    source?.dependants.push({ cell: target, port: from.port });
  }
  rank(cells.values());

  return before
    .filter(({ cell, feeds, cycle }) => !sameFeeds(feeds, cell.feeds) || cycle || cell.cycle)
    .map(({ cell }) => cell);
}

function sameFeeds(a: readonly Feed[], b: readonly Feed[]): boolean {
  const same = (one: Feed, other: Feed) =>
    one.input === other.input &&
    one.source === other.source &&
    one.sourceId === other.sourceId &&
    one.port === other.port;
  return a.length === b.length && a.every((feed, index) => same(feed, b[index]));
}

interface Visit {
  cell: Cell;
  index: number;
  /** The earliest open cell that it can reach upstream. */
  reach: number;
  nextFeed: number;
  open: boolean;
}

/**
 * Tarjan's strongly connected components, walking upstream, so that a component closes after all that feeds
 * it. It keeps its own stack, because a chain of 10,000 nodes would overflow the call stack.
 */
function rank(cells: Iterable<Cell>): void {
  const visits = new Map<Cell, Visit>();
  const open: Visit[] = [];
  const path: Visit[] = [];
  let nextRank = 0;

  const enter = (cell: Cell) => {
    const visit = { cell, index: visits.size, reach: visits.size, nextFeed: 0, open: true };
    visits.set(cell, visit);
    open.push(visit);
    path.push(visit);
  };

  const close = (root: Visit) => {
    const component = open.splice(open.lastIndexOf(root));
    const cyclic = component.length > 1 || root.cell.feeds.some(({ source }) => source === root.cell);
    const cycle = cyclic ? component.map(({ cell }) => cell.id).sort() : undefined;
    for (const member of component) {
      member.open = false;
      member.cell.cycle = cycle;
      member.cell.rank = nextRank++;
    }
  };

  for (const start of cells) {
    if (!visits.has(start)) enter(start);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      if (visit.nextFeed < visit.cell.feeds.length) {
        const { source } = visit.cell.feeds[visit.nextFeed++];
        const seen = source && visits.get(source);
        if (source && !seen) enter(source);
        else if (seen?.open) visit.reach = Math.min(visit.reach, seen.index);
        continue;
      }
      path.pop();
      if (visit.reach === visit.index) close(visit);
      else path[path.length - 1].reach = Math.min(path[path.length - 1].reach, visit.reach);
    }
  }
}

/** The cells given, and all that they feed, however far. */
export function withDownstream(cells: Iterable<Cell>): Set<Cell> {
  const reached = new Set(cells);
  // A Set's iterator also visits what is added while it runs.
  for (const cell of reached) for (const dependant of cell.dependants) reached.add(dependant.cell);
  return reached;
}
