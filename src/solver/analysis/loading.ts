import type { Bar } from '../member/bar';
import { OVERSHOOT, SAME_POSITION } from '../member/pieces';
import { momentBefore, wholeForce } from '../member/span-load';
import { DOFS, type Direction, type Load, type LoadCase } from '../model';
import type { Span, SpanLoad } from '../results';
import type { Frame } from '../structure/frame';
import { lookUp, problemIn, requireFinite, type Place } from '../structure/names';
import { isRestrained } from '../structure/supports';

/** A load case in the solver's terms. */
export interface Loading {
  id: string;
  /** Six a joint, global. */
  forces: Float64Array;
  settlements: Float64Array | undefined;
  spans: (Span | undefined)[];
}

type LoadOf<Type> = Extract<Load, { type: Type }>;

export const FORCES = ['fx', 'fy', 'fz', 'mx', 'my', 'mz'] as const;
const AXIS_OF: Record<Direction, number> = { x: 0, y: 1, z: 2, X: 3, Y: 4, Z: 5 };

export function noLoading({ bars, model }: Frame, id: string): Loading {
  const forces = new Float64Array(6 * model.joints.length);
  return { id, forces, settlements: undefined, spans: bars.map(() => undefined) };
}

export function loadingOf(frame: Frame, { id, loads }: LoadCase): Loading {
  const loading = noLoading(frame, id);
  const place: Place = { kind: 'case', id };
  for (const load of loads) {
    if (load.type === 'joint') {
      const first = 6 * lookUp(frame.jointIndex, 'joint', load.joint, place);
      FORCES.forEach(
        (name, dof) => (loading.forces[first + dof] += requireFinite(load[name] ?? 0, name, place)),
      );
    } else if (load.type === 'settlement') {
      addSettlement(frame, load, place, loading);
    } else {
      const bar = frame.bars[lookUp(frame.memberIndex, 'member', load.member, place)];
      if (load.type === 'temperature') spanOf(loading, bar).strain += thermalStrain(frame, bar, load, place);
      else addMemberLoad(bar, load, place, loading);
    }
  }
  return loading;
}

export function spanOf({ spans }: Pick<Loading, 'spans'>, bar: Bar): Span {
  return (spans[bar.index] ??= { loads: [], strain: 0 });
}

function addSettlement(frame: Frame, load: LoadOf<'settlement'>, place: Place, loading: Loading): void {
  const first = 6 * lookUp(frame.jointIndex, 'joint', load.joint, place);
  const settlements = (loading.settlements ??= new Float64Array(loading.forces.length));
  DOFS.forEach((name, dof) => {
    const value = requireFinite(load[name] ?? 0, name, place);
    if (value !== 0 && !isRestrained(frame.restraints, first + dof)) {
      throw problemIn(
        place,
        `joint ${load.joint} settles in ${name}, where it has no support. Fix it in ${name}, or remove the settlement.`,
        `el nudo ${load.joint} tiene un asiento en ${name}, donde no está apoyado. Fíjelo en ${name}, o quite el asiento.`,
      );
    }
    settlements[first + dof] += value;
  });
}

function thermalStrain({ model }: Frame, bar: Bar, { delta }: LoadOf<'temperature'>, place: Place): number {
  const { material } = model.members[bar.index];
  const { alpha } = model.materials[material];
  if (alpha !== undefined) return requireFinite(alpha * delta, 'alpha × delta', place);
  throw problemIn(
    place,
    `member ${bar.id} has a temperature load, but material ${material} has no expansion coefficient. Give it "alpha".`,
    `la barra ${bar.id} tiene carga térmica, pero el material ${material} no tiene coeficiente de dilatación. Indique "alpha".`,
  );
}

function addMemberLoad(
  bar: Bar,
  load: LoadOf<'distributed' | 'point'>,
  place: Place,
  loading: Loading,
): void {
  const isPoint = load.type === 'point';
  const start = positionOn(bar, isPoint ? load.at : (load.start ?? 0), place);
  const end = isPoint ? start : positionOn(bar, load.end ?? bar.length, place);
  const w = isPoint ? requireFinite(load.value, 'value', place) : requireFinite(load.w, 'w', place);
  const wEnd = isPoint ? w : requireFinite(load.wEnd ?? w, 'wEnd', place);
  if (end < start - SAME_POSITION) {
    throw problemIn(
      place,
      `a load on member ${bar.id} ends at ${end} m, before it starts at ${start} m. Swap the two.`,
      `una carga de la barra ${bar.id} acaba en ${end} m, antes de empezar en ${start} m. Intercámbielos.`,
    );
  }
  if (!isPoint && end <= start) return;

  const direction = AXIS_OF[load.direction];
  for (let axis = 0; axis < 3; axis++) {
    const share = direction < 3 ? Number(axis === direction) : bar.axes[3 * axis + direction - 3];
    if (Math.abs(share) < 1e-15) continue;
    const part = { axis, start, end, w: share * w, wEnd: share * wEnd };
    if (bar.kind === 'tension-only') passToJoints(bar, part, loading.forces);
    else spanOf(loading, bar).loads.push(part);
  }
}

function positionOn({ id, length }: Bar, position: number, place: Place): number {
  if (position >= -OVERSHOOT && position <= length + OVERSHOOT)
    return Math.min(Math.max(position, 0), length);
  const metres = length.toFixed(3);
  throw problemIn(
    place,
    `a load at ${position} m lies outside member ${id}. Keep it between 0 and ${metres} m.`,
    `una carga en ${position} m queda fuera de la barra ${id}. Sitúela entre 0 y ${metres} m.`,
  );
}

/** A rod hangs between its joints and does not bend, so they share its load by the lever rule. */
function passToJoints({ from, to, length, axes }: Bar, load: SpanLoad, forces: Float64Array): void {
  const atFrom = momentBefore(load, length) / length;
  const atTo = wholeForce(load) - atFrom;
  for (let axis = 0; axis < 3; axis++) {
    forces[6 * from + axis] += atFrom * axes[3 * load.axis + axis];
    forces[6 * to + axis] += atTo * axes[3 * load.axis + axis];
  }
}
