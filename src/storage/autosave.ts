import type { Graph } from '@/graph';
import type { Text } from '@/text';
import { describeFailure } from './failure';
import type { Journal } from './journal';
import type { Library } from './library';
import { type Edit, newId, type Revision, sameRevision } from './records';

/** `untouched` is an example or a new graph, which is stored only once it is edited. */
export type SaveState = { phase: 'untouched' | 'saving' | 'saved' } | { phase: 'failed'; reason: Text };

export interface AutosaveEvents {
  onState(state: SaveState): void;
  /** Another tab had saved other edits. From now on this tab's version is the graph `id`. */
  onSplit(id: string, from: string): void;
}

export interface Opened {
  id: string;
  graph: Graph;
  /** Absent if the graph is not in the library yet. */
  revision?: Revision;
}

const SNAPSHOT_INTERVAL = 5 * 60_000;

/** Keeps one open graph saved. Edits that arrive during a write are gathered into the next. */
export class Autosave {
  id: string;
  state: SaveState;
  private graph: Graph;
  private base: Revision | undefined;
  private readonly writer = newId();
  private edits = 0;
  private savedEdits = 0;
  private writing: Promise<void> | undefined;
  private snapshotAt = -Infinity;

  constructor(
    private readonly library: Library,
    private readonly journal: Journal,
    opened: Opened,
    private readonly events: AutosaveEvents,
  ) {
    this.id = opened.id;
    this.graph = opened.graph;
    this.base = opened.revision;
    this.state = { phase: opened.revision ? 'saved' : 'untouched' };
  }

  get hasUnsavedEdits(): boolean {
    return this.savedEdits < this.edits;
  }

  edit(graph: Graph): void {
    const before = this.graph;
    this.graph = graph;
    this.edits++;
    void this.flush();
    if (before !== graph) this.snapshotIfDue(before);
  }

  /** Resolves when every edit is stored, or the attempt has failed. Call it again to retry. */
  flush(): Promise<void> {
    if (this.hasUnsavedEdits) this.writing ??= this.writeAll();
    return this.writing ?? Promise.resolve();
  }

  /** For a tab that may close at once. False if some edit is now held nowhere but in memory. */
  secure(): boolean {
    return !this.hasUnsavedEdits || this.journal.keep(this.latestEdit());
  }

  /**
   * Takes up what another tab has saved, unless this one has edits of its own. `show` is called in the same
   * instant, so that no edit can be made on the older version in between.
   */
  async follow(prepare: (graph: Graph) => Promise<Graph>, show: (graph: Graph) => void): Promise<void> {
    const { base, edits } = this;
    if (this.hasUnsavedEdits || !base) return;
    const record = await this.library.load(this.id);
    if (!record || sameRevision(record.revision, base)) return;
    const graph = await prepare(record.graph);

    if (this.edits !== edits) return;
    // An earlier call got there first; this one may still hold the newer version.
    if (this.base !== base) return this.follow(prepare, show);
    this.base = record.revision;
    this.graph = graph;
    show(graph);
  }

  private latestEdit(): Edit {
    const revision = { writer: this.writer, edit: this.edits };
    return { id: this.id, base: this.base, revision, graph: this.graph };
  }

  private async writeAll(): Promise<void> {
    // A failure stays in view until a write succeeds.
    if (this.state.phase !== 'failed') this.report({ phase: 'saving' });
    try {
      while (this.hasUnsavedEdits) await this.write(this.latestEdit());
      this.writing = undefined;
      this.journal.forget(this.writer);
      this.report({ phase: 'saved' });
    } catch (error) {
      this.writing = undefined;
      this.secure();
      this.report({ phase: 'failed', reason: describeFailure(error) });
    }
  }

  private async write(edit: Edit): Promise<void> {
    const saved = await this.library.save(edit);
    this.savedEdits = edit.revision.edit;
    this.base = saved.revision;
    this.id = saved.id;
    if (saved.id !== edit.id) this.events.onSplit(saved.id, edit.id);
  }

  private snapshotIfDue(graph: Graph): void {
    const now = this.library.now();
    if (now - this.snapshotAt < SNAPSHOT_INTERVAL) return;
    this.snapshotAt = now;
    // If the store is failing, the save says so; the snapshot is tried again at the next edit.
    this.library.snapshots.take(this.id, graph).catch(() => (this.snapshotAt = -Infinity));
  }

  private report(state: SaveState): void {
    this.state = state;
    this.events.onState(state);
  }
}
