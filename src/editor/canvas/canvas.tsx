import { Background, type Node, ReactFlow, SelectionMode } from '@xyflow/react';
import { type DragEvent, type KeyboardEvent, type MouseEvent, useEffect, useMemo } from 'react';
import { t } from '@/text';
import { addNodeAt, chooseNodeToAdd } from '../actions/add';
import { useClipboardEvents } from '../actions/clipboard';
import { keepInView, LEAST_ZOOM, travelTo } from '../actions/viewport';
import { useWireDrag, wireDragHandlers } from '../actions/wire-drag';
import { useWorkbench, type Workbench } from '../actions/workbench';
import { Card } from '../card/card';
import { Frame } from '../card/frame';
import { NoteCard } from '../card/note';
import { DRAGGED_TYPE } from '../palette/node-search';
import { focusNode, select, useDocument, useSay, useSelection } from '../state';
import { CanvasTools } from './canvas-tools';
import { onEdgesChange, onNodesChange, useFlowModel } from './flow-model';
import { NODE_WIDTH } from './geometry';
import { useOpening } from './use-opening';
import { DraggedWire, WireEdge } from './wire';
import '@xyflow/react/dist/base.css';
import './canvas.css';

const NODE_TYPES = { card: Card, note: NoteCard, frame: Frame };
const EDGE_TYPES = { wire: WireEdge };
const MULTI_SELECTION_KEYS = ['Control', 'Meta', 'Shift'];

const NODE_HELP = t(
  'Enter opens the node, the arrows move it, and Delete removes it.',
  'Intro abre el nodo, las flechas lo mueven y Supr lo elimina.',
);

function onNodeClick(event: MouseEvent, { id, type }: Node): void {
  if (event.shiftKey || event.ctrlKey || event.metaKey) return;
  if (type === 'frame') return select([id]);
  // Typing in a field must not make the canvas move under the cursor.
  const onControl = event.target instanceof Element && event.target.closest('.nodrag');
  if (type === 'card' && !onControl) focusNode(id);
}

function onKeyDown({ key, target }: KeyboardEvent): void {
  if (key !== 'Enter' || !(target instanceof HTMLElement) || !target.dataset.id) return;
  if (target.matches('.react-flow__node-card')) focusNode(target.dataset.id);
  if (target.matches('.react-flow__node-frame')) select([target.dataset.id]);
}

function addingHandlers(bench: Workbench) {
  const offerNodes = (event: MouseEvent) => {
    if (!(event.target instanceof Element) || !event.target.matches('.react-flow__pane')) return;
    event.preventDefault();
    chooseNodeToAdd(bench, { x: event.clientX, y: event.clientY });
  };
  return {
    onDoubleClick: offerNodes,
    onContextMenu: offerNodes,
    onDragOver(event: DragEvent) {
      if (event.dataTransfer.types.includes(DRAGGED_TYPE)) event.preventDefault();
    },
    onDrop(event: DragEvent) {
      const description = bench.catalogue.get(event.dataTransfer.getData(DRAGGED_TYPE));
      if (!description) return;
      event.preventDefault();
      const { x, y } = bench.flow.screenToFlowPosition({ x: event.clientX, y: event.clientY });
      addNodeAt(bench, description, { x: x - NODE_WIDTH / 2, y: y - 14 });
    },
  };
}

function useFollowFocus(bench: Workbench): void {
  const focus = useSelection((state) => state.focus);
  useEffect(() => {
    if (!focus) return undefined;
    // A frame later, the inspector has taken its share of the width.
    const frame = requestAnimationFrame(() => (focus.reveal ? travelTo : keepInView)(bench, [focus.node]));
    return () => cancelAnimationFrame(frame);
  }, [bench, focus]);
}

export function Canvas() {
  const say = useSay();
  const bench = useWorkbench();
  const { nodes, edges } = useFlowModel();
  const ready = useOpening(bench);
  const opened = useDocument((state) => state.opened);
  const wiring = useWireDrag(({ drag }) => drag !== undefined);
  const handlers = useMemo(() => ({ ...wireDragHandlers(bench), ...addingHandlers(bench) }), [bench]);
  const ariaLabels = useMemo(
    () => ({
      'node.a11yDescription.default': say(NODE_HELP),
      'node.a11yDescription.keyboardDisabled': say(NODE_HELP),
      'minimap.ariaLabel': say(t('Minimap', 'Minimapa')),
    }),
    [say],
  );
  useClipboardEvents(bench);
  useFollowFocus(bench);

  return (
    <ReactFlow
      className="canvas"
      data-ready={ready}
      data-wiring={wiring}
      data-opened={opened}
      aria-label={say(t('Graph', 'Grafo'))}
      ariaLabelConfig={ariaLabels}
      nodes={nodes}
      edges={edges}
      nodeTypes={NODE_TYPES}
      edgeTypes={EDGE_TYPES}
      connectionLineComponent={DraggedWire}
      onNodesChange={onNodesChange}
      onEdgesChange={onEdgesChange}
      onNodeClick={onNodeClick}
      onKeyDown={onKeyDown}
      {...handlers}
      minZoom={LEAST_ZOOM}
      maxZoom={2}
      deleteKeyCode={null}
      multiSelectionKeyCode={MULTI_SELECTION_KEYS}
      selectionMode={SelectionMode.Partial}
      zIndexMode="manual"
      zoomOnDoubleClick={false}
      connectOnClick={false}
      edgesFocusable={false}
      connectionRadius={14}
      reconnectRadius={9}
      nodeDragThreshold={3}
    >
      <Background gap={24} size={1.2} />
      <CanvasTools />
    </ReactFlow>
  );
}
