import { useCallback } from 'react';
import type { Language } from '@/text';
import { print, type Printable } from '@/units';
import { type Preferences, usePreferences } from './preferences';

/** Readers of Spain's other languages know the codes in Spanish. */
const READS_SPANISH = /^(es|ca|gl|eu)\b/i;

export function languageFor(tags: readonly string[]): Language {
  const first = tags.find((tag) => READS_SPANISH.test(tag) || /^en\b/i.test(tag));
  return first && READS_SPANISH.test(first) ? 'es' : 'en';
}

const BROWSER_LANGUAGE = languageFor(globalThis.navigator?.languages ?? []);

function languageOf({ language }: Preferences): Language {
  return language === 'es' || language === 'en' ? language : BROWSER_LANGUAGE;
}

export function currentLanguage(): Language {
  return languageOf(usePreferences.getState());
}

export function useLanguage(): Language {
  return usePreferences(languageOf);
}

/** `say(t('Span', 'Luz'))`. It also prints a number or a quantity. */
export function useSay(): (words: Printable) => string {
  const language = useLanguage();
  return useCallback((words) => print(words, language), [language]);
}
