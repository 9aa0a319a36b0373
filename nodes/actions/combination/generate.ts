import { Problem, t } from '@/text';
import { en, es } from '@/units';
import type { Combination, Situation, Term } from '../combinations';
import type { Action } from '../loads';
import { keyOf, nameOf, tidyFactor } from './name';
import { type CombinationRules, CTE_RULES, isVariable, type Psi, psiOf } from './rules';

export const MOST_COMBINATIONS = 10_000;

export const SITUATIONS: readonly Situation[] = [
  'persistent',
  'accidental',
  'seismic',
  'equilibrium',
  'characteristic',
  'frequent',
  'quasi-permanent',
];

/** NCSE-02: the share of the earthquake along the other axes. */
export const CROSS_SHARE = 0.3;

export interface CombinationOptions {
  rules?: CombinationRules;
  /** All of them by default. */
  situations?: readonly Situation[];
  /** Lets roof maintenance (G1) act with other variable actions, which the code does not ask for. */
  maintenanceConcurrent?: boolean;
  /** Gives all permanent cases one factor at a time, instead of trying each as favourable on its own. */
  permanentTogether?: boolean;
}

type Setting = Required<Omit<CombinationOptions, 'situations'>> & { actions: readonly Action[] };

/** The ways in which one part of a combination can be filled. An empty list of terms leaves it out. */
type Alternatives = Term[][];

/** A situation's factors. Variable actions all accompany where it has no leading one. */
interface Recipe {
  permanent: number[];
  leading?(psi: Psi): number;
  accompanying(psi: Psi): number;
}

const REMEMBERED = 8;
const remembered = new Map<string, Combination[]>();

/**
 * Every combination that a code asks for. A term's index is a position in `actions`. The same list comes back
 * for the same actions, since an edit of a size changes loads but not their combinations: do not change it.
 */
export function combine(actions: readonly Action[], options: CombinationOptions = {}): Combination[] {
  const { rules = CTE_RULES, situations = SITUATIONS } = options;
  const { maintenanceConcurrent = false, permanentTogether = false } = options;
  const facts = actions.map((each) => [
    each.id,
    each.kind,
    each.group,
    each.category,
    each.use,
    each.highAltitude,
    each.axis,
  ]);
  const key = JSON.stringify([rules.id, situations, maintenanceConcurrent, permanentTogether, facts]);
  const known = remembered.get(key);
  if (known) return known;

  const list = generate({ actions, rules, maintenanceConcurrent, permanentTogether }, situations);
  if (remembered.size >= REMEMBERED) remembered.clear();
  remembered.set(key, list);
  return list;
}

function generate(setting: Setting, situations: readonly Situation[]): Combination[] {
  const list: Combination[] = [];
  for (const situation of situations) {
    const seen = new Set<string>();
    for (const terms of termsOf(situation, setting)) {
      const key = keyOf(terms);
      if (terms.length === 0 || seen.has(key)) continue;
      if (list.length === MOST_COMBINATIONS) throw tooMany();
      seen.add(key);
      list.push({ name: nameOf(terms, setting.actions), situation, terms });
    }
  }
  return list;
}

function* termsOf(situation: Situation, setting: Setting): Generator<Term[]> {
  const recipe = recipeOf(situation, setting.rules);
  const permanent = permanentParts(recipe, setting);
  for (const event of eventsOf(situation, setting.actions)) {
    for (const variable of variableParts(recipe, setting))
      yield* oneOfEach([...permanent, [event], ...variable]);
  }
}

function recipeOf(situation: Situation, { permanent, equilibrium, variable }: CombinationRules): Recipe {
  switch (situation) {
    case 'persistent':
    case 'equilibrium': {
      const { unfavourable, favourable } = situation === 'persistent' ? permanent : equilibrium;
      return {
        permanent: [unfavourable, favourable],
        leading: () => variable,
        accompanying: (psi) => variable * psi[0],
      };
    }
    case 'characteristic':
      return { permanent: [1], leading: () => 1, accompanying: (psi) => psi[0] };
    case 'accidental':
    case 'frequent':
      return { permanent: [1], leading: (psi) => psi[1], accompanying: (psi) => psi[2] };
    case 'seismic':
    case 'quasi-permanent':
      return { permanent: [1], accompanying: (psi) => psi[2] };
  }
}

function permanentParts(
  { permanent: factors }: Recipe,
  { actions, permanentTogether }: Setting,
): Alternatives[] {
  const indices = indicesOf(actions, ({ kind }) => kind === 'permanent');
  const sets = groupsOf(indices, (index) => actions[index].group);
  if (!permanentTogether)
    return sets.map((set) => set.flatMap((index) => factors.map((factor) => [{ index, factor }])));

  const choices = [...oneOfEach(sets.map((set) => set.map((index) => [{ index, factor: 1 }])))];
  return [choices.flatMap((terms) => factors.map((factor) => terms.map(({ index }) => ({ index, factor }))))];
}

