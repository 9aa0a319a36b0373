import { foldForSearch, t, type Text } from '@/text';
import type { BaseForces } from '../reactions';

export type Force = keyof BaseForces;
export type Field = Force | 'case' | 'kind' | 'support';

export const FORCES: readonly Force[] = ['N', 'Vx', 'Vy', 'Mx', 'My'];

export function isForce(field: Field | undefined): field is Force {
  return FORCES.some((force) => force === field);
}

export function unitOfForce(force: Force): string {
  return force.startsWith('M') ? 'kN*m' : 'kN';
}

// Other programs' names (Fz, Qx, M2) are left out on purpose: their signs and axes differ from ours.
const FIELD_WORDS: Record<Field, string> = {
  case: 'case, load case, name, combination, load, caso, caso de carga, hipotesis, nombre, combinacion, carga',
  kind: 'kind, type, load type, action, tipo, tipo de carga, tipo de accion, clase, naturaleza, accion',
  support: 'support, column, joint, node, footing, apoyo, pilar, soporte, nudo, zapata',
  N: 'n, axial, axial force, axil, esfuerzo axil',
  Vx: 'vx, shear x, cortante x',
  Vy: 'vy, shear y, cortante y',
  Mx: 'mx, moment x, momento x',
  My: 'my, moment y, momento y',
};

const KIND_WORDS = {
  permanent:
    'permanent, dead, dead load, self weight, permanente, permanentes, carga permanente, peso propio',
  imposed: 'imposed, imposed load, live, live load, sobrecarga, uso, sobrecarga de uso',
  snow: 'snow, nieve',
  wind: 'wind, viento',
  thermal: 'thermal, temperature, termica, termico, temperatura',
  seismic: 'seismic, earthquake, sismo, sismica, sismico',
  accidental: 'accidental',
  characteristic: 'characteristic, sls, service, caracteristica, caracteristico, els, servicio',
  ultimate: 'ultimate, uls, ultima, ultimo, elu, mayorada',
};

export type Kind = keyof typeof KIND_WORDS;

export const KIND_LABELS: Record<Kind, Text> = {
  permanent: t('permanent', 'permanente'),
  imposed: t('imposed', 'uso'),
  snow: t('snow', 'nieve'),
  wind: t('wind', 'viento'),
  thermal: t('thermal', 'térmica'),
  seismic: t('seismic', 'sismo'),
  accidental: t('accidental', 'accidental'),
  characteristic: t('characteristic', 'característica'),
  ultimate: t('ultimate', 'última'),
};

function bare(words: string): string {
  return foldForSearch(words).replace(/[\s_.*`-]/g, '');
}

function lookUp<Meaning extends string>(
  words: Record<Meaning, string>,
): (text: string) => Meaning | undefined {
  const meanings = new Map<string, Meaning>();
  for (const meaning in words)
    for (const word of words[meaning].split(',')) meanings.set(bare(word), meaning);
  return (text) => meanings.get(bare(text));
}

export const kindNamed = lookUp(KIND_WORDS);
const fieldNamed = lookUp(FIELD_WORDS);

/** The text of a unit without the brackets round it. */
export function unbracketed(text: string): string {
  return text.replace(/^[([]\s*(.*?)\s*[)\]]$/, '$1');
}

/** Reads `Vx`, `Vx (kN)`, `Vx [kN]`, `Vx/kN` or `Vx_kN`. The unit is not judged here. */
export function readHeading(cell: string): { field: Field; unit: string } | undefined {
  const heading = cell.replace(/^(\*\*|`)(.*)\1$/, '$2');
  const whole = fieldNamed(heading);
  if (whole) return { field: whole, unit: '' };

  for (const { index } of heading.slice(0, 40).matchAll(/[\s([/_,]/g)) {
    const field = fieldNamed(heading.slice(0, index));
    const unit = unbracketed(heading.slice(index).replace(/^[\s/_,]+((en|in)\s+)?/, ''));
    if (isForce(field)) return { field, unit };
  }
  return undefined;
}
