import { foldForSearch, Problem, t, type Text } from '@/text';
import { en, es } from '@/units';
import { type Combination, isService, type Situation, type Term } from '../../combinations';
import type { Action } from '../../loads';
import { MOST_COMBINATIONS } from '../generate';
import { nameOf, tidyFactor } from '../name';

/** The more particular words come first, so that "SLS frequent" is frequent. */
const SITUATION_WORDS: [Situation, RegExp][] = [
  ['quasi-permanent', /\b(?:quasi|cuasi|casi)[\s-]*permanente?\b/],
  ['frequent', /\b(?:frequent|frecuente)\b/],
  ['characteristic', /\b(?:characteristic|caracteristica)\b/],
  ['equilibrium', /\b(?:equ|equilibrium|equilibrio|estabilidad)\b/],
  ['seismic', /\b(?:seismic|sismica)\b/],
  ['accidental', /\b(?:accidental|extraordinaria)\b/],
  ['persistent', /\b(?:persistente?|transient|transitoria)\b/],
];
const ULTIMATE = /^(?:uls|elu)(?![a-z])/;
const SERVICE = /^(?:sls|els)(?![a-z])/;

const NUMBER = /\d+(?:[.,]\d+)?|[.,]\d+/g;
const TERM = /^((?:(?:\d+(?:[.,]\d+)?|[.,]\d+)(?:\s*[*·×]\s*|\s*(?=[\p{L}_])))*)([\p{L}_].*)$/u;

export interface WrittenCombination extends Combination {
  line: number;
}

/** Reads one combination a line: `ULS C2: 1.35 G + 1.5 Q`. What follows a # is a comment. */
export function parseCombinations(text: string, actions: readonly Action[]): WrittenCombination[] {
  const lines = text
    .split(/\r\n?|\n/)
    .map((words, index) => ({ words: words.split('#')[0].trim(), line: index + 1 }));
  const written = lines.filter(({ words }) => words !== '');
  if (written.length === 0)
    throw new Problem(t(`The list is empty. ${FORM.en}`, `La lista está vacía. ${FORM.es}`), 'text');
  if (written.length > MOST_COMBINATIONS) {
    throw new Problem(
      t(
        en`The list has more than ${MOST_COMBINATIONS} combinations, which is the limit. Shorten it.`,
        es`La lista tiene más de ${MOST_COMBINATIONS} combinaciones, que es el límite. Acórtela.`,
      ),
      'text',
    );
  }

  return written.map(({ words, line }) => {
    try {
      return { ...parseLine(words, actions), line };
    } catch (error) {
      if (!(error instanceof Problem)) throw error;
      throw new Problem(t(`Line ${line}: ${error.text.en}`, `Línea ${line}: ${error.text.es}`), 'text');
    }
  });
}

const FORM: Text = t(
  'Write a line such as "ULS C1: 1.35 G + 1.5 Q".',
  'Escriba una línea como «ELU C1: 1,35 G + 1,5 Q».',
);

function parseLine(words: string, actions: readonly Action[]): Combination {
  const colon = words.search(/[:=]/);
  if (colon < 0) throw new Problem(t(`it has no colon. ${FORM.en}`, `faltan los dos puntos. ${FORM.es}`));
  const { situation, title } = parseHead(words.slice(0, colon).trim());
  const terms = parseTerms(words.slice(colon + 1), actions);
  const sum = nameOf(terms, actions);
  return { name: title === '' ? sum : `${title}: ${sum}`, situation, terms };
}

function parseHead(head: string): { situation: Situation; title: string } {
  const folded = foldForSearch(head);
  const named = SITUATION_WORDS.find(([, pattern]) => pattern.test(folded));
  const general = ULTIMATE.test(folded) ? 'persistent' : SERVICE.test(folded) ? 'characteristic' : undefined;
  const situation = named?.[0] ?? general;
  if (!situation) {
    throw new Problem(
      t(
        'it does not say what it is for. Start it with ULS, SLS, frequent, quasi-permanent, equilibrium, accidental or seismic.',
        'no dice para qué es. Empiécela por ELU, ELS, frecuente, casi permanente, equilibrio, accidental o sísmica.',
      ),
    );
  }
  if (general && isService(general) !== isService(situation)) {
    throw new Problem(
      t(
        `"${head}" names both an ultimate and a service situation. Keep one.`,
        `«${head}» nombra a la vez una situación última y una de servicio. Deje una.`,
      ),
    );
  }

  const isKeyword = (word: string) =>
    /^(?:uls|elu|sls|els|quasi|cuasi|casi|permanente?)$/.test(word) ||
    SITUATION_WORDS.some(([, pattern]) => pattern.exec(word)?.[0] === word);
  const title = head.split(/[\s,]+/).filter((word) => !isKeyword(foldForSearch(word)));
  return { situation, title: title.join(' ') };
}

function parseTerms(sum: string, actions: readonly Action[]): Term[] {
  const signed = sum
    .replace(/[−–]/g, '-')
    .trim()
    .split(/(?=[+-])/);
  const terms = signed.map((words) => parseTerm(words.trim(), actions));
  const repeated = terms.find(
    (term, place) => terms.findIndex(({ index }) => index === term.index) !== place,
  );
  if (repeated) {
    const { id } = actions[repeated.index];
    throw new Problem(
      t(`${id} appears twice. Give it one factor.`, `${id} aparece dos veces. Dele un solo coeficiente.`),
    );
  }

  const acting = terms.filter(({ factor }) => factor !== 0);
  if (acting.length > 0) return acting;
  throw new Problem(
    t(
      'every factor is zero. Give one, or remove the line.',
      'todos los coeficientes son cero. Dé alguno, o quite la línea.',
    ),
  );
}

function parseTerm(words: string, actions: readonly Action[]): Term {
  const match = TERM.exec(words.replace(/^[+-]\s*/, ''));
  if (!match) {
    throw new Problem(
      t(
        `"${words}" is not a factor and a load case. ${FORM.en}`,
        `«${words}» no es un coeficiente y una hipótesis. ${FORM.es}`,
      ),
    );
  }
  const [, numbers, id] = match;
  const size = (numbers.match(NUMBER) ?? []).reduce(
    (product, number) => product * Number(number.replace(',', '.')),
    1,
  );
  return { index: indexOf(id, actions), factor: tidyFactor(words.startsWith('-') ? -size : size) };
}

function indexOf(id: string, actions: readonly Action[]): number {
  const exact = actions.findIndex((action) => action.id === id);
  if (exact >= 0) return exact;
  const alike = actions.filter((action) => action.id.toLowerCase() === id.toLowerCase());
  if (alike.length === 1) return actions.indexOf(alike[0]);

  const ids = actions.map((action) => action.id).join(', ');
  throw new Problem(
    t(
      `there is no load case "${id}". The wired ones are ${ids}.`,
      `no hay una hipótesis «${id}». Las conectadas son ${ids}.`,
    ),
  );
}
