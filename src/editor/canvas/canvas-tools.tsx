import { MiniMap, type Node, Panel, useViewportStore } from '@xyflow/react';
import { Group, Maximize, Minus, Network, Plus, StickyNote } from 'lucide-react';
import { memo, useMemo } from 'react';
import { boundsOf, contains } from '@/graph/boxes';
import { t } from '@/text';
import { CommandButton } from '../shell/command-button';
import { useDocument, usePreferences, useSay } from '../state';
import { itemBoxes, useGeometry } from './geometry';

export const CanvasTools = memo(function CanvasTools() {
  return (
    <>
      <Panel position="bottom-left" className="canvas-tools">
        <CommandButton id="zoom-out" icon={Minus} />
        <ZoomLevel />
        <CommandButton id="zoom-in" icon={Plus} />
        <CommandButton id="fit" icon={Maximize} />
        <span className="divider" />
        <CommandButton id="arrange" icon={Network} className="turned" />
        <CommandButton id="note" icon={StickyNote} />
        <CommandButton id="group" icon={Group} />
      </Panel>
      <Overview />
    </>
  );
});

function ZoomLevel() {
  const percent = useViewportStore(({ transform }) => Math.round(transform[2] * 100));
  return (
    <span className="zoom-level" title={useSay()(t('Zoom', 'Escala'))}>
      {percent} %
    </span>
  );
}

const classOf = ({ type }: Node) => `minimap-${type}`;
const MINIMAP_SIZE = { width: 150, height: 90 };

/** The minimap appears only when part of the graph is out of view, so it never covers a fitted graph. */
function Overview() {
  const wanted = usePreferences(({ minimap }) => minimap);
  const graph = useDocument((state) => state.graph);
  const sizes = useGeometry((state) => state.sizes);
  const bounds = useMemo(
    () => boundsOf(itemBoxes(graph, { sizes, dragged: new Map() }).values()),
    [graph, sizes],
  );
  const allInView = useViewportStore(({ transform: [x, y, zoom], width, height }) => {
    const view = { x: -x / zoom, y: -y / zoom, width: width / zoom, height: height / zoom };
    return !bounds || contains(view, bounds);
  });
  if (!wanted || allInView) return null;
  return <MiniMap pannable zoomable nodeClassName={classOf} nodeBorderRadius={8} style={MINIMAP_SIZE} />;
}
