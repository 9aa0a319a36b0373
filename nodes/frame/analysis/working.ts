import type { Trace } from '@/engine';
import { t, type Text } from '@/text';
import { combinationText, en, es, q, quantity } from '@/units';
import { isUltimate } from '@nodes/actions/combinations';
import { lengthOf } from '../geometry';
import { frameMass } from '../loads/self-weight';
import type { Results } from '../results/results';
import { type FirstOrder, imbalanceOf, totalReaction } from './first-order';
import type { KeyFigures } from './key-figures';
import { LEAST_ALPHA_CR } from './stability';
import { SWAY_CLAUSES, swayAngle, type SwayRule } from './sway';

const FIRST_ORDER_CLAUSE = t('DB SE-A 5.3.1; CE annex 22, 5.2', 'DB SE-A 5.3.1; CE anejo 22, 5.2');

export function traceModel({ results, ties }: FirstOrder, trace: Trace): void {
  const { frame, cases, shearDeformation } = results;
  const [joints, members] = [frame.joints.length, frame.members.length];
  const kind = frame.plane ? t('Plane', 'plano') : t('Space', 'espacial');
  const strains = shearDeformation
    ? t('bending, axial and shear', 'flexión, axil y cortante')
    : t('bending and axial', 'flexión y axil');
  trace({ heading: t('Model', 'Modelo') });
  trace({
    remark: t(
      en`${kind} elastic model of ${joints} joints and ${members} members, on their axes, with ${strains} deformation. It takes ${cases.length} load cases.`,
      es`Modelo elástico ${kind} de ${joints} nudos y ${members} barras, a ejes, con deformación por ${strains}. Recibe ${cases.length} hipótesis de carga.`,
    ),
  });
  trace({
    symbol: 'm',
    label: t('Mass of the frame', 'Masa de la estructura'),
    result: q.mass(frameMass(frame)),
  });
  if (ties === 0) return;
  trace({
    remark: t(
      `Its ${ties} ties take tension only. Which of them are slack is solved for each combination.`,
      `Sus ${ties} tirantes solo trabajan a tracción. En cada combinación se resuelve cuáles se aflojan.`,
    ),
  });
}

export function traceEquilibrium(results: Results, trace: Trace): void {
  const { cases } = results;
  const sizes = cases.map(({ resultant }) => lengthOf(resultant));
  const heaviest = sizes.indexOf(Math.max(...sizes));
  const { name } = cases[heaviest];
  trace({ heading: t('Equilibrium', 'Equilibrio') });
  trace({
    symbol: 'F',
    label: t(
      `Resultant of the loads in ${name}, the largest`,
      `Resultante de las cargas en ${name}, la mayor`,
    ),
    result: q.force(sizes[heaviest]),
  });
  trace({
    symbol: 'R',
    label: t('Resultant of its reactions', 'Resultante de sus reacciones'),
    result: q.force(lengthOf(totalReaction(results, heaviest))),
  });
  trace({
    symbol: 'Delta_F',
    label: t('Largest imbalance of any load case', 'Mayor desequilibrio de todas las hipótesis'),
    result: q.force(Math.max(...cases.map((_, index) => imbalanceOf(results, index)))),
  });
}

export function traceImperfection(
  { imperfection }: FirstOrder,
  rule: SwayRule | undefined,
  trace: Trace,
): void {
  trace({ heading: t('Sway imperfection', 'Imperfección global') });
  if (!rule)
    return trace({ remark: t('Left out at the user’s request.', 'Se omite a petición del usuario.') });
  if (!imperfection) {
    return trace({
      remark: t(
        'No column is compressed, so none applies.',
        'No hay pilares comprimidos, por lo que no procede.',
      ),
    });
  }
  swayAngle(rule, imperfection.stance, trace);
  const { leaning } = imperfection;
  const spared =
    rule === 'ce'
      ? t(' The rest have H ≥ 0.15 V, and need none.', ' En las demás H ≥ 0,15 V, y no es necesaria.')
      : t('', '');
  trace({
    remark: t(
      `Opposite forces φ·N act at the ends of the columns in ${leaning} ultimate combinations, in the direction of the horizontal load, or both ways if there is none.${spared.en}`,
      `En ${leaning} combinaciones últimas actúan fuerzas opuestas φ·N en los extremos de los pilares, en el sentido de la carga horizontal, o en ambos si no la hay.${spared.es}`,
    ),
    clause: SWAY_CLAUSES[rule],
  });
}

