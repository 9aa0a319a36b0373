import type { Trace } from '@/engine';
import { t } from '@/text';
import { q } from '@/units';
import { designStrengths, type Strengths } from '@nodes/concrete/strengths';
import type { Design } from '../design';

const JOINT_FACTOR = 2 / 3;
const JOINT_STRENGTH = t('Bearing strength of the joint', 'Resistencia portante de la superficie de asiento');
const CONCENTRATION = t('Concentration factor', 'Factor de concentración');
const SPREAD = t('Reach of the bearing area', 'Anchura adicional de apoyo');

/** With the factors of a persistent situation, whatever the combination, and the anchors as its bars. */
export function concreteOf({ block, anchors }: Design): Strengths {
  return designStrengths({ fck: block.fck, fyk: anchors.bolt.fyb }, false);
}

export function jointStrength(design: Design, trace?: Trace): number {
  const { code, block, shortcuts } = design;
  const { fcd, gammaC } = concreteOf(design);
  trace?.({
    symbol: 'f_cd',
    label: t('Design strength of the concrete', 'Resistencia de cálculo del hormigón'),
    formula: 'f_ck / gamma_c',
    values: { f_ck: q.stress(block.fck), gamma_c: q.ratio(gammaC) },
    result: q.stress(fcd),
  });
  if (shortcuts.fjdIsFcd) {
    trace?.({
      symbol: 'f_jd',
      label: t(
        `${JOINT_STRENGTH.en}, taken as that of the concrete`,
        `${JOINT_STRENGTH.es}, igual a la del hormigón`,
      ),
      formula: 'f_cd',
      values: { f_cd: q.stress(fcd) },
      result: q.stress(fcd),
    });
    return fcd;
  }

  const kj = code.spreadsBySide
    ? concentrationBySide(design, trace)
    : concentrationInProportion(design, trace);
  const fjd = Math.min(JOINT_FACTOR * kj, 3.3) * fcd;
  if (code.bearingReading) trace?.({ remark: code.bearingReading, clause: code.clauses.bearing });
  trace?.({
    symbol: 'f_jd',
    label: JOINT_STRENGTH,
    formula: 'min(2 / 3 * k_j, 3.3) * f_cd',
    values: { k_j: q.ratio(kj), f_cd: q.stress(fcd) },
    result: q.stress(fjd),
    clause: code.clauses.bearing,
  });
  return fjd;
}

/** The load spreads to an area of the plate's own shape. */
function concentrationInProportion({ code, plate, block }: Design, trace?: Trace): number {
  const { a, b } = plate;
  const room = Math.min(block.a / a, block.b / b, 1 + block.depth / Math.max(a, b));
  const kj = Math.max(Math.min(room, code.greatestConcentration), 1);
  trace?.({
    symbol: 'k_j',
    label: CONCENTRATION,
    formula: `max(min(a_c / a, b_c / b, 1 + h / max(a, b), ${code.greatestConcentration}), 1)`,
    values: { a_c: q.mm(block.a), a: q.mm(a), b_c: q.mm(block.b), b: q.mm(b), h: q.mm(block.depth) },
    result: q.ratio(kj),
    clause: code.clauses.bearing,
  });
  return kj;
}

/** DB SE-A table 8.2. */
function concentrationBySide({ code, plate, block }: Design, trace?: Trace): number {
  const { a, b } = plate;
  const reachA = Math.min(block.a, 5 * a, a + block.depth);
  const reachB = Math.min(block.b, 5 * b, b + block.depth);
  const a1 = Math.max(Math.min(reachA, 5 * reachB), a);
  const b1 = Math.max(Math.min(reachB, 5 * reachA), b);
  const kj = Math.min(Math.sqrt((a1 * b1) / (a * b)), code.greatestConcentration);
  if (trace) {
    const label = t('Side of the equivalent bearing area', 'Lado del área portante equivalente');
    const clause = t('DB SE-A table 8.2', 'DB SE-A tabla 8.2');
    trace({ symbol: 'a_1', label, result: q.mm(a1), clause });
    trace({ symbol: 'b_1', label, result: q.mm(b1), clause });
    trace({
      symbol: 'k_j',
      label: CONCENTRATION,
      formula: `min(sqrt(a_1 * b_1 / (a * b)), ${code.greatestConcentration})`,
      values: { a_1: q.mm(a1), b_1: q.mm(b1), a: q.mm(a), b: q.mm(b) },
      result: q.ratio(kj),
      clause: code.clauses.bearing,
    });
  }
  return kj;
}

export function bearingSpread(
  { code, plate, gammaM0, shortcuts }: Design,
  fjd: number,
  trace?: Trace,
): number {
  if (shortcuts.spread !== undefined) {
    const label = t(`${SPREAD.en}, as typed`, `${SPREAD.es}, valor introducido`);
    trace?.({ symbol: 'c', label, result: q.mm(shortcuts.spread) });
    return shortcuts.spread;
  }
  const c = plate.t * Math.sqrt(plate.fy / (3 * fjd * gammaM0));
  trace?.({
    symbol: 'c',
    label: SPREAD,
    formula: 't * sqrt(f_y / (3 * f_jd * gamma_M0))',
    values: { t: q.mm(plate.t), f_y: q.stress(plate.fy), f_jd: q.stress(fjd), gamma_M0: q.ratio(gammaM0) },
    result: q.mm(c),
    clause: code.clauses.bearing,
  });
  return c;
}
