import { foldForSearch, type Label, type Language, translate } from '@/text';

export interface Searchable {
  label: Label;
  /** Other names that it goes by. */
  words?: string;
  /** Prose about it. A match here counts least. */
  about?: Label;
}

function bothLanguages(label: Label = ''): string {
  return typeof label === 'string' ? label : `${label.en} ${label.es}`;
}

function startsAWord(text: string, term: string): boolean {
  return text.split(/[^\p{L}\p{N}]+/u).some((word) => word.startsWith(term));
}

function scoreTerm({ label, words = '', about }: Searchable, term: string, language: Language): number {
  const shown = foldForSearch(translate(label, language));
  const [names, others] = [foldForSearch(bothLanguages(label)), foldForSearch(words)];
  if (shown.startsWith(term)) return 32;
  if (startsAWord(names, term)) return 16;
  if (startsAWord(others, term)) return 8;
  if (names.includes(term) || others.includes(term)) return 4;
  return startsAWord(foldForSearch(bothLanguages(about)), term) ? 1 : 0;
}

/** The items that match every word typed, in either language, with or without accents; the best first. */
export function search<Item extends Searchable>(
  items: readonly Item[],
  query: string,
  language: Language,
): Item[] {
  const terms = foldForSearch(query).split(/\s+/).filter(Boolean);
  if (terms.length === 0) return [...items];
  const scoreOf = (item: Item) => {
    const scores = terms.map((term) => scoreTerm(item, term, language));
    if (scores.includes(0)) return 0;
    const isExact = foldForSearch(translate(item.label, language)) === terms.join(' ');
    return scores.reduce((sum, score) => sum + score, isExact ? 1 : 0);
  };
  return items
    .map((item) => ({ item, score: scoreOf(item) }))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score)
    .map(({ item }) => item);
}

/** Runs of neighbours that share a group. */
export function inGroups<Item extends { group?: Label }>(
  items: readonly Item[],
): { group?: Label; items: Item[] }[] {
  const runs: { group?: Label; items: Item[] }[] = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (last && bothLanguages(last.group) === bothLanguages(item.group)) last.items.push(item);
    else runs.push({ group: item.group, items: [item] });
  }
  return runs;
}
