import { useLayoutEffect } from 'react';
import { setPreferences, useLanguage, usePreferences } from '../state';

export function switchTheme(): void {
  const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
  const next = (usePreferences.getState().theme ?? system) === 'dark' ? 'light' : 'dark';
  // Going back to the system's theme follows the system again.
  setPreferences({ theme: next === system ? undefined : next });
}

/** Keeps the theme and the language on <html>. */
export function useAppearance(): void {
  const theme = usePreferences((preferences) => preferences.theme);
  const language = useLanguage();
  useLayoutEffect(() => {
    const root = document.documentElement;
    root.lang = language;
    if (theme) root.dataset.theme = theme;
    else delete root.dataset.theme;
  }, [theme, language]);
}
