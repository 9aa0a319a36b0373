import { defineNode, input, output, type RunContext } from '@/engine';
import { Problem, t, type Text } from '@/text';
import { en, es } from '@/units';
import { COMBINATIONS } from '@nodes/actions/combinations';
import { FRAME } from '../frame';
import { resultsViews } from '../pictures/results-views';
import { type Results, RESULTS } from '../results/results';
import { analyseFirstOrder, type FirstOrder } from './first-order';
import { keyFiguresOf } from './key-figures';
import { bucklingModesOf, mostMovedBar, naturalModesOf } from './modes';
import { analyseSecondOrder } from './second-order';
import { LEAST_ALPHA_CR } from './stability';
import type { SwayRule } from './sway';
import { traceEquilibrium, traceImperfection, traceKeyFigures, traceModel, traceStability } from './working';

const IMPERFECTIONS = t('Imperfections', 'Imperfecciones');
const FURTHER = t('Further options', 'Otras opciones');

export default defineNode({
  type: 'frame.solver',
  category: 'results',
  title: t('Solver', 'Cálculo'),
  help: t(
    'Analyses a frame under every combination: forces, movements, reactions, and its safety against buckling as a whole.',
    'Analiza la estructura en todas las combinaciones: esfuerzos, desplazamientos, reacciones y su seguridad frente al pandeo global.',
  ),
  keywords:
    'analysis stiffness second order buckling modal análisis matricial esfuerzos segundo orden pandeo modos',
  inputs: {
    frame: input.object(FRAME),
    combinations: input.object(COMBINATIONS),
    analysis: input.choice({
      label: t('Analysis', 'Análisis'),
      help: t(
        'Automatic is first order while αcr is at least 10, and second order below that.',
        'El automático es de primer orden si αcr es al menos 10, y de segundo orden si es menor.',
      ),
      options: [
        { value: 'auto', label: t('Automatic', 'Automático') },
        { value: 'first-order', label: t('First order', 'Primer orden') },
        { value: 'second-order', label: t('Second order', 'Segundo orden') },
      ],
      default: 'auto',
      main: true,
    }),
    swayRule: input.choice({
      label: t('Sway imperfection by', 'Desplome inicial según'),
      options: [
        { value: 'ce', label: t('Código Estructural, EAE', 'Código Estructural, EAE') },
        { value: 'cte', label: 'CTE DB SE-A' },
      ],
      default: 'ce',
      group: IMPERFECTIONS,
    }),
    omitImperfections: input.flag({
      label: t('Leave imperfections out', 'Omitir las imperfecciones'),
      help: t(
        'The codes ask for them. Use it to match a calculation without them.',
        'Las normas las exigen. Sirve para reproducir un cálculo que no las tiene.',
      ),
      default: false,
      override: true,
      group: IMPERFECTIONS,
    }),
    omitShearDeformation: input.flag({
      label: t('Leave shear deformation out', 'Omitir la deformación por cortante'),
      default: false,
      override: true,
      group: FURTHER,
    }),
    exactAlphaCr: input.flag({
      label: t('Always find the exact αcr', 'Hallar siempre el αcr exacto'),
      help: t(
        'Otherwise a lower bound is given when it is 10 or more, which is quicker.',
        'Si no, se da una cota inferior cuando es 10 o más, lo que es más rápido.',
      ),
      default: false,
      group: FURTHER,
    }),
    modes: input.quantity({
      label: t('Modes to report', 'Modos que se calculan'),
      help: t(
        'Buckling factors and natural frequencies to find on every edit. The pictures of the modes do not need it.',
        'Factores de pandeo y frecuencias propias que se hallan en cada cambio. Los dibujos de los modos no lo necesitan.',
      ),
      unit: '',
      default: 0,
      min: 0,
      max: 50,
      integer: true,
      group: FURTHER,
    }),
  },
  outputs: {
    results: output.object(RESULTS, { main: true }),
    alphaCr: output.optionalQuantity({
      label: t('Critical factor', 'Factor crítico'),
      symbol: 'alpha_cr',
      unit: '',
      needs: t(
        'An ultimate combination must compress the frame.',
        'Alguna combinación última debe comprimir la estructura.',
      ),
    }),
    frequency: output.optionalQuantity({
      label: t('Lowest frequency', 'Frecuencia fundamental'),
      symbol: 'f_1',
      unit: 'Hz',
      needs: t('Ask for at least one mode.', 'Pida al menos un modo.'),
    }),
  },

  run(inputs, context) {
    const { frame, combinations, analysis, omitImperfections, exactAlphaCr, modes } = inputs;
    const swayRule = omitImperfections ? undefined : inputs.swayRule;
    const first = analyseFirstOrder(frame, combinations, {
      swayRule,
      exactAlphaCr,
      shearDeformation: !inputs.omitShearDeformation,
    });
    requireStable(first.results);

    const report = (results: Results, bowed = 0) =>
      reported({ first, results, bowed, swayRule, modes }, context);
    const { alphaCr } = first.results.stability;
    const sways = alphaCr < LEAST_ALPHA_CR;
    if (analysis === 'second-order' || (analysis === 'auto' && sways)) {
      return analyseSecondOrder(first, !omitImperfections, context).then(({ results, bowed }) =>
        report(results, bowed),
      );
    }
    return report(sways ? { ...first.results, inadmissible: notFirstOrder(alphaCr) } : first.results);
  },

  views: ({ outputs }) => resultsViews(outputs.results),
});

