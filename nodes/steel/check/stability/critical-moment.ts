import { t } from '@/text';
import { q } from '@/units';
import { STEEL_E, STEEL_G } from '../../section';
import type { SteelCode } from '../codes';
import type { Capacity } from '../section/capacity';
import type { Plated } from '../section/geometry';
import type { Sheet } from '../sheet';
import type { Gradient } from './gradient';

/** A T or an unequal angle with its tip compressed is weaker. This share of its depth bounds the effect. */
const ASYMMETRY = 0.4;

/** The square of the radius of gyration of a flange with a third of the compressed half of the web. */
function flangeStrutRadius({ kind }: Capacity, { h, b, tw, tf }: Plated): number {
  const [flange, web] = [b * tf, ((h - 2 * tf) * tw) / 6];
  const apart = kind === 'channel' ? (b - tw) / 2 : 0;
  const inertia = (flange * b ** 2 + web * tw ** 2) / 12 + (flange * web * apart ** 2) / (flange + web);
  return inertia / (flange + web);
}

function byFlangeStrut(
  capacity: Capacity,
  Iz: number,
  length: number,
  slender: boolean,
  sheet?: Sheet,
): number {
  const { section, plates, warps } = capacity;
  const modulus = (slender ? (capacity.effective ?? capacity.elastic) : capacity.elastic).Wy;
  const radius = warps && plates ? flangeStrutRadius(capacity, plates) : 0;
  // The code drops uniform torsion in a slender open section. A tube has nothing else.
  const twisting = slender && warps ? 0 : (Math.PI / length) * Math.sqrt(STEEL_G * section.It * STEEL_E * Iz);
  const warping = (modulus * Math.PI ** 2 * STEEL_E * radius) / length ** 2;
  const uniform = Math.sqrt(twisting ** 2 + warping ** 2);
  if (!sheet) return uniform;

  const label = t('Part due to uniform torsion', 'Componente de torsión uniforme');
  if (twisting === 0) sheet.given('M_LTv', label, q.moment(0), 'criticalMoment');
  else
    sheet.step('M_LTv', label, 'pi / L_LT * sqrt(G * I_t * E * I_z)', q.moment(twisting), 'criticalMoment');
  sheet.know({ W_el_y: q.modulus(modulus) });
  sheet.given(
    'i_f_z',
    t('Radius of gyration of the compressed flange', 'Radio de giro del ala comprimida'),
    q.mm(Math.sqrt(radius)),
  );
  sheet.step(
    'M_LTw',
    t('Part due to warping', 'Componente de alabeo'),
    'W_el_y * pi^2 * E * i_f_z^2 / L_LT^2',
    q.moment(warping),
    'criticalMoment',
  );
  sheet.step('M_cr_0', UNIFORM, 'sqrt(M_LTv^2 + M_LTw^2)', q.moment(uniform), 'criticalMoment');
  return uniform;
}

const UNIFORM = t('Critical moment, if uniform', 'Momento crítico con flector uniforme');
const BY_WARPING = 'pi^2 * E * I_z / L_LT^2 * sqrt(I_w / I_z + L_LT^2 * G * I_t / (pi^2 * E * I_z))';

export interface Beam {
  capacity: Capacity;
  /** Class 4. */
  slender: boolean;
  length: number;
}

/** The elastic critical moment between fork supports. Needs C_1, and C_2 if it acts, on the sheet. */
export function criticalMoment(
  { capacity, slender, length }: Beam,
  { C1, C2 }: Gradient,
  code: SteelCode,
  sheet?: Sheet,
) {
  const { It, Iw, shape } = capacity.section;
  const Iz = capacity.angle?.Iv ?? capacity.Iz;
  const lateral = (Math.PI ** 2 * STEEL_E * Iz) / length ** 2;
  sheet?.know({ I_z: q.inertia(Iz), I_t: q.inertia(It), I_w: q.warping(Iw), h: q.mm(shape.h) });

  const byStrut = code.criticalMoment === 'flange-strut';
  const uniform = byStrut
    ? byFlangeStrut(capacity, Iz, length, slender, sheet)
    : lateral * Math.sqrt(Iw / Iz + (STEEL_G * It) / lateral);
  if (!byStrut) sheet?.step('M_cr_0', UNIFORM, BY_WARPING, q.moment(uniform), 'criticalMoment');

  const asymmetric = shape.kind === 'double-angle' || (shape.kind === 'angle' && shape.h !== shape.b);
  const drop = lateral * shape.h * (C2 / 2 + (asymmetric ? ASYMMETRY : 0));
  const Mcr = (C1 * uniform ** 2) / (Math.sqrt(uniform ** 2 + drop ** 2) + drop);
  if (!sheet) return Mcr;

  const label = t('Elastic critical moment', 'Momento crítico elástico');
  if (drop > 0) {
    const arms = [...(C2 > 0 ? ['C_2 * h / 2'] : []), ...(asymmetric ? [`${ASYMMETRY} * h`] : [])].join(
      ' + ',
    );
    const cause = asymmetric
      ? t('Effect of the load’s height and of asymmetry', 'Efecto de la altura de la carga y de la asimetría')
      : t('Effect of a load on the flange', 'Efecto de la carga sobre el ala');
    sheet.step('M_g', cause, `pi^2 * E * I_z / L_LT^2 * (${arms})`, q.moment(drop));
  }
  const formula = drop > 0 ? 'C_1 * (sqrt(M_cr_0^2 + M_g^2) - M_g)' : 'C_1 * M_cr_0';
  sheet.step('M_cr', label, formula, q.moment(Mcr), 'criticalMoment');
  return Mcr;
}
