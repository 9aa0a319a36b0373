import { t } from '@/text';
import { q } from '@/units';
import type { Bar } from '../../member';
import { STEEL_E, STEEL_G } from '../../section';
import type { Design } from '../design';
import type { Capacity } from '../section/capacity';
import type { Sheet } from '../sheet';
import { flexuralCurve, IMPERFECTION, reductionOf } from './curves';

/** Buckling about an axis, or `T` for twisting with bending. */
export type Mode = 'y' | 'z' | 'T';

export interface Strut {
  Ncr: number;
  lambda: number;
  chi: number;
  NbRd: number;
}

type Lengths = Pick<Bar, 'LcrY' | 'LcrZ'>;

const euler = (I: number, length: number) => (Math.PI ** 2 * STEEL_E * I) / length ** 2;

/** Its shear centre is off its centroid, so it twists as it buckles. */
export function twists({ kind }: Capacity): boolean {
  return kind === 'channel' || kind === 'angle' || kind === 'double-angle';
}

function flexuralLoad({ Iy, Iz, angle }: Capacity, { LcrY, LcrZ }: Lengths, axis: 'y' | 'z', sheet?: Sheet) {
  const weakest = axis === 'z' && angle;
  const [I, length] = weakest ? [angle.Iv, Math.max(LcrY, LcrZ)] : axis === 'y' ? [Iy, LcrY] : [Iz, LcrZ];
  const Ncr = euler(I, length);
  if (!sheet) return Ncr;
  const inertia = weakest ? 'I_v' : `I_${axis}`;
  if (weakest)
    sheet.remark(
      t('An angle buckles about its weakest axis, v.', 'El angular pandea según su eje más débil, v.'),
    );
  sheet.know({ [inertia]: q.inertia(I) });
  sheet.given(`L_cr_${axis}`, t('Buckling length', 'Longitud de pandeo'), q.length(length));
  const formula = `pi^2 * E * ${inertia} / L_cr_${axis}^2`;
  if (length > 0)
    sheet.step(`N_cr_${axis}`, t('Critical load', 'Axil crítico'), formula, q.force(Ncr), 'flexural');
  return Ncr;
}

/** The flexural modes that couple with twist: each one's critical load, and the shear centre's offset along its axis. */
function coupledModes({ kind, angle, section, Iy, Iz }: Capacity, { LcrY, LcrZ }: Lengths) {
  const longest = Math.max(LcrY, LcrZ);
  if (angle) {
    return [
      { load: euler(angle.Iu, longest), offset: angle.u0 },
      { load: euler(angle.Iv, longest), offset: angle.v0 },
    ];
  }
  return [{ load: kind === 'channel' ? euler(Iy, LcrY) : euler(Iz, LcrZ), offset: section.shearCentre ?? 0 }];
}

/** The least root of Timoshenko's equation for a strut that bends and twists. */
function torsionalLoad(capacity: Capacity, lengths: Lengths, sheet?: Sheet): number {
  const { A, Iy, Iz, section } = capacity;
  const modes = coupledModes(capacity, lengths);
  const offset = Math.hypot(...modes.map((mode) => mode.offset));
  const polar = (Iy + Iz) / A + offset ** 2;
  const length = lengths.LcrZ || lengths.LcrY;
  const twisting = (STEEL_G * section.It + euler(section.Iw, length || 1)) / polar;

  const stands = (N: number) =>
    polar * (twisting - N) > modes.reduce((sum, mode) => sum + (N * mode.offset) ** 2 / (mode.load - N), 0);
  let [low, high] = [0, Math.min(twisting, ...modes.map(({ load }) => load))];
  for (let halving = 0; halving < 60; halving++) {
    const middle = (low + high) / 2;
    if (stands(middle)) low = middle;
    else high = middle;
  }
  if (!sheet) return low;

  sheet.know({
    I_y: q.inertia(Iy),
    I_z: q.inertia(Iz),
    I_t: q.inertia(section.It),
    I_w: q.warping(section.Iw),
  });
  sheet.know({ A_g: q.cm2(A), L_T: q.length(length || 1) });
  sheet.given(
    'e_0',
    t('From the centroid to the shear centre', 'Del baricentro al centro de esfuerzos cortantes'),
    q.mm(offset),
  );
  sheet.step(
    'i_0',
    t('Polar radius of gyration', 'Radio de giro polar'),
    'sqrt((I_y + I_z) / A_g + e_0^2)',
    q.mm(Math.sqrt(polar)),
  );
  const formula = '(G * I_t + pi^2 * E * I_w / L_T^2) / i_0^2';
  sheet.step(
    'N_T',
    t('Critical load in twist alone', 'Axil crítico por torsión'),
    formula,
    q.force(twisting),
    'torsional',
  );
  sheet.given(
    'N_cr_T',
    t('Least load at which it bends and twists', 'Menor axil crítico por flexión y torsión'),
    q.force(low),
    'torsional',
  );
  return low;
}

/** Needs A, f_y and γM1 on the sheet. */
export function strutOf(
  capacity: Capacity,
  lengths: Lengths,
  mode: Mode,
  area: number,
  design: Design,
  sheet?: Sheet,
): Strut {
  const Ncr =
    mode === 'T' ? torsionalLoad(capacity, lengths, sheet) : flexuralLoad(capacity, lengths, mode, sheet);
  const lambda = Math.sqrt((area * capacity.fy) / Ncr);
  const axis = mode === 'y' ? 'y' : 'z';
  const curve = (axis === 'y' ? design.curveY : design.curveZ) ?? flexuralCurve(capacity.section, axis);
  const { phi, chi } = reductionOf(lambda, curve);
  const strut = { Ncr, lambda, chi, NbRd: (chi * area * capacity.fy) / design.gammaM1 };
  if (!sheet) return strut;

  const [slenderness, label] = [`lambda_bar_${mode}`, t('Reduced slenderness', 'Esbeltez reducida')];
  if (Ncr < Infinity)
    sheet.step(slenderness, label, `sqrt(A * f_y / N_cr_${mode})`, q.ratio(lambda), 'flexural');
  else sheet.given(slenderness, label, q.ratio(0));
  sheet.given(
    'alpha',
    t(`Imperfection factor, curve ${curve}`, `Coeficiente de imperfección, curva ${curve}`),
    q.ratio(IMPERFECTION[curve]),
    'flexural',
  );
  sheet.step(
    'Phi',
    t('Auxiliary value', 'Valor auxiliar'),
    `0.5 * (1 + alpha * (${slenderness} - 0.2) + ${slenderness}^2)`,
    q.ratio(phi),
  );
  const reduction = `min(1 / (Phi + sqrt(Phi^2 - ${slenderness}^2)), 1)`;
  sheet.step(
    `chi_${mode}`,
    t('Reduction factor', 'Coeficiente de reducción'),
    reduction,
    q.ratio(chi),
    'flexural',
  );
  sheet.step(
    'N_b_Rd',
    t('Buckling resistance', 'Resistencia a pandeo'),
    `chi_${mode} * A * f_y / gamma_M1`,
    q.force(strut.NbRd),
    'flexural',
  );
  return strut;
}
