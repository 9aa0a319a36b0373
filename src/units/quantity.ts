import { unitOf } from './unit';

/** A value in base units, with the unit in which to show it: 275 MPa is `{ value: 275000, unit: 'MPa' }`. */
export interface Quantity {
  value: number;
  unit: string;
}

export function quantity(value: number, unit: string): Quantity {
  return { value, unit };
}

/** From a number in `unit` to base units: `toBase(275, 'MPa')` is 275000. */
export function toBase(amount: number, unit: string): number {
  return amount * unitOf(unit).factor;
}

export function fromBase(value: number, unit: string): number {
  return value / unitOf(unit).factor;
}

const shownIn = (unit: string) => (value: number) => quantity(value, unit);

/** Each takes a value in base units and tags it with its usual unit. */
export const q = {
  ratio: shownIn(''),
  percent: shownIn('%'),
  length: shownIn('m'),
  cm: shownIn('cm'),
  mm: shownIn('mm'),
  area: shownIn('m2'),
  cm2: shownIn('cm2'),
  mm2: shownIn('mm2'),
  volume: shownIn('m3'),
  modulus: shownIn('cm3'),
  inertia: shownIn('cm4'),
  warping: shownIn('cm6'),
  force: shownIn('kN'),
  moment: shownIn('kN*m'),
  lineLoad: shownIn('kN/m'),
  pressure: shownIn('kN/m2'),
  stress: shownIn('MPa'),
  unitWeight: shownIn('kN/m3'),
  angle: shownIn('deg'),
  mass: shownIn('kg'),
  time: shownIn('s'),
};
