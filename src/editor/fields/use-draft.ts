import { type KeyboardEvent, useEffect, useId, useRef, useState } from 'react';
import type { Graph } from '@/graph';
import { edit, endGesture, redo, undo, useDocument } from '../state';

/** How long a field waits for the next key, in ms: briefly, or longer for text that looks half typed. */
export const PAUSE = { none: 0, short: 120, long: 600 };

interface Binding {
  /** What the document holds now. */
  stored: unknown;
  /** How the field shows it. */
  shown: string;
  toStored(text: string): unknown;
  write(graph: Graph, value: unknown): void;
}

interface Typed {
  text: string;
  value: unknown;
  waiting: boolean;
}

/** The text of a field while it is typed. The document follows, and one visit makes one undo step. */
export function useDraft({ stored, shown, toStored, write }: Binding) {
  const gesture = useId();
  const [typed, setTyped] = useState<Typed>();
  const { schedule, flush, cancel, isWaiting } = useDelayedWork();
  const ownsGesture = () => useDocument.getState().gesture === gesture;

  function change(text: string, pause = PAUSE.short): void {
    const value = toStored(text);
    const { opened, edits } = useDocument.getState();
    setTyped({ text, value, waiting: true });
    // A graph's first edit gives it an address of its own, which even an instant reload must find.
    schedule(edits === 0 ? PAUSE.none : pause, () => {
      if (useDocument.getState().opened === opened) edit((graph) => write(graph, value), { gesture });
      setTyped({ text, value, waiting: false });
    });
  }

  function finish(): void {
    flush();
    setTyped(undefined);
    if (ownsGesture()) endGesture();
  }

  /** False if there was nothing to take back. */
  function revert(): boolean {
    const hadChanged = isWaiting() || ownsGesture();
    cancel();
    setTyped(undefined);
    if (ownsGesture()) undo();
    return hadChanged;
  }

  function onKeyDown(event: KeyboardEvent<HTMLInputElement | HTMLTextAreaElement>): void {
    const isLine = event.currentTarget instanceof HTMLInputElement;
    const command = event.ctrlKey || event.metaKey ? event.key.toLowerCase() : undefined;
    if (event.key === 'Escape' && revert()) event.stopPropagation();
    if (event.key === 'Enter' && (isLine || command)) finish();
    // Amid a long text, the browser's own undo is the finer one.
    if ((command === 'z' || command === 'y') && (isLine || !typed)) {
      event.preventDefault();
      event.stopPropagation();
      finish();
      (command === 'y' || event.shiftKey ? redo : undo)();
    }
  }

  // A change from elsewhere, such as another tab, shows through once the typing has been stored.
  const text = typed && (typed.waiting || typed.value === stored) ? typed.text : shown;
  return { text, change, finish, onKeyDown };
}

/** One piece of work that waits, and is done at once if the field or the page goes away. */
function useDelayedWork() {
  const waiting = useRef<{ timer?: number; work(): void }>(undefined);
  const [controls] = useState(() => {
    function cancel(): void {
      window.clearTimeout(waiting.current?.timer);
      window.removeEventListener('pagehide', flush, { capture: true });
      waiting.current = undefined;
    }
    function flush(): void {
      const work = waiting.current?.work;
      cancel();
      work?.();
    }
    function schedule(pause: number, work: () => void): void {
      cancel();
      if (pause === PAUSE.none) return work();
      waiting.current = { work, timer: window.setTimeout(flush, pause) };
      window.addEventListener('pagehide', flush, { capture: true });
    }
    return { schedule, flush, cancel, isWaiting: () => waiting.current !== undefined };
  });
  useEffect(() => controls.flush, [controls]);
  return controls;
}
