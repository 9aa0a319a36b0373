import { t, type Text } from '@/text';

/** Exponents of mass, length, time, angle, temperature and money. */
export type Dimension = readonly number[];

function dimension(mass = 0, length = 0, time = 0, angle = 0, temperature = 0, money = 0): Dimension {
  return [mass, length, time, angle, temperature, money];
}

export const NUMBER = dimension();
export const MASS = dimension(1);
export const LENGTH = dimension(0, 1);
export const TIME = dimension(0, 0, 1);
export const ANGLE = dimension(0, 0, 0, 1);
export const TEMPERATURE = dimension(0, 0, 0, 0, 1);
export const MONEY = dimension(0, 0, 0, 0, 0, 1);
export const FORCE = dimension(1, 1, -2);
export const PRESSURE = dimension(1, -1, -2);
export const ACCELERATION = dimension(0, 1, -2);
export const ENERGY = dimension(1, 2, -2);

export function multiplyDimensions(a: Dimension, b: Dimension): Dimension {
  return a.map((exponent, index) => exponent + b[index]);
}

export function raiseDimension(base: Dimension, power: number): Dimension {
  return base.map((exponent) => exponent * power);
}

export function sameDimension(a: Dimension, b: Dimension): boolean {
  // Roots leave fractional exponents, which only add up to within rounding.
  return a.every((exponent, index) => Math.abs(exponent - b[index]) < 1e-9);
}

const NAMES: [Dimension, Text][] = [
  [NUMBER, t('a plain number', 'un número sin unidades')],
  [MASS, t('a mass', 'una masa')],
  [LENGTH, t('a length', 'una longitud')],
  [TIME, t('a time', 'un tiempo')],
  [ANGLE, t('an angle', 'un ángulo')],
  [TEMPERATURE, t('a temperature', 'una temperatura')],
  [MONEY, t('an amount of money', 'un importe')],
  [FORCE, t('a force', 'una fuerza')],
  [PRESSURE, t('a pressure or stress', 'una presión o tensión')],
  [ACCELERATION, t('an acceleration', 'una aceleración')],
  [ENERGY, t('a moment', 'un momento')],
  [dimension(0, 2), t('an area', 'un área')],
  [dimension(0, 3), t('a volume or section modulus', 'un volumen o módulo resistente')],
  [dimension(0, 4), t('a second moment of area', 'un momento de inercia')],
  [dimension(0, 6), t('a warping constant', 'un módulo de alabeo')],
  [dimension(0, 1, -1), t('a speed', 'una velocidad')],
  [dimension(1, 0, -2), t('a line load', 'una carga lineal')],
  [dimension(1, -2, -2), t('a unit weight', 'un peso específico')],
  [dimension(1, -3), t('a density', 'una densidad')],
];

const BASE_UNITS = ['t', 'm', 's', 'rad', 'K', 'EUR'];

/** "a length", "a force": for messages. */
export function describeDimension(subject: Dimension): Text {
  const named = NAMES.find(([candidate]) => sameDimension(candidate, subject));
  if (named) return named[1];

  const unit = BASE_UNITS.flatMap((name, index) => {
    const exponent = Number(subject[index].toFixed(3));
    if (exponent === 0) return [];
    return exponent === 1 ? name : `${name}^${exponent}`;
  }).join('·');
  return t(`a quantity in ${unit}`, `una magnitud en ${unit}`);
}
