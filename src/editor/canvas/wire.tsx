import { BaseEdge, type ConnectionLineComponentProps, type EdgeProps } from '@xyflow/react';
import { memo } from 'react';
import { create } from 'zustand';
import type { Box } from '@/graph/boxes';
import { useWireDrag } from '../actions/wire-drag';
import { colourOf, shadeOf } from '../card/ports';
import { useIsTrailWire } from '../origin/trail';
import { currentGraph, useDocument, usePorts, useSelection } from '../state';
import { itemBoxes, useGeometry } from './geometry';
import { laneFor, wirePath } from './route';

/** The nodes at rest. Wires are routed round them again after a drag, not during it. */
const useObstacles = create<{ boxes: Box[] }>(() => ({ boxes: [] }));

function refreshObstacles(): void {
  const geometry = useGeometry.getState();
  if (geometry.dragged.size > 0) return;
  useObstacles.setState({ boxes: [...itemBoxes(currentGraph(), geometry).values()] });
}

useGeometry.subscribe(refreshObstacles);
useDocument.subscribe(({ graph }, before) => {
  const placeOf = (index: number) => before.graph.nodes[index]?.position;
  const moved = graph.nodes.some(({ position }, index) => position !== placeOf(index));
  if (moved || graph.nodes.length !== before.graph.nodes.length || graph.notes !== before.graph.notes) {
    refreshObstacles();
  }
});

/** Wires from one port share a lane, like a bus; those from different ports mostly do not. */
function spacingOf(address: string): number {
  let sum = 0;
  for (const character of address) sum += character.charCodeAt(0);
  return (sum % 4) * 4;
}

export const WireEdge = memo(function WireEdge(props: EdgeProps) {
  const { source, target, sourceHandleId } = props;
  const [from, to] = [
    { x: props.sourceX, y: props.sourceY },
    { x: props.targetX, y: props.targetY },
  ];
  const output = usePorts(source)?.outputs.find(({ name }) => name === sourceHandleId);
  const lane = useObstacles(({ boxes }) =>
    laneFor(from, to, boxes, spacingOf(`${source}.${sourceHandleId}`)),
  );
  const isOnTrail = useIsTrailWire(source, target);
  const touchesSelection = useSelection(({ items }) => items.has(source) || items.has(target));
  return (
    <BaseEdge
      path={wirePath(from, to, lane)}
      className="wire"
      data-on-trail={isOnTrail}
      data-lit={touchesSelection}
      data-unknown={!output}
      interactionWidth={12}
      style={{ stroke: shadeOf(colourOf(output)) }}
    />
  );
});

export function DraggedWire({ fromX, fromY, toX, toY, fromHandle }: ConnectionLineComponentProps) {
  const port = useWireDrag(({ drag }) => drag?.end.port);
  const [held, loose] = [
    { x: fromX, y: fromY },
    { x: toX, y: toY },
  ];
  const path = fromHandle.type === 'source' ? wirePath(held, loose) : wirePath(loose, held);
  return <path className="wire wire-dragged" d={path} style={{ stroke: shadeOf(colourOf(port)) }} />;
}
