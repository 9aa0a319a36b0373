import { create } from 'zustand';
import { idsOf, wireId } from '@/graph/edits';
import { useDocument } from './document';

/** A request to show one node. Each request is a new object, even for the same node. */
export interface Focus {
  node: string;
  /** A check item or an output: the inspector opens that heading of the working. */
  item?: string;
  /** The inspector marks the step at this position in the working. */
  entry?: number;
  /** The inspector puts the cursor in this input. */
  input?: string;
  /** The inspector opens the node's working, or its pictures. */
  part?: 'working' | 'views';
  /** The canvas travels to the node. */
  reveal?: boolean;
}

export interface SelectionState {
  /** Nodes, notes and frames. */
  items: ReadonlySet<string>;
  /** By `wireId`. */
  wires: ReadonlySet<string>;
  focus?: Focus;
}

export const useSelection = create<SelectionState>(() => ({ items: new Set(), wires: new Set() }));

export function select(items: Iterable<string>, wires: Iterable<string> = []): void {
  useSelection.setState({ items: new Set(items), wires: new Set(wires), focus: undefined });
}

/** Selects one node and shows it in the inspector. */
export function focusNode(node: string, place: Omit<Focus, 'node'> = {}): void {
  useSelection.setState({ items: new Set([node]), wires: new Set(), focus: { node, ...place } });
}

/** The id of the selected item, when there is exactly one. It may be a note or a frame. */
export function useSelectedId(): string | undefined {
  return useSelection(({ items }) => (items.size === 1 ? [...items][0] : undefined));
}

// What has left the document cannot stay selected.
useDocument.subscribe(({ graph, opened }, before) => {
  if (opened !== before.opened) return select([]);
  const { items, wires } = useSelection.getState();
  if (graph === before.graph || items.size + wires.size === 0) return;
  const present = new Set([...idsOf(graph), ...graph.wires.map(wireId)]);
  const remaining = (ids: ReadonlySet<string>) => [...ids].filter((id) => present.has(id));
  const [keptItems, keptWires] = [remaining(items), remaining(wires)];
  if (keptItems.length < items.size || keptWires.length < wires.size) select(keptItems, keptWires);
});
