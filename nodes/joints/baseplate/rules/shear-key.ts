import type { Trace } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import type { Design, ShearKey } from '../design';
import type { Base } from '../model/base';
import { concreteOf } from '../model/strength';
import { constant, type Rule } from './rule';

const READING = t(
  'The key takes all the shear, pressing evenly on the concrete over its depth. Its welds to the plate are of full strength. Its shear stress is held to half the plastic value, so that it does not reduce the bending resistance.',
  'El conector toma todo el cortante, con presión uniforme sobre el hormigón en toda su profundidad. Se suelda a la placa a resistencia completa. Su cortante se limita a la mitad del plástico, para que no reduzca la resistencia a flexión.',
);

export function shearKeyRule({ design, seat }: Base, key: ShearKey): Rule {
  const alongX = constant((trace) => keyResistance(design, key, seat.shearArm, 'x', trace));
  const alongY = constant((trace) => keyResistance(design, key, seat.shearArm, 'y', trace));
  return {
    facts: {
      id: 'shear',
      label: t('Shear, by the key', 'Cortante, por el conector'),
      clause: design.code.clauses.shear,
    },
    always: true,
    demand(state, trace) {
      trace?.({ remark: READING });
      const [Rx, Ry] = [alongX(state, trace), alongY(state, trace)];
      const sum = Math.abs(state.Vx) / Rx + Math.abs(state.Vy) / Ry;
      trace?.({
        symbol: 'eta',
        label: t('Both directions together', 'Ambas direcciones en conjunto'),
        formula: 'abs(V_x) / V_x_Rd + abs(V_y) / V_y_Rd',
        values: { V_x: q.force(state.Vx), V_x_Rd: q.force(Rx), V_y: q.force(state.Vy), V_y_Rd: q.force(Ry) },
        result: q.ratio(sum),
        limit: q.ratio(1),
      });
      return sum;
    },
  };
}

function keyResistance(
  design: Design,
  { section, depth }: ShearKey,
  arm: number,
  axis: 'x' | 'y',
  trace?: Trace,
) {
  const { shape, WelY, WelZ, Avz, Avy } = section;
  const [width, W, Av] = axis === 'x' ? [shape.b, WelY, Avz] : [shape.h, WelZ, Avy];
  const { fcd } = concreteOf(design);
  const fyd = design.code.steel(section.grade, section.thickness).fy / design.gammaM0;
  const resistance = Math.min(fcd * width * depth, (W * fyd) / arm, (0.5 * Av * fyd) / Math.sqrt(3));
  trace?.({
    symbol: `V_${axis}_Rd`,
    label: t(
      `${section.name} along ${axis.toUpperCase()}: concrete, bending or shear`,
      `${section.name} según ${axis.toUpperCase()}: hormigón, flexión o cortante`,
    ),
    formula: 'min(f_cd * b_k * h_k, W_el * f_yd / z_k, 0.5 * A_v * f_yd / sqrt(3))',
    values: {
      f_cd: q.stress(fcd),
      b_k: q.mm(width),
      h_k: q.mm(depth),
      W_el: q.modulus(W),
      f_yd: q.stress(fyd),
      z_k: q.mm(arm),
      A_v: q.cm2(Av),
    },
    result: q.force(resistance),
  });
  return resistance;
}
