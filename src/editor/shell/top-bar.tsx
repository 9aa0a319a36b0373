import { FileText, PanelLeft, PanelRight, Redo2, Search, SunMoon, Undo2 } from 'lucide-react';
import { t } from '@/text';
import { Button, Shortcut, Tooltip } from '../controls';
import { LibraryMenu, SaveStatus } from '../library';
import { useDocument, useLanguage, usePreferences, useSay } from '../state';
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
      <SaveStatus />
      <CalculationStatus />
      <Button className="command-search" icon={Search} onClick={() => runCommand('commands')}>
        {say(t('Commands', 'Órdenes'))} <Shortcut keys="Mod+K" />
      </Button>
      <Button variant="primary" icon={FileText} onClick={() => runCommand('annex')}>
        {say(t('Annex', 'Anejo'))}
      </Button>
      <LanguageSwitch />
      <CommandButton id="theme" icon={SunMoon} />
      <span className="divider" />
      <CommandButton id="palette" icon={PanelLeft} aria-pressed={palette} />
      <CommandButton id="inspector" icon={PanelRight} aria-pressed={inspector} />
    </div>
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
