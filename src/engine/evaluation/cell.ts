import type { NodeContent } from '@/graph';
import type { NodeDefinition } from '../node';
import type { InputSpecs, OutputSpecs, QuantityFacts } from '../ports';
import type { Message, NodeResult } from '../result';

/** A node's type with the ports that it has, given what is typed in it. */
export interface Declared {
  definition: NodeDefinition;
  typed: Readonly<Record<string, unknown>>;
  inputs: InputSpecs;
  outputs: OutputSpecs;
}

/** A wire, seen from the node that it feeds. `source` is absent when the wire names a node that is not there. */
export interface Feed {
  input: string;
  sourceId: string;
  source: Cell | undefined;
  port: string;
}

/** A wire that has been found sound. */
export interface Binding {
  input: string;
  source: Cell;
  port: string;
  many: boolean;
  /** A wired number is held to the same limits as a typed one. */
  limits: QuantityFacts | undefined;
}

/** All that can be settled about a node before values flow: it stands until the node or its wires are edited. */
export interface Plan {
  /** Typed and default values. */
  values: Record<string, unknown>;
  bindings: Binding[];
  messages: Message[];
  runnable: boolean;
}

/** A node inside the evaluator. */
export class Cell {
  /** A message in its place says why the node has no usable type. */
  declared!: Declared | Message;
  plan: Plan | undefined;
  feeds: Feed[] = [];
  dependants: { cell: Cell; port: string }[] = [];
  /** Its place in an order in which every node follows those that feed it. */
  rank = 0;
  /** The nodes of the cycle that it lies on. */
  cycle: string[] | undefined;
  queued = false;
  /** What `run` was last given, kept for working and views. */
  inputs: Record<string, unknown> | undefined;
  result: NodeResult | undefined;
  revision = 0;

  constructor(public content: NodeContent) {}

  get id(): string {
    return this.content.id;
  }

  get ports(): Declared | undefined {
    return 'definition' in this.declared ? this.declared : undefined;
  }
}
