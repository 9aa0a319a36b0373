import type { Trace } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import type { Base } from '../model/base';
import type { BaseState, Plane, PlaneState } from '../model/equilibrium';
import { constant, type Rule } from './rule';
import { elasticMoment } from './plate';
import { traceMean } from './weighted-mean';

const PRESSED_HALF = t('Compression on the more loaded half', 'Compresión en la mitad más cargada');

export function bearingRule({ design, seat }: Base): Rule {
  const clause = design.code.clauses.bearing;
  const resistance = (trace?: Trace) => {
    const force = seat.fjd * seat.x.area;
    trace?.({
      symbol: 'F_c_Rd',
      label: t('Resistance of half the bearing area', 'Resistencia de la mitad del área portante'),
      formula: 'f_jd * A_ef / 2',
      values: { f_jd: q.stress(seat.fjd), A_ef: q.cm2(2 * seat.x.area) },
      result: q.force(force),
      clause,
    });
    return force;
  };
  return {
    facts: { id: 'bearing', label: t('Bearing on the concrete', 'Compresión en el hormigón'), clause },
    always: true,
    demand(state, trace) {
      const { x, y } = state;
      if (trace) traceMean(trace, state, 'C', PRESSED_HALF, q.force(x.compression), q.force(y.compression));
      return x.share * x.compression + y.share * y.compression;
    },
    resistance: { of: constant(resistance), unit: 'kN', symbols: ['C_Ed', 'F_c_Rd'] },
  };
}

/** The plate is a cantilever of length c from the steel, loaded from its tip as far as the block reaches. */
export function plateCompressionRule({ design, seat, c }: Base): Rule {
  const loaded = (state: PlaneState, plane: Plane) => Math.min(plane.strips[0].outer - state.cut, c);
  const moment = (state: PlaneState, plane: Plane) => {
    const length = loaded(state, plane);
    return state.pressure * length * (c - length / 2);
  };
  const label = t('Moment on unit width of plate', 'Momento por unidad de anchura de placa');
  const explain = (trace: Trace, state: BaseState) => {
    for (const axis of ['x', 'y'] as const) {
      if (state[axis].share === 0) continue;
      trace({
        symbol: `m_${axis}`,
        label: t('Cantilever c, loaded over a length l', 'Voladizo c, cargado en una longitud l'),
        formula: 'sigma * l * (c - l / 2)',
        values: {
          sigma: q.stress(state[axis].pressure),
          l: q.mm(loaded(state[axis], seat[axis])),
          c: q.mm(c),
        },
        result: { value: moment(state[axis], seat[axis]), unit: 'kN*m/m' },
      });
    }
    const [mx, my] = [moment(state.x, seat.x), moment(state.y, seat.y)];
    traceMean(trace, state, 'm', label, { value: mx, unit: 'kN*m/m' }, { value: my, unit: 'kN*m/m' });
  };
  return {
    facts: {
      id: 'plate-compression',
      label: t('Plate bending, compressed side', 'Flexión de la placa, lado comprimido'),
      clause: design.code.clauses.plate,
    },
    demand(state, trace) {
      if (trace) explain(trace, state);
      return state.x.share * moment(state.x, seat.x) + state.y.share * moment(state.y, seat.y);
    },
    resistance: {
      of: constant((trace) => elasticMoment(design, trace)),
      unit: 'kN*m/m',
      symbols: ['m_Ed', 'm_el_Rd'],
    },
  };
}
