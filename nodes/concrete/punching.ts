import type { Trace } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import { interpolate } from '@nodes/shared/interpolate';
import type { ConcreteCode } from './concrete-code';
import { MPA, type Strengths } from './strengths';

/** Código Estructural table A19.6.1: the part of a moment that shear carries, by the column's c1/c2. */
const SIDE_RATIOS = [0.5, 1, 2, 3];
const MOMENT_SHARES = [0.45, 0.6, 0.7, 0.8];

/** A control perimeter round an inner rectangular column, with rounded corners. */
export interface Perimeter {
  /** From the column's faces. */
  distance: number;
  length: number;
  /** All that it encloses, the column included. */
  area: number;
  /** For a moment that tips the column along X, and along Y: the share k and the modulus W. */
  kx: number;
  ky: number;
  Wx: number;
  Wy: number;
}

/** Equation (6.41) of annex 19, with any distance in place of 2d. c1 lies along the eccentricity. */
function modulus(c1: number, c2: number, distance: number): number {
  return (c1 * c1) / 2 + c1 * c2 + 2 * c2 * distance + 4 * distance ** 2 + Math.PI * distance * c1;
}

export function perimeterAt(cx: number, cy: number, distance: number): Perimeter {
  return {
    distance,
    length: 2 * (cx + cy) + 2 * Math.PI * distance,
    area: cx * cy + 2 * (cx + cy) * distance + Math.PI * distance ** 2,
    kx: interpolate(SIDE_RATIOS, MOMENT_SHARES, cx / cy),
    ky: interpolate(SIDE_RATIOS, MOMENT_SHARES, cy / cx),
    Wx: modulus(cx, cy, distance),
    Wy: modulus(cy, cx, distance),
  };
}

/**
 * β·V: the centred force that stresses the perimeter as much as V and its moments do. Written as a sum, it
 * holds when V is nil. `Mx` is about X, so it tips the column along Y.
 */
export function effectivePunchingForce(
  perimeter: Perimeter,
  V: number,
  Mx: number,
  My: number,
  leastBeta: number,
  trace?: Trace,
): number {
  const { length, kx, ky, Wx, Wy } = perimeter;
  const fromMoments = length * ((kx * Math.abs(My)) / Wx + (ky * Math.abs(Mx)) / Wy);
  const beta = Mx === 0 && My === 0 ? 1 : leastBeta;
  const force = Math.max(Math.abs(V) + fromMoments, beta * Math.abs(V));
  if (!trace) return force;

  const sum = 'abs(V_Ed) + u * (k_x * abs(M_y) / W_x + k_y * abs(M_x) / W_y)';
  trace({
    symbol: 'V_ef',
    label: t(
      'Punching force, with the effect of the moments',
      'Esfuerzo efectivo, con el efecto de los momentos',
    ),
    formula: beta > 1 ? `max(${sum}, ${beta} * abs(V_Ed))` : sum,
    values: {
      V_Ed: q.force(V),
      u: q.length(length),
      k_x: q.ratio(kx),
      M_y: q.moment(My),
      W_x: q.area(Wx),
      k_y: q.ratio(ky),
      M_x: q.moment(Mx),
      W_y: q.area(Wy),
    },
    result: q.force(force),
  });
  return force;
}

/** The shear stress that crushes the concrete at the column's face. */
export function faceStrength(code: ConcreteCode, { fck, fcd }: Strengths, trace?: Trace): number {
  const { coefficient, timesNu } = code.faceCrushing;
  const nu = timesNu ? 0.6 * (1 - fck / (250 * MPA)) : 1;
  const vRdMax = coefficient * nu * fcd;
  trace?.({
    symbol: 'v_Rd_max',
    label: t('Crushing strength at the face', 'Resistencia máxima junto al pilar'),
    formula: `${coefficient}${timesNu ? ' * 0.6 * (1 - f_ck / 250 MPa)' : ''} * f_cd`,
    values: { f_cd: q.stress(fcd), ...(timesNu && { f_ck: q.stress(fck) }) },
    result: q.stress(vRdMax),
    clause: code.clauses.punchingFace,
  });
  return vRdMax;
}
