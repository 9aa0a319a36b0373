import * as z from 'zod/mini';
import { type Graph, toGraph } from '@/graph';
import { Problem, t, type Text } from '@/text';

export const RECORD_VERSION = 1;

/** Who wrote a version: one opening of the graph in one tab, and the count of its edits. */
const revision = z.object({ writer: z.string(), edit: z.number() });

const graphFields = z.looseObject({
  revision,
  savedAt: z.number(),
  deletedAt: z.optional(z.number()),
  /** The graph that this one split from, when two tabs edited it at once. */
  splitFrom: z.optional(z.string()),
});

const snapshotFields = z.looseObject({
  takenAt: z.number(),
  /** Only the snapshots that the user takes have a name. */
  name: z.optional(z.string()),
});

const editFields = z.looseObject({
  id: z.string(),
  revision,
  /** The stored version that the edit was made on; absent for a graph never saved. */
  base: z.optional(revision),
});

export type Revision = z.infer<typeof revision>;
export type GraphRecord = z.infer<typeof graphFields> & { graph: Graph };
export type SnapshotRecord = z.infer<typeof snapshotFields> & { graph: Graph };
export type Edit = z.infer<typeof editFields> & { graph: Graph };

const DAMAGED = t(
  'This saved graph is damaged, and is left as it is. Go back to a snapshot, or open a downloaded copy.',
  'Este grafo guardado está dañado, y se deja como está. Vuelva a una instantánea, o abra una copia descargada.',
);

const NEWER = t(
  'This graph was saved by a newer Nudo, and is left as it is. Update Nudo to open it.',
  'Este grafo lo guardó un Nudo más reciente, y se deja como está. Actualice Nudo para abrirlo.',
);

const envelope = z.looseObject({ record: z.number(), graph: z.optional(z.unknown()) });

function readerOf<Fields>(fields: z.ZodMiniType<Fields>) {
  return (stored: unknown): Fields & { graph: Graph } => {
    const outer = envelope.safeParse(stored);
    if (outer.success && outer.data.record > RECORD_VERSION) throw new Problem(NEWER);
    const inner = fields.safeParse(stored);
    if (!outer.success || !inner.success || !outer.data.graph) throw new Problem(DAMAGED);
    return { ...inner.data, graph: toGraph(outer.data.graph) };
  };
}

export const readGraphRecord: (stored: unknown) => GraphRecord = readerOf(graphFields);
export const readSnapshotRecord: (stored: unknown) => SnapshotRecord = readerOf(snapshotFields);
export const readEdit: (stored: unknown) => Edit = readerOf(editFields);

export function versioned<Fields extends object>(fields: Fields): Fields & { record: number } {
  return { ...fields, record: RECORD_VERSION };
}

/** A record, or the reason why it cannot be read. */
export type Reading<Stored> = { record: Stored; problem?: undefined } | { record?: undefined; problem: Text };

export function tryReading<Stored>(read: (stored: unknown) => Stored, stored: unknown): Reading<Stored> {
  try {
    return { record: read(stored) };
  } catch (error) {
    return { problem: error instanceof Problem ? error.text : DAMAGED };
  }
}

export function sameRevision(a: Revision | undefined, b: Revision | undefined): boolean {
  return a?.writer === b?.writer && a?.edit === b?.edit;
}

/** `crypto.randomUUID` is absent from a page served over plain HTTP. */
export function newId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(6));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}
