import type { Trace } from '@/engine';
import { t, type Text } from '@/text';
import { combinationText, en, es, q } from '@/units';
import type { BaseState, Plane, PlaneState, Regime } from './model/equilibrium';
import { traceMean } from './rules/weighted-mean';
import type { Loading } from './search';

const REGIMES: Record<Regime, Text> = {
  whole: t(
    'the whole area bears, evenly on each half',
    'apoya toda el área, con presión uniforme en cada mitad',
  ),
  partial: t(
    'part of the area bears, and no anchor pulls',
    'apoya parte del área, sin tracción en los pernos',
  ),
  anchored: t('a block bears and a row of anchors pulls', 'apoya un bloque y tracciona una fila de pernos'),
  uplift: t('the plate lifts and all the anchors pull', 'la placa se levanta y traccionan todos los pernos'),
};

const BIAXIAL = t(
  'With both moments, the forces are a weighted mean of two states, each with the whole axial force and one moment divided by its weight w. The mean is in equilibrium with the load.',
  'Con ambos momentos, las fuerzas son la media ponderada de dos estados, cada uno con todo el axil y un momento dividido por su peso w. La media está en equilibrio con la carga.',
);

export function describeLoading({ support, reaction }: Loading): Text {
  const { combination, N, Vx, Vy, Mx, My } = reaction;
  const forces = (print: typeof en) =>
    print`N = ${q.force(N)}; Vx = ${q.force(Vx)}; Vy = ${q.force(Vy)}; Mx = ${q.moment(Mx)}; My = ${q.moment(My)}`;
  return t(
    en`${support.label}, combination ${combination}: ${forces(en)}.`,
    es`${support.label}, combinación ${combinationText(combination)}: ${forces(es)}.`,
  );
}

/** How the concrete and the anchors balance one combination. */
export function traceEquilibrium(trace: Trace, { base: { seat } }: Loading, state: BaseState): void {
  const axes = (['x', 'y'] as const).filter((axis) => state[axis].share > 0);
  if (seat.shearArm > 0) {
    const arm = q.mm(seat.shearArm);
    trace({
      remark: t(
        en`The moments include the shear times ${arm}, the depth at which the key bears.`,
        es`Los momentos incluyen el cortante por ${arm}, profundidad a la que apoya el conector.`,
      ),
    });
  }
  if (axes.length > 1) trace({ remark: BIAXIAL });
  for (const axis of axes) tracePlane(trace, axis, state[axis], seat[axis], state.N, seat.anchors);

  if (state.anchorTension === 0) return;
  const [inX, inY] = (['x', 'y'] as const).map((axis) =>
    q.force(anchorForce(state[axis], seat[axis], seat.anchors)),
  );
  if (axes.length > 1) traceMean(trace, state, 'F_t', MOST_LOADED, inX, inY);
}

const MOST_LOADED = t('Tension of the most loaded anchor', 'Tracción del perno más cargado');

function anchorForce({ rowTension, sharedTension }: PlaneState, { inRow }: Plane, anchors: number): number {
  return rowTension / inRow + sharedTension / anchors;
}

function tracePlane(
  trace: Trace,
  axis: 'x' | 'y',
  state: PlaneState,
  plane: Plane,
  N: number,
  anchors: number,
) {
  const [name, regime, M] = [axis.toUpperCase(), REGIMES[state.regime], q.moment(state.M)];
  const weight = state.share < 1 ? t(en` and w = ${state.share}`, es` y w = ${state.share}`) : '';
  trace({
    remark: t(
      en`Along ${name}, with M = ${M}${weight}, ${regime}.`,
      es`Según ${name}, con M = ${M}${weight}, ${regime}.`,
    ),
  });
  const anchorSymbol = state.share < 1 ? `F_t_${axis}` : 'F_t_Ed';
  const force = q.force(anchorForce(state, plane, anchors));

  if (state.regime === 'uplift') {
    trace({
      symbol: anchorSymbol,
      label: MOST_LOADED,
      formula: 'M / (z_T * n) + (abs(N) - M / z_T) / n_tot',
      values: { M, z_T: q.mm(plane.rowAt), n: q.ratio(plane.inRow), N: q.force(N), n_tot: q.ratio(anchors) },
      result: force,
    });
    return;
  }
  traceBlock(trace, `C_${axis}`, state, plane, N);
  if (state.regime !== 'anchored') return;
  trace({
    symbol: anchorSymbol,
    label: MOST_LOADED,
    formula: `(C_${axis} - N) / n`,
    values: { [`C_${axis}`]: q.force(state.compression), N: q.force(N), n: q.ratio(plane.inRow) },
    result: force,
  });
}

function traceBlock(trace: Trace, symbol: string, state: PlaneState, plane: Plane, N: number): void {
  const common = { M: q.moment(state.M), N: q.force(N), z_C: q.mm(state.lever) };
  const derivation = {
    whole: { formula: 'N / 2 + M / (2 * z_C)', values: common },
    anchored: { formula: '(M + N * z_T) / (z_C + z_T)', values: { ...common, z_T: q.mm(plane.rowAt) } },
    partial: { formula: 'N', values: { N: common.N } },
    uplift: {},
  }[state.regime];

  if (state.cut > 0) {
    const label = t('Depth of the block, from equilibrium', 'Profundidad del bloque, por equilibrio');
    trace({ symbol: 'x', label, result: q.mm(plane.strips[0].outer - state.cut) });
  }
  trace({
    symbol,
    label: t('Resultant of the block', 'Resultante del bloque'),
    ...derivation,
    result: q.force(state.compression),
  });
  if (state.area === 0) return;
  trace({
    symbol: 'sigma',
    label: t('Pressure on the block', 'Presión en el bloque'),
    formula: `${symbol} / A_c`,
    values: { [symbol]: q.force(state.compression), A_c: q.cm2(state.area) },
    result: q.stress(state.compression / state.area),
  });
}
