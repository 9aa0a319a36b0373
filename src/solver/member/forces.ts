import { sampleAt } from '../numeric/panels';
import type { Solution, Span, SpanLoad } from '../results';
import type { Bar } from './bar';
import { MOMENT, SHEAR } from './bending';
import { SAME_POSITION } from './pieces';
import { forceBefore, momentBefore } from './span-load';

type Forces = Pick<Solution, 'startForces' | 'spans'>;

/**
 * N, Vy, Vz, T, My and Mz at each station, in metres from the `from` joint, written to `out` from `offset`.
 * A repeated station gives the forces just before and just after a jump. A single one gives those just
 * after it, except at the member's far end.
 */
export function memberForces(
  bar: Bar,
  { startForces, spans }: Forces,
  stations: ArrayLike<number>,
  out: Float64Array = new Float64Array(6 * stations.length),
  offset = 0,
): Float64Array {
  const first = 6 * bar.index;
  const Vy = startForces[first + 1];
  const Vz = startForces[first + 2];
  for (let index = 0, at = offset; index < stations.length; index++, at += 6) {
    out[at] = startForces[first];
    out[at + 1] = Vy;
    out[at + 2] = Vz;
    out[at + 3] = startForces[first + 3];
    out[at + 4] = startForces[first + 4] + Vz * stations[index];
    out[at + 5] = startForces[first + 5] + Vy * stations[index];
  }

  const span = spans[bar.index];
  if (!span) return out;
  for (const load of span.loads) addLoad(load, bar.length, stations, out, offset);
  if (span.secondOrder) addSecondOrder(span.secondOrder, bar.length, stations, out, offset);
  return out;
}

function addLoad(
  load: SpanLoad,
  length: number,
  stations: ArrayLike<number>,
  out: Float64Array,
  offset: number,
) {
  const isPoint = load.start === load.end;
  for (let index = 0, at = offset; index < stations.length; index++, at += 6) {
    const x = stations[index];
    let force = forceBefore(load, x);
    if (isPoint && Math.abs(x - load.start) <= SAME_POSITION)
      force = looksBack(stations, index, length) ? 0 : load.w;

    if (load.axis === 0) {
      out[at] -= force;
    } else {
      out[at + load.axis] += force;
      out[at + 6 - load.axis] += momentBefore(load, x);
    }
  }
}

function addSecondOrder(
  { breaks, shear }: NonNullable<Span['secondOrder']>,
  length: number,
  stations: ArrayLike<number>,
  out: Float64Array,
  offset: number,
): void {
  for (let index = 0, at = offset; index < stations.length; index++, at += 6) {
    const before = looksBack(stations, index, length);
    for (let plane = 0; plane < 2; plane++) {
      const { value, integral } = sampleAt(breaks, shear[plane], stations[index], before);
      out[at + SHEAR[plane]] += value;
      out[at + MOMENT[plane]] += integral;
    }
  }
}

/** Whether a station stands for the side just before its position. */
function looksBack(stations: ArrayLike<number>, index: number, length: number): boolean {
  const x = stations[index];
  if (index > 0 && Math.abs(x - stations[index - 1]) <= SAME_POSITION) return false;
  if (index + 1 < stations.length && Math.abs(x - stations[index + 1]) <= SAME_POSITION) return true;
  return x >= length - SAME_POSITION;
}

/** The member's ends, and the places between them where its diagrams or its section stop being smooth. */
export function breaksOf(bar: Bar, span: Span | undefined, more: readonly number[] = []): number[] {
  const positions = [...more, ...(span?.secondOrder?.breaks ?? [])];
  for (const piece of bar.body.pieces) positions.push(piece.end);
  for (const load of span?.loads ?? []) positions.push(load.start, load.end);

  const breaks = [0];
  const gap = 10 * SAME_POSITION;
  for (const x of positions.sort((a, b) => a - b)) {
    if (x > breaks[breaks.length - 1] + gap && x < bar.length - gap) breaks.push(x);
  }
  breaks.push(bar.length);
  return breaks;
}
