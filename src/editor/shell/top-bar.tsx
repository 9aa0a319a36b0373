import { PanelLeft, PanelRight, Redo2, Search, SunMoon, Undo2 } from 'lucide-react';
import { type KeyboardEvent, useEffect } from 'react';
import { t } from '@/text';
import { Button, Shortcut, Tooltip } from '../controls';
import { LibraryMenu, SaveStatus } from '../library';
import { edit, endGesture, useDocument, useLanguage, usePreferences, useSay } from '../state';
import { CalculationStatus } from './calculation-status';
import { CommandButton } from './command-button';
import { runCommand, useCommand } from './command-store';
import { usePanels } from './panels';

export function TopBar() {
  const say = useSay();
  const canUndo = useDocument(({ past }) => past.length > 0);
  const canRedo = useDocument(({ future }) => future.length > 0);
  const palette = usePreferences((preferences) => preferences.palette);
  const inspector = usePanels((panels) => panels.inspector);
  return (
    <div className="top-bar">
      <h1 className="brand">
        <img src="./favicon.svg" alt="" width={20} height={20} />
        Nudo
      </h1>
      <LibraryMenu />
      <span className="divider" />
      <CommandButton id="undo" icon={Undo2} disabled={!canUndo} />
      <CommandButton id="redo" icon={Redo2} disabled={!canRedo} />
      <span className="divider" />
      <GraphTitle />
      <SaveStatus />
      <CalculationStatus />
      <Button className="command-search" icon={Search} onClick={() => runCommand('commands')}>
        {say(t('Commands', 'Órdenes'))} <Shortcut keys="Mod+K" />
      </Button>
      <LanguageSwitch />
      <CommandButton id="theme" icon={SunMoon} />
      <span className="divider" />
      <CommandButton id="palette" icon={PanelLeft} aria-pressed={palette} />
      <CommandButton id="inspector" icon={PanelRight} aria-pressed={inspector} />
    </div>
  );
}

function leaveOnEnter({ key, currentTarget }: KeyboardEvent<HTMLInputElement>): void {
  if (key === 'Enter' || key === 'Escape') currentTarget.blur();
}

function GraphTitle() {
  const say = useSay();
  const title = say(useDocument(({ graph }) => graph.title));
  useEffect(() => {
    document.title = title ? `${title} · Nudo` : 'Nudo';
  }, [title]);

  return (
    <input
      className="graph-title"
      aria-label={say(t('Title of the graph', 'Título del grafo'))}
      placeholder={say(t('Untitled', 'Sin título'))}
      value={title}
      spellCheck={false}
      onChange={({ target }) => edit((graph) => (graph.title = target.value), { gesture: 'title' })}
      onBlur={endGesture}
      onKeyDown={leaveOnEnter}
    />
  );
}

function LanguageSwitch() {
  const language = useLanguage();
  const title = useCommand('language')?.title ?? '';
  const say = useSay();
  return (
    <Tooltip text={title}>
      <Button
        variant="quiet"
        className="language-switch"
        aria-label={say(title)}
        onClick={() => runCommand('language')}
      >
        <span data-current={language === 'es'}>ES</span>
        <span data-current={language === 'en'}>EN</span>
      </Button>
    </Tooltip>
  );
}
