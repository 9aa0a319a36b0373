import { useEffect, useRef, useState } from 'react';
import type { Sketch, Stroke } from '@/engine';
import { findNode, setInput } from '@/graph/edits';
import type { Label } from '@/text';
import { currentGraph, describeError, edit, notifyError, useEngine, useGraphNode } from '../state';

/** A node's inputs as a sketch at some depth, and the way to draw on it. Each stroke is one undo step. */
export function useSketch(nodeId: string, depth: number) {
  const engine = useEngine();
  const { type = '', inputs } = useGraphNode(nodeId) ?? {};
  const [shown, setShown] = useState<{ sketch?: Sketch; failure?: Label }>({});
  const strokes = useRef(Promise.resolve());

  useEffect(() => {
    let wanted = true;
    engine.sketch(type, inputs ?? {}, { depth }).then(
      (sketch) => wanted && setShown({ sketch }),
      (error: unknown) => wanted && setShown({ failure: describeError(error) }),
    );
    return () => void (wanted = false);
  }, [engine, type, inputs, depth]);

  async function apply(stroke: Stroke): Promise<void> {
    const drawn = await engine.sketch(type, findNode(currentGraph(), nodeId)?.inputs ?? {}, {
      depth,
      stroke,
    });
    edit((graph) =>
      Object.entries(drawn?.inputs ?? {}).forEach(([input, value]) => setInput(graph, nodeId, input, value)),
    );
  }

  // In turn, so that a quick hand draws on what its last stroke left.
  const draw = (stroke: Stroke) =>
    void (strokes.current = strokes.current.then(() => apply(stroke)).catch(notifyError));
  return { ...shown, draw };
}
