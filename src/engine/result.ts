import type { Text } from '@/text';
import type { Space } from '@/views';

export type Status = 'ok' | 'error' | 'blocked';

export interface Message {
  level: 'error' | 'warning' | 'info';
  /** The cause and the remedy. It names neither its node nor its input: whoever shows it does. */
  text: Text;
  input?: string;
  /** The input only lacks its wire, as on a node just added. */
  unwired?: boolean;
  /** Shows the fault. */
  space?: Space;
}

export interface NodeResult {
  status: Status;
  /** Empty unless the status is ok: a stale value is never kept. */
  outputs: Readonly<Record<string, unknown>>;
  messages: Message[];
  /** For a blocked node: the nodes in error that it waits for. */
  waitsFor?: string[];
}
