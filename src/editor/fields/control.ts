import type { InputDescription } from '@/engine/describe';
import type { Graph } from '@/graph';

export type ScalarInput = Exclude<InputDescription, { kind: 'object' }>;

/** What every kind of control is given. */
export interface ControlProps<Kind extends ScalarInput['kind']> {
  nodeId: string;
  input: Extract<ScalarInput, { kind: Kind }>;
  /** What the user typed; nothing while the default holds. */
  stored: unknown;
  write(graph: Graph, value: unknown): void;
  /** For the element that takes the focus. */
  attributes: {
    id: string;
    name: string;
    title?: string;
    'aria-label'?: string;
    'aria-invalid': boolean;
    'aria-describedby'?: string;
  };
}

/** A file may hold anything at an input, and the user must see it to mend it. */
export function asText(stored: unknown): string {
  if (stored === undefined || stored === null) return '';
  return typeof stored === 'object' ? JSON.stringify(stored) : String(stored);
}

/** A blank stands for the default, except in a text that has one: the user has emptied it. */
export function isTyped(input: ScalarInput, stored: unknown): boolean {
  if (input.kind === 'text' && input.default !== undefined && typeof stored === 'string') return true;
  return asText(stored).trim() !== '';
}
