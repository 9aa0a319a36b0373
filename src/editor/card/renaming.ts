import { create } from 'zustand';

/** The node, note or frame whose words are being typed. */
export const useRenaming = create<{ id?: string }>(() => ({}));

export function startRenaming(id: string): void {
  useRenaming.setState({ id });
}

export function stopRenaming(): void {
  useRenaming.setState({ id: undefined });
}

export function useIsRenaming(id: string): boolean {
  return useRenaming((state) => state.id === id);
}
