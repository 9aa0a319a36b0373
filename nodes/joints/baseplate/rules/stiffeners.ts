import type { Trace } from '@/engine';
import { t } from '@/text';
import { q, toBase } from '@/units';
import type { Stiffeners } from '../design';
import type { Base } from '../model/base';
import { areaBeyond, momentBeyond } from '../model/bearing-area';
import type { BaseState } from '../model/equilibrium';
import { anchorPositions, overhangOf } from '../model/layout';
import { constant, type Rule } from './rule';

/** The cantilever that one stiffener forms with its share of the plate, at the face of the column. */
export interface Bracket {
  stiffeners: Stiffeners;
  length: number;
  width: number;
  /** Above the underside of the plate. */
  centroid: number;
  I: number;
  /** The first moment of the plate about the centroid. */
  S: number;
  /** On the most loaded stiffener, from the concrete or from the anchors. */
  shear(state: BaseState): number;
  moment(state: BaseState): number;
}

const epsilon = (fy: number) => Math.sqrt(toBase(235, 'MPa') / fy);

export function bracketOf(base: Base, stiffeners: Stiffeners): Bracket {
  const { design, column, seat, c } = base;
  const { plate } = design;
  const { count, height } = stiffeners;
  const face = column.shape.h / 2;
  const length = overhangOf(design, column);

  const width = Math.min(plate.b / count, stiffeners.t + 30 * epsilon(plate.fy) * plate.t);
  const [flange, web] = [width * plate.t, height * stiffeners.t];
  const [flangeAt, webAt] = [plate.t / 2, plate.t + height / 2];
  const centroid = (flange * flangeAt + web * webAt) / (flange + web);
  const I =
    flange * (plate.t ** 2 / 12 + (centroid - flangeAt) ** 2) +
    web * (height ** 2 / 12 + (webAt - centroid) ** 2);

  const pull = anchorsOnOneStiffener(base, stiffeners);
  // Bending across the stiffeners presses the strip under one of them, along the whole overhang.
  const pressAcross = ({ y }: BaseState) =>
    y.share * y.pressure * length * Math.min(seat.y.strips[0].outer - y.cut, stiffeners.t + 2 * c);

  // However the plate is bent, some stiffener takes at least its share of a centred load.
  const evenShare = ({ N }: BaseState) => N / (2 * seat.x.area * count);
  const overhang = { area: areaBeyond(seat.x.strips, face), moment: momentBeyond(seat.x.strips, face, face) };

  return {
    stiffeners,
    length,
    width,
    centroid,
    I,
    S: flange * (centroid - flangeAt),
    shear(state) {
      const { share, pressure, cut } = state.x;
      const along = (share * pressure * areaBeyond(seat.x.strips, Math.max(cut, face))) / count;
      return Math.max(
        along + pressAcross(state),
        evenShare(state) * overhang.area,
        pull.anchors * state.anchorTension,
      );
    },
    moment(state) {
      const { share, pressure, cut } = state.x;
      const along = (share * pressure * momentBeyond(seat.x.strips, Math.max(cut, face), face)) / count;
      return Math.max(
        along + (pressAcross(state) * length) / 2,
        evenShare(state) * overhang.moment,
        pull.arms * state.anchorTension,
      );
    },
  };
}

/** By the lever rule between stiffeners: how many anchors' worth the most loaded takes, and their moment. */
function anchorsOnOneStiffener({ design, column }: Base, { count, t: thickness }: Stiffeners) {
  const face = column.shape.h / 2;
  const outerAt = (column.shape.b + thickness) / 2;
  const outer = { anchors: 0, arms: 0 };
  const central = { anchors: 0, arms: 0 };
  for (const [x, y] of anchorPositions(design.plate, design.anchors)) {
    if (x <= face) continue;
    const toCentral = count === 3 ? Math.max(1 - Math.abs(y) / outerAt, 0) : 0;
    central.anchors += toCentral;
    central.arms += toCentral * (x - face);
    outer.anchors += (1 - toCentral) / 2;
    outer.arms += ((1 - toCentral) / 2) * (x - face);
  }
  return { anchors: Math.max(outer.anchors, central.anchors), arms: Math.max(outer.arms, central.arms) };
}

