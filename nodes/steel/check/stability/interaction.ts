import { t } from '@/text';
import { q } from '@/units';
import type { Sheet } from '../sheet';

/** A bar under compression and bending, as ratios to its resistances. */
export interface BeamColumn {
  ny: number;
  nz: number;
  /** Already divided by χLT. */
  my: number;
  mz: number;
  lambdaY: number;
  lambdaZ: number;
  Cmy: number;
  Cmz: number;
  CmLT: number;
  plastic: boolean;
  hollow: boolean;
  /** Open, and not held against twisting. */
  canTwist: boolean;
}

const FACTOR = t('Interaction factor', 'Coeficiente de interacción');

/** Past 1 the bar has failed, and a larger n must not turn a factor negative. */
const upToOne = (value: number) => Math.min(value, 1);
const within = (symbol: string, value: number) => (value > 1 ? `min(${symbol}, 1)` : symbol);

function factorYY({ ny, lambdaY, Cmy, plastic }: BeamColumn, sheet?: Sheet): number {
  const lambda = upToOne(lambdaY);
  const kyy = Cmy * (1 + (plastic ? lambda - 0.2 : 0.6 * lambda) * upToOne(ny));
  if (!sheet) return kyy;
  const slenderness = within('lambda_bar_y', lambdaY);
  const growth = plastic ? `(${slenderness} - 0.2)` : `0.6 * ${slenderness}`;
  sheet.step('k_yy', FACTOR, `C_my * (1 + ${growth} * ${within('n_y', ny)})`, q.ratio(kyy), 'interaction');
  return kyy;
}

function factorZZ({ nz, lambdaZ, Cmz, plastic, hollow }: BeamColumn, sheet?: Sheet): number {
  const lambda = upToOne(lambdaZ);
  const ofPlastic = hollow ? lambda - 0.2 : 2 * lambda - 0.6;
  const kzz = Cmz * (1 + (plastic ? ofPlastic : 0.6 * lambda) * upToOne(nz));
  if (!sheet) return kzz;
  const slenderness = within('lambda_bar_z', lambdaZ);
  const plasticGrowth = hollow ? `(${slenderness} - 0.2)` : `(2 * ${slenderness} - 0.6)`;
  const growth = plastic ? plasticGrowth : `0.6 * ${slenderness}`;
  sheet.step('k_zz', FACTOR, `C_mz * (1 + ${growth} * ${within('n_z', nz)})`, q.ratio(kzz), 'interaction');
  return kzz;
}

function factorZY(bar: BeamColumn, sheet?: Sheet): number {
  const { nz, lambdaZ, CmLT, plastic } = bar;
  if (!bar.canTwist) {
    const share = plastic ? 0.6 : 0.8;
    const kzy = share * factorYY(bar, sheet);
    sheet?.step('k_zy', FACTOR, `${share} * k_yy`, q.ratio(kzy), 'interaction');
    return kzy;
  }
  const rate = plastic ? 0.1 : 0.05;
  const twisting = 1 - (rate * upToOne(lambdaZ) * upToOne(nz)) / (CmLT - 0.25);
  const isStocky = plastic && 0.6 + lambdaZ < twisting;
  const kzy = isStocky ? 0.6 + lambdaZ : twisting;
  if (!sheet) return kzy;
  const formula = `1 - ${rate} * ${within('lambda_bar_z', lambdaZ)} * ${within('n_z', nz)} / (C_mLT - 0.25)`;
  sheet.step(
    'k_zy',
    FACTOR,
    isStocky ? `min(${formula}, 0.6 + lambda_bar_z)` : formula,
    q.ratio(kzy),
    'interaction',
  );
  return kzy;
}

/** DB SE-A (6.51); EN 1993-1-1 (6.61) with its Method 2, which is the same. */
export function interactionY(bar: BeamColumn, sheet?: Sheet): number {
  const share = bar.plastic ? 0.6 : 1;
  const aboutY = factorYY(bar, sheet) * bar.my;
  const aboutZ = bar.mz > 0 ? share * factorZZ(bar, sheet) * bar.mz : 0;
  const sum = bar.ny + aboutY + aboutZ;
  const weak = bar.plastic ? ' + 0.6 * k_zz * m_z' : ' + k_zz * m_z';
  sheet?.utilisation(`n_y + k_yy * m_y${bar.mz > 0 ? weak : ''}`, sum, 'interaction');
  return sum;
}

/** DB SE-A (6.52) and (6.53); EN 1993-1-1 (6.62). */
export function interactionZ(bar: BeamColumn, sheet?: Sheet): number {
  const sum = bar.nz + factorZY(bar, sheet) * bar.my + (bar.mz > 0 ? factorZZ(bar, sheet) * bar.mz : 0);
  sheet?.utilisation(`n_z + k_zy * m_y${bar.mz > 0 ? ' + k_zz * m_z' : ''}`, sum, 'interaction');
  return sum;
}

/** EAE's one-line form. `nearY` and `nearZ` are the axial force over each critical load. */
export function simplifiedInteraction(bar: BeamColumn, nearY: number, nearZ: number, sheet?: Sheet): number {
  const amplified = (moment: number, near: number) => (moment === 0 ? 0 : moment / Math.max(1 - near, 0));
  const sum =
    Math.max(bar.ny, bar.nz) + amplified(bar.Cmy * bar.my, nearY) + amplified(bar.Cmz * bar.mz, nearZ);
  if (!sheet) return sum;
  const label = t('Axial force over the critical load', 'Axil entre el axil crítico');
  const terms = ['max(n_y, n_z)'];
  for (const [axis, moment, near] of [
    ['y', bar.my, nearY],
    ['z', bar.mz, nearZ],
  ] as const) {
    if (moment === 0) continue;
    sheet.given(`r_${axis}`, label, q.ratio(near));
    terms.push(`C_m${axis} * m_${axis} / ${near < 1 ? `(1 - r_${axis})` : `max(1 - r_${axis}, 0)`}`);
  }
  sheet.utilisation(terms.join(' + '), sum, 'interaction');
  return sum;
}
