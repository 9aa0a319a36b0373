// The response of a frame to a spectrum along one axis, mode by mode, and as one set of static forces.
import { designAcceleration, type Spectrum } from '@nodes/actions/seismic/spectrum';
import { GRAVITY } from '@/units';
import { type Level, type Lump, total } from './lumps';
import type { Vibration } from './vibration';

/** One mode's peak. */
interface Peak {
  /** 0 for the mass that the modes leave out, which moves with the ground. */
  period: number;
  /** Of a lump along X, Y or Z, in m/s². */
  acceleration(lump: Lump, axis: number): number;
}

export interface AxisResponse {
  /** Of the mode that moves most mass. */
  period: number;
  /** At each level: the shear below it, and its displacement and drift with the ductility. */
  shears: number[];
  displacements: number[];
  drifts: number[];
  /** Along X, Y and Z on each lump. They add up to `shears`. */
  forces: Map<Lump, number[]>;
}

/** Der Kiureghian's correlation of two modes of equal damping. It is 1 for equal periods, and small for distant ones. */
export function correlation(period: number, other: number, damping: number): number {
  if (period === other) return 1;
  const r = Math.min(period, other) / Math.max(period, other);
  return (8 * damping ** 2 * (1 + r) * r ** 1.5) / ((1 - r ** 2) ** 2 + 4 * damping ** 2 * r * (1 + r) ** 2);
}

function peaksOf({ modes }: Vibration, spectrum: Spectrum, along: number): Peak[] {
  const shares = modes.map(
    ({ shape, participation }) =>
      (lump: Lump, axis: number) =>
        participation[along] * shape.joints[6 * lump.index + axis],
  );
  const ofModes = modes.map(({ period }, mode): Peak => {
    const peak = designAcceleration(spectrum, period);
    return { period, acceleration: (lump, axis) => peak * shares[mode](lump, axis) };
  });
  // What is left has shorter periods, at which the spectrum is no higher than at these three.
  const shortest = modes[modes.length - 1].period;
  const rest = Math.max(
    ...[0, Math.min(shortest, spectrum.TA), shortest].map((period) => designAcceleration(spectrum, period)),
  );
  const leftOut = (lump: Lump, axis: number) =>
    Number(axis === along) - total(shares, (share) => share(lump, axis));
  return [...ofModes, { period: 0, acceleration: (lump, axis) => rest * leftOut(lump, axis) }];
}

export function respond(
  vibration: Vibration,
  levels: readonly Level[],
  spectrum: Spectrum,
  along: number,
): AxisResponse {
  const peaks = peaksOf(vibration, spectrum, along);
  const rho = peaks.map((one) =>
    peaks.map((other) => correlation(one.period, other.period, spectrum.damping)),
  );
  const correlated = (values: number[]) =>
    rho.map((row) => total(row, (each, other) => each * values[other]));
  const combined = (values: number[]) =>
    Math.sqrt(
      Math.max(
        total(correlated(values), (each, mode) => each * values[mode]),
        0,
      ),
    );

  const pushes = levels.map(({ lumps }) =>
    peaks.map((peak) => total(lumps, (lump) => lump.mass * peak.acceleration(lump, along))),
  );
  const modalShears = levels.map((_, level) =>
    peaks.map((__, mode) => total(pushes.slice(level), (push) => push[mode])),
  );
  const moves = pushes.map((push, level) =>
    push.map(
      (force, mode) =>
        (spectrum.ductility * force * (peaks[mode].period / (2 * Math.PI)) ** 2) / levels[level].mass,
    ),
  );
  const shears = modalShears.map(combined);

  // The sum of the modes that gives the combined base shear keeps the twisting and the sideways forces that go with it.
  const weights = correlated(modalShears[0]).map((each) => each / shears[0]);
  const forces = new Map<Lump, number[]>();
  levels.forEach(({ lumps, mass }, level) => {
    const wanted = shears[level] - (shears[level + 1] ?? 0);
    const lacking = wanted - total(weights, (weight, mode) => weight * pushes[level][mode]);
    for (const lump of lumps) {
      const force = [0, 1, 2].map(
        (axis) => lump.mass * total(peaks, (peak, mode) => weights[mode] * peak.acceleration(lump, axis)),
      );
      force[along] += (lacking * lump.mass) / mass;
      forces.set(lump, force);
    }
  });

  const leading = vibration.modes.reduce((most, mode) =>
    mode.effectiveMass[along] > most.effectiveMass[along] ? mode : most,
  );
  const drifts = moves.map((move, level) =>
    combined(move.map((each, mode) => each - (moves[level - 1]?.[mode] ?? 0))),
  );
  return { period: leading.period, shears, displacements: moves.map(combined), drifts, forces };
}

/** θ = P·d / (V·h) of the worst storey: the part that the weight adds to its moment when it leans. */
export function worstLean(levels: readonly Level[], { shears, drifts }: AxisResponse, ground: number) {
  const storeys = levels.map(({ height }, level) => {
    const P = GRAVITY * total(levels.slice(level), ({ mass }) => mass);
    const [d, V, h] = [drifts[level], shears[level], height - (levels[level - 1]?.height ?? ground)];
    return { level, P, d, V, h, theta: h > 0 ? (P * d) / (V * h) : 0 };
  });
  return storeys.reduce((worst, storey) => (storey.theta > worst.theta ? storey : worst));
}
