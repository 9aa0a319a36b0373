import * as z from 'zod/mini';

export const FORMAT = 'nudo-graph';
export const FORMAT_VERSION = 1;

// Every object is loose: a field that this version does not know is kept and saved back.

/** The user's own words, or both languages, as the bundled examples have. */
const words = z.union([z.string(), z.looseObject({ es: z.string(), en: z.string() })]);
const position = z.looseObject({ x: z.number(), y: z.number() });
const size = z.looseObject({ width: z.number(), height: z.number() });

const node = z.looseObject({
  id: z.string(),
  type: z.string(),
  /** The version of the node's type that its inputs were written for; 1 if absent. */
  version: z.optional(z.int().check(z.gte(1))),
  label: z.optional(words),
  position: z.optional(position),
  /** Only what the user typed. A bad value is an error on its node, not on the file. */
  inputs: z.optional(z.record(z.string(), z.unknown())),
  /** The user's reason for each check item that they waive. */
  waivers: z.optional(z.record(z.string(), z.string())),
});

/** Each end is `node.port`. */
const wire = z.looseObject({ from: z.string(), to: z.string() });

const note = z.looseObject({
  id: z.string(),
  text: words,
  position: z.optional(position),
  size: z.optional(size),
});

/** A titled frame round some nodes and notes. Its size follows theirs. */
const group = z.looseObject({ id: z.string(), title: words, members: z.array(z.string()) });

const settings = z.looseObject({
  /** 9.80665 if absent. */
  newtonsPerKp: z.optional(z.union([z.literal(10), z.literal(9.80665), z.literal(9.81)])),
});

export const DEPTHS = ['summary', 'governing', 'everything'] as const;

/** What the calculation annex holds. `order` and `omitted` name nodes and notes. */
const annex = z.looseObject({
  depth: z.optional(z.enum(DEPTHS)),
  project: z.optional(z.record(z.string(), words)),
  order: z.optional(z.array(z.string())),
  omitted: z.optional(z.array(z.string())),
});

export const graphSchema = z.looseObject({
  format: z.literal(FORMAT),
  version: z.literal(FORMAT_VERSION),
  title: z._default(words, ''),
  description: z.optional(words),
  settings: z.optional(settings),
  nodes: z.array(node),
  wires: z._default(z.array(wire), () => []),
  notes: z.optional(z.array(note)),
  groups: z.optional(z.array(group)),
  annex: z.optional(annex),
});

export type Graph = z.infer<typeof graphSchema>;
export type GraphNode = z.infer<typeof node>;
export type Wire = z.infer<typeof wire>;
export type Note = z.infer<typeof note>;
export type Group = z.infer<typeof group>;
export type Settings = z.infer<typeof settings>;
export type Depth = (typeof DEPTHS)[number];
export type Position = { x: number; y: number };

export function emptyGraph(title: Graph['title'] = ''): Graph {
  return { format: FORMAT, version: FORMAT_VERSION, title, nodes: [], wires: [] };
}
