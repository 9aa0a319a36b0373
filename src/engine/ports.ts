import { type Label, t, type Text } from '@/text';
import type { Check } from './check';
import { CHECK, type PortType } from './port-type';

/** An input as it stands in a graph file: `"20 m"`, `0.71`, `"B"`, `true`. */
export type Typed = string | number | boolean;

interface InputFacts {
  label: Text;
  /** Shown beside the label, in the syntax of a step's symbol. */
  symbol?: string;
  help?: Text;
  /** One of the two or three inputs that the node shows on the canvas. */
  main?: boolean;
  /** Inputs of one group stand together in the inspector, under its name. */
  group?: Text;
  /** Typing it departs from the code's full rule or from a catalogue, so the annex lists it. */
  override?: boolean;
}

/** What an empty optional input stands for: "from the town", "by the code". */
interface Optional {
  auto: Text;
}

export interface QuantityFacts extends InputFacts {
  /** Gives the dimension, and the unit of a bare number. Empty for a plain number. */
  unit: string;
  /** Limits, in `unit`. `above` excludes its value; `min` and `max` include theirs. */
  above?: number;
  min?: number;
  max?: number;
  integer?: boolean;
  /** Why the limits are what they are, where a code's scope sets them. */
  scope?: Text;
}

export interface Option<Value extends string = string> {
  value: Value;
  label: Label;
}

interface ChoiceFacts<Value extends string> extends InputFacts {
  options: readonly Option<Value>[];
}

export interface Suggestion {
  value: string;
  detail?: Label;
}

interface TextFacts extends InputFacts {
  multiline?: boolean;
  /** The text is a table under a header, edited cell by cell. These are the columns that it may have. */
  columns?: readonly Text[];
  /** Stored values that are shown by another name, in the reader's language. The node must accept that name too. */
  shownAs?: readonly Option[];
  /** Completions for what is being typed. `wired` holds the values on the node's connected ports. */
  suggest?(query: string, wired: Readonly<Record<string, unknown>>): Suggestion[] | Promise<Suggestion[]>;
}

export type InputSpec =
  | (QuantityFacts & Partial<Optional> & { kind: 'quantity'; default?: string | number })
  | (ChoiceFacts<string> & Partial<Optional> & { kind: 'choice'; default?: string })
  | (InputFacts & { kind: 'flag'; default: boolean })
  | (TextFacts & Partial<Optional> & { kind: 'text'; default?: string })
  | (InputFacts & { kind: 'object'; type: PortType<unknown>; optional?: boolean; many?: boolean });

/** `carries` exists only for the type checker: it is the value that `run` gets or returns. */
export type Input<Value> = InputSpec & { readonly carries?: [Value] };

export const input = {
  quantity: (facts: QuantityFacts & { default: string | number }): Input<number> => ({
    kind: 'quantity',
    ...facts,
  }),

  optionalQuantity: (facts: QuantityFacts & Optional): Input<number | undefined> => ({
    kind: 'quantity',
    ...facts,
  }),

  choice: <const Value extends string>(
    facts: ChoiceFacts<Value> & { default: NoInfer<Value> },
  ): Input<Value> => ({ kind: 'choice', ...facts }),

  optionalChoice: <const Value extends string>(
    facts: ChoiceFacts<Value> & Optional,
  ): Input<Value | undefined> => ({ kind: 'choice', ...facts }),

  flag: (facts: InputFacts & { default: boolean }): Input<boolean> => ({ kind: 'flag', ...facts }),

  text: (facts: TextFacts & { default: string }): Input<string> => ({ kind: 'text', ...facts }),

  optionalText: (facts: TextFacts & Optional): Input<string | undefined> => ({ kind: 'text', ...facts }),

  /** Needs exactly one wire. */
  object: <Value>(type: PortType<Value>, facts?: Partial<InputFacts>): Input<Value> => ({
    kind: 'object',
    type,
    label: type.label,
    ...facts,
  }),

  optionalObject: <Value>(type: PortType<Value>, facts?: Partial<InputFacts>): Input<Value | undefined> => ({
    kind: 'object',
    type,
    label: type.label,
    optional: true,
    ...facts,
  }),

  /** Takes several wires, in the order of the file; at least one unless `optional`. */
  objects: <Value>(
    type: PortType<Value>,
    facts?: Partial<InputFacts> & { optional?: boolean },
  ): Input<Value[]> => ({ kind: 'object', type, label: type.label, many: true, ...facts }),
};

interface OutputFacts {
  label: Text;
  symbol?: string;
  /** Shown on the canvas as the node's headline result. */
  main?: boolean;
  /** For an output that may be absent: what it needs, as "Wire a building to get its loads." */
  needs?: Text;
}

export type OutputSpec =
  | (OutputFacts & { kind: 'quantity'; unit: string })
  | (OutputFacts & { kind: 'object'; type: PortType<unknown> });

export type Output<Value> = OutputSpec & { readonly carries?: [Value] };

export const output = {
  quantity: (facts: OutputFacts & { unit: string }): Output<number> => ({ kind: 'quantity', ...facts }),

  optionalQuantity: (facts: OutputFacts & { unit: string; needs: Text }): Output<number | undefined> => ({
    kind: 'quantity',
    ...facts,
  }),

  object: <Value>(type: PortType<Value>, facts?: Partial<OutputFacts>): Output<Value> => ({
    kind: 'object',
    type,
    label: type.label,
    ...facts,
  }),

  optionalObject: <Value>(
    type: PortType<Value>,
    facts: Partial<OutputFacts> & { needs: Text },
  ): Output<Value | undefined> => ({ kind: 'object', type, label: type.label, ...facts }),

  check: (): Output<Check> => output.object(CHECK, { label: t('Check', 'Comprobación') }),
};

export type InputSpecs = Readonly<Record<string, InputSpec>>;
export type OutputSpecs = Readonly<Record<string, OutputSpec>>;

/** The values of a set of ports, by name. */
export type ValuesOf<Ports> = {
  [Name in keyof Ports]: Ports[Name] extends { readonly carries?: [infer Value] } ? Value : unknown;
};
