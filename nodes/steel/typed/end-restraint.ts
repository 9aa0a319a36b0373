import type { Trace } from '@/engine';
import { Problem, t } from '@/text';
import { q } from '@/units';

export const END_OPTIONS = [
  { value: 'pinned', label: t('Pinned at both ends', 'Biarticulada') },
  { value: 'fixed', label: t('Fixed at both ends', 'Biempotrada') },
  { value: 'propped', label: t('Fixed and pinned', 'Empotrada y articulada') },
  { value: 'guided', label: t('Fixed at both ends, free to sway', 'Biempotrada desplazable') },
  { value: 'cantilever', label: t('Cantilever', 'En ménsula') },
  { value: 'non-sway', label: t('In a non-sway frame', 'En pórtico intraslacional') },
  { value: 'sway', label: t('In a sway frame', 'En pórtico traslacional') },
] as const;

export type Ends = (typeof END_OPTIONS)[number]['value'];

/** DB SE-A table 6.1. */
const CANONICAL = { pinned: 1, fixed: 0.5, propped: 0.7, guided: 1, cantilever: 2 };

const NON_SWAY =
  '(1 + 0.145 * (eta_1 + eta_2) - 0.265 * eta_1 * eta_2) / (2 - 0.364 * (eta_1 + eta_2) - 0.247 * eta_1 * eta_2)';
const SWAY =
  'sqrt((1 - 0.2 * (eta_1 + eta_2) - 0.12 * eta_1 * eta_2) / (1 - 0.8 * (eta_1 + eta_2) + 0.6 * eta_1 * eta_2))';

export interface Restraint {
  axis: 'y' | 'z';
  ends: Ends;
  /** The distribution factors of its ends, from 0 if fixed to 1 if pinned. */
  eta: [number, number];
}

export function sways({ ends }: Restraint): boolean {
  return ends === 'sway' || ends === 'guided' || ends === 'cantilever';
}

/** The buckling length over the bar's own. */
export function lengthFactor({ axis, ends, eta }: Restraint, trace?: Trace): number {
  const step = { symbol: `beta_${axis}`, label: t('Buckling length factor', 'Coeficiente de pandeo') };
  if (ends !== 'sway' && ends !== 'non-sway') {
    trace?.({
      ...step,
      result: q.ratio(CANONICAL[ends]),
      clause: t('DB SE-A table 6.1', 'DB SE-A tabla 6.1'),
    });
    return CANONICAL[ends];
  }
  const [sum, product] = [eta[0] + eta[1], eta[0] * eta[1]];
  const stiffness = 1 - 0.8 * sum + 0.6 * product;
  if (ends === 'sway' && stiffness < 1e-9) {
    throw new Problem(
      t(
        'A column that is pinned at both ends and free to sway is a mechanism. Give one end a factor η below 1.',
        'Un pilar biarticulado en un pórtico traslacional es un mecanismo. Dé a un extremo un coeficiente η menor que 1.',
      ),
      `eta1${axis.toUpperCase()}`,
    );
  }
  const beta =
    ends === 'sway'
      ? Math.sqrt((1 - 0.2 * sum - 0.12 * product) / stiffness)
      : (1 + 0.145 * sum - 0.265 * product) / (2 - 0.364 * sum - 0.247 * product);
  const values = { eta_1: q.ratio(eta[0]), eta_2: q.ratio(eta[1]) };
  trace?.({
    ...step,
    formula: ends === 'sway' ? SWAY : NON_SWAY,
    values,
    result: q.ratio(beta),
    clause: 'DB SE-A 6.3.2.5',
  });
  return beta;
}
