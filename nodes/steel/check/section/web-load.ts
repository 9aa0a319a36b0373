import { t } from '@/text';
import { q } from '@/units';
import { STEEL_E } from '../../section';
import type { Design } from '../design';
import type { Sheet } from '../sheet';
import type { Capacity } from './capacity';
import type { Plated } from './geometry';

/** A load on one flange that the web's shear balances, or a reaction at an end with no stiffener. */
export interface Bearing {
  atEnd: boolean;
  length: number;
  /** Between transverse stiffeners, or the whole bar. */
  panel: number;
}

/** The resistance of the web of an I or a channel to a concentrated load. DB SE-A and EN 1993-1-5 agree on it. */
export function webLoadResistance(
  { fy, epsilon, section }: Capacity,
  { h, b, tw, tf }: Plated,
  { atEnd, length, panel }: Bearing,
  { gammaM1 }: Design,
  sheet?: Sheet,
): number {
  const hw = h - 2 * tf;
  const ss = Math.min(length, hw);
  const outstands = section.shape.kind === 'I' ? 2 : 1;
  const bf = Math.min(b, tw + outstands * 15 * epsilon * tf);
  const kF = atEnd ? Math.min(2 + (6 * ss) / hw, 6) : 6 + 2 * (hw / panel) ** 2;
  const Fcr = (0.9 * kF * STEEL_E * tw ** 3) / hw;
  const le = Math.min((kF * STEEL_E * tw ** 2) / (2 * fy * hw), ss);
  const m1 = bf / tw;

  const loadedLength = (m2: number) =>
    atEnd
      ? le + tf * Math.sqrt(Math.min(m1 / 2 + (le / tf) ** 2, m1) + m2)
      : Math.min(ss + 2 * tf * (1 + Math.sqrt(m1 + m2)), panel);
  const slendernessOf = (m2: number) => Math.sqrt((loadedLength(m2) * tw * fy) / Fcr);
  // m2 counts only in a slender web. Where both readings are consistent, the one without it is the lower.
  const m2 = slendernessOf(0) > 0.5 ? 0.02 * (hw / tf) ** 2 : 0;
  const [ly, lambda] = [loadedLength(m2), slendernessOf(m2)];
  const chi = Math.min(0.5 / lambda, 1);
  const resistance = (chi * ly * tw * fy) / gammaM1;
  if (!sheet) return resistance;

  sheet.know({ h_w: q.mm(hw), t_w: q.mm(tw), t_f: q.mm(tf), b_f: q.mm(bf), a: q.mm(panel), l_e: q.mm(le) });
  sheet.know({ m_1: q.ratio(m1), m_2: q.ratio(m2) });
  sheet.given('s_s', t('Length of stiff bearing', 'Longitud de apoyo rígido'), q.mm(ss));
  const factor = atEnd ? 'min(2 + 6 * s_s / h_w, 6)' : '6 + 2 * (h_w / a)^2';
  sheet.step('k_F', t('Buckling factor', 'Coeficiente de abolladura'), factor, q.ratio(kF), 'webLoad');
  sheet.step(
    'F_cr',
    t('Critical load', 'Carga crítica'),
    '0.9 * k_F * E * t_w^3 / h_w',
    q.force(Fcr),
    'webLoad',
  );
  sheet.step('m_1', t('Flange term', 'Término del ala'), 'b_f / t_w', q.ratio(m1));
  if (m2 > 0) sheet.step('m_2', t('Web term', 'Término del alma'), '0.02 * (h_w / t_f)^2', q.ratio(m2));
  const spread = atEnd
    ? 'l_e + t_f * sqrt(min(m_1 / 2 + (l_e / t_f)^2, m_1) + m_2)'
    : 'min(s_s + 2 * t_f * (1 + sqrt(m_1 + m_2)), a)';
  sheet.step('l_y', t('Loaded length', 'Longitud cargada'), spread, q.mm(ly), 'webLoad');
  sheet.step(
    'lambda_bar_F',
    t('Slenderness', 'Esbeltez'),
    'sqrt(l_y * t_w * f_y / F_cr)',
    q.ratio(lambda),
    'webLoad',
  );
  sheet.step(
    'chi_F',
    t('Reduction factor', 'Coeficiente de reducción'),
    'min(0.5 / lambda_bar_F, 1)',
    q.ratio(chi),
  );
  const label = t('Resistance of the web', 'Resistencia del alma');
  sheet.step('F_Rd', label, 'chi_F * l_y * t_w * f_y / gamma_M1', q.force(resistance), 'webLoad');
  return resistance;
}
