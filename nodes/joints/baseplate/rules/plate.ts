import type { Trace } from '@/engine';
import { t } from '@/text';
import { q, quantity } from '@/units';
import { punchingResistance } from '../../bolts/resistance';
import type { Design } from '../design';
import type { Base } from '../model/base';
import { weakestMechanism } from '../model/yield-lines';
import { anchorTension } from './anchors';
import { constant, type Rule } from './rule';

const MECHANISMS = {
  across: t(
    'The weakest mechanism is a yield line across the whole plate, tangent to the steel.',
    'El mecanismo más débil es una línea de rotura que cruza toda la placa, tangente al acero.',
  ),
  local: t(
    'The weakest mechanism is local, between an anchor and the nearest steel.',
    'El mecanismo más débil es local, entre un perno y el acero más próximo.',
  ),
};

export function elasticMoment({ plate, gammaM0, code }: Design, trace?: Trace): number {
  const moment = (plate.t ** 2 * plate.fy) / (6 * gammaM0);
  trace?.({
    symbol: 'm_el_Rd',
    label: t('Elastic moment of unit width of plate', 'Momento elástico por unidad de anchura de placa'),
    formula: 't^2 * f_y / (6 * gamma_M0)',
    values: { t: q.mm(plate.t), f_y: q.stress(plate.fy), gamma_M0: q.ratio(gammaM0) },
    result: quantity(moment, 'kN*m/m'),
    clause: code.clauses.plate,
  });
  return moment;
}

function plasticMoment({ plate, gammaM0, code }: Design, trace?: Trace): number {
  const moment = (plate.t ** 2 * plate.fy) / (4 * gammaM0);
  trace?.({
    symbol: 'm_pl_Rd',
    label: t('Plastic moment of unit width of plate', 'Momento plástico por unidad de anchura de placa'),
    formula: 't^2 * f_y / (4 * gamma_M0)',
    values: { t: q.mm(plate.t), f_y: q.stress(plate.fy), gamma_M0: q.ratio(gammaM0) },
    result: quantity(moment, 'kN*m/m'),
    clause: code.clauses.plate,
  });
  return moment;
}

export function plateTensionRule({ design, column }: Base): Rule {
  const { kind, length, arms } = weakestMechanism(design, column);
  return {
    facts: {
      id: 'plate-tension',
      label: t('Plate bending, tension side', 'Flexión de la placa, lado traccionado'),
      clause: design.code.clauses.plate,
    },
    demand({ anchorTension: Ft }, trace) {
      const moment = (Ft * arms) / length;
      trace?.({ remark: MECHANISMS[kind] });
      trace?.({
        symbol: 'm_Ed',
        label: t(
          'Moment on the yield line, m being the sum of the anchors’ lever arms',
          'Momento en la línea de rotura, siendo m la suma de los brazos de los pernos',
        ),
        formula: 'F_t_Ed * m / l_ef',
        values: { F_t_Ed: q.force(Ft), m: q.mm(arms), l_ef: q.mm(length) },
        result: quantity(moment, 'kN*m/m'),
      });
      return moment;
    },
    resistance: {
      of: constant((trace) => plasticMoment(design, trace)),
      unit: 'kN*m/m',
      symbols: ['m_Ed', 'm_pl_Rd'],
    },
  };
}

export function punchingRule({ design: { anchors, plate, code } }: Base): Rule {
  return {
    facts: {
      id: 'punching',
      label: t('Punching of the plate', 'Punzonamiento de la placa'),
      clause: code.bolts.clauses.resistance,
    },
    demand: anchorTension,
    resistance: {
      of: constant((trace) => punchingResistance(anchors.bolt, plate, code.bolts, trace)),
      unit: 'kN',
      symbols: ['F_t_Ed', 'B_p_Rd'],
    },
  };
}
