import { Command } from 'cmdk';
import { ChevronDown, ChevronLeft, ChevronRight } from 'lucide-react';
import * as Popover from 'radix-ui/popover';
import { useState } from 'react';
import type { Option } from '@/engine';
import { foldForSearch, t } from '@/text';
import { IconButton } from '../controls';
import { useSay } from '../state';

interface PickerProps {
  choices: readonly Option[];
  value: string;
  onChange(value: string): void;
}

const MOST_LISTED = 150;

/** One of a view's variants, which may be hundreds of combinations: step through them, or search. */
export function ChoicePicker({ choices, value, onChange }: PickerProps) {
  const say = useSay();
  const [isOpen, setOpen] = useState(false);
  const index = choices.findIndex((choice) => choice.value === value);
  const step = (by: number) => onChange(choices[(index + by + choices.length) % choices.length].value);
  const label = say(choices[index].label);

  function pick(picked: string): void {
    setOpen(false);
    onChange(picked);
  }

  return (
    <div className="choice-picker">
      <Popover.Root open={isOpen} onOpenChange={setOpen} modal>
        <Popover.Trigger className="field-box choice-picker-value" title={label}>
          <span className="ellipsis">{label}</span>
          <small>
            {index + 1}/{choices.length}
          </small>
          <ChevronDown size={13} aria-hidden />
        </Popover.Trigger>
        <Popover.Portal>
          <Popover.Content
            className="menu choice-list nokey"
            align="start"
            sideOffset={3}
            collisionPadding={8}
          >
            <ChoiceList choices={choices} value={value} onChange={pick} />
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
      <IconButton icon={ChevronLeft} label={t('Previous', 'Anterior')} onClick={() => step(-1)} />
      <IconButton icon={ChevronRight} label={t('Next', 'Siguiente')} onClick={() => step(1)} />
    </div>
  );
}

/** Either decimal mark finds a factor. */
const searchable = (words: string) => foldForSearch(words).replaceAll(',', '.');

function ChoiceList({ choices, value, onChange }: PickerProps) {
  const say = useSay();
  const [query, setQuery] = useState('');
  const words = searchable(query).split(/\s+/);
  const found = choices.filter(({ label }) => words.every((word) => searchable(say(label)).includes(word)));
  const unlisted = found.length - MOST_LISTED;
  const search = say(t('Search', 'Buscar'));

  return (
    <Command shouldFilter={false} label={search}>
      <Command.Input className="field-box" placeholder={search} value={query} onValueChange={setQuery} />
      <Command.List label={say(t('Choices', 'Opciones'))}>
        {found.slice(0, MOST_LISTED).map((choice) => (
          <Command.Item
            key={choice.value}
            value={`choice ${choice.value}`}
            className="suggestion"
            data-current={choice.value === value}
            onSelect={() => onChange(choice.value)}
          >
            {say(choice.label)}
          </Command.Item>
        ))}
      </Command.List>
      {found.length === 0 && <p>{say(t('Nothing matches.', 'No hay coincidencias.'))}</p>}
      {unlisted > 0 && (
        <p>
          {say(
            t(`${unlisted} more: type to narrow the list.`, `${unlisted} más: escriba para acotar la lista.`),
          )}
        </p>
      )}
    </Command>
  );
}
