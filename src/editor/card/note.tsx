import { type NodeProps, NodeResizeControl, ResizeControlVariant } from '@xyflow/react';
import { memo } from 'react';
import { changeNote } from '@/graph/edits';
import { t } from '@/text';
import { NODE_WIDTH } from '../canvas/geometry';
import { edit, endGesture, useDocument, useSay } from '../state';
import { startRenaming, useIsRenaming } from './renaming';
import { WordsField } from './words-field';
import './annotations.css';

function NoteView({ id }: NodeProps) {
  const say = useSay();
  const note = useDocument(({ graph }) => graph.notes?.find((candidate) => candidate.id === id));
  const editing = useIsRenaming(id);
  if (!note) return null;

  const text = say(note.text);
  // The height follows the text, so that none of it is ever cut off.
  return (
    <div
      className="note"
      style={{ width: note.size?.width ?? NODE_WIDTH }}
      onDoubleClick={() => startRenaming(id)}
    >
      {editing ? (
        <WordsField
          multiline
          label={t('Note', 'Nota')}
          words={text}
          onCommit={(typed) => edit((graph) => changeNote(graph, id, { text: typed }))}
        />
      ) : (
        <p data-empty={text === ''}>{text || say(t('Double-click to write', 'Doble clic para escribir'))}</p>
      )}
      <NodeResizeControl
        variant={ResizeControlVariant.Line}
        position="right"
        resizeDirection="horizontal"
        minWidth={120}
        onResize={(_event, { width, height }) => {
          const size = { width: Math.round(width), height: Math.round(height) };
          edit((graph) => changeNote(graph, id, { size }), { gesture: `resize ${id}` });
        }}
        onResizeEnd={endGesture}
      />
    </div>
  );
}

export const NoteCard = memo(NoteView, (a, b) => a.id === b.id);
