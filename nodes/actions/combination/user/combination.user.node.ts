import { defineNode, input, output, type ProposalOffer } from '@/engine';
import { Problem, t } from '@/text';
import { both } from '@/units';
import { type Combination, COMBINATIONS, type Combinations } from '../../combinations';
import { LOADS } from '../../loads';
import { gatherCases } from '../gather';
import { CE_RULES, CTE_RULES, EAE_RULES } from '../rules';
import { bySituation, casesView, SITUATION_NAMES } from '../tables';
import { parseCombinations } from './parse';
import { describeMissing, missingFrom, oddities, withoutRepeats } from './review';

const RULES = { cte: CTE_RULES, eae: EAE_RULES, ce: CE_RULES };

export default defineNode({
  type: 'combination.user',
  family: 'combination',
  category: 'combinations',
  title: t('Combinations, your own', 'Combinaciones propias'),
  help: t(
    "Combinations written by hand. They are compared with a code's, and those that are missing are named.",
    'Combinaciones escritas a mano. Se comparan con las de una norma, y se nombran las que faltan.',
  ),
  keywords: 'manual custom list ULS SLS lista usuario ELU ELS',
  inputs: {
    loads: input.objects(LOADS),
    text: input.text({
      label: t('Combinations', 'Combinaciones'),
      help: t(
        'One a line: "ULS C2: 1.35 G + 1.5 Q + 0.9 W1". Start it with ULS, SLS, frequent, quasi-permanent, equilibrium, accidental or seismic. The name is optional, and # starts a comment.',
        'Una por línea: «ELU C2: 1,35 G + 1,5 Q + 0,9 W1». Empiécela por ELU, ELS, frecuente, casi permanente, equilibrio, accidental o sísmica. El nombre es opcional, y # inicia un comentario.',
      ),
      default: 'ULS: 1.35 G + 1.5 Q\nSLS: G + Q',
      multiline: true,
      override: true,
    }),
    against: input.choice({
      label: t('Compare with', 'Comparar con'),
      options: [
        { value: 'cte', label: 'CTE DB SE' },
        { value: 'eae', label: 'EAE, EHE-08' },
        { value: 'ce', label: 'Código Estructural' },
      ],
      default: 'cte',
      main: true,
    }),
  },
  outputs: { combinations: output.object(COMBINATIONS, { main: true }) },

  run({ loads, text, against }, context) {
    const { trace, warn } = context;
    const cases = gatherCases(loads, context);
    const written = parseCombinations(text, cases);
    const combinations = { cases, list: withoutRepeats(written) };
    for (const { situation, name } of combinations.list)
      trace?.({ remark: both`${SITUATION_NAMES[situation]}. ${name}` });

    const missing = missingOrUnknown(combinations, against);
    const remarks = oddities(written, cases);
    if (!missing) remarks.push(NOT_COMPARED);
    else if (missing.length > 0) remarks.push(describeMissing(missing));
    for (const remark of remarks) {
      warn(remark, 'text');
      trace?.({ remark });
    }
    return { combinations };
  },

  views({ inputs: { against }, outputs: { combinations } }) {
    const missing = missingOrUnknown(combinations, against) ?? [];
    return [
      bySituation('list', t('Combinations', 'Combinaciones'), combinations.list),
      casesView(combinations.cases, RULES[against]),
      ...(missing.length > 0 ? [bySituation('missing', t('Missing', 'Faltan'), missing)] : []),
    ];
  },

  proposals({ id, inputs: { text, against }, outputs: { combinations } }): ProposalOffer[] {
    const missing = missingOrUnknown(combinations, against) ?? [];
    if (missing.length === 0) return [];
    const title = t('Add the missing combinations', 'Añadir las combinaciones que faltan');
    const propose = () => {
      const value = [text.trimEnd(), ...missing.map(({ situation, name }) => `${situation}: ${name}`)].join(
        '\n',
      );
      return [{ label: title, passes: true, recommended: true, edits: [{ node: id, input: 'text', value }] }];
    };
    return [{ id: 'complete', title, propose }];
  },
});

/** A short list of one's own is the remedy when the code's is over the limit, so that must not stop it. */
function missingOrUnknown(
  { list, cases }: Combinations,
  against: keyof typeof RULES,
): Combination[] | undefined {
  try {
    return missingFrom(list, cases, RULES[against]);
  } catch (error) {
    if (error instanceof Problem) return undefined;
    throw error;
  }
}

const NOT_COMPARED = t(
  "The list is not compared with the code's, which would be over the limit of 10,000 combinations.",
  'La lista no se compara con la de la norma, que superaría el límite de 10 000 combinaciones.',
);
