import { useEffect } from 'react';
import { Journal, Library } from '@/storage';
import { useDocument, useEngine, useSay } from '../state';
import { titleOfGraph } from './files';
import { showDialog, useLibrary } from './store';
import { Workspace } from './workspace';

/** Opens the first graph and keeps the work saved. Call it once; true as soon as a graph is open. */
export function useWorkspace(): boolean {
  const engine = useEngine();
  const title = useSay()(useDocument(({ graph }) => titleOfGraph(graph)));

  useEffect(() => {
    const workspace = new Workspace(new Library(), new Journal(), (graph) => engine.migrate(graph));
    const listening = new AbortController();
    guardAgainstClosing(workspace, listening.signal);
    takeDroppedFiles(workspace, listening.signal);
    void workspace.start();
    return () => {
      listening.abort();
      workspace.close();
    };
  }, [engine]);

  useEffect(() => {
    document.title = `${title} · Nudo`;
  }, [title]);

  return useLibrary(({ workspace }) => workspace !== undefined);
}

function guardAgainstClosing(workspace: Workspace, signal: AbortSignal): void {
  const onVisibility = () => (document.hidden ? workspace.secure() : void workspace.follow());
  document.addEventListener('visibilitychange', onVisibility, { signal });
  window.addEventListener('pagehide', () => workspace.secure(), { signal });
  window.addEventListener('beforeunload', (event) => workspace.secure() || event.preventDefault(), {
    signal,
  });
}

function takeDroppedFiles(workspace: Workspace, signal: AbortSignal): void {
  // In the capture phase, so that the canvas does not take a file for a node.
  const onFiles = (type: 'dragover' | 'dragleave' | 'drop', handle: (event: DragEvent) => void) => {
    const listener = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      handle(event);
    };
    window.addEventListener(type, listener, { signal, capture: true });
  };

  onFiles('dragover', () => useLibrary.setState({ isDropping: true }));
  onFiles('dragleave', ({ relatedTarget }) => useLibrary.setState({ isDropping: relatedTarget !== null }));
  onFiles('drop', ({ dataTransfer }) => {
    useLibrary.setState({ isDropping: false });
    showDialog(undefined);
    void workspace.openFiles([...(dataTransfer?.files ?? [])]);
  });
}
