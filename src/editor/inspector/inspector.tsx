import { ErrorBoundary } from '../controls';
import { useDocument, useGraphNode, useSelectedId } from '../state';
import { GraphInspector } from './graph-inspector';
import { NodeInspector } from './node-inspector';
import { ResizeHandle } from './resize-handle';
import './inspector.css';

/** The selected node, or else the graph. */
export function Inspector() {
  const node = useGraphNode(useSelectedId() ?? '');
  const opened = useDocument((state) => state.opened);
  return (
    <div className="inspector nokey">
      <ResizeHandle />
      <ErrorBoundary key={JSON.stringify([opened, node?.id, node?.type])}>
        {node ? <NodeInspector node={node} /> : <GraphInspector />}
      </ErrorBoundary>
    </div>
  );
}
