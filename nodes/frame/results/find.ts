import type { Suggestion } from '@/engine';
import { foldForSearch, joinLabels, type Label, Problem, t, translate } from '@/text';

export interface Findable {
  id: string;
  label: Label;
  aliases?: readonly string[];
}

/** Without case, accents, punctuation or plurals: "Dinteles" and "dintel" are the same word. */
function stem(words: string): string {
  return foldForSearch(words)
    .split(/[^\p{L}\p{N}]+/u)
    .filter((word) => word !== '')
    .map((word) => word.replace(/(?<=\p{L}{3})(es|s|e)$/u, ''))
    .join(' ');
}

const namesOf = ({ id, label }: Findable) => [id, translate(label, 'en'), translate(label, 'es')];

/** Those that go by this name; failing that, those that also answer to it. */
export function named<Item extends Findable>(items: readonly Item[], typed: string): Item[] {
  const exact = items.filter(({ id }) => id === typed.trim());
  if (exact.length > 0) return exact;
  const wanted = stem(typed);
  const matches = (names: readonly string[] = []) => names.some((name) => stem(name) === wanted);
  const own = items.filter((item) => matches(namesOf(item)));
  return own.length > 0 ? own : items.filter(({ aliases }) => matches(aliases));
}

export function suggestions(items: readonly Findable[], query: string): Suggestion[] {
  const wanted = stem(query);
  const matching = items.filter((item) =>
    [...namesOf(item), ...(item.aliases ?? [])].some((name) => stem(name).includes(wanted)),
  );
  return matching.slice(0, 30).map(({ id, label }) => ({ value: id, detail: label }));
}

export function notFound(typed: string, groups: readonly Findable[], port: string): Problem {
  const known = joinLabels(groups.map(({ label }) => label));
  return new Problem(
    t(
      `The frame has nothing called "${typed}". Choose one of: ${known.en}.`,
      `La estructura no tiene nada llamado «${typed}». Elija entre: ${known.es}.`,
    ),
    port,
  );
}