export function traceStability(
  { stability, order, inadmissible }: Results,
  bowed: number,
  trace: Trace,
): void {
  const { alphaCr, combination } = stability;
  trace({ heading: t('Stability', 'Estabilidad global'), item: 'alphaCr' });
  if (alphaCr === Infinity) {
    trace({
      remark: t(
        'No ultimate combination can buckle the frame.',
        'Ninguna combinación última puede hacer pandear la estructura.',
      ),
    });
  } else {
    trace({ symbol: 'alpha_cr', label: alphaLabel(combination), result: q.ratio(alphaCr) });
    trace({
      symbol: 'r',
      label: t('Sensitivity to sway', 'Coeficiente de traslacionalidad'),
      formula: '1 / alpha_cr',
      values: { alpha_cr: q.ratio(alphaCr) },
      result: q.ratio(1 / alphaCr),
      ...(order === 'first' && { limit: q.ratio(1 / LEAST_ALPHA_CR) }),
      clause: FIRST_ORDER_CLAUSE,
    });
  }
  trace({ remark: inadmissible ?? (order === 'first' ? FIRST_ORDER : secondOrderRemark(bowed)) });
}

function alphaLabel(combination: string | undefined): Text {
  return combination
    ? t(
        `Elastic critical factor, least in ${combination}`,
        `Factor crítico elástico, mínimo en ${combinationText(combination).es}`,
      )
    : t(
        'Elastic critical factor: a lower bound, from the envelope of compressions',
        'Factor crítico elástico: cota inferior, con la envolvente de compresiones',
      );
}

const FIRST_ORDER = t('First-order analysis is admissible.', 'El análisis en primer orden es admisible.');

function secondOrderRemark(bowed: number): Text {
  const bows =
    bowed > 0
      ? t(
          ` In ${bowed} of them, bars that carry over a quarter of their Euler load are also bowed.`,
          ` En ${bowed} de ellas se curvan además las barras que superan un cuarto de su carga de Euler.`,
        )
      : t('', '');
  return t(
    `Each combination is solved on its own in second order, with P-Δ and P-δ.${bows.en}`,
    `Cada combinación se resuelve por separado en segundo orden, con P-Δ y P-δ.${bows.es}`,
  );
}

export function traceKeyFigures({ combinations, modes }: Results, figures: KeyFigures, trace: Trace): void {
  const ultimate = combinations.some(({ situation }) => isUltimate(situation));
  const peaks = [
    ['M_max', t('Largest bending moment', 'Mayor momento flector'), figures.moment, q.moment],
    ['N_max', t('Largest axial force', 'Mayor esfuerzo axil'), figures.axial, q.force],
    [
      'w_max',
      t('Largest vertical movement of a joint', 'Mayor desplazamiento vertical de un nudo'),
      figures.vertical,
      q.mm,
    ],
    [
      'u_max',
      t('Largest horizontal movement of a joint', 'Mayor desplazamiento horizontal de un nudo'),
      figures.horizontal,
      q.mm,
    ],
  ] as const;
  trace({ heading: t('Key figures', 'Resultados principales') });
  if (!ultimate)
    trace({ remark: t('There is no ultimate combination.', 'No hay ninguna combinación última.') });
  for (const [symbol, what, peak, shown] of peaks) {
    if (!peak) continue;
    const { place, value } = peak;
    const response = combinationText(peak.response);
    trace({
      symbol,
      label: t(en`${what}: ${place}, in ${response}`, es`${what}: ${place}, en ${response}`),
      result: shown(value),
    });
  }
  modes?.frequencies.forEach((frequency, index) => {
    const label = t(`Natural frequency of mode ${index + 1}`, `Frecuencia propia del modo ${index + 1}`);
    trace({ symbol: `f_${index + 1}`, label, result: quantity(frequency, 'Hz') });
  });
}
