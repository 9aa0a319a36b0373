import { type Code, defineNode, input, output } from '@/engine';
import { t, type Text } from '@/text';
import { COMBINATIONS } from '../combinations';
import { LOADS } from '../loads';
import { gatherCases } from './gather';
import { combine } from './generate';
import type { CombinationRules } from './rules';
import { bySituation, casesView } from './tables';
import { traceCombinations } from './working';

interface CodeFacts {
  type: string;
  title: Text;
  help: Text;
  codes: readonly Code[];
  rules: CombinationRules;
}

/** A node of the combination family. Codes differ only in their rules. */
export function combinationsByCode({ rules, ...facts }: CodeFacts) {
  return defineNode({
    ...facts,
    family: 'combination',
    category: 'combinations',
    keywords: 'load cases factors ULS SLS hipótesis coeficientes ELU ELS simultaneidad',
    inputs: {
      loads: input.objects(LOADS),
      maintenanceConcurrent: input.flag({
        label: t('Maintenance with snow and wind', 'Conservación con nieve y viento'),
        help: t(
          'The code lets roof maintenance (G1) act with no other variable action.',
          'La norma no combina la sobrecarga de conservación (G1) con otras acciones variables.',
        ),
        default: false,
        override: true,
      }),
      permanentTogether: input.flag({
        label: t('One factor for all permanent loads', 'Un coeficiente para todas las permanentes'),
        help: t(
          'Fewer combinations, but none in which one permanent load relieves another.',
          'Menos combinaciones, pero ninguna en la que una carga permanente alivie a otra.',
        ),
        default: false,
        override: true,
      }),
    },
    outputs: { combinations: output.object(COMBINATIONS, { main: true }) },

    run({ loads, ...choices }, context) {
      const cases = gatherCases(loads, context);
      if (!cases.some(({ kind }) => kind === 'permanent')) context.warn(NO_PERMANENT_LOAD, 'loads');
      const options = { ...choices, rules };
      const list = combine(cases, options);
      if (context.trace) traceCombinations(cases, list, options, context.trace);
      return { combinations: { cases, list } };
    },

    views: ({ outputs: { combinations } }) => [
      casesView(combinations.cases, rules),
      bySituation('list', t('Combinations', 'Combinaciones'), combinations.list),
    ],
  });
}

const NO_PERMANENT_LOAD = t(
  "There is no permanent load, not even the frame's own weight. Wire the roof loads.",
  'No hay carga permanente, ni siquiera el peso propio de la estructura. Conecte las cargas de cubierta.',
);
