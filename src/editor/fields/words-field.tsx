import type { ComponentProps } from 'react';
import type { Graph } from '@/graph';
import { type Label, translate } from '@/text';
import { useLanguage } from '../state';
import { useDraft } from './use-draft';
import './fields.css';

interface WordsFieldProps extends Pick<
  ComponentProps<'input'>,
  'className' | 'id' | 'placeholder' | 'aria-label'
> {
  words: Label | undefined;
  write(graph: Graph, text: string): void;
  multiline?: boolean;
}

/** A title or a description. What the user types replaces both languages of an example's words. */
export function WordsField({ words, write, multiline = false, ...attributes }: WordsFieldProps) {
  const draft = useDraft({
    stored: words ?? '',
    shown: translate(words ?? '', useLanguage()),
    toStored: (text) => text.trim(),
    write: (graph, text) => write(graph, String(text)),
  });
  const Field = multiline ? 'textarea' : 'input';
  return (
    <Field
      {...attributes}
      autoComplete="off"
      spellCheck={multiline}
      value={draft.text}
      onChange={({ target }) => draft.change(target.value)}
      onBlur={draft.finish}
      onKeyDown={draft.onKeyDown}
    />
  );
}
