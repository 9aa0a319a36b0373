import { createStore, delMany, get, getMany, keys, set, update, type UseStore } from 'idb-keyval';

/** Thrown by a change to leave the stored value exactly as it is: `update` would write it back. */
const UNCHANGED = Symbol('unchanged');

/** The browser's IndexedDB as keys and values. */
export class Database {
  private store: UseStore;

  constructor(private readonly name = 'nudo') {
    this.store = this.connect();
  }

  get(key: string): Promise<unknown> {
    return this.use((store) => get(key, store));
  }

  set(key: string, value: unknown): Promise<void> {
    return this.use((store) => set(key, value, store));
  }

  remove(unwanted: string[]): Promise<void> {
    return this.use((store) => delMany(unwanted, store));
  }

  /** Reads and writes in one transaction, so no other tab comes between. Returning nothing writes nothing. */
  change(key: string, next: (stored: unknown) => object | undefined): Promise<void> {
    const replace = (stored: unknown) => {
      const value = next(stored);
      if (value === undefined) throw UNCHANGED;
      return value;
    };
    return this.use((store) =>
      update(key, replace, store).catch((error: unknown) => {
        if (error !== UNCHANGED) throw error;
      }),
    );
  }

  keysUnder(prefix: string): Promise<string[]> {
    return this.use(async (store) => (await keys(store)).map(String).filter((key) => key.startsWith(prefix)));
  }

  /** Each value whose key starts with the prefix, with the rest of its key. */
  async entriesUnder(prefix: string): Promise<[string, unknown][]> {
    const found = await this.keysUnder(prefix);
    const values = await this.use((store) => getMany<unknown>(found, store));
    return found.map((key, index) => [key.slice(prefix.length), values[index]]);
  }

  private connect(): UseStore {
    return createStore(this.name, 'records');
  }

  /** A connection can die without notice, so a failure is tried once more on a new one. */
  private async use<Result>(work: (store: UseStore) => Promise<Result>): Promise<Result> {
    try {
      return await work(this.store);
    } catch {
      this.store = this.connect();
      return work(this.store);
    }
  }
}