const WEIGHTLESS = t(
  'No load case holds the frame’s own weight. Wire a permanent load that adds it.',
  'Ninguna hipótesis contiene el peso propio de la estructura. Conecte una carga permanente que lo añada.',
);

interface Analysed {
  first: FirstOrder;
  results: Results;
  bowed: number;
  swayRule: SwayRule | undefined;
  modes: number;
}

function reported({ first, results: solved, bowed, swayRule, modes }: Analysed, { trace, warn }: RunContext) {
  const results = modes > 0 ? withModes(solved, modes) : solved;
  if (!results.cases.some(({ selfWeight }) => selfWeight)) warn(WEIGHTLESS, 'combinations');
  if (results.inadmissible) warn(results.inadmissible, 'analysis');
  if (trace) {
    traceModel(first, trace);
    traceEquilibrium(results, trace);
    traceImperfection(first, swayRule, trace);
    traceStability(results, bowed, trace);
    traceKeyFigures(results, keyFiguresOf(results), trace);
  }
  const { alphaCr } = results.stability;
  return {
    results,
    alphaCr: Number.isFinite(alphaCr) ? alphaCr : undefined,
    frequency: results.modes?.frequencies[0],
  };
}

function withModes(results: Results, count: number): Results {
  const criticalFactors = bucklingModesOf(results, count).map(({ factor }) => factor);
  const frequencies = naturalModesOf(results, count).modes.map(({ frequency }) => frequency);
  return { ...results, modes: { criticalFactors, frequencies } };
}

function notFirstOrder(alphaCr: number): Text {
  return t(
    en`αcr is ${alphaCr}, below 10, so a first-order analysis is not admissible. Choose the second-order analysis, or stiffen the frame.`,
    es`αcr vale ${alphaCr}, menos de 10, y el análisis en primer orden no es admisible. Elija el de segundo orden o rigidice la estructura.`,
  );
}

function requireStable(results: Results): void {
  const { alphaCr, combination = '' } = results.stability;
  if (alphaCr > 1) return;
  const [mode] = bucklingModesOf(results, 1);
  const place = (mode && mostMovedBar(results.frame, mode.shape)?.label) ?? results.frame.name;
  throw new Problem(
    t(
      en`The frame buckles under ${combination}, at ${alphaCr} times its loads, and moves most at: ${place}. Use stiffer sections, or brace it.`,
      es`La estructura pandea en ${combination}, con ${alphaCr} veces sus cargas, y lo que más se mueve es: ${place}. Use perfiles más rígidos o arriéstrela.`,
    ),
    'frame',
  );
}
