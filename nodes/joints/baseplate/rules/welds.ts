import type { Trace } from '@/engine';
import { t } from '@/text';
import { en, es, q } from '@/units';
import { filletStrength, teeFilletStress, weakerMetal } from '../../welds/fillet';
import type { Base } from '../model/base';
import type { BaseState } from '../model/equilibrium';
import { throatFor, type WeldGroup, weldGroupOf } from '../model/weld-group';
import { constant, type Rule } from './rule';
import { bendingStress, type Bracket } from './stiffeners';

const ACROSS = t(
  'Force across the weld, on unit area of throat',
  'Fuerza transversal al cordón, por área de garganta',
);
const ALONG = t('Shear along the weld', 'Tensión tangencial a lo largo del cordón');

function weldResistance({ design: { plate, code }, column }: Base): Rule['resistance'] {
  const ofColumn = {
    grade: column.grade,
    fu: Math.min(column.fu, code.steel(column.grade, column.thickness).fu),
  };
  const metal = weakerMetal(plate, ofColumn);
  return {
    of: constant((trace) => filletStrength(metal, code.welds, trace)),
    unit: 'MPa',
    symbols: ['sigma_w', 'f_w_d'],
  };
}

/** The welds carry all of the column's forces: neither contact nor the stiffeners relieve them. */
export function columnWeldRule(base: Base): Rule {
  const group = weldGroupOf(base.design, base.column);
  return {
    facts: {
      id: 'column-weld',
      label: t('Welds of the column', 'Soldaduras del pilar'),
      clause: base.design.code.welds.clause,
    },
    demand(state, trace) {
      const across =
        Math.abs(state.N) / group.A + Math.abs(state.My) / group.Wy + Math.abs(state.Mx) / group.Wx;
      const along = Math.sqrt((state.Vx / group.alongX) ** 2 + (state.Vy / group.alongY) ** 2);
      if (trace) explainColumnWeld(trace, state, group, across, along);
      return teeFilletStress(across, along, trace);
    },
    resistance: weldResistance(base),
  };
}

function explainColumnWeld(trace: Trace, state: BaseState, group: WeldGroup, across: number, along: number) {
  const [flange, web] = [q.mm(group.flangeThroat), q.mm(group.webThroat)];
  trace({
    remark: t(
      en`Fillets all round, with a throat of ${flange} on the flanges and ${web} on the webs. They carry all the forces, with no help from contact.`,
      es`Cordones en ángulo en todo el contorno, con garganta de ${flange} en las alas y ${web} en las almas. Transmiten todos los esfuerzos, sin contar con el contacto.`,
    ),
  });
  trace({
    symbol: 'n',
    label: ACROSS,
    formula: 'abs(N_Ed) / A_w + abs(M_y) / W_y + abs(M_x) / W_x',
    values: {
      N_Ed: q.force(state.N),
      A_w: q.cm2(group.A),
      M_y: q.moment(state.My),
      W_y: q.modulus(group.Wy),
      M_x: q.moment(state.Mx),
      W_x: q.modulus(group.Wx),
    },
    result: q.stress(across),
  });
  trace({
    symbol: 'tau',
    label: ALONG,
    formula: 'sqrt((V_x / A_x)^2 + (V_y / A_y)^2)',
    values: {
      V_x: q.force(state.Vx),
      A_x: q.cm2(group.alongX),
      V_y: q.force(state.Vy),
      A_y: q.cm2(group.alongY),
    },
    result: q.stress(along),
  });
}

