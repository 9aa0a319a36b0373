import { ChevronDown } from 'lucide-react';
import { type ChangeEvent, lazy, Suspense } from 'react';
import { createPortal } from 'react-dom';
import { t } from '@/text';
import { Button, ErrorBoundary, Menu, MenuItem } from '../controls';
import { WordsField } from '../fields/words-field';
import { useDocument, useSay } from '../state';
import { FILE, FILE_PICKER_ID, inWorkspace, LIBRARY_COMMANDS } from './commands';
import { UNTITLED } from './files';
import { showDialog, useLibrary } from './store';
import './library.css';

const AnnexDialog = lazy(() => import('../annex/annex-dialog'));
const Gallery = lazy(() => import('./dialogs/gallery'));
const SnapshotsDialog = lazy(() => import('./dialogs/snapshots-dialog'));

function openPicked({ target }: ChangeEvent<HTMLInputElement>): void {
  const files = [...(target.files ?? [])];
  // Otherwise the same file, once mended, could not be picked again.
  target.value = '';
  showDialog(undefined);
  void inWorkspace((workspace) => workspace.openFiles(files));
}

/** The File menu, the open graph's title, and the dialogs that the library's commands open. */
export function LibraryMenu() {
  const say = useSay();
  const title = useDocument(({ graph }) => graph.title);
  const dialog = useLibrary((state) => state.dialog);
  const trigger = (
    <Button variant="quiet">
      {say(FILE)}
      <ChevronDown size={13} aria-hidden />
    </Button>
  );

  return (
    <div className="library-menu">
      <Menu trigger={trigger}>
        {LIBRARY_COMMANDS.map(({ id, title: label, icon, shortcut, run }) => (
          <MenuItem key={id} label={label} icon={icon} shortcut={shortcut} onSelect={run} />
        ))}
      </Menu>
      <WordsField
        className="graph-title"
        aria-label={say(t('Title of the graph', 'Título del grafo'))}
        placeholder={say(UNTITLED)}
        words={title}
        write={(graph, text) => (graph.title = text)}
      />
      <input
        id={FILE_PICKER_ID}
        type="file"
        accept=".json,application/json"
        multiple
        hidden
        onChange={openPicked}
      />
      <ErrorBoundary resetOn={dialog}>
        <Suspense>
          {dialog?.name === 'gallery' && <Gallery />}
          {dialog?.name === 'annex' && <AnnexDialog />}
          {dialog?.name === 'snapshots' && <SnapshotsDialog graphId={dialog.graphId} />}
        </Suspense>
      </ErrorBoundary>
      <DropHint />
    </div>
  );
}

function DropHint() {
  const say = useSay();
  if (!useLibrary(({ isDropping }) => isDropping)) return null;
  const words = t(
    'Drop the file to open it as a new graph',
    'Suelte el archivo para abrirlo como un grafo nuevo',
  );
  return createPortal(<div className="drop-hint">{say(words)}</div>, document.body);
}
