import { memo, useMemo } from 'react';
import type { Picture } from '@/views';
import { layoutPicture, type Scene } from '@/views/render';
import { useEngine, useSummary } from '../state';
import { SceneSvg } from './scene-svg';
import { useAnswer } from './use-answer';

const SIZE = { width: 164, height: 72 };
const BLANK: Scene = { ...SIZE, items: [] };

/** A picture that cannot be laid out leaves a blank here; the inspector says why. */
function sketch(picture: Picture): Scene {
  try {
    return layoutPicture(picture, { ...SIZE, language: 'en', thumbnail: true });
  } catch {
    return BLANK;
  }
}

/** A node's small picture. While the node has no result it keeps its room, so that the canvas stays still. */
export const Thumbnail = memo(function Thumbnail({ nodeId }: { nodeId: string }) {
  const engine = useEngine();
  const hasResult = useSummary(nodeId)?.status === 'ok';
  const { value: view, isCurrent } = useAnswer(nodeId, 'thumbnail', () => engine.thumbnail(nodeId));
  const scene = useMemo(() => (view && view.kind !== 'table' ? sketch(view) : undefined), [view]);
  if (!scene) return null;
  return (
    <div className={`thumbnail ${isCurrent ? '' : 'stale'}`}>
      <SceneSvg scene={hasResult ? scene : BLANK} />
    </div>
  );
});
