import { Search } from 'lucide-react';
import { type KeyboardEvent, useState } from 'react';
import { t } from '@/text';
import { addNodeAt } from '../actions/add';
import { useWorkbench } from '../actions/workbench';
import { CodeBadge } from '../card/code-badge';
import { Tooltip } from '../controls';
import type { Choice } from '../picker/picker-store';
import { inGroups, search } from '../picker/search';
import { useLanguage, useSay } from '../state';
import { DRAGGED_TYPE, nodeChoices } from './node-search';
import './palette.css';

/** The list is one stop for the Tab key; the arrows walk it. */
function walk(event: KeyboardEvent<HTMLElement>): void {
  const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
  if (!step) return;
  event.preventDefault();
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>('input, .palette-item')];
  stops[stops.findIndex((stop) => stop === document.activeElement) + step]?.focus();
}

export function Palette() {
  const say = useSay();
  const language = useLanguage();
  const bench = useWorkbench();
  const [query, setQuery] = useState('');

  const choices = nodeChoices([...bench.catalogue.values()], (description) => addNodeAt(bench, description));
  const seeking = query.trim() !== '';
  const found = search(choices, query, language);
  const runs = seeking ? [{ group: undefined, items: found }] : inGroups(found);
  const prompt = say(t('Search nodes', 'Buscar nodos'));

  function onSearchKey({ key }: KeyboardEvent) {
    if (key === 'Enter' && seeking) found.at(0)?.run();
    if (key === 'Escape' || (key === 'Enter' && found.length > 0)) setQuery('');
  }

  return (
    <nav className="palette" aria-label={say(t('Nodes', 'Nodos'))} onKeyDown={walk}>
      <label className="palette-search">
        <Search size={14} aria-hidden />
        <input
          type="search"
          aria-label={prompt}
          placeholder={prompt}
          value={query}
          onChange={(event) => setQuery(event.target.value)}
          onKeyDown={onSearchKey}
        />
      </label>
      <div className="palette-list" data-seeking={seeking}>
        {runs.map(({ group, items }) => (
          <section key={group ? say(group) : ''}>
            {group && <h2>{say(group)}</h2>}
            {items.map((choice) => (
              <PaletteItem key={choice.id} choice={choice} first={choice === found[0]} />
            ))}
          </section>
        ))}
        {seeking && found.length === 0 && (
          <p>{say(t('No node matches. Try another word.', 'Ningún nodo coincide. Pruebe otra palabra.'))}</p>
        )}
      </div>
    </nav>
  );
}

function PaletteItem({ choice, first }: { choice: Choice; first: boolean }) {
  const say = useSay();
  // Not a <button>, which Firefox will not drag.
  return (
    <Tooltip text={choice.about ?? choice.label} side="right">
      <div
        role="button"
        className="palette-item"
        tabIndex={first ? 0 : -1}
        data-type={choice.id}
        draggable
        onDragStart={({ dataTransfer }) => dataTransfer.setData(DRAGGED_TYPE, choice.id)}
        onClick={choice.run}
        onKeyDown={({ key }) => (key === 'Enter' || key === ' ') && choice.run()}
      >
        <span>{say(choice.label)}</span>
        {choice.code && <CodeBadge code={choice.code} />}
      </div>
    </Tooltip>
  );
}
