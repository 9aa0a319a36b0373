import { Command } from 'cmdk';
import { Search } from 'lucide-react';
import * as Dialog from 'radix-ui/dialog';
import { type CSSProperties, useState } from 'react';
import type { Position } from '@/graph';
import { t } from '@/text';
import { CodeBadge } from '../card/code-badge';
import { Shortcut } from '../controls';
import { useLanguage, useSay } from '../state';
import { SymbolText } from '@/editor/views/symbol-text';
import { type Choice, closePicker, type PickerRequest } from './picker-store';
import { inGroups, search } from './search';
import './picker.css';

const MOST_SHOWN = 200;
const POPUP = { width: 340, height: 340, margin: 8 };

function placeAt({ x, y }: Position): CSSProperties {
  const { width, height, margin } = POPUP;
  return {
    left: Math.max(Math.min(x, innerWidth - width - margin), margin),
    top: Math.max(Math.min(y - 16, innerHeight - height - margin), margin),
    width,
    maxHeight: height,
  };
}

export default function Picker({ request: { title, choices, at } }: { request: PickerRequest }) {
  const say = useSay();
  const language = useLanguage();
  const [query, setQuery] = useState('');
  const seeking = query.trim() !== '';
  const found = seeking
    ? search(choices, query, language)
    : choices.filter((choice) => !choice.onlyWhenSought);
  const shown = found.slice(0, MOST_SHOWN);
  const runs = seeking ? [{ group: undefined, items: shown }] : inGroups(shown);

  // Not modal: a choice may move the focus itself, and a trap would pull it back.
  return (
    <Dialog.Root open modal={false} onOpenChange={closePicker}>
      <Dialog.Portal>
        <Dialog.Content
          className="picker nokey"
          data-centred={!at}
          style={at && placeAt(at)}
          aria-describedby={undefined}
          onCloseAutoFocus={(event) => event.preventDefault()}
          onFocusOutside={(event) => event.preventDefault()}
        >
          <Dialog.Title className="picker-title">{say(title)}</Dialog.Title>
          <Command shouldFilter={false} loop vimBindings={false} label={say(title)}>
            <div className="picker-search">
              <Search size={15} aria-hidden />
              <Command.Input
                value={query}
                onValueChange={setQuery}
                placeholder={say(t('Search', 'Buscar'))}
              />
            </div>
            <Command.List label={say(title)}>
              <Command.Empty>{say(t('Nothing fits.', 'No hay nada que encaje.'))}</Command.Empty>
              {runs.map(({ group, items }, index) => (
                <Command.Group key={index} heading={group && say(group)}>
                  {items.map((choice) => (
                    <Row key={choice.id} choice={choice} withGroup={seeking} />
                  ))}
                </Command.Group>
              ))}
            </Command.List>
          </Command>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}

function Row({ choice, withGroup }: { choice: Choice; withGroup: boolean }) {
  const say = useSay();
  const aside = choice.detail ?? (withGroup ? choice.group : undefined);
  const choose = () => {
    closePicker();
    choice.run();
  };
  return (
    <Command.Item value={choice.id} onSelect={choose}>
      <span className="picker-label">
        {say(choice.label)} {choice.symbol && <SymbolText symbol={choice.symbol} />}
      </span>
      {choice.code && <CodeBadge code={choice.code} />}
      {aside && <small className="ellipsis">{say(aside)}</small>}
      {choice.shortcut && <Shortcut keys={choice.shortcut} />}
    </Command.Item>
  );
}
