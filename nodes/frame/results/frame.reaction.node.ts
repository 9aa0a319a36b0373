import { defineNode, input, output, type Trace } from '@/engine';
import { Problem, t } from '@/text';
import { combinationText, en, es, q } from '@/units';
import type { Row, Table } from '@/views';
import { isUltimate } from '@nodes/actions/combinations';
import {
  type BaseForces,
  type Reaction,
  REACTIONS,
  type SupportReactions,
} from '@nodes/foundations/reactions';
import { suggestions } from './find';
import { findSupports, reactionsAt, standsTurned, supportsAsFindable } from './reactions';
import { type Results, RESULTS } from './results';

export default defineNode({
  type: 'frame.reaction',
  category: 'results',
  title: t('Reaction', 'Reacción'),
  help: t(
    'Takes what the columns do to their footings out of the results, for every combination.',
    'Extrae de los resultados lo que los pilares transmiten a sus zapatas, en cada combinación.',
  ),
  keywords: 'support base footing apoyo arranque zapata cimentación',
  inputs: {
    results: input.object(RESULTS),
    support: input.optionalText({
      label: t('Support', 'Apoyo'),
      help: t(
        'A group of supports that share a footing design, or one support.',
        'Un grupo de apoyos con la misma zapata, o un solo apoyo.',
      ),
      auto: t('all column bases', 'todas las bases de pilares'),
      main: true,
      suggest(query, wired) {
        const frame = (wired.results as Results | undefined)?.frame;
        return frame ? suggestions([...frame.supportGroups, ...supportsAsFindable(frame)], query) : [];
      },
    }),
  },
  outputs: { reactions: output.object(REACTIONS, { main: true }) },

  run({ results, support }, { trace }) {
    if (results.combinations.length === 0) throw noCombinations();
    const supports = findSupports(results.frame, support).map((each) => reactionsAt(results, each));
    if (trace) traceExtremes(supports, trace);
    if (trace && supports.some(({ id }) => standsTurned(results.frame, id))) trace({ remark: TURNED });
    return { reactions: { supports, ...(results.inadmissible && { inadmissible: results.inadmissible }) } };
  },

  views: ({ outputs: { reactions } }) => [
    {
      id: 'extremes',
      title: t('Extreme reactions', 'Reacciones extremas'),
      kind: 'table',
      build: () => extremesTable(reactions.supports),
    },
  ],
});

const TURNED = t(
  'Where a column has its web along the building, its forces are turned so that X runs along the web.',
  'Si un pilar tiene el alma a lo largo del edificio, sus esfuerzos se giran para que X siga el alma.',
);

function noCombinations(): Problem {
  return new Problem(
    t('There are no combinations. Add one.', 'No hay combinaciones. Añada alguna.'),
    'results',
  );
}

const EXTREMES = [
  {
    symbol: 'N_max',
    label: t('Greatest downward force', 'Mayor carga vertical'),
    unit: q.force,
    measure: ({ N }: BaseForces) => N,
  },
  {
    symbol: 'N_min',
    label: t('Least downward force', 'Menor carga vertical'),
    unit: (value: number) => q.force(-value),
    measure: ({ N }: BaseForces) => -N,
  },
  {
    symbol: 'V_max',
    label: t('Greatest shear', 'Mayor cortante'),
    unit: q.force,
    measure: ({ Vx, Vy }: BaseForces) => Math.hypot(Vx, Vy),
  },
  {
    symbol: 'M_max',
    label: t('Greatest moment', 'Mayor momento'),
    unit: q.moment,
    measure: ({ Mx, My }: BaseForces) => Math.hypot(Mx, My),
  },
];

interface Placed {
  support: SupportReactions;
  reaction: Reaction;
}

function extremeOf(
  supports: readonly SupportReactions[],
  ultimate: boolean,
  measure: (forces: BaseForces) => number,
): Placed | undefined {
  let found: Placed | undefined;
  for (const support of supports) {
    for (const reaction of support.reactions) {
      if (ultimate ? !isUltimate(reaction.situation) : reaction.situation !== 'characteristic') continue;
      if (!found || measure(reaction) > measure(found.reaction) + 1e-9) found = { support, reaction };
    }
  }
  return found;
}

function traceExtremes(supports: readonly SupportReactions[], trace: Trace): void {
  trace({ heading: t('Extremes of the ultimate combinations', 'Extremos de las combinaciones últimas') });
  for (const { symbol, label, unit, measure } of EXTREMES) {
    const found = extremeOf(supports, true, measure);
    if (!found) continue;
    const { support, reaction } = found;
    trace({
      symbol,
      label: t(
        en`${label}: ${support.label}, in ${reaction.combination}`,
        es`${label}: ${support.label}, en ${combinationText(reaction.combination)}`,
      ),
      result: unit(measure(reaction)),
    });
  }
  trace({
    remark: t(
      'Every combination goes on to the footing, each with the forces that act together in it.',
      'A la zapata pasan todas las combinaciones, cada una con sus esfuerzos concomitantes.',
    ),
  });
}

function extremesTable(supports: readonly SupportReactions[]): Table {
  const rowsOf = (ultimate: boolean): Row[] => {
    const heading = ultimate ? t('Ultimate', 'Últimas') : t('Characteristic', 'Características');
    const rows = EXTREMES.flatMap(({ label, measure }): Row[] => {
      const found = extremeOf(supports, ultimate, measure);
      if (!found) return [];
      const { N, Vx, Vy, Mx, My, combination } = found.reaction;
      return [{ cells: [label, found.support.label, N, Vx, Vy, Mx, My, combinationText(combination)] }];
    });
    return rows.length > 0 ? [{ cells: [heading], mark: 'heading' }, ...rows] : [];
  };
  const force = (label: string, unit: string) => ({ label, symbol: true, unit, decimals: 1 });
  return {
    kind: 'table',
    columns: [
      { label: t('Extreme', 'Extremo') },
      { label: t('Support', 'Apoyo') },
      ...['N', 'V_x', 'V_y'].map((label) => force(label, 'kN')),
      ...['M_x', 'M_y'].map((label) => force(label, 'kN*m')),
      { label: t('Combination', 'Combinación') },
    ],
    rows: [...rowsOf(true), ...rowsOf(false)],
    caption: t('On the footing: N is positive downwards.', 'Sobre la zapata: N es positivo hacia abajo.'),
  };
}
