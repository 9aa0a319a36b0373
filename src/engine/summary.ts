import type { Text } from '@/text';
import type { Printable, Quantity } from '@/units';
import type { Check, Verdict } from './check';
import type { PortDescriptions } from './describe';
import type { ProposalOffer, ViewOffer } from './node';
import type { Message, Status } from './result';
import type { WorkingEntry } from './trace';

export interface CheckSummary {
  verdict: Verdict;
  utilisation: number;
  /** The item behind the verdict: the worst that fails, else one not checked, else the most used. */
  governing?: Text;
  waived: number;
}

/** What the canvas shows of a node's result. */
export interface NodeSummary {
  status: Status;
  /** Changes whenever the node runs again: ask again for its working and views. */
  revision: number;
  messages: Message[];
  waitsFor?: string[];
  /** Each output that has a value, in a few words. */
  outputs: Record<string, Printable>;
  /** The values that arrive by wire at scalar inputs. */
  wired: Record<string, Quantity>;
  check?: CheckSummary;
  /** All its ports, when they depend on what is typed. Otherwise they are those of its description. */
  ports?: PortDescriptions;
}

export type ViewListing = Omit<ViewOffer, 'build' | 'space'> & { hasSpace: boolean };
export type ProposalListing = Omit<ProposalOffer, 'propose'>;

/** What the inspector shows, worked out on demand. */
export interface NodeDetail {
  revision: number;
  working: WorkingEntry[];
  check?: Check;
  views: ViewListing[];
  proposals: ProposalListing[];
}

/** Where a value in a node's working was made: a step, an input, an output, or just a node. */
export interface Origin {
  node: string;
  /** The position of the step in that node's working. */
  entry?: number;
  input?: string;
  output?: string;
  /** The nodes that the value passes through, from its origin to the one that was asked. */
  path: string[];
}
