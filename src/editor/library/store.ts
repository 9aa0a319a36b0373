import { create } from 'zustand';
import type { SaveState } from '@/storage';
import type { Workspace } from './workspace';

export interface LibraryState {
  /** Present once the first graph is open. */
  workspace?: Workspace;
  /** The open graph's id in the library, or the one that it will have. */
  graphId?: string;
  save: SaveState;
  dialog?: { name: 'gallery' } | { name: 'annex' } | { name: 'snapshots'; graphId: string };
  /** A file is being dragged over the page. */
  isDropping: boolean;
}

export const useLibrary = create<LibraryState>(() => ({ save: { phase: 'untouched' }, isDropping: false }));

export function showDialog(dialog: LibraryState['dialog']): void {
  useLibrary.setState({ dialog });
}
