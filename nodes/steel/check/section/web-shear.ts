import { t } from '@/text';
import { q } from '@/units';
import type { Design } from '../design';
import type { Sheet } from '../sheet';

/** EN 1993-1-5's allowance for strain hardening, for grades up to S460. */
const ETA = 1.2;
const END_STIFFENERS_ONLY = 5.34;

export interface Web {
  depth: number;
  thickness: number;
  count: number;
  fy: number;
  epsilon: number;
}

function shearBucklingFactor(depth: number, spacing: number | undefined, sheet?: Sheet): number {
  const label = t('Shear buckling factor', 'Coeficiente de abolladura');
  if (spacing === undefined) {
    sheet?.remark(t('The web is stiffened at the supports only.', 'El alma se rigidiza solo en los apoyos.'));
    sheet?.given('k_tau', label, q.ratio(END_STIFFENERS_ONLY), 'webShear');
    return END_STIFFENERS_ONLY;
  }
  const [base, term] = spacing < depth ? [4, 5.34] : [5.34, 4];
  const kTau = base + term * (depth / spacing) ** 2;
  sheet?.know({ a: q.mm(spacing) });
  sheet?.step('k_tau', label, `${base} + ${term} * (h_w / a)^2`, q.ratio(kTau), 'webShear');
  return kTau;
}

/** The slenderness hw/tw, over ε, up to which the web yields before it buckles. */
function stockyLimit({ code, stiffenerSpacing }: Design, kTau: number): number {
  const stiffened = stiffenerSpacing !== undefined;
  if (code.webShear === 'post-critical') return stiffened ? Math.max(70, 30 * Math.sqrt(kTau)) : 70;
  return (stiffened ? 31 * Math.sqrt(kTau) : 72) / ETA;
}

/** The buckling stress over fy/√3. The end post is taken as not rigid, and the flanges add nothing. */
function webReduction({ code }: Design, lambda: number): [value: number, formula: string] {
  if (code.webShear === 'rotated-field')
    return [Math.min(ETA, 0.83 / lambda), 'min(1.2, 0.83 / lambda_bar_w)'];
  if (lambda >= 1.2) return [0.9 / lambda, '0.9 / lambda_bar_w'];
  return [Math.min(1, 1 - 0.625 * (lambda - 0.8)), 'min(1, 1 - 0.625 * (lambda_bar_w - 0.8))'];
}

/** Infinite for a web too stocky to buckle. */
export function webShearResistance(web: Web, design: Design, sheet?: Sheet): number {
  const { depth, thickness, count, fy, epsilon } = web;
  sheet?.know({ h_w: q.mm(depth), t_w: q.mm(thickness), n_w: q.ratio(count) });
  const kTau = shearBucklingFactor(depth, design.stiffenerSpacing, sheet);
  if (depth / thickness < stockyLimit(design, kTau) * epsilon) return Infinity;

  const lambda = depth / thickness / (37.4 * epsilon * Math.sqrt(kTau));
  const [chi, formula] = webReduction(design, lambda);
  const resistance = (count * chi * depth * thickness * fy) / (Math.sqrt(3) * design.gammaM1);
  if (sheet) {
    const slenderness = 'h_w / t_w / (37.4 * epsilon * sqrt(k_tau))';
    sheet.step(
      'lambda_bar_w',
      t('Web slenderness', 'Esbeltez del alma'),
      slenderness,
      q.ratio(lambda),
      'webShear',
    );
    sheet.step('chi_w', t('Reduction factor', 'Coeficiente de reducción'), formula, q.ratio(chi), 'webShear');
    sheet.step(
      'V_b_Rd',
      t('Shear buckling resistance', 'Resistencia a abolladura'),
      `${count > 1 ? 'n_w * ' : ''}chi_w * h_w * t_w * f_y / (sqrt(3) * gamma_M1)`,
      q.force(resistance),
      'webShear',
    );
  }
  return resistance;
}
