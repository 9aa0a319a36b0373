import { type ReactFlowInstance, useReactFlow, useReactFlowStoreApi } from '@xyflow/react';
import { useMemo } from 'react';
import type { PortDescriptions } from '@/engine/describe';
import type { Label } from '@/text';
import type { EngineClient } from '@/worker/client';
import { type Catalogue, currentGraph, nodesById, titleOf, useCatalogue, useEngine } from '../state';

/** What an action needs besides the stores. */
export interface Workbench {
  engine: EngineClient;
  catalogue: Catalogue;
  flow: ReactFlowInstance;
  /** Where the canvas is in the window. */
  canvasRect(): DOMRect;
}

export function useWorkbench(): Workbench {
  const engine = useEngine();
  const catalogue = useCatalogue();
  const flow = useReactFlow();
  const { optionsStore } = useReactFlowStoreApi();
  return useMemo(() => {
    const canvasRect = () => optionsStore.getState().domNode?.getBoundingClientRect() ?? new DOMRect();
    return { engine, catalogue, flow, canvasRect };
  }, [engine, catalogue, flow, optionsStore]);
}

export function portsOf({ engine, catalogue }: Workbench, id: string): PortDescriptions | undefined {
  const node = nodesById(currentGraph().nodes).get(id);
  return engine.getState().summaries.get(id)?.ports ?? catalogue.get(node?.type ?? '');
}

export function nameOf({ catalogue }: Workbench, id: string): Label {
  const node = nodesById(currentGraph().nodes).get(id);
  return node ? titleOf(node, catalogue) : id;
}
