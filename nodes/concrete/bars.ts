import { Problem, t, type Text } from '@/text';
import { en, es, parseNumber, q } from '@/units';

const DIAMETERS_IN_MM = [6, 8, 10, 12, 14, 16, 20, 25, 32];

/** Parallel bars, spread evenly. */
export interface Bars {
  count: number;
  diameter: number;
}

/** Bars as an engineer calls for them: so many, or at no more than a spacing. */
export type BarCall = Bars | { spacing: number; diameter: number };

export function areaOf({ count, diameter }: Bars): number {
  return (count * Math.PI * diameter ** 2) / 4;
}

/** Between centres, where `room` is the width inside the covers. */
export function spacingOf({ count, diameter }: Bars, room: number): number {
  return (room - diameter) / (count - 1);
}

export function placeBars(call: BarCall, room: number): Bars {
  if ('count' in call) return call;
  const gaps = Math.ceil((room - call.diameter) / call.spacing - 1e-9);
  return { count: Math.max(gaps, 1) + 1, diameter: call.diameter };
}

/** The least spacing between centres: a clear gap of one diameter, and of 25 mm for 20 mm aggregate. */
export function leastSpacing(diameter: number): number {
  return diameter + Math.max(diameter, 0.025);
}

export function describeBars(bars: Bars, room: number): Text {
  const spacing = q.cm(Math.round(spacingOf(bars, room) * 1000) / 1000);
  const name = `${bars.count} Ø${Math.round(bars.diameter * 1000)}`;
  return t(en`${name} at ${spacing}`, es`${name} a ${spacing}`);
}

const DIAMETER_SIGN = '(?:[øφϕ∅⌀#dr]|fi|phi)';
const BY_COUNT = new RegExp(`^(\\d+) ?(?:${DIAMETER_SIGN}|x ?${DIAMETER_SIGN}?) ?(\\d+)(?: ?mm)?$`);
const BY_SPACING = new RegExp(
  `^${DIAMETER_SIGN}? ?(\\d+)(?: ?mm)? ?(?:c/|/|@|at|a|cada|c) ?([\\d.,]+) ?(mm|cm|m)?$`,
);
const METRES_IN: Record<string, number> = { mm: 0.001, cm: 0.01, m: 1 };

/** Bars are never 5 cm apart nor 50 cm, so a bare spacing tells its own unit. */
function unitOfBareSpacing(amount: number): string {
  if (amount < 1) return 'm';
  return amount <= 50 ? 'cm' : 'mm';
}

/** Reads `Ø16/20`, `16 a 20 cm`, `Ø16@200` or `12Ø16`. */
export function parseBars(typed: string, input: string): BarCall {
  const text = typed.trim().toLowerCase().replace(/\s+/g, ' ');
  const counted = BY_COUNT.exec(text);
  const count = Number(counted?.[1]);
  if (counted && count >= 2 && count <= 1000) return { count, diameter: diameterOf(counted[2], input) };

  const spaced = BY_SPACING.exec(text);
  const amount = spaced && parseNumber(spaced[2]);
  const spacing = amount ? amount * METRES_IN[spaced[3] ?? unitOfBareSpacing(amount)] : 0;
  if (spaced && spacing >= 0.01) return { spacing, diameter: diameterOf(spaced[1], input) };

  throw new Problem(
    t(
      `"${typed}" does not describe a layer of bars. Type a diameter and a spacing, as "Ø16/20 cm", or two bars or more, as "12Ø16".`,
      `«${typed}» no describe una capa de barras. Escriba diámetro y separación, como «Ø16/20 cm», o dos o más barras, como «12Ø16».`,
    ),
    input,
  );
}

function diameterOf(digits: string, input: string): number {
  if (DIAMETERS_IN_MM.includes(Number(digits))) return Number(digits) / 1000;
  const sizes = DIAMETERS_IN_MM.join(', ');
  throw new Problem(
    t(
      `Ø${digits} is not among the bars covered. Choose a diameter of ${sizes} mm.`,
      `Ø${digits} no está entre las barras admitidas. Elija un diámetro de ${sizes} mm.`,
    ),
    input,
  );
}