export function bendingStress(bracket: Bracket, plateThickness: number, moment: number): number {
  return (moment * (plateThickness + bracket.stiffeners.height - bracket.centroid)) / bracket.I;
}

export function stiffenerBendingRule({ design }: Base, bracket: Bracket): Rule {
  const { plate, gammaM0, code } = design;
  const { height, fy, t: thickness } = bracket.stiffeners;
  const strength = (trace?: Trace) => {
    const outstand = Math.max(Math.min(height, bracket.length), thickness);
    const stress = (fy / gammaM0) * Math.min(((14 * epsilon(fy) * thickness) / outstand) ** 2, 1);
    trace?.({
      symbol: 'sigma_Rd',
      label: t(
        'Yield, or local buckling where the outstand is beyond class 3',
        'Límite elástico, o abolladura si el vuelo excede la clase 3',
      ),
      formula: 'f_y / gamma_M0 * min(235 MPa / f_y * (14 * t_s / c_s)^2, 1)',
      values: { f_y: q.stress(fy), gamma_M0: q.ratio(gammaM0), t_s: q.mm(thickness), c_s: q.mm(outstand) },
      result: q.stress(stress),
    });
    return stress;
  };
  const explain = (trace: Trace, moment: number, stress: number) => {
    const width = t(
      'Width of plate that works with one stiffener',
      'Anchura de placa que colabora con un cartabón',
    );
    trace({ symbol: 'b_ef', label: width, result: q.mm(bracket.width) });
    trace({
      symbol: 'M_s',
      label: t(
        'Moment on one stiffener, at the column’s face',
        'Momento en un cartabón, en la cara del pilar',
      ),
      result: q.moment(moment),
    });
    trace({
      symbol: 'sigma_Ed',
      label: t('Stress at the top of the stiffener', 'Tensión en el borde superior del cartabón'),
      formula: 'M_s * (t + h_s - z_G) / I',
      values: {
        M_s: q.moment(moment),
        t: q.mm(plate.t),
        h_s: q.mm(height),
        z_G: q.mm(bracket.centroid),
        I: q.inertia(bracket.I),
      },
      result: q.stress(stress),
    });
  };
  return {
    facts: {
      id: 'stiffener-bending',
      label: t('Stiffeners in bending', 'Flexión de los cartabones'),
      clause: code.clauses.sections,
    },
    demand(state, trace) {
      const moment = bracket.moment(state);
      const stress = bendingStress(bracket, plate.t, moment);
      if (trace) explain(trace, moment, stress);
      return stress;
    },
    resistance: { of: constant(strength), unit: 'MPa', symbols: ['sigma_Ed', 'sigma_Rd'] },
  };
}

export function stiffenerShearRule({ design: { gammaM0, code } }: Base, bracket: Bracket): Rule {
  const { height, fy, t: thickness } = bracket.stiffeners;
  const resistance = (trace?: Trace) => {
    const force = ((height / 2) * thickness * fy) / (Math.sqrt(3) * gammaM0);
    trace?.({
      symbol: 'V_s_Rd',
      label: t(
        'Resistance at the tip, cut to half the height',
        'Resistencia en el extremo, cortado a media altura',
      ),
      formula: 'h_s / 2 * t_s * f_y / (sqrt(3) * gamma_M0)',
      values: { h_s: q.mm(height), t_s: q.mm(thickness), f_y: q.stress(fy), gamma_M0: q.ratio(gammaM0) },
      result: q.force(force),
    });
    return force;
  };
  return {
    facts: {
      id: 'stiffener-shear',
      label: t('Stiffeners in shear', 'Cortante en los cartabones'),
      clause: code.clauses.sections,
    },
    demand(state, trace) {
      const shear = bracket.shear(state);
      trace?.({
        symbol: 'V_s',
        label: t('Shear on one stiffener', 'Cortante en un cartabón'),
        result: q.force(shear),
      });
      return shear;
    },
    resistance: { of: constant(resistance), unit: 'kN', symbols: ['V_s', 'V_s_Rd'] },
  };
}
