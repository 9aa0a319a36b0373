import type { Library, Saved } from './library';
import { type Edit, readEdit, versioned } from './records';

const PREFIX = 'nudo.unsaved.';

/**
 * Edits that IndexedDB has not confirmed. A closing tab cannot wait for a transaction, but it can write to
 * localStorage, which is synchronous; the next visit moves them into the library.
 */
export class Journal {
  /** A function, because merely naming `localStorage` throws where the browser forbids it. */
  constructor(private readonly storage: () => Storage = () => localStorage) {}

  /** False if the browser refuses it. */
  keep(edit: Edit): boolean {
    try {
      this.storage().setItem(PREFIX + edit.revision.writer, JSON.stringify(versioned(edit)));
      return true;
    } catch {
      return false;
    }
  }

  forget(writer: string): void {
    try {
      this.storage().removeItem(PREFIX + writer);
    } catch {
      // Where storage is forbidden, nothing was kept.
    }
  }

  /** An entry that cannot be read may be a newer Nudo's, and stays where it is. */
  edits(): Edit[] {
    return this.keys().flatMap((key) => {
      try {
        return [readEdit(JSON.parse(this.storage().getItem(key) ?? ''))];
      } catch {
        return [];
      }
    });
  }

  /** Saves what closed tabs left behind, and tells where each graph went. What fails to save stays here. */
  async replay(library: Library): Promise<Map<string, Saved>> {
    const replayed = new Map<string, Saved>();
    for (const edit of this.edits()) {
      const saved = await library.save(edit).catch(() => undefined);
      if (!saved) continue;
      replayed.set(edit.id, saved);
      this.forgetUnlessNewer(edit);
    }
    return replayed;
  }

  /** The tab that wrote the entry may be alive, and may have written another meanwhile. */
  private forgetUnlessNewer({ revision: { writer, edit } }: Edit): void {
    const isNewer = ({ revision }: Edit) => revision.writer === writer && revision.edit > edit;
    if (!this.edits().some(isNewer)) this.forget(writer);
  }

  private keys(): string[] {
    try {
      const storage = this.storage();
      const all = Array.from({ length: storage.length }, (_, index) => storage.key(index) ?? '');
      return all.filter((key) => key.startsWith(PREFIX));
    } catch {
      return [];
    }
  }
}
