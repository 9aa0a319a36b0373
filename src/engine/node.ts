import type { Label, Text } from '@/text';
import { type Printable, type UnitReading, unitOf } from '@/units';
import type { View, Space } from '@/views';
import type { InputSpecs, Option, OutputSpecs, Typed, ValuesOf } from './ports';
import type { Trace, WorkingEntry } from './trace';
import type { Sketch, SketchRequest } from './sketch';

/** In the order of a calculation, which the palette and the annex follow. */
export const CATEGORIES = [
  'site',
  'materials',
  'actions',
  'combinations',
  'model',
  'results',
  'members',
  'joints',
  'concrete',
  'foundations',
  'quantities',
  'building',
  'exchange',
  'logic',
] as const;

export type Category = (typeof CATEGORIES)[number];

/** A code of practice that a node follows. */
export interface Code {
  /** Short enough for a badge: "EAE". */
  name: string;
  /** Its full name and edition. */
  title: Text;
  /** What replaced it, if it is no longer in force. */
  repealedBy?: string;
  /** The credit that its text or data asks for. */
  credit?: Label;
}

export interface RunContext {
  /** The node's id in its graph, so that a result can say which input a proposal should edit. */
  id: string;
  /** How the graph reads kp, for a node that parses quantities out of its own text. */
  units: UnitReading;
  /** Present only when the working is asked for. It must not change the result. */
  trace?: Trace;
  /** For the working only: the result may not depend on where its inputs come from. */
  sources(input: string): Source[];
  warn(text: Text, input?: string): void;
  inform(text: Text, input?: string): void;
  /** For long, asynchronous work: aborted when a newer edit supersedes the run, or the user stops it. */
  signal: AbortSignal;
  /** Reports the part done, from 0 to 1. */
  progress(done: number): void;
}

/** A picture or table that a node can show. It is built only when someone looks. */
export interface ViewOffer {
  id: string;
  title: Text;
  kind: 'picture' | 'table';
  /** Variants, such as load cases. The first is the default, so put the governing one there. */
  choices?: readonly Option[];
  /** The picture that the node shows, small, on the canvas. */
  thumbnail?: boolean;
  build(choice: string): View | Promise<View>;
  /** The same picture as a model that can be turned, on the page. */
  space?(choice: string): Space;
}

export interface InputEdit {
  node: string;
  input: string;
  value: Typed;
}

/** One way to change the design, as data. Applying it is one undo step. */
export interface Proposal {
  label: Label;
  detail?: Label;
  utilisation?: number;
  passes: boolean;
  recommended?: boolean;
  edits: InputEdit[];
}

/** A search that the user can start, such as "size it". */
export interface ProposalOffer {
  id: string;
  title: Text;
  choices?: readonly Option[];
  propose(choice: string): Proposal[] | Promise<Proposal[]>;
}

export type TypedInputs = Readonly<Record<string, unknown>>;

/** Brings a node's stored inputs from one version to the next. */
export type Migration = (inputs: TypedInputs) => TypedInputs;

/** A node that feeds another, for views that compare or cite where their inputs come from. */
export interface Source {
  id: string;
  /** The name that the user gave it. */
  label?: Label;
  title: Text;
  code?: Code;
  /** A few words for each object that is wired into it. */
  given: Printable[];
  working(): Promise<WorkingEntry[]>;
}

export interface Calculated<Inputs, Outputs> {
  id: string;
  /** The nodes wired to an input, in the order of its values. */
  sources(input: string): Source[];
  inputs: ValuesOf<Inputs>;
  outputs: ValuesOf<Outputs>;
}

export interface NodeDefinition<Inputs = InputSpecs, Outputs = OutputSpecs> {
  /** Stored in users' files, so it never changes. The file is named `<type>.node.ts`. */
  type: string;
  /** Nodes of one family do one job, share port names, and can be swapped for each other. */
  family?: string;
  /** Marks the node that the editor's "Compare" adds, without the editor knowing its type. */
  role?: 'comparison';
  category: Category;
  title: Text;
  help: Text;
  /** Further words that the search should find it by, in either language. */
  keywords?: string;
  /** The first is shown as the node's badge. */
  codes?: readonly Code[];
  /** The first takes version 1 to 2, and so on; the node's version is one more than their count. */
  migrations?: readonly Migration[];
  inputs: Inputs;
  outputs: Outputs;
  /** Further ports that follow from what is typed, such as the names in a formula. */
  dynamicPorts?(typed: TypedInputs): { inputs?: InputSpecs; outputs?: OutputSpecs };
  /** Pure. It may be asynchronous, to load a heavy table on first use or to work for long. */
  run(inputs: ValuesOf<Inputs>, context: RunContext): ValuesOf<Outputs> | Promise<ValuesOf<Outputs>>;
  views?(calculated: Calculated<Inputs, Outputs>): ViewOffer[];
  proposals?(calculated: Calculated<Inputs, Outputs>): ProposalOffer[];
  /** Lets its inputs be drawn on a grid. It works on what is typed, so also while the node is in error. */
  sketch?(typed: TypedInputs, request: SketchRequest): Sketch;
}

export function defineNode<Inputs extends InputSpecs, Outputs extends OutputSpecs>(
  definition: NodeDefinition<Inputs, Outputs>,
): NodeDefinition<Inputs, Outputs> {
  // A misspelt unit fails here, when the node is declared, and not in front of a user.
  for (const port of [...Object.values(definition.inputs), ...Object.values(definition.outputs)]) {
    if (port.kind === 'quantity') unitOf(port.unit);
  }
  return definition;
}

export function versionOf(definition: Pick<NodeDefinition, 'migrations'>): number {
  return (definition.migrations?.length ?? 0) + 1;
}

/** Loads something heavy on first use, once: `const towns = onFirstUse(() => import('./towns'))`. */
export function onFirstUse<Value>(load: () => Promise<Value>): () => Promise<Value> {
  let loading: Promise<Value> | undefined;
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}
