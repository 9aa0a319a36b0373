import { create } from 'zustand';
import { useDocument, useSelection } from '../state';

/** The inspector starts closed, so that a graph that has just been opened has the whole width. */
export const usePanels = create(() => ({ inspector: false }));

export function toggleInspector(): void {
  usePanels.setState(({ inspector }) => ({ inspector: !inspector }));
}

useSelection.subscribe(({ focus }, before) => {
  if (focus && focus !== before.focus) usePanels.setState({ inspector: true });
});

useDocument.subscribe(({ opened }, before) => {
  if (opened !== before.opened) usePanels.setState({ inspector: false });
});
