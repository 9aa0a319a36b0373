import { idsOf } from '@/graph/edits';
import { t, type Text } from '@/text';
import { addNodeAt, addNoteInView, chooseNodeToAdd, frameSelection, unframeSelection } from '../actions/add';
import { arrangeAll } from '../actions/arrange';
import {
  copySelection,
  cutSelection,
  deleteSelection,
  duplicateSelection,
  pasteClipboard,
} from '../actions/clipboard';
import { compareFamily, familyOf, swapCode } from '../actions/family';
import { fitAll } from '../actions/viewport';
import { chooseWire, chooseWireToRemove } from '../actions/wiring';
import type { Workbench } from '../actions/workbench';
import { startRenaming } from '../card/renaming';
import { nodeChoices } from '../palette/node-search';
import { type Choice, openPicker } from '../picker/picker-store';
import {
  type Command,
  currentGraph,
  currentLanguage,
  focusNode,
  nodesById,
  notify,
  redo,
  select,
  setPreferences,
  titleOf,
  undo,
  usePreferences,
  useSelection,
} from '../state';
import { runCommand, useCommands } from './command-store';
import { toggleInspector } from './panels';
import { switchTheme } from './theme';

type Entry = Omit<Command, 'group'>;

function under(group: Text, entries: Entry[]): Command[] {
  return entries.map((entry) => ({ ...entry, group }));
}

const SELECT_ONE = t(
  'Select one node first: click it, or reach it with Tab and press Enter.',
  'Seleccione antes un nodo: púlselo, o llegue a él con Tab y pulse Intro.',
);

function onSelectedItem(action: (id: string) => void): () => void {
  return () => {
    const [id, ...others] = useSelection.getState().items;
    if (id === undefined || others.length > 0) notify(SELECT_ONE);
    else action(id);
  };
}

function onSelectedNode(action: (id: string) => void): () => void {
  return onSelectedItem((id) => (nodesById(currentGraph().nodes).has(id) ? action(id) : notify(SELECT_ONE)));
}

function familyCommands(bench: Workbench): Entry[] {
  const familyOfNode = (id: string) =>
    familyOf(bench.catalogue, nodesById(currentGraph().nodes).get(id)?.type);
  const onFamily = (action: (id: string) => void) =>
    onSelectedNode((id) => {
      if (familyOfNode(id).length > 1) action(id);
      else notify(t('No other node does the job of this one.', 'Ningún otro nodo hace la función de este.'));
    });
  const chooseCode = (id: string) =>
    openPicker({
      title: t('Swap for…', 'Cambiar por…'),
      choices: nodeChoices(familyOfNode(id), (description) => swapCode(id, description)),
    });
  return [
    { id: 'swap', title: t('Swap the code…', 'Cambiar de norma…'), run: onFamily(chooseCode) },
    {
      id: 'compare',
      title: t('Compare the codes', 'Comparar las normas'),
      run: onFamily((id) => compareFamily(bench, id)),
    },
  ];
}

function buildCommands(bench: Workbench): Command[] {
  return under(t('Build', 'Construir'), [
    {
      id: 'add',
      title: t('Add a node…', 'Añadir un nodo…'),
      shortcut: 'A',
      run: () => chooseNodeToAdd(bench),
    },
    {
      id: 'connect',
      title: t('Connect a port…', 'Conectar un puerto…'),
      shortcut: 'C',
      run: onSelectedNode((id) => chooseWire(bench, id)),
    },
    {
      id: 'disconnect',
      title: t('Remove a wire…', 'Quitar un cable…'),
      shortcut: 'Shift+C',
      run: onSelectedNode((id) => chooseWireToRemove(bench, id)),
    },
    ...familyCommands(bench),
    { id: 'note', title: t('Add a note', 'Añadir una nota'), shortcut: 'N', run: () => addNoteInView(bench) },
    { id: 'group', title: t('Group in a frame', 'Agrupar en un marco'), shortcut: 'G', run: frameSelection },
    { id: 'ungroup', title: t('Ungroup', 'Desagrupar'), shortcut: 'Shift+G', run: unframeSelection },
    {
      id: 'arrange',
      title: t('Lay out the graph', 'Ordenar el grafo'),
      shortcut: 'L',
      run: () => arrangeAll(bench),
    },
  ]);
}

