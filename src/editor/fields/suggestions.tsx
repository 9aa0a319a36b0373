import * as Popover from 'radix-ui/popover';
import { type KeyboardEvent, useId, useRef, useState } from 'react';
import type { Suggestion } from '@/engine';
import { useEngine, useSay } from '../state';
import type { ControlProps } from './control';

const NONE = -1;

/** The completions of a text field. The cursor stays in the field while the arrows move through them. */
export function useSuggestions(
  nodeId: string,
  input: ControlProps<'text'>['input'],
  onPick: (value: string) => void,
) {
  const engine = useEngine();
  const id = useId();
  const [{ options, active }, setList] = useState({ options: [] as Suggestion[], active: NONE });
  const latestQuestion = useRef(0);
  const isOpen = options.length > 0;

  function ask(query: string): void {
    if (!input.suggests) return;
    const question = ++latestQuestion.current;
    const show = (found: Suggestion[]) => {
      if (question === latestQuestion.current) setList({ options: found, active: NONE });
    };
    // Without its list the field still takes typing, and the node reports what is wrong.
    engine.suggest(nodeId, input.name, query).then(show, () => show([]));
  }

  function close(): void {
    latestQuestion.current++;
    setList({ options: [], active: NONE });
  }

  function pick(index: number): void {
    close();
    onPick(options[index].value);
  }

  function takesKey(event: KeyboardEvent<HTMLInputElement>): boolean {
    const { key } = event;
    if (key === 'ArrowDown' && !isOpen && input.suggests) ask(event.currentTarget.value);
    else if (key === 'ArrowDown' && isOpen) setList({ options, active: (active + 1) % options.length });
    else if (key === 'ArrowUp' && isOpen)
      setList({ options, active: (active > 0 ? active : options.length) - 1 });
    else if (key === 'Enter' && active !== NONE) pick(active);
    else if (key === 'Escape' && isOpen) close();
    else {
      if (key === 'Enter') close();
      return false;
    }
    event.preventDefault();
    event.stopPropagation();
    return true;
  }

  const combobox = {
    role: 'combobox',
    'aria-autocomplete': 'list' as const,
    'aria-expanded': isOpen,
    'aria-controls': isOpen ? id : undefined,
    'aria-activedescendant': active === NONE ? undefined : `${id}-${active}`,
  };
  const attributes = input.suggests ? combobox : {};
  return { id, label: input.label, options, active, isOpen, attributes, ask, close, pick, takesKey };
}

const keepFocus = (event: { preventDefault(): void }) => event.preventDefault();
const keepInView = (element: HTMLElement | null) => void element?.scrollIntoView({ block: 'nearest' });

export function SuggestionList({ list }: { list: ReturnType<typeof useSuggestions> }) {
  const say = useSay();
  return (
    <Popover.Portal>
      <Popover.Content
        id={list.id}
        role="listbox"
        aria-label={say(list.label)}
        className="menu suggestions"
        align="start"
        sideOffset={3}
        collisionPadding={8}
        onOpenAutoFocus={keepFocus}
        onCloseAutoFocus={keepFocus}
        onMouseDown={keepFocus}
        onClick={(event) => event.stopPropagation()}
      >
        {list.options.map(({ value, detail }, index) => (
          <div
            key={index}
            id={`${list.id}-${index}`}
            role="option"
            className="suggestion"
            aria-selected={index === list.active}
            ref={index === list.active ? keepInView : undefined}
            onClick={() => list.pick(index)}
          >
            <span>{value}</span>
            {detail && <small>{say(detail)}</small>}
          </div>
        ))}
      </Popover.Content>
    </Popover.Portal>
  );
}
