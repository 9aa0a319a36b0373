import type { Trace } from '@/engine';
import { t, type Text } from '@/text';
import { en, es, q } from '@/units';
import { type Combination, isService, type Situation } from '../combinations';
import type { Action } from '../loads';
import { type CombinationOptions, exclusiveGroup } from './generate';
import { type CombinationRules, isVariable, psiOf } from './rules';
import { SITUATION_NAMES, situationsIn } from './tables';

const EXPRESSIONS: Record<Situation, string> = {
  persistent: 'Σ γG·G + γQ·Q1 + Σ γQ·ψ0·Qi',
  equilibrium: 'Σ γG·G + γQ·Q1 + Σ γQ·ψ0·Qi',
  accidental: 'Σ G + A + ψ1·Q1 + Σ ψ2·Qi',
  seismic: 'Σ G ± E + Σ ψ2·Qi',
  characteristic: 'Σ G + Q1 + Σ ψ0·Qi',
  frequent: 'Σ G + ψ1·Q1 + Σ ψ2·Qi',
  'quasi-permanent': 'Σ G + Σ ψ2·Qi',
};

export function traceCombinations(
  actions: readonly Action[],
  list: readonly Combination[],
  options: CombinationOptions & { rules: CombinationRules },
  trace: Trace,
): void {
  const { rules } = options;
  if (rules.remark) trace({ remark: rules.remark });
  tracePartialFactors(rules, trace);
  traceShares(actions, rules, trace);

  trace({ heading: t('Combinations', 'Combinaciones'), item: 'combinations' });
  for (const remark of readingsOf(actions, options)) trace({ remark });
  for (const situation of situationsIn(list)) {
    const count = list.filter((each) => each.situation === situation).length;
    const [name, expression] = [SITUATION_NAMES[situation], EXPRESSIONS[situation]];
    trace({
      remark: t(
        en`${name}: ${expression}. In all, ${count}.`,
        es`${name}: ${expression}. En total, ${count}.`,
      ),
      clause: isService(situation) ? rules.clauses.service : rules.clauses.ultimate,
    });
  }
}

function tracePartialFactors(
  { permanent, equilibrium, variable, clauses }: CombinationRules,
  trace: Trace,
): void {
  trace({ heading: t('Partial factors', 'Coeficientes parciales') });
  const factors: [string, Text, number][] = [
    ['gamma_G_sup', t('Permanent, unfavourable', 'Permanente, desfavorable'), permanent.unfavourable],
    ['gamma_G_inf', t('Permanent, favourable', 'Permanente, favorable'), permanent.favourable],
    ['gamma_G_dst', t('Permanent, destabilising', 'Permanente, desestabilizadora'), equilibrium.unfavourable],
    ['gamma_G_stb', t('Permanent, stabilising', 'Permanente, estabilizadora'), equilibrium.favourable],
    ['gamma_Q', t('Variable, unfavourable', 'Variable, desfavorable'), variable],
  ];
  for (const [symbol, label, factor] of factors)
    trace({ symbol, label, result: q.ratio(factor), clause: clauses.gamma });
}

function traceShares(actions: readonly Action[], rules: CombinationRules, trace: Trace): void {
  const sets = new Map<string, Action[]>();
  for (const action of actions.filter(isVariable)) {
    const key = `${exclusiveGroup(action) ?? action.id} ${psiOf(action, rules).join()}`;
    sets.set(key, [...(sets.get(key) ?? []), action]);
  }
  if (sets.size > 0) trace({ heading: t('Combination factors', 'Coeficientes de simultaneidad') });
  for (const set of sets.values()) {
    const ids = set.map(({ id }) => id).join(', ');
    const [psi0, psi1, psi2] = psiOf(set[0], rules);
    const apart = set.length > 1 ? t(' They never act together.', ' Nunca actúan a la vez.') : '';
    trace({
      remark: t(
        en`${ids}: ψ0 = ${psi0}; ψ1 = ${psi1}; ψ2 = ${psi2}.${apart}`,
        es`${ids}: ψ0 = ${psi0}; ψ1 = ${psi1}; ψ2 = ${psi2}.${apart}`,
      ),
      clause: rules.clauses.psi,
    });
  }
}

function readingsOf(actions: readonly Action[], options: CombinationOptions): Text[] {
  const has = (wanted: (action: Action) => boolean) => actions.some(wanted);
  const readings = [
    t(
      'Each variable action leads in turn, and each of the others is tried present and absent.',
      'Cada acción variable es la determinante por turno, y cada una de las demás se prueba presente y ausente.',
    ),
    options.permanentTogether
      ? t(
          'The permanent loads are all unfavourable or all favourable.',
          'Las cargas permanentes son todas desfavorables o todas favorables.',
        )
      : t(
          'Each permanent load is tried as unfavourable and as favourable.',
          'Cada carga permanente se prueba como desfavorable y como favorable.',
        ),
  ];
  if (has(({ category }) => category === 'G1')) {
    readings.push(
      options.maintenanceConcurrent
        ? t(
            'Roof maintenance acts with other variable actions, which DB SE-AE table 3.1 does not ask for.',
            'La sobrecarga de conservación actúa con otras acciones variables, lo que la tabla 3.1 del DB SE-AE no exige.',
          )
        : t(
            'Roof maintenance (G1) acts with no other variable action, by note 7 of DB SE-AE table 3.1.',
            'La sobrecarga de conservación (G1) no es concomitante con otras acciones variables, según la nota 7 de la tabla 3.1 del DB SE-AE.',
          ),
    );
  }
  if (has(({ category }) => category === 'storage' || category === 'F')) {
    readings.push(
      t(
        "A private terrace takes the largest ψ of any use that could lead to it. A store, for which DB SE has no row, takes the EAE's.",
        'Una terraza privada toma los mayores ψ de los usos desde los que podría accederse. Un almacén, sin fila en el DB SE, toma los de la EAE.',
      ),
    );
  }
  if (has(({ kind }) => kind === 'seismic' || kind === 'accidental')) {
    readings.push(
      t(
        'With an accident or an earthquake, permanent loads keep a factor of 1. An earthquake acts in both senses, with 30 % of that along the other axes.',
        'Con una acción accidental o sísmica, las cargas permanentes llevan coeficiente 1. El sismo actúa en ambos sentidos, con el 30 % del de los otros ejes.',
      ),
    );
  }
  return readings;
}
