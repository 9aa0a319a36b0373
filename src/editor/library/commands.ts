import {
  Copy,
  Download,
  FilePlus2,
  FileText,
  FolderOpen,
  History,
  LayoutGrid,
  type LucideIcon,
} from 'lucide-react';
import { emptyGraph, type Graph } from '@/graph';
import { t } from '@/text';
import { en, es } from '@/units';
import { type Command, currentGraph, notifyError } from '../state';
import { titleOfGraph } from './files';
import { showDialog, useLibrary } from './store';
import type { Workspace } from './workspace';

export const FILE = t('File', 'Archivo');
export const FILE_PICKER_ID = 'graph-file-picker';

export function copyOf(graph: Graph): Graph {
  const title = titleOfGraph(graph);
  return { ...graph, title: t(en`${title} (copy)`, es`${title} (copia)`) };
}

/** Does something in the workspace, and tells the user if it fails. */
export async function inWorkspace(work: (workspace: Workspace) => unknown): Promise<void> {
  const { workspace } = useLibrary.getState();
  try {
    if (workspace) await work(workspace);
  } catch (error) {
    notifyError(error);
  }
}

export const newGraph = () => inWorkspace((workspace) => workspace.openCopy(emptyGraph()));
export const downloadOpenGraph = () => inWorkspace((workspace) => workspace.download());
export const pickFile = () => document.getElementById(FILE_PICKER_ID)?.click();

function showSnapshots(): void {
  const { graphId } = useLibrary.getState();
  if (graphId) showDialog({ name: 'snapshots', graphId });
}

export const LIBRARY_COMMANDS: (Command & { icon: LucideIcon })[] = [
  {
    id: 'gallery',
    title: t('Examples and saved graphs…', 'Ejemplos y grafos guardados…'),
    icon: LayoutGrid,
    run: () => showDialog({ name: 'gallery' }),
  },
  { id: 'new-graph', title: t('New graph', 'Nuevo grafo'), icon: FilePlus2, run: newGraph },
  {
    id: 'open-file',
    title: t('Open a file…', 'Abrir un archivo…'),
    icon: FolderOpen,
    shortcut: 'Mod+O',
    whileTyping: true,
    run: pickFile,
  },
  {
    id: 'download',
    title: t('Download as a file', 'Descargar como archivo'),
    icon: Download,
    shortcut: 'Mod+S',
    whileTyping: true,
    run: downloadOpenGraph,
  },
  {
    id: 'annex',
    title: t('Calculation annex…', 'Anejo de cálculo…'),
    icon: FileText,
    shortcut: 'Mod+P',
    whileTyping: true,
    run: () => showDialog({ name: 'annex' }),
  },
  {
    id: 'duplicate-graph',
    title: t('Make a copy', 'Hacer una copia'),
    icon: Copy,
    run: () => inWorkspace((workspace) => workspace.openCopy(copyOf(currentGraph()))),
  },
  { id: 'snapshots', title: t('Snapshots…', 'Instantáneas…'), icon: History, run: showSnapshots },
].map((command) => ({ ...command, group: FILE }));

export function useLibraryCommands(): Command[] {
  return LIBRARY_COMMANDS;
}
