/** The last few things used, within a budget. The newest stays whatever it weighs. */
export class Recent<Item> {
  private entries: { key: string; item: Item }[] = [];
  private readonly most: { count: number; bytes: number };
  private readonly bytesOf: (item: Item) => number;

  constructor(most: { count: number; bytes: number }, bytesOf: (item: Item) => number) {
    this.most = most;
    this.bytesOf = bytesOf;
  }

  /** The item kept under `key`, or else a new one. Nothing is kept of a `make` that throws. */
  get(key: string, make: () => Item): Item {
    let entry = this.entries.find((each) => each.key === key);
    // An item over the budget goes before its successor is made, so that its memory can serve again.
    this.entries = this.withinBudget(this.entries.filter((each) => each !== entry));
    entry ??= { key, item: make() };
    this.entries.unshift(entry);
    return entry.item;
  }

  private withinBudget(entries: typeof this.entries): typeof this.entries {
    let bytes = 0;
    return entries.slice(0, this.most.count - 1).filter(({ item }) => {
      bytes += this.bytesOf(item);
      return bytes <= this.most.bytes;
    });
  }
}
