import type { NodeDescription } from '@/engine/describe';
import type { Position } from '@/graph';
import { boundsOf, freePlace } from '@/graph/boxes';
import { addGroup, addNode, addNote, leaveGroups } from '@/graph/edits';
import { t } from '@/text';
import { boxesOf, currentBoxes, USUAL_SIZE } from '../canvas/geometry';
import { startRenaming } from '../card/renaming';
import { nodeChoices } from '../palette/node-search';
import { openPicker } from '../picker/picker-store';
import { edit, focusNode, notify, select, useSelection } from '../state';
import { keepInView, pointInView } from './viewport';
import type { Workbench } from './workbench';

export const COLUMN_GAP = 48;

/** A free place to the right of the selection, since a calculation grows that way, or else in view. */
export function nextPlace(bench: Workbench): Position {
  const selected = boundsOf(boxesOf(useSelection.getState().items));
  const wanted = selected
    ? { x: selected.x + selected.width + COLUMN_GAP, y: selected.y }
    : pointInView(bench, 0.06, 0.25);
  return freePlace([...currentBoxes().values()], { ...wanted, ...USUAL_SIZE });
}

export function addNodeAt(bench: Workbench, description: NodeDescription, place = nextPlace(bench)): void {
  focusNode(edit((graph) => addNode(graph, description, place)));
}

/** `at` is a point of the window: the list opens there, and the node goes there. */
export function chooseNodeToAdd(bench: Workbench, at?: Position): void {
  const place = at && bench.flow.screenToFlowPosition(at);
  openPicker({
    title: t('Add a node', 'Añadir un nodo'),
    at,
    choices: nodeChoices([...bench.catalogue.values()], (description) =>
      addNodeAt(bench, description, place),
    ),
  });
}

export function addNoteInView(bench: Workbench): void {
  const place = nextPlace(bench);
  const id = edit((graph) => addNote(graph, '', place));
  select([id]);
  startRenaming(id);
  keepInView(bench, [id]);
}

export function frameSelection(): void {
  const id = edit((graph) => addGroup(graph, t('Group', 'Grupo'), useSelection.getState().items));
  if (id === undefined) {
    return notify(
      t(
        'Select the nodes to frame first: hold Shift and drag round them.',
        'Seleccione antes los nodos que agrupar: arrastre a su alrededor con Mayús pulsada.',
      ),
    );
  }
  select([id]);
  startRenaming(id);
}

export function unframeSelection(): void {
  const { items } = useSelection.getState();
  edit((graph) => {
    const frames = (graph.groups ?? []).filter(({ id }) => items.has(id));
    leaveGroups(graph, new Set([...items, ...frames.flatMap(({ members }) => members)]));
  });
}
