import { useEffect, useState } from 'react';
import type { Graph } from '@/graph';
import { moveItems } from '@/graph/edits';
import { arrange } from '../actions/arrange';
import { fitAll } from '../actions/viewport';
import type { Workbench } from '../actions/workbench';
import { amend, currentGraph, notifyError, useDocument } from '../state';
import { useGeometry } from './geometry';

/** Sizes arrive in bursts, as results and pictures do. */
const QUIET_MS = 90;
/** A long calculation does not keep the graph hidden. */
const PATIENCE_MS = 1500;
/** Laying out more nodes than this is too slow to repeat as they grow. */
const MOST_TO_REARRANGE = 80;

function unplacedIn({ nodes, notes = [] }: Graph): string[] {
  return [...nodes, ...notes].filter(({ position }) => !position).map(({ id }) => id);
}

/**
 * Places whatever has no position, and fits a graph that has just been opened. Nodes grow as their results arrive,
 * so it does both again until the user first touches the page. Returns whether the graph is ready to be seen.
 */
export function useOpening(bench: Workbench): boolean {
  const opened = useDocument((state) => state.opened);
  const [shown, setShown] = useState<number>();

  useEffect(() => {
    if (bench.catalogue.size === 0) return undefined;
    const listening = new AbortController();
    const { signal } = listening;
    const deadline = performance.now() + PATIENCE_MS;
    const openedUnplaced = unplacedIn(currentGraph());
    let [touched, fitted] = [false, false];
    let timer: ReturnType<typeof setTimeout>;

    async function settle() {
      const calculating = ['starting', 'running'].includes(bench.engine.getState().phase);
      if (!fitted && calculating && performance.now() < deadline) return schedule();
      const pristine = !touched && useDocument.getState().edits === 0;
      const again = pristine && openedUnplaced.length <= MOST_TO_REARRANGE ? openedUnplaced : [];
      const ids = new Set([...again, ...unplacedIn(currentGraph())]);
      if (ids.size > 0) {
        const positions = await arrange(bench, ids);
        if (signal.aborted) return;
        amend((graph) => moveItems(graph, positions));
      }
      if (pristine || !fitted) fitAll(bench, 0);
      fitted = true;
      setShown(opened);
    }

    function schedule() {
      clearTimeout(timer);
      timer = setTimeout(() => settle().catch(notifyError), QUIET_MS);
    }

    for (const gesture of ['pointerdown', 'keydown', 'wheel']) {
      addEventListener(gesture, () => (touched = fitted), { signal, capture: true, passive: true });
    }
    const stopWatchingSizes = useGeometry.subscribe(
      ({ sizes }, before) => sizes !== before.sizes && schedule(),
    );
    // Undo can bring back an item as it was before it had a place.
    const stopWatchingEdits = useDocument.subscribe(
      ({ edits }, before) => edits !== before.edits && schedule(),
    );
    schedule();
    return () => {
      listening.abort();
      clearTimeout(timer);
      stopWatchingSizes();
      stopWatchingEdits();
    };
  }, [bench, opened]);

  return shown === opened;
}
