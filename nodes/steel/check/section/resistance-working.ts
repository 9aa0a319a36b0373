import { t } from '@/text';
import { q } from '@/units';
import type { Sheet } from '../sheet';
import type { Shares } from './capacity';
import { traceModuli } from './class-working';
import type { SectionState } from './section-state';

export type Axis = 'y' | 'z';

/** Makes the station's forces known to the sheet, and gives a line to those that `shown` names and that act. */
export function traceForces(sheet: Sheet, state: SectionState, shown: readonly string[]): void {
  const { N, Vy, Vz, T, My, Mz, inTension, capacity } = state;
  const shear = capacity.circular ? t('Resultant shear', 'Cortante resultante') : t('Shear', 'Cortante');
  const moment = capacity.circular
    ? t('Resultant moment', 'Momento resultante')
    : t('Moment', 'Momento flector');
  const forces = [
    ['N_Ed', inTension ? t('Tension', 'Tracción') : t('Compression', 'Compresión'), q.force(N)],
    ['V_z_Ed', shear, q.force(Vz)],
    ['V_y_Ed', shear, q.force(Vy)],
    ['T_Ed', t('Torque', 'Momento torsor'), q.moment(T)],
    ['M_y_Ed', moment, q.moment(My)],
    ['M_z_Ed', moment, q.moment(Mz)],
  ] as const;
  for (const [symbol, label, force] of forces) {
    sheet.know({ [symbol]: force });
    if (shown.includes(symbol) && force.value > 1e-6) sheet.given(symbol, label, force);
  }
}

export function traceTorsionResistance(sheet: Sheet, { capacity }: SectionState): void {
  sheet.given('W_t', t('Torsional modulus', 'Módulo resistente a torsión'), q.modulus(capacity.Wt));
  const label = t('Resistance to uniform torsion', 'Resistencia a torsión uniforme');
  sheet.step('T_Rd', label, 'W_t * f_y / (sqrt(3) * gamma_M0)', q.moment(capacity.TRd), 'torsion');
}

/** Needs T_Rd on the sheet when there is a torque. */
export function traceShearResistance(sheet: Sheet, state: SectionState, axis: Axis): void {
  const { section, VplZ, VplY, warps } = state.capacity;
  sheet.given(
    `A_v_${axis}`,
    t('Shear area', 'Área de cortante'),
    q.cm2(axis === 'z' ? section.Avz : section.Avy),
    'shear',
  );
  const left = warps ? ' * sqrt(max(1 - T_Ed / (1.25 * T_Rd), 0))' : ' * max(1 - T_Ed / T_Rd, 0)';
  sheet.step(
    `V_${axis}_Rd`,
    t('Plastic shear resistance', 'Resistencia plástica a cortante'),
    `A_v_${axis} * f_y / (sqrt(3) * gamma_M0)${state.T > 0 ? left : ''}`,
    q.force((axis === 'z' ? VplZ : VplY) * state.shearLeft),
    state.T > 0 ? 'torsion' : 'shear',
  );
}

/** What the torque and a high shear take from the resistance to normal stress. */
export function traceLosses(sheet: Sheet, state: SectionState): void {
  const { capacity, rhoZ, rhoY, strengthLeft } = state;
  if (state.T > 0) traceTorsionResistance(sheet, state);
  if (strengthLeft < 1) {
    const label = t('Strength that the torque leaves', 'Resistencia que deja el torsor');
    sheet.step('k_T', label, 'sqrt(max(1 - (T_Ed / T_Rd)^2, 0))', q.ratio(strengthLeft), 'vonMises');
  }
  if (rhoZ + rhoY === 0 && state.Vz + state.Vy > 0) {
    const remark = t(
      'The shear is at most half its resistance, and reduces nothing.',
      'El cortante no supera la mitad de su resistencia y no reduce nada.',
    );
    sheet.remark(remark, 'bendingWithShear');
  }
  for (const [axis, rho, Vb] of [
    ['z', rhoZ, capacity.VbZ],
    ['y', rhoY, capacity.VbY],
  ] as const) {
    if (rho === 0) continue;
    traceShearResistance(sheet, state, axis);
    sheet.know({ V_b_Rd: q.force(Vb) });
    const resistance = Vb < Infinity ? `min(V_${axis}_Rd, V_b_Rd)` : `V_${axis}_Rd`;
    const label = t('Loss of strength in the shear area', 'Pérdida de resistencia del área de cortante');
    sheet.step(
      `rho_V_${axis}`,
      label,
      `min(2 * V_${axis}_Ed / ${resistance} - 1, 1)^2`,
      q.ratio(rho),
      'bendingWithShear',
    );
  }
}

/** The factors that multiply a resistance, as the tail of its formula. */
function lossFactors(sheet: Sheet, state: SectionState, shares: Shares, name: string): string {
  const torque = state.strengthLeft < 1 ? ' * k_T' : '';
  const axes = (['z', 'y'] as const).filter((axis) => (axis === 'z' ? state.rhoZ : state.rhoY) > 0);
  if (axes.length === 0) return torque;

  const share = t('Share of it that lies in the shear area', 'Fracción que corresponde al área de cortante');
  for (const axis of axes) sheet.given(`s_${name}_${axis}`, share, q.ratio(shares[axis]), 'bendingWithShear');
  const losses = axes.map((axis) => ` - rho_V_${axis} * s_${name}_${axis}`).join('');
  const label = t('Share that the shear leaves', 'Fracción que deja el cortante');
  sheet.step(`k_V_${name}`, label, `max(1${losses}, 0)`, q.ratio(state.keptOf(shares)), 'bendingWithShear');
  return ` * k_V_${name}${torque}`;
}

export function traceAxialResistance(sheet: Sheet, state: SectionState): void {
  const { capacity, design, inTension } = state;
  traceModuli(sheet, capacity, inTension ? 3 : state.sectionClass, ['A']);
  const yielding = `A * f_y / gamma_M0${lossFactors(sheet, state, capacity.shearShares.A, 'N')}`;
  const hasHoles = inTension && capacity.NuRd < Infinity;
  if (hasHoles) {
    sheet.given('f_u', t('Tensile strength', 'Resistencia a tracción'), q.stress(capacity.fu), 'strength');
    sheet.given('gamma_M2', t('Partial factor', 'Coeficiente parcial'), q.ratio(design.gammaM2), 'factors');
    sheet.given('A_net', t('Net area', 'Área neta'), q.cm2(Math.max(capacity.A - design.holeArea, 0)));
    const label = t('Resistance of the net section', 'Resistencia de la sección neta');
    sheet.step('N_u_Rd', label, '0.9 * A_net * f_u / gamma_M2', q.force(capacity.NuRd), 'tension');
  }
  const formula = hasHoles ? `min(${yielding}, N_u_Rd)` : yielding;
  const topic = inTension ? 'tension' : 'compression';
  sheet.step('N_Rd', t('Axial resistance', 'Resistencia a axil'), formula, q.force(state.NRd), topic);
}

export function traceBendingResistance(sheet: Sheet, state: SectionState, axis: Axis): void {
  const { capacity } = state;
  traceModuli(sheet, capacity, state.sectionClass, [`W_${axis}`]);
  const losses = lossFactors(sheet, state, capacity.shearShares[`W${axis}`], `M${axis}`);
  const resistance = q.moment(axis === 'y' ? state.MyRd : state.MzRd);
  const label = t('Bending resistance', 'Resistencia a flexión');
  sheet.step(`M_${axis}_Rd`, label, `W_${axis} * f_y / gamma_M0${losses}`, resistance, 'bending');
}
