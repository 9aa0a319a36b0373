import type { Trace } from '@/engine';
import { t } from '@/text';
import { q, toBase } from '@/units';

export const SHAPE_FACTOR = t('Shape factor', 'Coeficiente de forma');

/** In metres: the width over which a valley or a drift holds its snow. */
export const DRIFT_WIDTH = 2;

const THIRTY_DEGREES = toBase(30, 'deg');
const CLAUSE = 'DB SE-AE 3.5.3';

/** For a slope that the snow can slide off. */
export function slidingFactor(pitch: number, trace?: Trace, symbol = 'mu'): number {
  const mu = Math.min(1, Math.max(0, 2 - pitch / THIRTY_DEGREES));
  trace?.({
    symbol,
    label: SHAPE_FACTOR,
    formula: 'min(1, max(0, (60 deg - alpha) / (30 deg)))',
    values: { alpha: q.angle(pitch) },
    result: q.ratio(mu),
    clause: CLAUSE,
  });
  return mu;
}

export function heldFactor(trace?: Trace): number {
  const label = t(
    'Shape factor, where the snow cannot slide',
    'Coeficiente de forma, con deslizamiento impedido',
  );
  trace?.({ symbol: 'mu', label, result: q.ratio(1), clause: CLAUSE });
  return 1;
}

/** Over 30° the code gives the valley's factor to both slopes, which is read as the whole of them. */
export function fillsValley(pitch: number): boolean {
  return pitch > THIRTY_DEGREES + 1e-9;
}

export function valleyFactor(pitch: number, trace?: Trace): number {
  const mu = Math.min(2, 1 + pitch / THIRTY_DEGREES);
  trace?.({
    symbol: 'mu_v',
    label: fillsValley(pitch)
      ? t(
          'Shape factor on the whole of both slopes of a valley',
          'Coeficiente de forma en la totalidad de los dos faldones de una limahoya',
        )
      : t(
          'Shape factor over 2 m on each side of a valley; 1 on the rest of its slopes',
          'Coeficiente de forma en 2 m a cada lado de una limahoya; 1 en el resto de sus faldones',
        ),
    formula: 'min(2, 1 + beta / (30 deg))',
    values: { beta: q.angle(pitch) },
    result: q.ratio(mu),
    clause: CLAUSE,
  });
  return mu;
}

/** The snow that slides off a higher slope, for each metre of its eaves. All of it is kept on the roof below. */
export function drift(upper: { run: number; pitch: number }, sk: number, trace?: Trace): number {
  trace?.({ heading: t('Drift from the roof above', 'Acumulación desde la cubierta superior') });
  const mu = slidingFactor(upper.pitch, trace, 'mu_s');
  const pd = (1 - mu) * upper.run * sk;
  trace?.({
    symbol: 'p_d',
    label: t(
      'Snow shed, all kept within 2 m of the step',
      'Descarga, retenida entera en 2 m junto al cambio de nivel',
    ),
    formula: '(1 - mu_s) * L * s',
    values: { mu_s: q.ratio(mu), L: q.length(upper.run), s: q.pressure(sk) },
    result: q.lineLoad(pd),
    clause: 'DB SE-AE 3.5.4 (3.4)',
  });
  return pd;
}

export function iceLoad(mu: number, sk: number, trace?: Trace): number {
  const pn = 3 * mu ** 2 * sk;
  trace?.({
    symbol: 'p_n',
    label: t(
      'Ice on the edge of overhanging eaves, above 1000 m',
      'Hielo en el borde de los vuelos, por encima de 1000 m',
    ),
    formula: 'k * mu^2 * s_k',
    values: { k: q.length(3), mu: q.ratio(mu), s_k: q.pressure(sk) },
    result: q.lineLoad(pn),
    clause: 'DB SE-AE 3.5.1 (3.3)',
  });
  return pn;
}
