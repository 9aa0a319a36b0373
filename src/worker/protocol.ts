import type { NodeSummary } from '@/engine/summary';
import type { Text } from '@/text';

/** What the server reports, during a long calculation and at the end of each. */
export interface Update {
  /** The number of the last edit that it has taken in. */
  edit: number;
  phase: 'running' | 'idle' | 'stopped';
  /** Only those that changed since the last update. */
  summaries: [id: string, summary: NodeSummary][];
  /** The nodes that have yet to run. */
  pending: string[];
  progress?: { node: string; done: number };
}

/** An error loses its fields on the way out of a worker, so a fault travels as data. */
export type Answer<Value> = { value: Value } | { problem: Text };
