import { definePortType, type Trace } from '@/engine';
import { t } from '@/text';
import { both, GRAVITY, q } from '@/units';

export type Importance = 'moderate' | 'normal' | 'special';

/** The horizontal earthquake of NCSE-02 on one building. */
export interface Spectrum {
  /** Design ground acceleration, as a fraction of g. */
  ac: number;
  /** The periods between which the plateau lies. */
  TA: number;
  TB: number;
  /** Soil coefficient. */
  C: number;
  /** Ω, as a fraction of critical. */
  damping: number;
  /** μ. Displacements are those of the design accelerations times this. */
  ductility: number;
  importance: Importance;
  /** False where NCSE-02 1.2.3 exempts the building. The accelerations hold all the same. */
  required: boolean;
}

export const SPECTRUM = definePortType<Spectrum>({
  id: 'spectrum',
  label: t('Spectrum', 'Espectro'),
  colour: 'orange',
  summarise: ({ ac, ductility }) => both`${ac} g · μ ${ductility}`,
});

export const PLATEAU = 2.5;
const REFERENCE_DAMPING = 0.05;

export const AMPLIFICATION = t('Soil amplification', 'Coeficiente de amplificación del terreno');
export const GROUND_ACCELERATION = t('Design acceleration, in g', 'Aceleración sísmica de cálculo, en g');
export const PLATEAU_START = t('Period at which the plateau starts', 'Periodo de inicio de la meseta');
export const PLATEAU_END = t('Period at which the plateau ends', 'Periodo de fin de la meseta');
export const RESPONSE = t('Response coefficient', 'Coeficiente de respuesta');

/** On the softest ground the spectrum does not fall after its plateau. */
export function keepsPlateau({ C }: Pick<Spectrum, 'C'>): boolean {
  return C > 1.8;
}

/** α(T) with no rising branch, as the simplified method takes it. */
export function plateauOrdinate(spectrum: Spectrum, period: number): number {
  return period <= spectrum.TB || keepsPlateau(spectrum) ? PLATEAU : (PLATEAU * spectrum.TB) / period;
}

function acceleration(spectrum: Spectrum, period: number, factor: number): number {
  const ordinate =
    period < spectrum.TA
      ? 1 + ((PLATEAU * factor - 1) * period) / spectrum.TA
      : factor * plateauOrdinate(spectrum, period);
  return ordinate * spectrum.ac * GRAVITY;
}

/** In m/s², at the building's damping (NCSE-02 2.3 and 2.5). */
export function elasticAcceleration(spectrum: Spectrum, period: number): number {
  return acceleration(spectrum, period, dampingFactor(spectrum));
}

/** α_i·ac in m/s², for a mode of this period (NCSE-02 3.6.2.2). */
export function designAcceleration(spectrum: Spectrum, period: number): number {
  return acceleration(spectrum, period, responseCoefficient(spectrum));
}

function dampingFactor({ damping }: Spectrum, trace?: Trace): number {
  const nu = (REFERENCE_DAMPING / damping) ** 0.4;
  trace?.({
    symbol: 'nu',
    label: t('Correction for damping', 'Factor de amortiguamiento'),
    formula: '(Omega_0 / Omega)^0.4',
    values: { Omega_0: q.percent(REFERENCE_DAMPING), Omega: q.percent(damping) },
    result: q.ratio(nu),
    clause: 'NCSE-02 2',
  });
  return nu;
}

export function responseCoefficient(spectrum: Spectrum, trace?: Trace): number {
  const nu = dampingFactor(spectrum, trace);
  const beta = nu / spectrum.ductility;
  trace?.({
    symbol: 'beta',
    label: RESPONSE,
    formula: 'nu / mu',
    values: { nu: q.ratio(nu), mu: q.ratio(spectrum.ductility) },
    result: q.ratio(beta),
    clause: 'NCSE-02 3.7',
  });
  return beta;
}

export function groundAcceleration(
  { ab, C, importance }: { ab: number; C: number; importance: Importance },
  trace?: Trace,
): { S: number; ac: number } {
  const clause = 'NCSE-02 2.2';
  const rho = importance === 'special' ? 1.3 : 1;
  const label = t('Risk coefficient, by the importance', 'Coeficiente de riesgo, según la importancia');
  trace?.({ symbol: 'rho', label, result: q.ratio(rho), clause });

  const S = amplification(rho, ab, C, trace);
  const ac = S * rho * ab;
  trace?.({
    symbol: 'a_c',
    label: GROUND_ACCELERATION,
    formula: 'S * rho * a_b',
    values: { S: q.ratio(S), rho: q.ratio(rho), a_b: q.ratio(ab) },
    result: q.ratio(ac),
    clause,
  });
  return { S, ac };
}

function amplification(rho: number, ab: number, C: number, trace?: Trace): number {
  const step = { symbol: 'S', label: AMPLIFICATION, clause: 'NCSE-02 2.2' };
  if (rho * ab >= 0.4) {
    trace?.({ ...step, result: q.ratio(1) });
    return 1;
  }
  if (rho * ab <= 0.1) {
    trace?.({ ...step, formula: 'C / 1.25', values: { C: q.ratio(C) }, result: q.ratio(C / 1.25) });
    return C / 1.25;
  }
  const S = C / 1.25 + 3.33 * (rho * ab - 0.1) * (1 - C / 1.25);
  trace?.({
    ...step,
    formula: 'C / 1.25 + 3.33 * (rho * a_b - 0.1) * (1 - C / 1.25)',
    values: { C: q.ratio(C), rho: q.ratio(rho), a_b: q.ratio(ab) },
    result: q.ratio(S),
  });
  return S;
}

export function cornerPeriods(K: number, C: number, trace?: Trace): { TA: number; TB: number } {
  const [TA, TB] = [(K * C) / 10, (K * C) / 2.5];
  const shared = { values: { K: q.ratio(K), C: q.ratio(C) }, clause: 'NCSE-02 2.3' };
  trace?.({
    symbol: 'T_A',
    label: PLATEAU_START,
    formula: 'K * C / 10 * (1 s)',
    result: q.time(TA),
    ...shared,
  });
  trace?.({
    symbol: 'T_B',
    label: PLATEAU_END,
    formula: 'K * C / 2.5 * (1 s)',
    result: q.time(TB),
    ...shared,
  });
  return { TA, TB };
}
