import { type CheckItem, demandItem, type Trace } from '@/engine';
import { t, type Text } from '@/text';
import { en, es, q } from '@/units';
import type { BaseForces } from '../../reactions';
import { governedBy, type LoadRow, tippingMoment, traceRow } from '../load-rows';
import type { Axis } from '../pad';
import type { Base } from './base';
import { factorsOf, TABLE_2_1 } from './factors';

export const OVERTURNING = { id: 'overturning', label: t('Overturning', 'Vuelco'), clause: TABLE_2_1 };
const UPLIFT = { id: 'uplift', label: t('Uplift', 'Levantamiento'), clause: TABLE_2_1 };

// What holds the footing and what tips it take different factors, so they may not cancel before they are
// factored: suction is not taken off the dead load. Each permanent action, and the variable rest of a
// combination, is classed by its own sign.

function positiveParts(row: LoadRow, effectOf: (forces: BaseForces) => number): number {
  const { permanent } = row;
  let sum = Math.max(effectOf(row) - (permanent ? effectOf(permanent) : 0), 0);
  if (permanent) for (const part of permanent.parts ?? [permanent]) sum += Math.max(effectOf(part), 0);
  return sum;
}

function downwardForce(row: LoadRow): number {
  return positiveParts(row, ({ N }) => N);
}

export function upwardForce(row: LoadRow): number {
  return positiveParts(row, ({ N }) => -N);
}

/** The moments at the base that turn the footing towards the edge at `sense` (1 or −1) of `axis`. */
function momentTowards(base: Base, row: LoadRow, axis: Axis, sense: number): number {
  return positiveParts(row, (forces) => sense * tippingMoment(forces, axis, base.height));
}

/** Of two opposite edges, the footing tips first over the one that the net moment points to. */
function weakerSense(base: Base, row: LoadRow, axis: Axis): number {
  return tippingMoment(row, axis, base.height) < 0 ? -1 : 1;
}

function edgeMoments(base: Base, row: LoadRow, axis: Axis) {
  const { stabilising, destabilising } = factorsOf(row);
  const sense = weakerSense(base, row, axis);
  const arm = (axis === 'x' ? base.a : base.b) / 2;
  const towards = momentTowards(base, row, axis, sense);
  const away = momentTowards(base, row, axis, -sense);
  const tipping = destabilising * (towards + upwardForce(row) * arm);
  const holding = stabilising * (away + (base.weight + downwardForce(row)) * arm);
  return { towards, away, tipping, holding };
}

export function overturningRatioAlong(base: Base, row: LoadRow, axis: Axis): number {
  const { tipping, holding } = edgeMoments(base, row, axis);
  return tipping / holding;
}

export function overturningRatio(base: Base, row: LoadRow): number {
  return Math.max(overturningRatioAlong(base, row, 'x'), overturningRatioAlong(base, row, 'y'));
}

export function upliftRatio(base: Base, row: LoadRow): number {
  const { stabilising, destabilising } = factorsOf(row);
  return (destabilising * upwardForce(row)) / (stabilising * (base.weight + downwardForce(row)));
}

/** Takes the governing row along each axis, works through both, and reports the worse. */
export function overturningItem(base: Base, rows: Record<Axis, LoadRow>, trace?: Trace): CheckItem {
  const axis =
    overturningRatioAlong(base, rows.y, 'y') > overturningRatioAlong(base, rows.x, 'x') ? 'y' : 'x';
  if (trace) {
    const other = axis === 'x' ? 'y' : 'x';
    trace({ heading: OVERTURNING.label, item: OVERTURNING.id });
    if (overturningRatioAlong(base, rows[other], other) > 0)
      traceOverturning(base, rows[other], other, trace);
    traceOverturning(base, rows[axis], axis, trace);
  }
  const { tipping, holding } = edgeMoments(base, rows[axis], axis);
  return demandItem({ ...OVERTURNING, ...governedBy(rows[axis]) }, tipping, holding, 'kN*m');
}

