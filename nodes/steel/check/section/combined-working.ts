import { t } from '@/text';
import { q } from '@/units';
import type { Sheet } from '../sheet';
import { traceModuli } from './class-working';
import { type Axis, traceAxialResistance, traceBendingResistance, traceLosses } from './resistance-working';
import type { SectionState } from './section-state';

const bentAxes = ({ My, Mz }: SectionState) =>
  (['y', 'z'] as const).filter((axis) => (axis === 'y' ? My : Mz) > 0);

function traceStresses(sheet: Sheet, state: SectionState): void {
  const { capacity, inTension } = state;
  const { Avz, Avy } = capacity.section;
  const elasticClass = state.sectionClass === 4 ? 4 : 3;
  const axes = bentAxes(state);
  traceModuli(sheet, capacity, inTension ? 3 : elasticClass, ['A']);
  traceModuli(
    sheet,
    capacity,
    elasticClass,
    axes.map((axis) => `W_${axis}` as const),
  );
  sheet.know({ A_v_z: q.cm2(Avz), A_v_y: q.cm2(Avy), W_t: q.modulus(capacity.Wt) });

  const normal = ['N_Ed / A', ...axes.map((axis) => `M_${axis}_Ed / W_${axis}`)].join(' + ');
  sheet.step('sigma', t('Greatest normal stress', 'Tensión normal máxima'), normal, q.stress(state.sigma));
  const shear = state.Vy > 0 ? 'sqrt((V_z_Ed / A_v_z)^2 + (V_y_Ed / A_v_y)^2)' : 'V_z_Ed / A_v_z';
  const twist = state.T > 0 ? ' + T_Ed / W_t' : '';
  sheet.step('tau', t('Mean shear stress', 'Tensión tangencial media'), shear + twist, q.stress(state.tau));
  const equivalent = q.stress(state.combined * capacity.fyd);
  sheet.step(
    'sigma_co',
    t('Von Mises stress', 'Tensión de Von Mises'),
    'sqrt(sigma^2 + 3 * tau^2)',
    equivalent,
    'vonMises',
  );
  sheet.utilisation('sigma_co / (f_y / gamma_M0)', state.combined, 'vonMises');
}

function traceLinearSum(sheet: Sheet, state: SectionState): void {
  const axial = state.N > 0 ? ['N_Ed / N_Rd'] : [];
  const bending = bentAxes(state).map((axis) => `M_${axis}_Ed / M_${axis}_Rd`);
  if (state.axialNeglected && axial.length > 0 && bending.length > 0) {
    const remark = t(
      'The axial force is below half the resistance of the web, and is not added.',
      'El axil no llega a la mitad de la resistencia del alma y no se suma.',
    );
    sheet.remark(remark, 'combined');
    return sheet.utilisation(`max(N_Ed / N_Rd, ${bending.join(' + ')})`, state.combined, 'combined');
  }
  sheet.utilisation([...axial, ...bending].join(' + ') || '0', state.combined, 'combined');
}

/** The factor by which the axial force reduces a plastic moment. */
function reductionFormula(sheet: Sheet, state: SectionState, axis: Axis): string {
  const { kind, plates } = state.capacity;
  if (!plates) return kind === 'chs' ? '(1 - n^1.7)' : '(1 - n^2)';
  if (axis === 'z' && kind !== 'I') {
    const label = t(
      'Share of the area outside the webs, up to 0.5',
      'Fracción del área fuera de las almas, hasta 0,5',
    );
    sheet.given('a_f', label, q.ratio(state.flangeShare), 'combined');
    return 'min((1 - n) / (1 - 0.5 * a_f), 1)';
  }
  if (axis === 'y' || state.My === 0) {
    const label = t(
      'Share of the area outside the flanges, up to 0.5',
      'Fracción del área fuera de las alas, hasta 0,5',
    );
    sheet.given('a', label, q.ratio(state.webShare), 'combined');
  }
  return axis === 'y' ? 'min((1 - n) / (1 - 0.5 * a), 1)' : '(1 - (max(n - a, 0) / (1 - a))^2)';
}

function tracePlasticInteraction(sheet: Sheet, state: SectionState): void {
  const axes = bentAxes(state);
  const hasAxial = state.N > 0;
  if (axes.length === 0 || (!hasAxial && axes.length === 1)) return traceLinearSum(sheet, state);

  sheet.know({ n: q.ratio(0) });
  if (hasAxial) sheet.step('n', t('Axial ratio', 'Axil relativo'), 'N_Ed / N_Rd', q.ratio(state.axial));
  const label = t('Bending resistance with the axial force', 'Resistencia a flexión con el axil');
  for (const axis of hasAxial ? axes : []) {
    const [symbol, reduced] = [`M_N_${axis}_Rd`, q.moment(axis === 'y' ? state.MNy : state.MNz)];
    if (state.axial >= 1) sheet.given(symbol, label, reduced, 'combined');
    else
      sheet.step(
        symbol,
        label,
        `M_${axis}_Rd * ${reductionFormula(sheet, state, axis)}`,
        reduced,
        'combined',
      );
  }
  const ratios = axes.map((axis) => `M_${axis}_Ed / M_${hasAxial ? 'N_' : ''}${axis}_Rd`);
  if (axes.length === 2 && state.axial < 1) {
    sheet.given('alpha', t('Exponent about y', 'Exponente en y'), q.ratio(state.alpha), 'combined');
    sheet.given('beta', t('Exponent about z', 'Exponente en z'), q.ratio(state.beta), 'combined');
    ratios.push(`(${ratios[0]})^alpha + (${ratios[1]})^beta`);
  }
  sheet.utilisation(`max(${[...(hasAxial ? ['n'] : []), ...ratios].join(', ')})`, state.combined, 'combined');
}

/** The section under all its forces at once. */
export function traceCombined(sheet: Sheet, state: SectionState): void {
  if (state.rule === 'von-mises') return traceStresses(sheet, state);
  traceLosses(sheet, state);
  if (state.N > 0) traceAxialResistance(sheet, state);
  for (const axis of bentAxes(state)) traceBendingResistance(sheet, state, axis);
  if (state.rule === 'plastic') tracePlasticInteraction(sheet, state);
  else traceLinearSum(sheet, state);
}