/** For no leading action and then for each in turn, the parts that the variable actions fill. */
function* variableParts(recipe: Recipe, setting: Setting): Generator<Alternatives[]> {
  const { actions, rules, maintenanceConcurrent } = setting;
  const groups = groupsOf(indicesOf(actions, isVariable), (index) => exclusiveGroup(actions[index]));
  const accompanying = (action: Action) => tidyFactor(recipe.accompanying(psiOf(action, rules)));
  const absentOrPresent = (group: number[], factorOf: (action: Action) => number): Alternatives => {
    const terms = group.map((index) => ({ index, factor: factorOf(actions[index]) }));
    return [[], ...terms.filter(({ factor }) => factor !== 0).map((term) => [term])];
  };

  yield recipe.leading ? [] : groups.map((group) => absentOrPresent(group, accompanying));
  for (const group of groups) {
    for (const index of group) {
      const { use, category } = actions[index];
      const factor = recipe.leading?.(psiOf(actions[index], rules)) ?? 0;
      if (factor === 0) continue;
      const actsAlone = category === 'G1' && !maintenanceConcurrent;
      const beside = (other: Action) => {
        if (use !== undefined && other.use === use) return factor;
        return actsAlone ? 0 : accompanying(other);
      };
      const others = groups.filter((other) => other !== group).map((other) => absentOrPresent(other, beside));
      yield [[[{ index, factor }]], ...others];
    }
  }
}

/** The accident or earthquake of each combination. Other situations have one event, which is empty. */
function* eventsOf(situation: Situation, actions: readonly Action[]): Generator<Term[]> {
  if (situation === 'seismic') yield* earthquakes(actions);
  else if (situation !== 'accidental') yield [];
  else yield* indicesOf(actions, ({ kind }) => kind === 'accidental').map((index) => [{ index, factor: 1 }]);
}

function* earthquakes(actions: readonly Action[]): Generator<Term[]> {
  const bothSenses = (indices: number[], size: number): Alternatives =>
    indices.flatMap((index) => [[{ index, factor: size }], [{ index, factor: -size }]]);
  const seismic = indicesOf(actions, ({ kind }) => kind === 'seismic');
  const axes = groupsOf(
    seismic.filter((index) => actions[index].axis),
    (index) => actions[index].axis,
  );

  yield* bothSenses(
    seismic.filter((index) => !actions[index].axis),
    1,
  );
  for (const main of axes) {
    const others = axes.filter((axis) => axis !== main).map((axis) => bothSenses(axis, CROSS_SHARE));
    yield* oneOfEach([bothSenses(main, 1), ...others]);
  }
}

/** Two winds never blow at once, whether or not their cases say so. Nor do two snowfalls or two seasons meet. */
export function exclusiveGroup({ group, kind }: Action): string | undefined {
  return group ?? (kind === 'imposed' || kind === 'permanent' ? undefined : kind);
}

function indicesOf(actions: readonly Action[], wanted: (action: Action) => boolean): number[] {
  return actions.flatMap((action, index) => (wanted(action) ? [index] : []));
}

/** An index with no group makes a group of its own. */
function groupsOf(indices: number[], groupOf: (index: number) => string | undefined): number[][] {
  const groups = new Map<string | number, number[]>();
  for (const index of indices) {
    const key = groupOf(index) ?? index;
    groups.set(key, [...(groups.get(key) ?? []), index]);
  }
  return [...groups.values()];
}

/** Lazily, so that the limit stops a huge product before it is built. */
function* oneOfEach(parts: readonly Alternatives[]): Generator<Term[]> {
  const chosen = parts.map(() => 0);
  for (;;) {
    yield parts.flatMap((part, place) => part[chosen[place]]);
    let place = parts.length - 1;
    while (place >= 0 && ++chosen[place] === parts[place].length) chosen[place--] = 0;
    if (place < 0) return;
  }
}

function tooMany(): Problem {
  return new Problem(
    t(
      en`These load cases give more than ${MOST_COMBINATIONS} combinations, which is the limit. Merge cases that always act together, or give all permanent loads one factor.`,
      es`Estas hipótesis dan más de ${MOST_COMBINATIONS} combinaciones, que es el límite. Una las hipótesis que siempre actúan juntas, o dé un mismo coeficiente a todas las cargas permanentes.`,
    ),
  );
}
