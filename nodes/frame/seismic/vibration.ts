import { naturalModes, type NaturalMode, prepare } from '@/solver';
import type { Spectrum } from '@nodes/actions/seismic/spectrum';
import { modelOf, withHalfTies } from '../analysis/model';
import { planeOf } from '../analysis/stability';
import type { Frame } from '../frame';
import { type Lump, total } from './lumps';

/** The part of the mass that the modes must move, along each axis. */
export const ENOUGH_MASS = 0.9;
const MODE_COUNTS = [6, 12, 24, 48];

export interface Vibration {
  lumps: Lump[];
  mass: number;
  modes: NaturalMode[];
}

export function massMoved({ modes, mass }: Vibration, axis: number): number {
  return total(modes, ({ effectiveMass }) => effectiveMass[axis]) / mass;
}

/** Finds more modes until they move enough mass and reach the rising branch of the spectrum. */
export function vibrationOf(frame: Frame, lumps: Lump[], { TA }: Spectrum): Vibration {
  const model = withHalfTies(modelOf(frame));
  // The members' own mass is among the lumps.
  const materials = Object.fromEntries(
    Object.entries(model.materials).map(([name, each]) => [name, { ...each, density: 0 }]),
  );
  const structure = prepare({ ...model, materials });
  const masses = lumps.map(({ joint, mass }) => ({ joint, mass }));
  const vibration: Vibration = { lumps, mass: total(lumps, ({ mass }) => mass), modes: [] };
  for (const count of MODE_COUNTS) {
    vibration.modes = naturalModes(structure, { count, masses, ...planeOf(frame) }).modes;
    const movesEnough = (frame.plane ? [0] : [0, 1]).every(
      (axis) => massMoved(vibration, axis) >= ENOUGH_MASS,
    );
    if (vibration.modes.length < count || (movesEnough && vibration.modes[count - 1].period <= TA)) break;
  }
  return vibration;
}
