import type { HandleType, ReactFlowProps } from '@xyflow/react';
import { create } from 'zustand';
import { disconnect } from '@/graph/edits';
import { edit } from '../state';
import {
  barredFrom,
  findEnd,
  join,
  joinToNewNode,
  joinToNode,
  refusal,
  type Side,
  type WireEnd,
} from './wiring';
import type { Workbench } from './workbench';

interface WireDrag {
  /** The end that stays put. */
  end: WireEnd;
  barred: ReadonlySet<string>;
}

/** `moved` is the id of the wire whose end was picked up, if the drag began that way. */
export const useWireDrag = create<{ drag?: WireDrag; moved?: string }>(() => ({}));

function sideOf(type: HandleType | null): Side {
  return type === 'source' ? 'outputs' : 'inputs';
}

function dropWire(bench: Workbench, end: WireEnd, event: MouseEvent | TouchEvent, moved?: string): void {
  const { clientX: x, clientY: y } = 'changedTouches' in event ? event.changedTouches[0] : event;
  const under = document.elementFromPoint(x, y);
  if (!under?.closest('.react-flow__pane')) return;
  const node = under.closest<HTMLElement>('.react-flow__node-card')?.dataset.id;
  if (node === end.node) return;
  if (node !== undefined) joinToNode(bench, end, node, { x, y }, moved);
  else if (moved) edit((graph) => disconnect(graph, [moved]));
  else joinToNewNode(bench, end, { x, y });
}

/** Every drop, on a port or not, is settled in `onConnectEnd`, so that each refusal has its reason. */
export function wireDragHandlers(bench: Workbench) {
  return {
    onReconnectStart: (_event, edge) => useWireDrag.setState({ moved: edge.id }),
    // React Flow lets a wire's end be picked up only if this handler exists.
    onReconnect: () => undefined,

    onConnectStart(_event, { nodeId, handleId, handleType }) {
      const end = findEnd(bench, nodeId ?? '', sideOf(handleType), handleId);
      useWireDrag.setState({ drag: end && { end, barred: barredFrom(end) } });
    },

    isValidConnection({ source, sourceHandle, target, targetHandle }) {
      const { drag } = useWireDrag.getState();
      const other =
        drag?.end.side === 'outputs'
          ? findEnd(bench, target, 'inputs', targetHandle)
          : findEnd(bench, source, 'outputs', sourceHandle);
      return Boolean(drag && other && !refusal(drag.end, other, drag.barred));
    },

    onConnectEnd(event, { toHandle }) {
      const { drag, moved } = useWireDrag.getState();
      useWireDrag.setState({ drag: undefined, moved: undefined });
      if (!drag) return;
      const other = toHandle && findEnd(bench, toHandle.nodeId, sideOf(toHandle.type), toHandle.id);
      if (!other) dropWire(bench, drag.end, event, moved);
      else if (other.node !== drag.end.node || other.side !== drag.end.side) join(drag.end, other, moved);
    },
  } satisfies ReactFlowProps;
}