function howSplit(row: LoadRow, axis?: Axis, height = 0): Text {
  if (!row.permanent) {
    return t(
      'The row is already a combination, so its forces are classed as a whole: any suction netted in it is not seen.',
      'La fila ya es una combinación y sus esfuerzos se clasifican en bloque: no se ve la succión que lleve compensada.',
    );
  }
  const N = q.force(row.permanent.N);
  const M = axis && q.moment(tippingMoment(row.permanent, axis, height));
  return t(
    en`The permanent part (N = ${N}${M ? en`, and ${M} at the base` : ''}) and the variable rest are each classed by their own sign.`,
    es`La parte permanente (N = ${N}${M ? es`, y ${M} en la base` : ''}) y el resto variable se clasifican cada uno según su signo.`,
  );
}

function traceOverturning(base: Base, row: LoadRow, axis: Axis, trace: Trace): void {
  const { towards, away, tipping, holding } = edgeMoments(base, row, axis);
  const { stabilising, destabilising } = factorsOf(row);
  const edge = (weakerSense(base, row, axis) > 0 ? '+' : '−') + axis.toUpperCase();
  const side = axis === 'x' ? 'a' : 'b';
  traceRow(row, trace);
  trace({ remark: howSplit(row, axis, base.height) });
  trace({
    symbol: 'E_d_stb',
    label: t(`Stabilising moment about the ${edge} edge`, `Momento estabilizador respecto al borde ${edge}`),
    formula: `gamma_stb * ((W + N_stb) * ${side} / 2 + M_stb)`,
    values: {
      gamma_stb: q.ratio(stabilising),
      W: q.force(base.weight),
      N_stb: q.force(downwardForce(row)),
      [side]: q.length(base[side]),
      M_stb: q.moment(away),
    },
    result: q.moment(holding),
  });
  trace({
    symbol: 'E_d_dst',
    label: t(
      'Destabilising moment, with the shear taken down to the base',
      'Momento desestabilizador, con el cortante trasladado a la base',
    ),
    formula: `gamma_dst * (N_dst * ${side} / 2 + M_dst)`,
    values: {
      gamma_dst: q.ratio(destabilising),
      N_dst: q.force(upwardForce(row)),
      [side]: q.length(base[side]),
      M_dst: q.moment(towards),
    },
    result: q.moment(tipping),
    limit: q.moment(holding),
    clause: TABLE_2_1,
  });
}

export function upliftItem(base: Base, row: LoadRow, trace?: Trace): CheckItem {
  const { stabilising, destabilising } = factorsOf(row);
  const lifting = destabilising * upwardForce(row);
  const holding = stabilising * (base.weight + downwardForce(row));
  if (trace) {
    trace({ heading: UPLIFT.label, item: UPLIFT.id });
    traceRow(row, trace);
    trace({ remark: howSplit(row) });
    trace({
      remark: t(
        'The table has no row for a footing that is pulled up, so the factors for overturning are taken.',
        'La tabla no contempla el arrancamiento de una zapata: se toman los coeficientes del vuelco.',
      ),
    });
    trace({
      symbol: 'E_d_stb',
      label: t('Force that holds it down', 'Fuerza estabilizadora'),
      formula: 'gamma_stb * (W + N_stb)',
      values: {
        gamma_stb: q.ratio(stabilising),
        W: q.force(base.weight),
        N_stb: q.force(downwardForce(row)),
      },
      result: q.force(holding),
    });
    trace({
      symbol: 'E_d_dst',
      label: t('Force that lifts it', 'Fuerza desestabilizadora'),
      formula: 'gamma_dst * N_dst',
      values: { gamma_dst: q.ratio(destabilising), N_dst: q.force(upwardForce(row)) },
      result: q.force(lifting),
      limit: q.force(holding),
      clause: TABLE_2_1,
    });
  }
  return demandItem({ ...UPLIFT, ...governedBy(row) }, lifting, holding, 'kN');
}
