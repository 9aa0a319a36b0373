import { emptyGraph, type Graph } from '@/graph';
import {
  askToPersist,
  Autosave,
  describeFailure,
  type Journal,
  type Library,
  newId,
  type Opened,
  type SaveState,
} from '@/storage';
import { Problem, t } from '@/text';
import { currentGraph, dismissNotice, edit, open, useDocument } from '../state';
import { type Address, readAddress, writeAddress } from './address';
import {
  announceBadFile,
  announceSaveFailure,
  announceSplit,
  announceUnopened,
  withdrawSaveFailure,
} from './announcements';
import { FIRST_EXAMPLE, loadExample } from './examples';
import { downloadGraph, readGraphFile } from './files';
import { useLibrary } from './store';

const NOT_HERE = t(
  'That graph is not saved in this browser: an address does not carry it. Open its file, or choose another.',
  'Ese grafo no está guardado en este navegador: la dirección no lo contiene. Abra su archivo, o elija otro.',
);

const WOULD_BE_LOST = t(
  'The open graph is not saved, and would be lost. Download it first.',
  'El grafo abierto no está guardado, y se perdería. Descárguelo antes.',
);

/** Which graph is open in this tab, and its ties to the library and to the page's address. */
export class Workspace {
  private autosave: Autosave | undefined;
  private downloaded: Graph | undefined;
  private requests = 0;
  private readonly subscriptions: (() => void)[];

  constructor(
    readonly library: Library,
    private readonly journal: Journal,
    private readonly migrate: (graph: Graph) => Promise<Graph>,
  ) {
    this.subscriptions = [
      useDocument.subscribe(({ edits, opened }, before) => {
        if (opened === before.opened && edits !== before.edits) this.save();
      }),
      library.onChangeElsewhere((id) => id === this.autosave?.id && void this.follow()),
    ];
  }

  /** Opens what the address names, else the last graph, else the first example. */
  async start(): Promise<void> {
    const address = readAddress();
    const replayed = await this.journal.replay(this.library);
    if ([...replayed].some(([id, saved]) => saved.id !== id)) announceSplit();

    const last = address.example ? undefined : (address.graph ?? (await this.lastGraph()));
    try {
      if (last) return await this.openSaved(replayed.get(last)?.id ?? last);
      if (address.example) return await this.openExample(address.example);
    } catch (error) {
      announceUnopened(error);
    }
    await this.openExample(FIRST_EXAMPLE, {}).catch((error: unknown) => {
      announceUnopened(error);
      this.show({ id: newId(), graph: emptyGraph() }, {});
    });
  }

  async openExample(name: string, address: Address = { example: name }): Promise<void> {
    await this.switchTo({ id: newId(), graph: await loadExample(name) }, address);
  }

  /** As a new saved graph. */
  async openCopy(graph: Graph): Promise<void> {
    if (await this.switchTo({ id: newId(), graph }, {})) this.save();
  }

  async openSaved(id: string): Promise<void> {
    await this.autosave?.flush();
    // Still in the journal means that the library refuses writes, and holds an older version or none.
    const unsaved = this.journal.edits().find((entry) => entry.id === id);
    const opened = unsaved ? { id, graph: unsaved.graph, revision: unsaved.base } : await this.load(id);
    if (!(await this.switchTo(opened, { graph: id }))) return;
    this.remember(id);
    if (!unsaved) return this.follow();
    this.save();
    if (this.autosave?.secure()) this.journal.forget(unsaved.revision.writer);
  }

  /** Each becomes a saved graph, and the last stays open. A bad one changes nothing. */
  async openFiles(files: readonly File[]): Promise<void> {
    dismissNotice('bad-file');
    for (const file of files) {
      try {
        const graph = await readGraphFile(file);
        await this.openCopy(graph);
      } catch (error) {
        announceBadFile(file.name, error);
      }
    }
  }

  download(): void {
    this.downloaded = currentGraph();
    downloadGraph(this.downloaded);
  }

