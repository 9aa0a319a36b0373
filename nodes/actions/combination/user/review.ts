import { t, type Text } from '@/text';
import { en, es } from '@/units';
import type { Combination } from '../../combinations';
import type { Action } from '../../loads';
import { combine, exclusiveGroup } from '../generate';
import { keyOf } from '../name';
import type { CombinationRules } from '../rules';
import type { WrittenCombination } from './parse';

const NAMED_IN_A_MESSAGE = 3;

/** The generator returns one list for the same actions, so its keys are worked out once. */
const keysOf = new WeakMap<readonly Combination[], string[]>();

function fullKey({ situation, terms }: Combination): string {
  return `${situation} ${keyOf(terms)}`;
}

/** The code's combinations that a list does not hold. */
export function missingFrom(
  list: readonly Combination[],
  actions: readonly Action[],
  rules: CombinationRules,
): Combination[] {
  const required = combine(actions, { rules });
  const keys = keysOf.get(required) ?? required.map(fullKey);
  keysOf.set(required, keys);
  const present = new Set(list.map(fullKey));
  return required.filter((_, index) => !present.has(keys[index]));
}

export function describeMissing(missing: readonly Combination[]): Text {
  // Those with most terms are the likeliest to govern.
  const ofFirstSituation = missing.filter(({ situation }) => situation === missing[0].situation);
  const fullest = ofFirstSituation
    .sort((a, b) => b.terms.length - a.terms.length)
    .slice(0, NAMED_IN_A_MESSAGE);
  const names = fullest.map(({ name }) => name).join('; ');
  return t(
    en`The list lacks ${missing.length} of the code's combinations, such as ${names}. The table "Missing" names them all.`,
    es`A la lista le faltan ${missing.length} combinaciones de la norma, como ${names}. La tabla «Faltan» las nombra todas.`,
  );
}

/** What is odd about a list in itself: cases that it never uses, and alternatives that it puts together. */
export function oddities(list: readonly WrittenCombination[], actions: readonly Action[]): Text[] {
  const found: Text[] = [];
  const used = new Set(list.flatMap(({ terms }) => terms.map(({ index }) => index)));
  const unused = actions
    .filter((_, index) => !used.has(index))
    .map(({ id }) => id)
    .join(', ');
  if (unused) found.push(t(`No combination uses ${unused}.`, `Ninguna combinación usa ${unused}.`));

  const holdsAlternatives = ({ terms }: Combination) => {
    const acting = terms.map(({ index }) => actions[index]).filter(({ kind }) => kind !== 'seismic');
    const groups = acting.map(exclusiveGroup).filter((group) => group !== undefined);
    return new Set(groups).size < groups.length;
  };
  const lines = list
    .filter(holdsAlternatives)
    .map(({ line }) => line)
    .join(', ');
  if (lines) {
    found.push(
      t(
        `Cases that exclude each other, such as two winds, act together in line ${lines}.`,
        `En la línea ${lines} actúan a la vez hipótesis que se excluyen, como dos vientos.`,
      ),
    );
  }
  return found;
}

export function withoutRepeats(written: readonly WrittenCombination[]): Combination[] {
  const byName = new Map(
    written.map(({ line, ...combination }) => [`${combination.situation} ${combination.name}`, combination]),
  );
  return [...byName.values()];
}
