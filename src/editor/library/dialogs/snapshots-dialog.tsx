import { Camera } from 'lucide-react';
import { type SubmitEvent, useCallback, useState } from 'react';
import type { Graph } from '@/graph';
import type { Snapshot } from '@/storage';
import { joinLabels, type Label, t } from '@/text';
import { both } from '@/units';
import { Button } from '../../controls';
import { Dialog } from '../../controls/dialog';
import { type Catalogue, notify, titleOf, undo, useCatalogue, useDocument, useSay } from '../../state';
import { copyOf, inWorkspace } from '../commands';
import { showDialog, useLibrary } from '../store';
import type { Workspace } from '../workspace';
import { differencesBetween, type InputDifference } from './differences';
import { useLoaded } from './use-loaded';
import { dateAndTime, nodeCount } from './wording';
import './dialogs.css';

const close = () => showDialog(undefined);

const HOW_THEY_ARE_KEPT = t(
  'A snapshot is taken every five minutes while you edit, and older ones are thinned. Those that you name are all kept.',
  'Se toma una instantánea cada cinco minutos mientras edita, y las antiguas se van espaciando. Las que llevan nombre se conservan todas.',
);

export default function SnapshotsDialog({ graphId }: { graphId: string }) {
  const say = useSay();
  const library = useLibrary(({ workspace }) => workspace?.library);
  const isOpen = useLibrary((state) => state.graphId === graphId);
  const list = useCallback(async () => library?.snapshots.list(graphId), [library, graphId]);
  const { value, failure, reload } = useLoaded(list);
  const unreadable = value?.unreadable ?? 0;

  return (
    <Dialog title={t('Snapshots', 'Instantáneas')} width={680} onClose={close}>
      <div className="snapshots">
        {isOpen && <SnapshotForm onTaken={reload} />}
        <p className="library-note">{say(HOW_THEY_ARE_KEPT)}</p>
        {failure && <p className="library-problem">{say(failure)}</p>}
        {value?.snapshots.length === 0 && <p>{say(t('There are none yet.', 'Todavía no hay ninguna.'))}</p>}
        <ul className="library-rows">
          {value?.snapshots.map((snapshot) => (
            <SnapshotRow key={snapshot.id} snapshot={snapshot} isOpen={isOpen} />
          ))}
        </ul>
        {unreadable > 0 && (
          <p className="library-problem">
            {say(t('Damaged or newer, and left as they are:', 'Dañadas o más recientes, y sin tocar:'))}{' '}
            {unreadable}
          </p>
        )}
      </div>
    </Dialog>
  );
}

function SnapshotForm({ onTaken }: { onTaken(): void }) {
  const say = useSay();
  const [name, setName] = useState('');
  function take(event: SubmitEvent): void {
    event.preventDefault();
    void inWorkspace(async (workspace) => {
      await workspace.takeSnapshot(name.trim() || say(t('Snapshot', 'Instantánea')));
      setName('');
      onTaken();
    });
  }
  return (
    <form onSubmit={take}>
      <input
        className="field-box"
        aria-label={say(t('Name of the snapshot', 'Nombre de la instantánea'))}
        placeholder={say(t('A name, such as "Sent to the client"', 'Un nombre, como «Enviado al cliente»'))}
        value={name}
        onChange={({ target }) => setName(target.value)}
      />
      <Button type="submit" variant="primary" icon={Camera}>
        {say(t('Take a snapshot', 'Tomar una instantánea'))}
      </Button>
    </form>
  );
}

const MOST_LISTED = 3;

function describeInput({ node, input, then, now }: InputDifference, catalogue: Catalogue): Label {
  const label = catalogue.get(node.type)?.inputs.find(({ name }) => name === input)?.label ?? input;
  const brief = (text: string) =>
    text.length > 24 ? `${text.slice(0, 24)}…` : text || t('default', 'por defecto');
  return both`${titleOf(node, catalogue)} · ${label}: ${brief(then)} (${t('now', 'ahora')} ${brief(now)})`;
}

function describeDifferences(snapshot: Graph, present: Graph, catalogue: Catalogue): Label[] {
  const { inputs, nodes, wires } = differencesBetween(snapshot, present);
  const counts = [
    [t('Other inputs', 'Otros datos'), inputs.length - MOST_LISTED],
    [t('Nodes that differ', 'Nodos distintos'), nodes],
    [t('Wires that differ', 'Cables distintos'), wires],
  ] as const;
  const rest = counts.filter(([, count]) => count > 0).map(([words, count]) => both`${words}: ${count}`);
  const lines = inputs.slice(0, MOST_LISTED).map((difference) => describeInput(difference, catalogue));
  if (rest.length > 0) lines.push(joinLabels(rest, ' · '));
  return lines.length > 0
    ? lines
    : [t('The same nodes, inputs and wires as now', 'Los mismos nodos, datos y cables que ahora')];
}

function SnapshotRow({
  snapshot: { name, takenAt, graph },
  isOpen,
}: {
  snapshot: Snapshot;
  isOpen: boolean;
}) {
  const say = useSay();
  const catalogue = useCatalogue();
  const present = useDocument((state) => state.graph);
  const lines = isOpen ? describeDifferences(graph, present, catalogue) : [nodeCount(graph)];

  async function goBack(workspace: Workspace): Promise<void> {
    await workspace.goBackTo(graph);
    close();
    const action = { label: t('Undo', 'Deshacer'), run: undo };
    notify(t('The graph is back at the snapshot.', 'El grafo ha vuelto a la instantánea.'), { action });
  }

  return (
    <li className="library-row">
      <span>
        {name && <strong>{name} · </strong>}
        {say(dateAndTime(takenAt))}
        {lines.map((line, index) => (
          <small key={index}>{say(line)}</small>
        ))}
      </span>
      {isOpen && (
        <Button onClick={() => inWorkspace(goBack)}>{say(t('Go back to it', 'Volver a ella'))}</Button>
      )}
      <Button onClick={() => inWorkspace((workspace) => workspace.openCopy(copyOf(graph)).then(close))}>
        {say(t('Open a copy', 'Abrir una copia'))}
      </Button>
    </li>
  );
}
