import {
  ACCELERATION,
  ANGLE,
  type Dimension,
  ENERGY,
  FORCE,
  LENGTH,
  MASS,
  MONEY,
  multiplyDimensions,
  NUMBER,
  PRESSURE,
  raiseDimension,
  TEMPERATURE,
  TIME,
} from './dimension';

export const GRAVITY = 9.80665;

/** `factor` turns a number in this unit into the base units: kN, m, t, s, rad, K, EUR. */
export interface Unit {
  factor: number;
  dimension: Dimension;
}

export interface UnitReading {
  /** Newtons in a kilopond. Older Spanish calculations round it to 10. */
  newtonsPerKp?: number;
  /** Read `kg` and `t` as kp and Mp. */
  massAsForce?: boolean;
}

const unit = (factor: number, dimension: Dimension): Unit => ({ factor, dimension });

const FIXED_UNITS = new Map<string, Unit>([
  ['1', unit(1, NUMBER)],
  ['%', unit(1e-2, NUMBER)],
  ['‰', unit(1e-3, NUMBER)],
  ['mm', unit(1e-3, LENGTH)],
  ['cm', unit(1e-2, LENGTH)],
  ['dm', unit(1e-1, LENGTH)],
  ['m', unit(1, LENGTH)],
  ['km', unit(1e3, LENGTH)],
  ['N', unit(1e-3, FORCE)],
  ['daN', unit(1e-2, FORCE)],
  ['kN', unit(1, FORCE)],
  ['MN', unit(1e3, FORCE)],
  ['Pa', unit(1e-3, PRESSURE)],
  ['kPa', unit(1, PRESSURE)],
  ['MPa', unit(1e3, PRESSURE)],
  ['GPa', unit(1e6, PRESSURE)],
  ['bar', unit(100, PRESSURE)],
  ['kg', unit(1e-3, MASS)],
  ['t', unit(1, MASS)],
  ['s', unit(1, TIME)],
  ['min', unit(60, TIME)],
  ['Hz', unit(1, raiseDimension(TIME, -1))],
  ['g', unit(GRAVITY, ACCELERATION)],
  ['rad', unit(1, ANGLE)],
  ['mrad', unit(1e-3, ANGLE)],
  ['deg', unit(Math.PI / 180, ANGLE)],
  // Temperatures are differences, or readings on the Celsius scale: there is no offset.
  ['K', unit(1, TEMPERATURE)],
  ['degC', unit(1, TEMPERATURE)],
  ['J', unit(1e-3, ENERGY)],
  ['kJ', unit(1, ENERGY)],
  ['MJ', unit(1e3, ENERGY)],
  ['Mcal', unit(4186.8, ENERGY)],
  ['EUR', unit(1, MONEY)],
]);

const KILOPONDS = new Map([
  ['kp', 1],
  ['Mp', 1e3],
]);

/** Other ways in which engineers write a unit. Case matters, since mN is not MN. */
const SPELLINGS = new Map(
  Object.entries({
    '°': 'deg',
    º: 'deg',
    '°C': 'degC',
    ºC: 'degC',
    '€': 'EUR',
    KN: 'kN',
    Kn: 'kN',
    kn: 'kN',
    Mpa: 'MPa',
    mpa: 'MPa',
    MPA: 'MPa',
    KPa: 'kPa',
    kpa: 'kPa',
    Kg: 'kg',
    KG: 'kg',
    Kp: 'kp',
    kgf: 'kp',
    T: 't',
    Tn: 't',
    tn: 't',
    Tm: 't*m',
    tf: 'Mp',
    Tonf: 'Mp',
    tonf: 'Mp',
    kNm: 'kN*m',
    KNm: 'kN*m',
    knm: 'kN*m',
    mkN: 'kN*m',
    Nm: 'N*m',
    Nmm: 'N*mm',
    kgm: 'kg*m',
    mkg: 'kg*m',
    kpm: 'kp*m',
    mkp: 'kp*m',
    mt: 't*m',
    mT: 't*m',
  }),
);

const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

function namedUnit(name: string, reading: UnitReading): Unit | undefined {
  const spelling = SPELLINGS.get(name);
  if (spelling) return parseUnit(spelling, reading);

  const asForce = reading.massAsForce && (name === 'kg' || name === 't');
  const kiloponds = KILOPONDS.get(asForce ? (name === 'kg' ? 'kp' : 'Mp') : name);
  if (kiloponds) return unit((kiloponds * (reading.newtonsPerKp ?? GRAVITY)) / 1000, FORCE);
  return FIXED_UNITS.get(name);
}

function parseProduct(text: string, reading: UnitReading): Unit | undefined {
  const factors = text.replace(/^\s*\((.*)\)\s*$/, '$1').trim();
  let product = unit(1, NUMBER);
  for (const factor of factors.split(/\s*[*·⋅.×]\s*|\s+|-(?=\p{L})/u)) {
    const match = /^(1|[^\d^-]+)\^?(-?\d)?$/.exec(factor);
    const base = match && namedUnit(match[1], reading);
    if (!base) return undefined;
    const power = Number(match[2] ?? 1);
    product = unit(
      product.factor * base.factor ** power,
      multiplyDimensions(product.dimension, raiseDimension(base.dimension, power)),
    );
  }
  return product;
}

/** Reads `kN/m2`, `kN·m`, `N/mm²` or `cm^4`. The empty text is a plain number. */
export function parseUnit(text: string, reading: UnitReading = {}): Unit | undefined {
  if (text.trim() === '') return unit(1, NUMBER);
  const plain = text.replace(/[⁰¹²³⁴⁵⁶⁷⁸⁹]/g, (digit) => String(SUPERSCRIPTS.indexOf(digit)));
  const [numerator, ...denominators] = plain.split('/').map((part) => parseProduct(part, reading));

  let quotient = numerator;
  for (const denominator of denominators) {
    if (!quotient || !denominator) return undefined;
    quotient = unit(
      quotient.factor / denominator.factor,
      multiplyDimensions(quotient.dimension, raiseDimension(denominator.dimension, -1)),
    );
  }
  return quotient;
}

const declaredUnits = new Map<string, Unit>();

/** A unit named in our own code, where an unknown name is a programming error. */
export function unitOf(name: string): Unit {
  let found = declaredUnits.get(name);
  if (!found) {
    found = parseUnit(name);
    if (!found) throw new Error(`Unknown unit "${name}"`);
    declaredUnits.set(name, found);
  }
  return found;
}

/** `kN/m2` as it is printed: kN/m². */
export function formatUnit(name: string): string {
  return name
    .replace('degC', '°C')
    .replace('deg', '°')
    .replace('EUR', '€')
    .replaceAll('*', '·')
    .replace(/(?<=\p{L})\^?(\d)/gu, (_, digit: string) => SUPERSCRIPTS[Number(digit)]);
}
