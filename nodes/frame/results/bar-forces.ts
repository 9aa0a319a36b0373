import { FORCE, FORCES_PER_STATION } from '@nodes/steel/member';
import type { FrameBar } from '../frame';
import type { Response, Results } from './results';
import { forcesAt, type Stations, stationsOf } from './stations';
import { stateValues, superpose } from './superpose';

export interface BarForces {
  stations: Float64Array;
  /** Indexed by response, then station, then FORCE. */
  forces: Float64Array;
}

/** The forces along a bar in each response, with stations on the greatest sagging and hogging within its span. */
export function barForces(results: Results, bar: FrameBar, responses: readonly Response[]): BarForces {
  const stations = stationsOf(results, bar);
  const size = stations.positions.length * FORCES_PER_STATION;
  const forces = superpose(
    responses,
    size,
    stateValues(results.states, (state) => forcesAt(results, stations, state)),
  );
  if (stations.pieces[0].line.member.kind === 'tension-only') {
    // A slack tie is left with rounding, which must not read as compression.
    for (let at = FORCE.N; at < forces.length; at += FORCES_PER_STATION)
      forces[at] = forces[at] < 1e-5 ? 0 : forces[at];
  } else {
    for (const sign of [1, -1]) moveStationToPeak(results, responses, stations, forces, sign);
  }
  return { stations: stations.positions, forces };
}

interface Peak {
  /** It lies between this station and the next. */
  station: number;
  at: number;
  moment: number;
}

/** The highest point of `sign`·My that lies between two stations, where the shear passes through zero. */
function hiddenPeak(positions: Float64Array, forces: Float64Array, sign: number): Peak | undefined {
  const count = positions.length;
  let [highest, peakStation, peakAt] = [-Infinity, -1, 0];
  for (let block = 0; block < forces.length; block += count * FORCES_PER_STATION) {
    for (let station = 0, at = block; station < count - 1; station++, at += FORCES_PER_STATION) {
      const rising = sign * forces[at + FORCE.Vz];
      if (!(rising > 0)) continue;
      const falling = sign * forces[at + FORCES_PER_STATION + FORCE.Vz];
      if (falling >= 0) continue;
      const run = ((positions[station + 1] - positions[station]) * rising) / (rising - falling);
      const moment = sign * forces[at + FORCE.My] + (rising * run) / 2;
      if (moment <= highest) continue;
      highest = moment;
      peakStation = station;
      peakAt = positions[station] + run;
    }
  }
  return peakStation < 0 ? undefined : { station: peakStation, at: peakAt, moment: highest };
}

/** A peak nearer to a station than this part of the gap is as good as on it. */
const CLOSE_ENOUGH = 0.05;

function moveStationToPeak(
  results: Results,
  responses: readonly Response[],
  { positions, free, pieces }: Stations,
  forces: Float64Array,
  sign: number,
): void {
  const peak = hiddenPeak(positions, forces, sign);
  if (!peak || peak.moment <= 0) return;
  const { station, at } = peak;
  const part = (at - positions[station]) / (positions[station + 1] - positions[station]);
  const moved = (part < 0.5 ? [station, station + 1] : [station + 1, station]).find((each) => free[each]);
  const piece = pieces.findLast(({ first }) => first <= station);
  if (!(part > CLOSE_ENOUGH && part < 1 - CLOSE_ENOUGH) || moved === undefined || !piece) return;

  const local = Float64Array.of(at - positions[piece.first]);
  const single = { positions: Float64Array.of(at), free: [], pieces: [{ ...piece, first: 0, local }] };
  const fresh = superpose(
    responses,
    FORCES_PER_STATION,
    stateValues(results.states, (state) => forcesAt(results, single, state)),
  );
  for (let response = 0; response < responses.length; response++) {
    const target = (response * positions.length + moved) * FORCES_PER_STATION;
    for (let force = 0; force < FORCES_PER_STATION; force++)
      forces[target + force] = fresh[response * FORCES_PER_STATION + force];
  }
  positions[moved] = at;
  free[moved] = false;
}
