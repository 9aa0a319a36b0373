// Dagre keeps wires short, and so heaps nodes into a few tall columns. A window is wide, so they are spread out here.

export interface Ranked {
  id: string;
  height: number;
  /** Counted from the left. */
  column: number;
  /** A member of a frame stays where it is. */
  fixed: boolean;
}

interface Link {
  from: string;
  to: string;
}

/** What one more column of wire costs, against the squares of the columns' heights. */
const WIRE_COST = 75_000;
/** The search is quadratic, and a larger graph does not fit a window anyway. */
const MOST_ITEMS = 80;

type Columns = ReadonlyMap<string, number>;

function costOf(items: readonly Ranked[], links: readonly Link[], columns: Columns): number {
  const columnOf = (id: string) => columns.get(id) ?? 0;
  const heights = new Map<number, number>();
  for (const { id, height } of items) heights.set(columnOf(id), (heights.get(columnOf(id)) ?? 0) + height);
  const crowding = [...heights.values()].reduce((sum, height) => sum + height ** 2, 0);
  return links.reduce(
    (sum, { from, to }) => sum + WIRE_COST * Math.abs(columnOf(to) - columnOf(from)),
    crowding,
  );
}

/** Moves an item by one column, and with it whatever it would run into. */
function shifted(links: readonly Link[], columns: Columns, id: string, step: 1 | -1): Map<string, number> {
  const moved = new Map(columns);
  const push = (each: string) => {
    const column = (moved.get(each) ?? 0) + step;
    moved.set(each, column);
    for (const { from, to } of links) {
      const [here, ahead] = step > 0 ? [from, to] : [to, from];
      if (here === each && moved.get(ahead) === column && columns.get(ahead) === column) push(ahead);
    }
  };
  push(id);
  return moved;
}

/** Each item's column, with the columns' heights evened out and their number unchanged. */
export function balancedColumns(items: readonly Ranked[], links: readonly Link[]): Columns {
  let columns: Columns = new Map(items.map(({ id, column }) => [id, column]));
  if (items.length > MOST_ITEMS) return columns;
  const last = Math.max(...columns.values());
  const isAllowed = (trial: Columns) =>
    items.every(({ id, column, fixed }) => {
      const at = trial.get(id) ?? 0;
      return fixed ? at === column : at >= 0 && at <= last;
    });

  for (let cost = costOf(items, links, columns); ;) {
    const trials = items.flatMap(({ id }) => [
      shifted(links, columns, id, -1),
      shifted(links, columns, id, 1),
    ]);
    const costed = trials.filter(isAllowed).map((trial) => ({ trial, cost: costOf(items, links, trial) }));
    const best = costed.sort((a, b) => a.cost - b.cost).at(0);
    if (!best || best.cost >= cost) return columns;
    [columns, cost] = [best.trial, best.cost];
  }
}
