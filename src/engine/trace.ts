import type { Label, Text } from '@/text';
import type { Quantity } from '@/units';

/** One line of working. With no formula, the result was read from a table or given. */
export interface Step {
  /** `V_pl_Rd`: an underscore starts a subscript, and Greek letters go by name. */
  symbol: string;
  /** What the symbol is, in words. */
  label?: Label;
  formula?: string;
  values?: Record<string, Quantity>;
  result: Quantity;
  /** The result may not exceed this, and is shown against it with its verdict. */
  limit?: Quantity;
  clause?: Label;
}

/** A reading taken, an assumption or a branch followed. */
export interface Remark {
  remark: Text;
  clause?: Label;
}

/** Starts a part of the working. Naming a check item or an output lets a click on it jump here. */
export interface Heading {
  heading: Label;
  item?: string;
}

export type WorkingEntry = Step | Remark | Heading;

/** Call it as `trace?.(…)`, which builds nothing when no working is asked for. */
export type Trace = (entry: WorkingEntry) => void;
