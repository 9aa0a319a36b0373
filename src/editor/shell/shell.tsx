import { X } from 'lucide-react';
import { lazy, Suspense, useEffect } from 'react';
import { t } from '@/text';
import { useWorkbench } from '../actions/workbench';
import { Canvas } from '../canvas/canvas';
import { EmptyCanvas } from '../canvas/empty-canvas';
import { CheckStrip } from '../checks/check-strip';
import { ErrorBoundary, IconButton } from '../controls';
import { useLibraryCommands, useWorkspace } from '../library';
import { Palette } from '../palette/palette';
import { PickerHost } from '../picker/picker-host';
import { useDocument, usePreferences, useSay, useSelectedId } from '../state';
import { useCommands } from './command-store';
import { editorCommands } from './commands';
import { NoticeStack } from './notice-stack';
import { toggleInspector, usePanels } from './panels';
import { useShortcuts } from './shortcuts';
import { useAppearance } from './theme';
import { TopBar } from './top-bar';
import './shell.css';

const Inspector = lazy(async () => ({ default: (await import('../inspector/inspector')).Inspector }));

/** What runs for as long as the page does. It draws nothing, so its updates cost the panels nothing. */
function Services() {
  const bench = useWorkbench();
  const libraryCommands = useLibraryCommands();
  useWorkspace();
  useAppearance();
  useShortcuts();
  useEffect(() => {
    useCommands.setState({ commands: [...editorCommands(bench), ...libraryCommands] });
  }, [bench, libraryCommands]);
  return null;
}

function InspectorPanel() {
  const say = useSay();
  const selected = useSelectedId();
  const isOpen = usePanels(({ inspector }) => inspector);
  if (!isOpen) return null;
  return (
    <aside className="shell-inspector nokey" aria-label={say(t('Inspector', 'Inspector'))}>
      <ErrorBoundary resetOn={selected}>
        <Suspense>
          <Inspector />
        </Suspense>
      </ErrorBoundary>
      <IconButton
        className="inspector-close"
        icon={X}
        label={t('Close the inspector', 'Cerrar el inspector')}
        shortcut="I"
        onClick={toggleInspector}
      />
    </aside>
  );
}

export function Shell() {
  const palette = usePreferences((preferences) => preferences.palette);
  const opened = useDocument((state) => state.opened);
  return (
    <div className="shell">
      <Services />
      <header className="shell-top">
        <ErrorBoundary resetOn={opened}>
          <TopBar />
        </ErrorBoundary>
      </header>
      {palette && (
        <div className="shell-palette">
          <ErrorBoundary>
            <Palette />
          </ErrorBoundary>
        </div>
      )}
      <main className="shell-canvas">
        <ErrorBoundary resetOn={opened}>
          <Canvas />
          <EmptyCanvas />
        </ErrorBoundary>
        <NoticeStack />
      </main>
      <InspectorPanel />
      <footer className="shell-checks">
        <ErrorBoundary resetOn={opened}>
          <CheckStrip />
        </ErrorBoundary>
      </footer>
      <ErrorBoundary>
        <PickerHost />
      </ErrorBoundary>
    </div>
  );
}
