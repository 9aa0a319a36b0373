import type { Trace } from '@/engine';
import { t, type Text } from '@/text';
import { en, es, q } from '@/units';
import { type LoadRow, tippingMoment } from '../load-rows';
import { heightOf, type Pad, type Soil, weightOf } from '../pad';
import { type Contact, contactUnder } from './contact';

/** All that the ground knows of a footing, worked out once for every combination. */
export interface Base {
  a: number;
  b: number;
  height: number;
  weight: number;
  friction: number;
  soil: Soil;
}

/** The base slides at this part of the soil's angle of friction. */
export const BASE_FRICTION = 0.75;

export function baseOf(pad: Pad): Base {
  const { a, b, soil } = pad;
  const friction = Math.tan(BASE_FRICTION * soil.frictionAngle);
  return { a, b, height: heightOf(pad), weight: weightOf(pad), friction, soil };
}

/** The vertical force on the ground, and where it acts. */
export interface Resultant {
  V: number;
  ex: number;
  ey: number;
}

export function resultantOf(base: Base, row: LoadRow, weightFactor = 1): Resultant {
  const V = row.N + weightFactor * base.weight;
  return { V, ex: tippingMoment(row, 'x', base.height) / V, ey: tippingMoment(row, 'y', base.height) / V };
}

export function contactOf(base: Base, row: LoadRow, weightFactor = 1): Contact | undefined {
  const { V, ex, ey } = resultantOf(base, row, weightFactor);
  return contactUnder(base.a, base.b, V, ex, ey);
}

/** How far the resultant lies towards the edge: under 1 on the base, and endless under a net uplift. */
export function reachOf(base: Base, row: LoadRow, weightFactor = 1): number {
  const { V, ex, ey } = resultantOf(base, row, weightFactor);
  return V > 0 ? 2 * Math.max(Math.abs(ex) / base.a, Math.abs(ey) / base.b) : Infinity;
}

export function traceVertical(base: Base, row: LoadRow, trace: Trace, weightFactor = 1): void {
  const factored = weightFactor !== 1;
  trace({
    symbol: 'V',
    label: t('Vertical force on the ground', 'Carga vertical sobre el terreno'),
    formula: factored ? 'N + gamma_G * W' : 'N + W',
    values: {
      N: q.force(row.N),
      W: q.force(base.weight),
      ...(factored && { gamma_G: q.ratio(weightFactor) }),
    },
    result: q.force(row.N + weightFactor * base.weight),
  });
}

export function traceResultant(base: Base, row: LoadRow, trace: Trace, weightFactor = 1): void {
  traceVertical(base, row, trace, weightFactor);
  const { V, ex, ey } = resultantOf(base, row, weightFactor);
  if (V <= 0) return;

  const shared = { h_t: q.length(base.height), V: q.force(V) };
  trace({
    symbol: 'e_x',
    label: t('Eccentricity at the base, along X', 'Excentricidad en la base, según X'),
    formula: '(M_y + V_x * h_t) / V',
    values: { M_y: q.moment(row.My), V_x: q.force(row.Vx), ...shared },
    result: q.length(ex),
  });
  trace({
    symbol: 'e_y',
    label: t('Eccentricity at the base, along Y', 'Excentricidad en la base, según Y'),
    formula: '(V_y * h_t - M_x) / V',
    values: { M_x: q.moment(row.Mx), V_y: q.force(row.Vy), ...shared },
    result: q.length(ey),
  });
}

/** Why no ground pressure can balance a load. */
export function whyUnbalanced(base: Base, row: LoadRow, weightFactor = 1): Text {
  const { V, ex, ey } = resultantOf(base, row, weightFactor);
  if (V <= 0) {
    return t(
      en`The footing lifts off: the net uplift is ${q.force(-V)}. Make it heavier.`,
      es`La zapata se levanta: la tracción neta es de ${q.force(-V)}. Aumente su peso.`,
    );
  }
  const alongX = Math.abs(ex) / base.a >= Math.abs(ey) / base.b;
  const [axis, e, side] = alongX ? (['X', ex, base.a] as const) : (['Y', ey, base.b] as const);
  const [reach, edge] = [q.length(Math.abs(e)), q.length(side / 2)];
  return t(
    en`The resultant falls outside the base: ${reach} from the centre along ${axis}, with the edge at ${edge}. Enlarge the footing.`,
    es`La resultante cae fuera de la base: a ${reach} del centro según ${axis}, con el borde a ${edge}. Amplíe la zapata.`,
  );
}
