import { t, type Text } from '@/text';
import { q } from '@/units';
import type { Design } from '../design';
import type { Capacity } from '../section/capacity';
import type { Sheet } from '../sheet';
import { type Beam, criticalMoment } from './critical-moment';
import { IMPERFECTION, lateralCurve, reductionOf } from './curves';
import type { Gradient } from './gradient';

const PLATEAU = 0.4;
const ROLLED_BETA = 0.75;
const CHI = t('Reduction factor', 'Coeficiente de reducción');

const UNAFFECTED = {
  shape: t(
    'The section is no weaker sideways than in the plane of bending, so it does not buckle laterally.',
    'La sección no es más débil lateralmente que en el plano de flexión, y no sufre pandeo lateral.',
  ),
  held: t('The compressed flange is held throughout.', 'El ala comprimida está sujeta en toda su longitud.'),
  close: t(
    'The restraints are closer than 40 times the least radius of gyration.',
    'Los arriostramientos distan menos de 40 veces el radio de giro mínimo.',
  ),
  stocky: t('The slenderness is at most 0.4.', 'La esbeltez no supera 0,4.'),
};

export function bucklesLaterally({ Iy, Iz, angle }: Capacity): boolean {
  return angle !== undefined || Iy > Iz * (1 + 1e-9);
}

function unreduced(reason: Text, sheet: Sheet | undefined): number {
  sheet?.remark(reason, 'ltb');
  sheet?.given('chi_LT', CHI, q.ratio(1));
  return 1;
}

export interface LateralCase extends Beam {
  modulus: number;
  /** Typed in place of the formula's. */
  Mcr: number | undefined;
  gradient(sheet?: Sheet): Gradient;
}

/** χLT. Needs W_y and f_y on the sheet. */
export function lateralReduction(beam: LateralCase, design: Design, sheet?: Sheet): number {
  const { capacity, length, modulus } = beam;
  const { stableSpacing = 0 } = design.code;
  if (beam.Mcr === undefined) {
    if (length === 0) return unreduced(UNAFFECTED.held, sheet);
    if (!bucklesLaterally(capacity)) return unreduced(UNAFFECTED.shape, sheet);
    sheet?.given('L_LT', t('Length between restraints', 'Longitud entre arriostramientos'), q.length(length));
    const radius = Math.sqrt((capacity.angle?.Iv ?? capacity.Iz) / capacity.A);
    if (length < stableSpacing * radius) return unreduced(UNAFFECTED.close, sheet);
  }

  const gradient = beam.gradient(beam.Mcr === undefined ? sheet : undefined);
  if (beam.Mcr !== undefined)
    sheet?.given('M_cr', t('Critical moment, as typed', 'Momento crítico, valor propio'), q.moment(beam.Mcr));
  const Mcr = beam.Mcr ?? criticalMoment(beam, gradient, design.code, sheet);
  const lambda = Math.sqrt((modulus * capacity.fy) / Mcr);
  sheet?.step(
    'lambda_bar_LT',
    t('Reduced slenderness', 'Esbeltez reducida'),
    'sqrt(W_y * f_y / M_cr)',
    q.ratio(lambda),
    'ltb',
  );
  if (lambda <= PLATEAU) return unreduced(UNAFFECTED.stocky, sheet);

  const method = capacity.kind === 'I' ? design.ltbMethod : 'general';
  const curve = design.curveLT ?? lateralCurve(capacity.section, method);
  sheet?.given(
    'alpha_LT',
    t(`Imperfection factor, curve ${curve}`, `Coeficiente de imperfección, curva ${curve}`),
    q.ratio(IMPERFECTION[curve]),
    'ltb',
  );
  if (method === 'general') return byGeneralMethod(reductionOf(lambda, curve), sheet);
  const chi = byRolledMethod(
    reductionOf(lambda, curve, PLATEAU, ROLLED_BETA),
    lambda,
    design.ltbModified,
    sheet,
  );
  return design.ltbModified ? modified(chi, lambda, gradient.kc, sheet) : chi;
}

type Reduction = ReturnType<typeof reductionOf>;
const PHI = t('Auxiliary value', 'Valor auxiliar');

function byGeneralMethod({ phi, chi }: Reduction, sheet?: Sheet): number {
  sheet?.step('Phi_LT', PHI, '0.5 * (1 + alpha_LT * (lambda_bar_LT - 0.2) + lambda_bar_LT^2)', q.ratio(phi));
  sheet?.step('chi_LT', CHI, '1 / (Phi_LT + sqrt(Phi_LT^2 - lambda_bar_LT^2))', q.ratio(chi), 'ltb');
  return chi;
}

function byRolledMethod({ phi, chi }: Reduction, lambda: number, toModify: boolean, sheet?: Sheet): number {
  const capped = Math.min(chi, 1 / lambda ** 2);
  sheet?.step(
    'Phi_LT',
    PHI,
    '0.5 * (1 + alpha_LT * (lambda_bar_LT - 0.4) + 0.75 * lambda_bar_LT^2)',
    q.ratio(phi),
  );
  const formula = 'min(1 / (Phi_LT + sqrt(Phi_LT^2 - 0.75 * lambda_bar_LT^2)), 1 / lambda_bar_LT^2)';
  sheet?.step(toModify ? 'chi_LT_0' : 'chi_LT', CHI, formula, q.ratio(capped), 'ltb');
  return capped;
}

function modified(chi: number, lambda: number, kc: number, sheet?: Sheet): number {
  const f = Math.min(1 - 0.5 * (1 - kc) * (1 - 2 * (lambda - 0.8) ** 2), 1);
  const raised = Math.min(chi / f, 1, 1 / lambda ** 2);
  sheet?.given('k_c', t('Correction for the diagram', 'Corrección por el diagrama'), q.ratio(kc), 'ltb');
  const formula = 'min(1 - 0.5 * (1 - k_c) * (1 - 2 * (lambda_bar_LT - 0.8)^2), 1)';
  sheet?.step('f', t('Modification factor', 'Factor de modificación'), formula, q.ratio(f), 'ltb');
  sheet?.step('chi_LT', CHI, 'min(chi_LT_0 / f, 1, 1 / lambda_bar_LT^2)', q.ratio(raised), 'ltb');
  return raised;
}
