import type { ViewOffer } from '@/engine';
import { t, type Text } from '@/text';
import { combinationText } from '@/units';
import type { Table } from '@/views';
import type { Combination, Situation } from '../combinations';
import type { Action, ActionKind } from '../loads';
import { SITUATIONS } from './generate';
import { type CombinationRules, isVariable, psiOf } from './rules';

export const SITUATION_NAMES: Record<Situation, Text> = {
  persistent: t('ULS, persistent or transient', 'ELU, persistente o transitoria'),
  accidental: t('ULS, accidental', 'ELU, extraordinaria'),
  seismic: t('ULS, seismic', 'ELU, sísmica'),
  equilibrium: t('ULS, equilibrium', 'ELU, equilibrio'),
  characteristic: t('SLS, characteristic', 'ELS, característica'),
  frequent: t('SLS, frequent', 'ELS, frecuente'),
  'quasi-permanent': t('SLS, quasi-permanent', 'ELS, casi permanente'),
};

const KIND_NAMES: Record<ActionKind, Text> = {
  permanent: t('Permanent', 'Permanente'),
  imposed: t('Imposed', 'Uso'),
  snow: t('Snow', 'Nieve'),
  wind: t('Wind', 'Viento'),
  thermal: t('Temperature', 'Temperatura'),
  seismic: t('Earthquake', 'Sismo'),
  accidental: t('Accidental', 'Accidental'),
};

export const COMBINATION = t('Combination', 'Combinación');

export function situationsIn(list: readonly Combination[]): Situation[] {
  return SITUATIONS.filter((situation) => list.some((each) => each.situation === situation));
}

/** A table with a variant for each situation that the list holds. */
export function bySituation(
  id: string,
  title: Text,
  list: readonly Combination[],
  build: (part: Combination[]) => Table = namesTable,
): ViewOffer {
  const situations = situationsIn(list);
  return {
    id,
    title,
    kind: 'table',
    choices: situations.map((value) => ({ value, label: SITUATION_NAMES[value] })),
    build(choice) {
      const chosen = situations.find((each) => each === choice) ?? situations[0];
      return {
        ...build(list.filter(({ situation }) => situation === chosen)),
        caption: SITUATION_NAMES[chosen],
      };
    },
  };
}

function namesTable(list: Combination[]): Table {
  return {
    kind: 'table',
    columns: [{ label: t('No.', 'N.º') }, { label: COMBINATION }],
    rows: list.map(({ name }, index) => ({ cells: [index + 1, combinationText(name)] })),
  };
}

export function casesView(cases: readonly Action[], rules: CombinationRules): ViewOffer {
  const build = (): Table => ({
    kind: 'table',
    columns: [
      { label: t('Case', 'Hipótesis') },
      { label: t('Action', 'Acción') },
      ...['psi_0', 'psi_1', 'psi_2'].map((label) => ({ label, symbol: true, decimals: 1 })),
      { label: t('Description', 'Descripción') },
    ],
    rows: cases.map((action) => {
      const psi = isVariable(action) ? psiOf(action, rules) : [null, null, null];
      return { cells: [action.id, KIND_NAMES[action.kind], ...psi, action.label] };
    }),
  });
  return { id: 'cases', title: t('Load cases', 'Hipótesis'), kind: 'table', build };
}
