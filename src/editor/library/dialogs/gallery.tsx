import { FilePlus2, FolderOpen } from 'lucide-react';
import { type ReactNode, useCallback, useEffect } from 'react';
import type { LibraryEntry } from '@/storage';
import { type Label, t } from '@/text';
import { Button } from '../../controls';
import { Dialog } from '../../controls/dialog';
import { describeError, useSay } from '../../state';
import { inWorkspace, newGraph, pickFile } from '../commands';
import { EXAMPLE_NAMES, loadExample } from '../examples';
import { showDialog, useLibrary } from '../store';
import { GraphCard } from './graph-card';
import { type Act, DeletedRow, SavedCard, UnreadableRow } from './saved-graphs';
import { useLoaded } from './use-loaded';
import { nodeCount } from './wording';
import './dialogs.css';

const close = () => showDialog(undefined);

async function listSaved(): Promise<LibraryEntry[]> {
  const { workspace } = useLibrary.getState();
  await workspace?.flush();
  return workspace?.library.list() ?? [];
}

const NONE_YET = t(
  'None yet. Edit an example, or start a new graph, and it is saved here.',
  'Todavía no hay ninguno. Edite un ejemplo, o empiece un grafo nuevo, y se guardará aquí.',
);

export default function Gallery() {
  const say = useSay();
  const library = useLibrary(({ workspace }) => workspace?.library);
  const { value: entries, failure, reload } = useLoaded(listSaved);
  useEffect(() => library?.onChangeElsewhere(reload), [library, reload]);
  const act: Act = (work) => void inWorkspace(work).then(reload);

  const readable = entries?.flatMap(({ id, record }) => (record ? [{ id, record, act }] : [])) ?? [];
  const saved = readable.filter(({ record }) => record.deletedAt === undefined);
  const deleted = readable.filter(({ record }) => record.deletedAt !== undefined);
  const unreadable = entries?.flatMap(({ id, problem }) => (problem ? [{ id, problem, act }] : [])) ?? [];

  const actions = (
    <>
      <Button icon={FolderOpen} onClick={pickFile}>
        {say(t('Open a file…', 'Abrir un archivo…'))}
      </Button>
      <Button icon={FilePlus2} variant="primary" onClick={() => newGraph().then(close)}>
        {say(t('New graph', 'Nuevo grafo'))}
      </Button>
    </>
  );

  return (
    <Dialog title={t('Gallery', 'Galería')} width={1000} actions={actions} onClose={close}>
      <div className="gallery">
        <Shelf title={t('Your graphs', 'Sus grafos')} layout="cards">
          {saved.map((props) => (
            <SavedCard key={props.id} {...props} />
          ))}
          {failure && <li className="library-note library-problem">{say(failure)}</li>}
          {entries && saved.length === 0 && <li className="library-note">{say(NONE_YET)}</li>}
        </Shelf>
        {unreadable.length > 0 && (
          <Shelf title={t('Cannot be opened', 'No se pueden abrir')} layout="rows">
            {unreadable.map((props) => (
              <UnreadableRow key={props.id} {...props} />
            ))}
          </Shelf>
        )}
        {deleted.length > 0 && (
          <Shelf title={t('Deleted', 'Eliminados')} layout="rows">
            {deleted.map((props) => (
              <DeletedRow key={props.id} {...props} />
            ))}
          </Shelf>
        )}
        <Shelf title={t('Examples', 'Ejemplos')} layout="cards">
          {EXAMPLE_NAMES.map((name) => (
            <ExampleCard key={name} name={name} />
          ))}
        </Shelf>
      </div>
    </Dialog>
  );
}

function Shelf({ title, layout, children }: { title: Label; layout: 'cards' | 'rows'; children: ReactNode }) {
  const heading = useSay()(title);
  return (
    <section aria-label={heading}>
      <h3>{heading}</h3>
      <ul className={`library-${layout}`}>{children}</ul>
    </section>
  );
}

function ExampleCard({ name }: { name: string }) {
  const say = useSay();
  const load = useCallback(() => loadExample(name), [name]);
  const { value: graph, failure } = useLoaded(load, describeError);
  if (!graph) return <li className="graph-card library-problem">{failure && `${name}: ${say(failure)}`}</li>;

  const open = () => inWorkspace((workspace) => workspace.openExample(name).then(close));
  return <GraphCard graph={graph} caption={graph.description ?? nodeCount(graph)} onOpen={open} />;
}
