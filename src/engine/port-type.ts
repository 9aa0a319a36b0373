import { t, type Text } from '@/text';
import type { Printable } from '@/units';
import { type Check, VERDICT_WORDS } from './check';

/** The colours that wires can take. The editor's theme gives each its shade. */
export type WireColour =
  'grey' | 'green' | 'teal' | 'blue' | 'indigo' | 'violet' | 'pink' | 'orange' | 'amber' | 'brown' | 'slate';

/**
 * A kind of engineering object that travels on a wire. Its values are plain data (objects, arrays and typed
 * arrays; no functions, Maps or classes), never changed once returned, so that they can be compared.
 */
export interface PortType<Value> {
  id: string;
  label: Text;
  colour: WireColour;
  /** A few words for the value: "IPE 400 · S275", "16 load cases". */
  summarise(value: Value): Printable;
  /** What `nudo run --json` prints, where that is not the whole value. */
  toJson?(value: Value): unknown;
}

export function definePortType<Value>(type: PortType<Value>): PortType<Value> {
  return type;
}

export const CHECK = definePortType<Check>({
  id: 'check',
  label: t('Check', 'Comprobación'),
  colour: 'slate',
  summarise: (check) => VERDICT_WORDS[check.verdict],
});
