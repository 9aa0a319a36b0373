import { Copy, Download, Ellipsis, History, Pencil, Trash2 } from 'lucide-react';
import { useState } from 'react';
import { emptyGraph } from '@/graph';
import type { GraphRecord } from '@/storage';
import { type Label, joinLabels, t } from '@/text';
import { Button, Menu, MenuItem, MenuSeparator } from '../../controls';
import { edit, useSay } from '../../state';
import { copyOf } from '../commands';
import { FIRST_EXAMPLE } from '../examples';
import { downloadGraph, downloadJson, titleOfGraph } from '../files';
import { showDialog, useLibrary } from '../store';
import type { Workspace } from '../workspace';
import { GraphCard } from './graph-card';
import { dateAndTime, nodeCount } from './wording';

/** Changes the library, then lists it again. */
export type Act = (work: (workspace: Workspace) => unknown) => void;

interface SavedProps {
  id: string;
  record: GraphRecord;
  act: Act;
}

const OPEN_NOW = t('Open now', 'Abierto');
const SPLIT = t('Copy from a second tab', 'Copia de otra pestaña');

export function SavedCard({ id, record, act }: SavedProps) {
  const say = useSay();
  const { graph, savedAt, splitFrom } = record;
  const isOpen = useLibrary(({ graphId }) => graphId === id);
  const [isRenaming, setRenaming] = useState(false);

  async function open(workspace: Workspace): Promise<void> {
    if (!isOpen) await workspace.openSaved(id);
    showDialog(undefined);
  }

  function rename(title: string): void {
    setRenaming(false);
    if (title === say(graph.title)) return;
    act(({ library }) => (isOpen ? edit((draft) => (draft.title = title)) : library.rename(id, title)));
  }

  async function remove(workspace: Workspace): Promise<void> {
    // An open graph would come back with its next edit, so it is closed first.
    if (isOpen) await workspace.openExample(FIRST_EXAMPLE, {}).catch(() => workspace.openCopy(emptyGraph()));
    await workspace.library.delete(id);
  }

  const badges = [isOpen && OPEN_NOW, splitFrom !== undefined && SPLIT].filter((badge) => badge !== false);
  const actions = `${say(t('Actions for', 'Acciones de'))} ${say(titleOfGraph(graph))}`;
  return (
    <GraphCard
      graph={graph}
      caption={joinLabels([dateAndTime(savedAt), nodeCount(graph)], ' · ')}
      badge={badges.length > 0 ? joinLabels(badges, ' · ') : undefined}
      onOpen={() => act(open)}
    >
      {isRenaming ? (
        <RenameField title={say(graph.title)} onDone={rename} />
      ) : (
        <Menu
          align="end"
          trigger={<Button className="graph-card-menu" icon={Ellipsis} aria-label={actions} />}
        >
          <MenuItem
            icon={Pencil}
            label={t('Rename', 'Cambiar el nombre')}
            onSelect={() => setRenaming(true)}
          />
          <MenuItem
            icon={Copy}
            label={t('Duplicate', 'Duplicar')}
            onSelect={() => act(({ library }) => library.add(copyOf(graph)))}
          />
          <MenuItem
            icon={Download}
            label={t('Download', 'Descargar')}
            onSelect={() => downloadGraph(graph)}
          />
          <MenuItem
            icon={History}
            label={t('Snapshots…', 'Instantáneas…')}
            onSelect={() => showDialog({ name: 'snapshots', graphId: id })}
          />
          <MenuSeparator />
          <MenuItem icon={Trash2} label={t('Delete', 'Eliminar')} onSelect={() => act(remove)} />
        </Menu>
      )}
    </GraphCard>
  );
}

/** The menu that asked for the field is still closing, and the dialog would take the focus back. */
function focusSoon(field: HTMLInputElement | null): void {
  setTimeout(() => (field?.focus(), field?.select()));
}

function RenameField({ title, onDone }: { title: string; onDone(title: string): void }) {
  const say = useSay();
  return (
    <input
      className="field-box graph-card-rename"
      aria-label={say(t('New name', 'Nuevo nombre'))}
      defaultValue={title}
      ref={focusSoon}
      onBlur={({ target }) => onDone(target.value.trim())}
      onKeyDown={({ key, currentTarget }) => key === 'Enter' && currentTarget.blur()}
    />
  );
}

export function DeletedRow({ id, record, act }: SavedProps) {
  const say = useSay();
  const [isAsking, setAsking] = useState(false);
  return (
    <li className="library-row">
      <span>
        <strong>{say(titleOfGraph(record.graph))}</strong>
        <small>{say(joinLabels([dateAndTime(record.savedAt), nodeCount(record.graph)], ' · '))}</small>
      </span>
      {isAsking ? (
        <>
          <Button variant="danger" onClick={() => act(({ library }) => library.erase(id))}>
            {say(t('Erase it and its snapshots for good', 'Borrarlo para siempre, con sus instantáneas'))}
          </Button>
          <Button onClick={() => setAsking(false)}>{say(t('Keep it', 'Conservarlo'))}</Button>
        </>
      ) : (
        <>
          <Button onClick={() => act(({ library }) => library.restore(id))}>
            {say(t('Restore', 'Recuperar'))}
          </Button>
          <Button onClick={() => setAsking(true)}>{say(t('Erase…', 'Borrar…'))}</Button>
        </>
      )}
    </li>
  );
}

export function UnreadableRow({ id, problem, act }: { id: string; problem: Label; act: Act }) {
  const say = useSay();
  async function download({ library }: Workspace): Promise<void> {
    downloadJson(`nudo-${id}.json`, JSON.stringify(await library.loadRaw(id), null, 2));
  }
  return (
    <li className="library-row">
      <span className="library-problem">{say(problem)}</span>
      <Button onClick={() => showDialog({ name: 'snapshots', graphId: id })}>
        {say(t('Snapshots…', 'Instantáneas…'))}
      </Button>
      <Button onClick={() => act(download)}>{say(t('Download the record', 'Descargar el registro'))}</Button>
    </li>
  );
}