  async takeSnapshot(name?: string): Promise<void> {
    if (this.autosave?.state.phase === 'untouched') this.save();
    await this.autosave?.flush();
    if (this.autosave) await this.library.snapshots.take(this.autosave.id, currentGraph(), name);
  }

  /** One undo step. The present state becomes a snapshot first. */
  async goBackTo(snapshot: Graph): Promise<void> {
    const earlier = await this.migrate(snapshot);
    await this.takeSnapshot();
    edit((graph) => {
      for (const key of Object.keys(graph)) delete graph[key];
      Object.assign(graph, earlier);
    });
  }

  /** Waits for the edits so far; after a failed save, tries again. */
  async flush(): Promise<void> {
    await this.autosave?.flush();
  }

  /** For a page that may go at once. False if that would lose work. */
  secure(): boolean {
    return (this.autosave?.secure() ?? true) || this.downloaded === currentGraph();
  }

  /** Shows what another tab has saved. The view and the selection stay; the undo history no longer applies. */
  async follow(): Promise<void> {
    const { autosave } = this;
    const show = (graph: Graph) => {
      if (autosave === this.autosave)
        useDocument.setState({ graph, past: [], future: [], gesture: undefined });
    };
    // If the record cannot be read, this tab keeps what it has, and its next edit is saved as a copy.
    await autosave?.follow(this.migrate, show).catch(() => undefined);
  }

  close(): void {
    this.secure();
    this.requests = NaN;
    this.subscriptions.forEach((unsubscribe) => unsubscribe());
    void this.flush().then(() => this.library.close());
  }

  private async lastGraph(): Promise<string | undefined> {
    const unsaved = this.journal.edits().at(-1)?.id;
    return unsaved ?? this.library.lastOpened().catch(() => undefined);
  }

  private async load(id: string): Promise<Opened> {
    const record = await this.library.load(id).catch((error: unknown) => {
      throw new Problem(describeFailure(error));
    });
    if (!record) throw new Problem(NOT_HERE);
    return { id, graph: record.graph, revision: record.revision };
  }

  /** False if a later request has overtaken this one. */
  private async switchTo(opened: Opened, address: Address): Promise<boolean> {
    const request = ++this.requests;
    const graph = await this.migrate(opened.graph);
    await this.flush();
    if (request !== this.requests) return false;
    if (!this.secure()) throw new Problem(WOULD_BE_LOST);
    this.show({ ...opened, graph }, address);
    return true;
  }

  private show(opened: Opened, address: Address): void {
    const autosave: Autosave = new Autosave(this.library, this.journal, opened, {
      onState: (state) => autosave === this.autosave && this.report(state),
      onSplit: (id) => {
        announceSplit();
        if (autosave === this.autosave) this.remember(id);
      },
    });
    this.autosave = autosave;
    open(opened.graph);
    writeAddress(address);
    useLibrary.setState({ workspace: this, graphId: opened.id });
    this.report(autosave.state);
  }

  private save(): void {
    const { autosave } = this;
    if (!autosave) return;
    const isFirst = autosave.state.phase === 'untouched';
    autosave.edit(currentGraph());
    if (document.visibilityState === 'hidden') autosave.secure();
    if (!isFirst) return;
    autosave.secure();
    this.remember(autosave.id);
    void askToPersist();
  }

  /** Makes this the graph that a reload, or a later visit, finds. */
  private remember(id: string): void {
    writeAddress({ graph: id });
    useLibrary.setState({ graphId: id });
    // Without the mark, a later visit opens the newest graph.
    this.library.markOpened(id).catch(() => undefined);
  }

  private report(save: SaveState): void {
    const hadFailed = useLibrary.getState().save.phase === 'failed';
    useLibrary.setState({ save });
    if (save.phase === 'failed' && !hadFailed) announceSaveFailure(save.reason, () => this.download());
    if (save.phase !== 'failed' && hadFailed) withdrawSaveFailure();
  }
}
