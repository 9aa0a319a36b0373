import { create } from 'zustand';
import { persist } from 'zustand/middleware';
import type { Language } from '@/text';

export type Theme = 'light' | 'dark';

export interface Preferences {
  /** Absent until the user chooses: the browser's own setting then holds. */
  language?: Language;
  theme?: Theme;
  palette: boolean;
  minimap: boolean;
}

export const usePreferences = create<Preferences>()(
  persist((): Preferences => ({ palette: true, minimap: true }), { name: 'nudo-preferences' }),
);

export function setPreferences(change: Partial<Preferences>): void {
  try {
    usePreferences.setState(change);
  } catch {
    // The browser's store is full or barred. The choice still holds until the page is closed.
  }
}
