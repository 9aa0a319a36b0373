import { type Graph, writeGraph } from '@/graph';
import type { Database } from './database';
import { newId, readSnapshotRecord, type SnapshotRecord, tryReading, versioned } from './records';

export type Snapshot = SnapshotRecord & { id: string };

const HOUR = 3_600_000;
const DAY = 24 * HOUR;

/** From each age on, one automatic snapshot is kept for each span of time. Younger ones are all kept. */
const THINNING = [
  { age: 30 * DAY, span: 7 * DAY },
  { age: DAY, span: DAY },
  { age: HOUR, span: HOUR },
];

/** The automatic snapshots that can go. The first of each span stays, and so does the newest of all. */
export function surplusSnapshots<Taken extends { takenAt: number; name?: string }>(
  snapshots: readonly Taken[],
  now: number,
): Taken[] {
  const automatic = snapshots.filter(({ name }) => name === undefined).sort((a, b) => a.takenAt - b.takenAt);
  const filled = new Set<string>();
  return automatic.slice(0, -1).filter(({ takenAt }) => {
    const rule = THINNING.find(({ age }) => now - takenAt >= age);
    if (!rule) return false;
    const slot = `${rule.span}/${Math.floor(takenAt / rule.span)}`;
    const isSurplus = filled.has(slot);
    filled.add(slot);
    return isSurplus;
  });
}

const prefixOf = (graphId: string) => `snapshot/${graphId}/`;

/** Earlier states of each graph. They have keys of their own, so they outlive a damaged graph record. */
export class Snapshots {
  constructor(
    private readonly database: Database,
    private readonly now: () => number,
  ) {}

  /** Newest first, with the count of those that cannot be read. */
  async list(graphId: string): Promise<{ snapshots: Snapshot[]; unreadable: number }> {
    const entries = await this.database.entriesUnder(prefixOf(graphId));
    const snapshots = entries.flatMap(([id, stored]) => {
      const { record } = tryReading(readSnapshotRecord, stored);
      return record ? [{ ...record, id }] : [];
    });
    snapshots.sort((a, b) => b.takenAt - a.takenAt);
    return { snapshots, unreadable: entries.length - snapshots.length };
  }

  /** Without a name the snapshot is automatic: it is skipped if it repeats the last, and is thinned later. */
  async take(graphId: string, graph: Graph, name?: string): Promise<void> {
    const { snapshots } = await this.list(graphId);
    const repeatsLast = snapshots.length > 0 && writeGraph(snapshots[0].graph) === writeGraph(graph);
    if (repeatsLast && name === undefined) return;

    const taken = { takenAt: this.now(), name, graph };
    const id = newId();
    await this.database.set(prefixOf(graphId) + id, versioned(taken));
    const surplus = surplusSnapshots([...snapshots, { ...taken, id }], taken.takenAt);
    await this.database.remove(surplus.map((snapshot) => prefixOf(graphId) + snapshot.id));
  }

  async removeAll(graphId: string): Promise<void> {
    await this.database.remove(await this.database.keysUnder(prefixOf(graphId)));
  }
}
