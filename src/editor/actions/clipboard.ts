import { useEffect } from 'react';
import { type Graph, MOST_NODES, type Position, readGraph, writeGraph } from '@/graph';
import { type Box, boundsOf, frameRound, freePlace } from '@/graph/boxes';
import { duplicate, extract, paste, withMembers } from '@/graph/clipboard';
import { disconnect, removeItems } from '@/graph/edits';
import { Problem, t } from '@/text';
import { currentBoxes, itemBoxes, useGeometry } from '../canvas/geometry';
import { isTyping } from '../shell/shortcuts';
import { currentGraph, edit, notify, notifyError, select, useSelection } from '../state';
import { keepInView, pointInView } from './viewport';
import type { Workbench } from './workbench';

export function deleteSelection(): void {
  const { items, wires } = useSelection.getState();
  edit((graph) => {
    disconnect(graph, wires);
    removeItems(graph, items);
  });
}

function selectedFragment(): Graph | undefined {
  const { items } = useSelection.getState();
  return items.size > 0 ? extract(currentGraph(), items) : undefined;
}

function removeCutItems(): void {
  const ids = withMembers(currentGraph(), useSelection.getState().items);
  edit((graph) => removeItems(graph, ids));
}

/** The shift that takes a fragment to a free place near `wanted`, or near where it was. */
function offsetFor(fragment: Graph, wanted?: Position): Position {
  const boxes: Box[] = [...itemBoxes(fragment, useGeometry.getState()).values()];
  const bounds = fragment.groups?.length ? frameRound(boxes) : boundsOf(boxes);
  if (!bounds) return { x: 0, y: 0 };
  const place = freePlace([...currentBoxes().values()], { ...bounds, ...wanted });
  return { x: place.x - bounds.x, y: place.y - bounds.y };
}

function insert(bench: Workbench, fragment: Graph, how: typeof paste, wanted?: Position): void {
  if (currentGraph().nodes.length + fragment.nodes.length > MOST_NODES) {
    throw new Problem(
      t(
        'That would take the graph over the limit of 10,000 nodes. Use a new graph.',
        'El grafo superaría el límite de 10 000 nodos. Use un grafo nuevo.',
      ),
    );
  }
  const offset = offsetFor(fragment, wanted);
  const ids = [...edit((graph) => how(graph, fragment, offset)).values()];
  select(ids);
  keepInView(bench, ids);
}

export function duplicateSelection(bench: Workbench): void {
  const fragment = selectedFragment();
  if (fragment) insert(bench, fragment, duplicate);
}

const NOTHING_TO_PASTE = t(
  'The clipboard holds no nodes. Select some, here or in another tab, and copy them.',
  'El portapapeles no contiene nodos. Seleccione algunos, aquí o en otra pestaña, y cópielos.',
);

const KP_DIFFERS = t(
  'These nodes come from a graph with another value for 1 kp. Forces typed in kp, kg or t now follow this graph.',
  'Estos nodos vienen de un grafo con otro valor de 1 kp. Las fuerzas escritas en kp, kg o t siguen ahora el de este grafo.',
);

async function pasteText(bench: Workbench, text: string, at?: Position): Promise<void> {
  if (!text.trimStart().startsWith('{')) return notify(NOTHING_TO_PASTE);
  const fragment = await bench.engine.migrate(readGraph(text));
  insert(bench, fragment, paste, at ? bench.flow.screenToFlowPosition(at) : pointInView(bench, 0.2, 0.2));
  const kpOf = ({ settings }: Graph) => settings?.newtonsPerKp ?? 9.80665;
  if (kpOf(fragment) !== kpOf(currentGraph())) notify(KP_DIFFERS, { level: 'warning', lasting: true });
}

async function withClipboard<Result>(action: (clipboard: Clipboard) => Promise<Result>): Promise<Result> {
  try {
    return await action(navigator.clipboard);
  } catch {
    throw new Problem(
      t(
        'The browser does not let a menu use the clipboard. Use the keys: Ctrl+C, Ctrl+X and Ctrl+V.',
        'El navegador no deja que un menú use el portapapeles. Use las teclas: Ctrl+C, Ctrl+X y Ctrl+V.',
      ),
    );
  }
}

export async function copySelection(): Promise<void> {
  const fragment = selectedFragment();
  if (fragment) await withClipboard((clipboard) => clipboard.writeText(writeGraph(fragment)));
}

export async function cutSelection(): Promise<void> {
  await copySelection();
  removeCutItems();
}

export async function pasteClipboard(bench: Workbench): Promise<void> {
  await pasteText(bench, await withClipboard((clipboard) => clipboard.readText()));
}

/** The keys go by the browser's own clipboard events, which need no permission. The text is a graph file. */
export function useClipboardEvents(bench: Workbench): void {
  useEffect(() => {
    let pointer: Position | undefined;
    const trackPointer = ({ target, clientX, clientY }: PointerEvent) => {
      const onCanvas = target instanceof Element && target.closest('.react-flow__pane');
      pointer = onCanvas ? { x: clientX, y: clientY } : undefined;
    };
    const copy = (event: ClipboardEvent) => {
      if (isTyping(document.activeElement) || getSelection()?.toString()) return;
      const fragment = selectedFragment();
      if (!fragment || !event.clipboardData) return;
      event.preventDefault();
      event.clipboardData.setData('text/plain', writeGraph(fragment));
      if (event.type === 'cut') removeCutItems();
    };
    const onPaste = (event: ClipboardEvent) => {
      if (isTyping(document.activeElement)) return;
      event.preventDefault();
      pasteText(bench, event.clipboardData?.getData('text/plain') ?? '', pointer).catch(notifyError);
    };

    const listening = new AbortController();
    const { signal } = listening;
    document.addEventListener('pointermove', trackPointer, { signal });
    document.addEventListener('copy', copy, { signal });
    document.addEventListener('cut', copy, { signal });
    document.addEventListener('paste', onPaste, { signal });
    return () => listening.abort();
  }, [bench]);
}
