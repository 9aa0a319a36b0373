import {
  createContext,
  type ReactNode,
  use,
  useEffect,
  useMemo,
  useState,
  useSyncExternalStore,
} from 'react';
import type { NodeDescription, PortDescriptions } from '@/engine/describe';
import type { NodeSummary } from '@/engine/summary';
import type { GraphNode } from '@/graph';
import type { Label } from '@/text';
import type { EngineClient, EngineState } from '@/worker/client';
import { currentGraph, nodesById, useDocument } from './document';
import { notifyError } from './notices';

/** Node descriptions by type. */
export type Catalogue = ReadonlyMap<string, NodeDescription>;

const NO_TYPES: Catalogue = new Map();
const EngineContext = createContext<EngineClient | undefined>(undefined);
const CatalogueContext = createContext(NO_TYPES);

/** Sends every change of the document to the engine, and gives the hooks below their data. */
export function EngineProvider({ engine, children }: { engine: EngineClient; children: ReactNode }) {
  const [catalogue, setCatalogue] = useState(NO_TYPES);
  const restarts = useSyncExternalStore(
    useMemo(() => engine.subscribe.bind(engine), [engine]),
    () => engine.getState().restarts,
  );

  useEffect(() => {
    if (catalogue !== NO_TYPES) return;
    engine
      .catalogue()
      .then((types) => setCatalogue(new Map(types.map((description) => [description.type, description]))))
      .catch(notifyError);
  }, [engine, catalogue, restarts]);

  useEffect(() => {
    engine.setGraph(currentGraph());
    return useDocument.subscribe(({ graph }, before) => {
      if (graph !== before.graph) engine.setGraph(graph);
    });
  }, [engine]);

  return (
    <EngineContext value={engine}>
      <CatalogueContext value={catalogue}>{children}</CatalogueContext>
    </EngineContext>
  );
}

export function useEngine(): EngineClient {
  const engine = use(EngineContext);
  if (!engine) throw new Error('useEngine needs an EngineProvider above it');
  return engine;
}

/** `pick` must return something that keeps its identity while it is unchanged. */
export function useEngineState<Picked>(pick: (state: EngineState) => Picked): Picked {
  const engine = useEngine();
  const subscribe = useMemo(() => engine.subscribe.bind(engine), [engine]);
  return useSyncExternalStore(subscribe, () => pick(engine.getState()));
}

export function useSummary(id: string): NodeSummary | undefined {
  return useEngineState(({ summaries }) => summaries.get(id));
}

/** Put the class `stale` on what it shows: that dims it, after a delay that spares quick edits a flicker. */
export function useIsStale(id: string): boolean {
  return useEngineState(({ stale }) => stale.has(id));
}

/** Empty until the engine has started. */
export function useCatalogue(): Catalogue {
  return use(CatalogueContext);
}

export function useDescription(type: string | undefined): NodeDescription | undefined {
  return useCatalogue().get(type ?? '');
}

export function useNodeDescription(id: string): NodeDescription | undefined {
  return useDescription(useDocument(({ graph }) => nodesById(graph.nodes).get(id)?.type));
}

/** A node's ports, with those that follow from what is typed. Nothing for an unknown type. */
export function usePorts(id: string): PortDescriptions | undefined {
  const description = useNodeDescription(id);
  return useEngineState(({ summaries }) => summaries.get(id)?.ports) ?? description;
}

export function titleOf(node: GraphNode, catalogue: Catalogue): Label {
  return node.label || (catalogue.get(node.type)?.title ?? node.type);
}

/** The name that the user gave the node, else its type's title. */
export function useNodeTitle(id: string): Label {
  const catalogue = useCatalogue();
  return useDocument(({ graph }) => {
    const node = nodesById(graph.nodes).get(id);
    return node ? titleOf(node, catalogue) : id;
  });
}
