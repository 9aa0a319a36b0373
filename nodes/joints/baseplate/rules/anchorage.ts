import type { Trace } from '@/engine';
import { t, type Text } from '@/text';
import { en, es, q } from '@/units';
import { basicAnchorage } from '@nodes/concrete/anchorage';
import { MPA } from '@nodes/concrete/strengths';
import { GREATEST_HOOKED_STRENGTH } from '../codes';
import type { Design } from '../design';
import type { Base } from '../model/base';
import { holdOf } from '../model/hold';
import { concreteOf } from '../model/strength';
import { anchorTension } from './anchors';
import { constant, type Rule } from './rule';

export const FASTENINGS = 'EN 1992-4';
const PLAIN_BARS = 'ENV 1992-1-1';
const HOOK_FACTOR = 0.7;

const BELOW_PEDESTAL = t(
  'The anchors pass through the pedestal. Only their length in the footing is counted.',
  'Los pernos atraviesan el enano. Solo se cuenta su longitud dentro de la zapata.',
);

/** The straight length that anchors the bar at its design strength. */
export function basicLength(design: Design, trace?: Trace): number {
  const { bolt } = design.anchors;
  const strengths = concreteOf(design);
  if (bolt.ribbed) {
    return basicAnchorage(design.code.concrete, { diameter: bolt.d, poorBond: false }, strengths, trace);
  }

  const { fck, fyd, gammaC } = strengths;
  const fbd = (0.36 * Math.sqrt(fck / MPA) * MPA) / gammaC;
  const lb = (bolt.d * fyd) / (4 * fbd);
  trace?.({
    symbol: 'f_bd',
    label: t(
      'Bond of a plain bar, which the Spanish codes do not give',
      'Adherencia de una barra lisa, que las normas españolas no dan',
    ),
    formula: '0.36 MPa * sqrt(f_ck / 1 MPa) / gamma_c',
    values: { f_ck: q.stress(fck), gamma_c: q.ratio(gammaC) },
    result: q.stress(fbd),
    clause: PLAIN_BARS,
  });
  trace?.({
    symbol: 'l_b',
    label: t('Basic anchorage length', 'Longitud básica de anclaje'),
    formula: 'phi * f_yd / (4 * f_bd)',
    values: { phi: q.mm(bolt.d), f_yd: q.stress(fyd), f_bd: q.stress(fbd) },
    result: q.mm(lb),
  });
  return lb;
}

function whyHookIsIgnored(design: Design): Text | undefined {
  const { bolt } = design.anchors;
  const { edgeX, edgeY } = holdOf(design);
  if (bolt.fyb > GREATEST_HOOKED_STRENGTH && (!bolt.ribbed || design.code.limitsRibbedHooks)) {
    return t(
      'The hook is not counted, since the steel yields above 300 MPa.',
      'No se cuenta la patilla, porque el límite elástico del acero supera 300 MPa.',
    );
  }
  if (Math.min(edgeX, edgeY) - bolt.d / 2 > 3 * bolt.d) return undefined;
  return t(
    'The hook is not counted, since its side cover is no more than three diameters.',
    'No se cuenta la patilla, porque su recubrimiento lateral no supera tres diámetros.',
  );
}

export function bondRule({ design }: Base): Rule {
  const { bolt, end } = design.anchors;
  const hold = holdOf(design);
  const ignored = end === 'hook' ? whyHookIsIgnored(design) : undefined;
  const beta = end === 'hook' && !ignored ? HOOK_FACTOR : 1;
  const { fyd } = concreteOf(design);
  const basic = constant((trace) => basicLength(design, trace));
  return {
    facts: {
      id: 'bond',
      label: t('Bond length', 'Longitud de anclaje'),
      clause: bolt.ribbed ? design.code.concrete.clauses.anchorage : PLAIN_BARS,
    },
    demand(state, trace) {
      const lb = basic(state, trace);
      const needed = (beta * lb * state.anchorTension) / (bolt.A * fyd);
      if (ignored) trace?.({ remark: ignored });
      if (hold.belowPedestal) trace?.({ remark: BELOW_PEDESTAL });
      trace?.({
        symbol: 'l_b_net',
        label: t('Length needed', 'Longitud necesaria'),
        formula: 'beta * l_b * F_t_Ed / (A * f_yd)',
        values: {
          beta: q.ratio(beta),
          l_b: q.mm(lb),
          F_t_Ed: q.force(state.anchorTension),
          A: q.mm2(bolt.A),
          f_yd: q.stress(fyd),
        },
        result: q.mm(needed),
      });
      return needed;
    },
    resistance: { of: () => hold.length, unit: 'mm', symbols: ['l_b_net', 'l'] },
  };
}

/** A washer plate bears on the concrete above it, and no bond is counted. */
export function pullOutRule({ design }: Base): Rule {
  const { bolt, washer } = design.anchors;
  const { fck, gammaC } = concreteOf(design);
  const resistance = (trace?: Trace) => {
    const force = (7.5 * Math.max(washer ** 2 - bolt.A, 0) * fck) / gammaC;
    const thickness = q.mm((washer * Math.SQRT2 - bolt.d) / 6);
    trace?.({
      remark: t(
        en`To count in full, the washer plate must be at least ${thickness} thick.`,
        es`Para contar entera, la placa arandela debe tener al menos ${thickness} de espesor.`,
      ),
    });
    trace?.({
      symbol: 'N_p_Rd',
      label: t(
        'Pull-out resistance in cracked concrete',
        'Resistencia al arrancamiento en hormigón fisurado',
      ),
      formula: '7.5 * max(a_w^2 - A, 0) * f_ck / gamma_c',
      values: { a_w: q.mm(washer), A: q.mm2(bolt.A), f_ck: q.stress(fck), gamma_c: q.ratio(gammaC) },
      result: q.force(force),
      clause: FASTENINGS,
    });
    return force;
  };
  return {
    facts: {
      id: 'bond',
      label: t('Pull-out of the washer plate', 'Arrancamiento de la placa arandela'),
      clause: FASTENINGS,
    },
    demand: anchorTension,
    resistance: { of: constant(resistance), unit: 'kN', symbols: ['F_t_Ed', 'N_p_Rd'] },
  };
}