/** Two fillets: the shear flow of the cantilever, and its load hung from the length round the anchors. */
export function stiffenerToPlateRule(base: Base, bracket: Bracket): Rule {
  const { design } = base;
  const throat = throatFor(design, bracket.stiffeners.t, 2);
  const loaded = Math.max(Math.min(bracket.length, 2 * design.anchors.edgeX), throat);
  return {
    facts: {
      id: 'stiffener-plate-weld',
      label: t('Welds of stiffener to plate', 'Soldaduras de cartabón a placa'),
      clause: design.code.welds.clause,
    },
    demand(state, trace) {
      const shear = bracket.shear(state);
      const across = shear / (2 * throat * loaded);
      // At the tip the section is half as high, which about doubles the flow.
      const along = (2 * shear * bracket.S) / (2 * throat * bracket.I);
      trace?.({
        symbol: 'n',
        label: ACROSS,
        formula: 'V_s / (2 * a_w * l_w)',
        values: { V_s: q.force(shear), a_w: q.mm(throat), l_w: q.mm(loaded) },
        result: q.stress(across),
      });
      trace?.({
        symbol: 'tau',
        label: t(
          'Shear flow, doubled for the lower section at the tip',
          'Rasante, duplicado por el menor canto del extremo',
        ),
        formula: '2 * V_s * S / (2 * a_w * I)',
        values: { V_s: q.force(shear), S: q.modulus(bracket.S), a_w: q.mm(throat), I: q.inertia(bracket.I) },
        result: q.stress(along),
      });
      return teeFilletStress(across, along, trace);
    },
    resistance: weldResistance(base),
  };
}

/** An outer stiffener is a beam on the two flange tips, with one fillet at each. */
export function stiffenerToColumnRule(base: Base, bracket: Bracket): Rule {
  const { design, column } = base;
  const { height, t: thickness } = bracket.stiffeners;
  const throat = throatFor(design, thickness, 2);
  return {
    facts: {
      id: 'stiffener-column-weld',
      label: t('Welds of stiffener to column', 'Soldaduras de cartabón a pilar'),
      clause: design.code.welds.clause,
    },
    demand(state, trace) {
      const [shear, moment] = [bracket.shear(state), bracket.moment(state)];
      const along = (shear + (2 * moment) / column.shape.h) / (throat * height);
      trace?.({
        symbol: 'tau',
        label: t(
          'Shear in the fillet at the flange tip',
          'Tensión tangencial en el cordón del borde del ala',
        ),
        formula: '(V_s + 2 * M_s / h) / (a_w * h_s)',
        values: {
          V_s: q.force(shear),
          M_s: q.moment(moment),
          h: q.mm(column.shape.h),
          a_w: q.mm(throat),
          h_s: q.mm(height),
        },
        result: q.stress(along),
      });
      return teeFilletStress(0, along, trace);
    },
    resistance: weldResistance(base),
  };
}

/** The central stiffener ends at the flange, so its two fillets take its bending too. */
export function centralStiffenerWeldRule(base: Base, bracket: Bracket): Rule {
  const { design } = base;
  const { height, t: thickness } = bracket.stiffeners;
  const throat = throatFor(design, thickness, 2);
  return {
    facts: {
      id: 'central-stiffener-weld',
      label: t('Welds of the central stiffener', 'Soldaduras del cartabón central'),
      clause: design.code.welds.clause,
    },
    demand(state, trace) {
      const shear = bracket.shear(state);
      const stress = bendingStress(bracket, design.plate.t, bracket.moment(state));
      const [across, along] = [(stress * thickness) / (2 * throat), shear / (2 * throat * height)];
      trace?.({
        symbol: 'n',
        label: ACROSS,
        formula: 'sigma_Ed * t_s / (2 * a_w)',
        values: { sigma_Ed: q.stress(stress), t_s: q.mm(thickness), a_w: q.mm(throat) },
        result: q.stress(across),
      });
      trace?.({
        symbol: 'tau',
        label: ALONG,
        formula: 'V_s / (2 * a_w * h_s)',
        values: { V_s: q.force(shear), a_w: q.mm(throat), h_s: q.mm(height) },
        result: q.stress(along),
      });
      return teeFilletStress(across, along, trace);
    },
    resistance: weldResistance(base),
  };
}
