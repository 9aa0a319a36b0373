import type { NodeProps } from '@xyflow/react';
import { memo } from 'react';
import { renameGroup } from '@/graph/edits';
import { t } from '@/text';
import { edit, useDocument, useSay } from '../state';
import { startRenaming, useIsRenaming } from './renaming';
import { WordsField } from './words-field';
import './annotations.css';

function FrameView({ id }: NodeProps) {
  const say = useSay();
  const title = say(useDocument(({ graph }) => graph.groups?.find((group) => group.id === id)?.title ?? ''));
  const editing = useIsRenaming(id);
  return (
    <div className="frame">
      <div className="frame-title" onDoubleClick={() => startRenaming(id)}>
        {editing ? (
          <WordsField
            label={t('Name of the group', 'Nombre del grupo')}
            words={title}
            onCommit={(typed) => edit((graph) => renameGroup(graph, id, typed))}
          />
        ) : (
          <span className="ellipsis">{title}</span>
        )}
      </div>
    </div>
  );
}

export const Frame = memo(FrameView, (a, b) => a.id === b.id);
