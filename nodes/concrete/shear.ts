import type { Trace } from '@/engine';
import { type Label, t } from '@/text';
import { q } from '@/units';
import type { ConcreteCode } from './concrete-code';
import { MPA, type Strengths } from './strengths';

const GREATEST_RATIO = 0.02;

/** The shear stress that concrete resists with no links and no axial force, in one way or in punching. */
export function shearStrength(
  code: ConcreteCode,
  { d, rho, clause = code.clauses.shear }: { d: number; rho: number; clause?: Label },
  { fck, gammaC }: Strengths,
  trace?: Trace,
): number {
  const k = Math.min(1 + Math.sqrt(0.2 / d), 2);
  trace?.({
    symbol: 'k',
    label: t('Size factor', 'Factor de tamaño'),
    formula: 'min(1 + sqrt(200 mm / d), 2)',
    values: { d: q.mm(d) },
    result: q.ratio(k),
  });

  const { coefficient, overGammaC } = code.leastShear;
  const vMin = (coefficient / (overGammaC ? gammaC : 1)) * k ** 1.5 * Math.sqrt(fck / MPA) * MPA;
  trace?.({
    symbol: 'v_min',
    label: t('Least shear strength', 'Resistencia mínima a cortante'),
    formula: `${coefficient} MPa${overGammaC ? ' / gamma_c' : ''} * k^1.5 * sqrt(f_ck / 1 MPa)`,
    values: { k: q.ratio(k), f_ck: q.stress(fck), ...(overGammaC && { gamma_c: q.ratio(gammaC) }) },
    result: q.stress(vMin),
    clause,
  });

  const counted = Math.min(rho, GREATEST_RATIO);
  const vRdc = Math.max((0.18 / gammaC) * k * Math.cbrt((100 * counted * fck) / MPA) * MPA, vMin);
  trace?.({
    symbol: 'v_Rd_c',
    label: t('Shear strength without links', 'Resistencia a cortante sin armadura transversal'),
    formula: 'max(0.18 MPa / gamma_c * k * (100 * rho_l * f_ck / 1 MPa)^(1/3), v_min)',
    values: {
      gamma_c: q.ratio(gammaC),
      k: q.ratio(k),
      rho_l: q.percent(counted),
      f_ck: q.stress(fck),
      v_min: q.stress(vMin),
    },
    result: q.stress(vRdc),
    clause,
  });
  return vRdc;
}