function editCommands(bench: Workbench): Command[] {
  return under(t('Edit', 'Edición'), [
    { id: 'undo', title: t('Undo', 'Deshacer'), shortcut: 'Mod+Z', run: undo },
    { id: 'redo', title: t('Redo', 'Rehacer'), shortcut: 'Mod+Shift+Z', run: redo },
    { id: 'cut', title: t('Cut', 'Cortar'), shortcut: 'Mod+X', native: true, run: cutSelection },
    { id: 'copy', title: t('Copy', 'Copiar'), shortcut: 'Mod+C', native: true, run: copySelection },
    {
      id: 'paste',
      title: t('Paste', 'Pegar'),
      shortcut: 'Mod+V',
      native: true,
      run: () => pasteClipboard(bench),
    },
    {
      id: 'duplicate',
      title: t('Duplicate', 'Duplicar'),
      shortcut: 'Mod+D',
      run: () => duplicateSelection(bench),
    },
    { id: 'delete', title: t('Delete', 'Eliminar'), shortcut: 'Delete', run: deleteSelection },
    {
      id: 'rename',
      title: t('Rename', 'Cambiar el nombre'),
      shortcut: 'F2',
      run: onSelectedItem(startRenaming),
    },
    {
      id: 'select-all',
      title: t('Select all', 'Seleccionar todo'),
      shortcut: 'Mod+A',
      run: () => select(idsOf(currentGraph())),
    },
    {
      id: 'deselect',
      title: t('Select nothing', 'Quitar la selección'),
      shortcut: 'Escape',
      run: () => select([]),
    },
  ]);
}

function viewCommands(bench: Workbench): Command[] {
  const toggle = (name: 'palette' | 'minimap') => () =>
    setPreferences({ [name]: !usePreferences.getState()[name] });
  const goTo = () => openPicker({ title: GO_TO, choices: graphChoices(bench) });
  const switchLanguage = () => setPreferences({ language: currentLanguage() === 'es' ? 'en' : 'es' });
  return under(t('View', 'Vista'), [
    {
      id: 'commands',
      title: ALL_COMMANDS,
      shortcut: 'Mod+K',
      whileTyping: true,
      run: () => openCommandPalette(bench),
    },
    { id: 'go-to', title: t('Go to a node…', 'Ir a un nodo…'), shortcut: '/', run: goTo },
    { id: 'fit', title: t('Fit the graph', 'Encajar el grafo'), shortcut: 'F', run: () => fitAll(bench) },
    { id: 'zoom-in', title: t('Zoom in', 'Acercar'), shortcut: '+', run: () => void bench.flow.zoomIn() },
    { id: 'zoom-out', title: t('Zoom out', 'Alejar'), shortcut: '-', run: () => void bench.flow.zoomOut() },
    {
      id: 'palette',
      title: t('Show or hide the node list', 'Mostrar u ocultar la lista de nodos'),
      shortcut: 'P',
      run: toggle('palette'),
    },
    {
      id: 'inspector',
      title: t('Show or hide the inspector', 'Mostrar u ocultar el inspector'),
      shortcut: 'I',
      run: toggleInspector,
    },
    {
      id: 'minimap',
      title: t('Show or hide the minimap', 'Mostrar u ocultar el minimapa'),
      shortcut: 'M',
      run: toggle('minimap'),
    },
    { id: 'theme', title: t('Light or dark theme', 'Tema claro u oscuro'), run: switchTheme },
    { id: 'language', title: t('Cambiar a español', 'Switch to English'), run: switchLanguage },
  ]);
}

function calculationCommands({ engine }: Workbench): Command[] {
  return under(t('Calculation', 'Cálculo'), [
    { id: 'stop', title: t('Stop calculating', 'Detener el cálculo'), run: () => engine.stop() },
    { id: 'resume', title: t('Resume calculating', 'Reanudar el cálculo'), run: () => engine.resume() },
  ]);
}

export function editorCommands(bench: Workbench): Command[] {
  return [buildCommands, editCommands, viewCommands, calculationCommands].flatMap((commands) =>
    commands(bench),
  );
}

const ALL_COMMANDS = t('Commands', 'Órdenes');
const GO_TO = t('Go to a node', 'Ir a un nodo');

function graphChoices({ catalogue }: Workbench): Choice[] {
  return currentGraph().nodes.map((node) => ({
    id: `node:${node.id}`,
    label: titleOf(node, catalogue),
    words: node.id,
    detail: node.id,
    run: () => focusNode(node.id, { reveal: true }),
  }));
}

/** Lists the commands. Typing also finds the nodes that can be added, and those of the graph. */
function openCommandPalette(bench: Workbench): void {
  const commands = useCommands
    .getState()
    .commands.filter(({ id }) => id !== 'commands')
    .map(({ id, title, group, shortcut }) => ({
      id,
      label: title,
      group,
      shortcut,
      run: () => runCommand(id),
    }));
  const soughtAs = (detail: Text) => (choice: Choice) => ({ ...choice, detail, onlyWhenSought: true });
  const types = nodeChoices([...bench.catalogue.values()], (description) => addNodeAt(bench, description));
  const choices = [
    ...commands,
    ...types.map(soughtAs(t('Add a node', 'Añadir un nodo'))),
    ...graphChoices(bench).map(soughtAs(GO_TO)),
  ];
  openPicker({ title: ALL_COMMANDS, choices });
}
