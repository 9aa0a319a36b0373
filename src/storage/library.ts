import { type Graph, writeGraph } from '@/graph';
import { Database } from './database';
import {
  type Edit,
  type GraphRecord,
  newId,
  readGraphRecord,
  type Reading,
  type Revision,
  sameRevision,
  tryReading,
  versioned,
} from './records';
import { Snapshots } from './snapshots';

export type LibraryEntry = Reading<GraphRecord> & { id: string };

/** Where an edit was stored. After a conflict, `id` is that of a new graph. */
export interface Saved {
  id: string;
  revision: Revision;
}

const GRAPHS = 'graph/';
const LAST_OPENED = 'last-opened';

type Verdict = 'write' | 'already-stored' | 'conflict';

function judge(edit: Edit, stored: GraphRecord | undefined): Verdict {
  if (!stored) return 'conflict';
  if (stored.revision.writer === edit.revision.writer) {
    // Nobody else has written since, though the answer to our last save may never have arrived.
    return stored.revision.edit < edit.revision.edit ? 'write' : 'already-stored';
  }
  if (sameRevision(stored.revision, edit.base)) return 'write';
  return writeGraph(stored.graph) === writeGraph(edit.graph) ? 'already-stored' : 'conflict';
}

/** The graphs saved in this browser. Every tab has its own Library over the same database. */
export class Library {
  readonly snapshots: Snapshots;
  private readonly listeners = new Set<(id: string) => void>();
  private readonly otherTabs: BroadcastChannel;
  private readonly database: Database;

  constructor(
    name = 'nudo',
    readonly now: () => number = Date.now,
  ) {
    this.database = new Database(name);
    this.snapshots = new Snapshots(this.database, now);
    this.otherTabs = new BroadcastChannel(name);
    this.otherTabs.onmessage = ({ data }) => this.listeners.forEach((listener) => listener(String(data)));
  }

  /** Tells the id of each graph that another tab changes. */
  onChangeElsewhere(listener: (id: string) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Newest first. Deleted graphs are included, and unreadable ones come last. */
  async list(): Promise<LibraryEntry[]> {
    const stored = await this.database.entriesUnder(GRAPHS);
    const entries = stored.map(([id, value]) => ({ id, ...tryReading(readGraphRecord, value) }));
    return entries.sort((a, b) => (b.record?.savedAt ?? 0) - (a.record?.savedAt ?? 0));
  }

  /** Nothing if there is no such graph; a Problem if it is damaged or newer. */
  async load(id: string): Promise<GraphRecord | undefined> {
    const stored = await this.loadRaw(id);
    return stored === undefined ? undefined : readGraphRecord(stored);
  }

  /** The record as it is stored, so that a damaged one can be downloaded and mended. */
  loadRaw(id: string): Promise<unknown> {
    return this.database.get(GRAPHS + id);
  }

  add(graph: Graph): Promise<Saved> {
    return this.save({ id: newId(), revision: { writer: newId(), edit: 0 }, graph });
  }

  /** Never overwrites a version that the edit was not made on: it then becomes a graph of its own. */
  async save(edit: Edit, splitFrom?: string): Promise<Saved> {
    let revision: Revision | undefined;
    await this.database.change(GRAPHS + edit.id, (stored) => {
      const { record } = tryReading(readGraphRecord, stored);
      const verdict = stored === undefined ? 'write' : judge(edit, record);
      if (verdict !== 'write') {
        revision = verdict === 'already-stored' ? record?.revision : undefined;
        return undefined;
      }
      revision = edit.revision;
      const origin = splitFrom ?? record?.splitFrom;
      const written = { revision, graph: edit.graph, savedAt: this.now(), splitFrom: origin };
      return versioned({ ...record, ...written, deletedAt: undefined });
    });

    // The id follows from the writer, so that an edit replayed after a reload makes no second copy.
    if (!revision) return this.save({ ...edit, id: `${edit.id}-${edit.revision.writer}` }, edit.id);
    this.otherTabs.postMessage(edit.id);
    return { id: edit.id, revision };
  }

  /** Changes the title of a graph that this tab does not have open. */
  rename(id: string, title: string): Promise<void> {
    return this.amend(id, ({ graph }) => ({
      graph: { ...graph, title },
      revision: { writer: newId(), edit: 0 },
      splitFrom: undefined,
    }));
  }

  /** The graph stays among the deleted ones until it is restored or erased. */
  delete(id: string): Promise<void> {
    return this.amend(id, () => ({ deletedAt: this.now() }));
  }

  restore(id: string): Promise<void> {
    return this.amend(id, () => ({ deletedAt: undefined }));
  }

  /** Erases a deleted graph and its snapshots for good. One that was edited since is left alone. */
  async erase(id: string): Promise<void> {
    const record = await this.load(id);
    if (record?.deletedAt === undefined) return;
    await this.database.remove([GRAPHS + id]);
    await this.snapshots.removeAll(id);
    this.otherTabs.postMessage(id);
  }

  markOpened(id: string): Promise<void> {
    return this.database.set(LAST_OPENED, id);
  }

  /** The graph last opened or, if that one is gone or deleted, the newest. */
  async lastOpened(): Promise<string | undefined> {
    const marked = await this.database.get(LAST_OPENED);
    const stored = typeof marked === 'string' ? await this.loadRaw(marked) : undefined;
    const isDeleted = tryReading(readGraphRecord, stored).record?.deletedAt !== undefined;
    if (stored !== undefined && !isDeleted) return String(marked);
    return (await this.list()).find(({ record }) => record && record.deletedAt === undefined)?.id;
  }

  close(): void {
    this.otherTabs.close();
  }

  private async amend(id: string, changes: (record: GraphRecord) => Partial<GraphRecord>): Promise<void> {
    await this.database.change(GRAPHS + id, (stored) => {
      if (stored === undefined) return undefined;
      const record = readGraphRecord(stored);
      return versioned({ ...record, ...changes(record) });
    });
    this.otherTabs.postMessage(id);
  }
}
