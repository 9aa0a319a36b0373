import type { NodeDefinition } from './node';

export type NodeLoader = () => Promise<NodeDefinition>;

/** The node types there are. Each one's code is loaded when a graph first uses it. */
export class NodeLibrary {
  private readonly loaded = new Map<string, NodeDefinition>();

  constructor(private readonly loaders: ReadonlyMap<string, NodeLoader>) {}

  static of(definitions: readonly NodeDefinition[]): NodeLibrary {
    const library = new NodeLibrary(new Map(definitions.map((each) => [each.type, async () => each])));
    for (const definition of definitions) library.loaded.set(definition.type, definition);
    return library;
  }

  get types(): string[] {
    return [...this.loaders.keys()];
  }

  /** Only a type that has been loaded. */
  get(type: string): NodeDefinition | undefined {
    return this.loaded.get(type);
  }

  /** Unknown types are passed over: the evaluator reports them on their nodes. */
  async load(types: Iterable<string>): Promise<void> {
    const missing = [...new Set(types)].filter((type) => !this.loaded.has(type));
    await Promise.all(
      missing.map(async (type) => {
        const definition = await this.loaders.get(type)?.();
        if (definition) this.loaded.set(type, definition);
      }),
    );
  }

  async loadAll(): Promise<NodeDefinition[]> {
    await this.load(this.types);
    return this.types.flatMap((type) => this.loaded.get(type) ?? []);
  }
}
