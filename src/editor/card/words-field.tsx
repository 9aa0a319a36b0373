import { type FocusEvent, type KeyboardEvent, useEffect, useRef } from 'react';
import type { Label } from '@/text';
import { useSay } from '../state';
import { stopRenaming } from './renaming';

interface WordsFieldProps {
  label: Label;
  words: string;
  multiline?: boolean;
  onCommit(words: string): void;
}

/** Edits a name or a note in place. Leaving the field keeps what was typed; Escape drops it, except in a note. */
export function WordsField({ label, words, multiline = false, onCommit }: WordsFieldProps) {
  const say = useSay();
  const field = useRef<HTMLTextAreaElement>(null);

  useEffect(() => {
    // A new item is hidden, and cannot take the focus, until it has been measured.
    let frame = 0;
    const takeFocus = () => {
      field.current?.focus({ preventScroll: true });
      if (document.activeElement !== field.current) frame = requestAnimationFrame(takeFocus);
      else if (multiline) field.current?.setSelectionRange(words.length, words.length);
      else field.current?.select();
    };
    takeFocus();
    return () => cancelAnimationFrame(frame);
  }, [multiline, words]);

  function onKeyDown(event: KeyboardEvent<HTMLTextAreaElement>) {
    const enters = event.key === 'Enter' && (!multiline || event.ctrlKey || event.metaKey);
    if (!enters && event.key !== 'Escape') return;
    event.preventDefault();
    event.stopPropagation();
    if (!enters && !multiline) event.currentTarget.value = words;
    event.currentTarget.closest<HTMLElement>('.react-flow__node')?.focus({ preventScroll: true });
  }

  function onBlur({ target }: FocusEvent<HTMLTextAreaElement>) {
    if (target.value !== words) onCommit(target.value);
    stopRenaming();
  }

  return (
    <textarea
      ref={field}
      className="words-field nodrag nopan"
      aria-label={say(label)}
      defaultValue={words}
      rows={multiline ? 4 : 1}
      onKeyDown={onKeyDown}
      onBlur={onBlur}
    />
  );
}
