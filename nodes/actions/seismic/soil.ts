import type { Trace } from '@/engine';
import { Problem, t } from '@/text';
import { q, type Quantity } from '@/units';

export const SOIL_COEFFICIENT = t('Soil coefficient', 'Coeficiente del terreno');

/** NCSE-02 table 2.1. */
export const SOIL_TYPES: Readonly<Record<string, number>> = { I: 1, II: 1.3, III: 1.6, IV: 2 };

/** In metres: the ground below this does not count. */
const DEPTH = 30;

const STRATUM = /^(IV|I{1,3})(?:[\s:]+(\d+(?:[.,]\d+)?)\s*m?)?$/i;

interface Stratum {
  C: number;
  thickness: number;
}

/** The mean over the top 30 m of strata typed from the surface down, as `IV 4; III 10; II`. */
export function soilCoefficient(text: string, trace?: Trace): number {
  const strata = readStrata(text);
  const C = strata.reduce((sum, stratum) => sum + stratum.C * stratum.thickness, 0) / DEPTH;

  const values: Record<string, Quantity> = {};
  const terms = strata.map((stratum, index) => {
    values[`C_${index + 1}`] = q.ratio(stratum.C);
    values[`e_${index + 1}`] = q.length(stratum.thickness);
    return `C_${index + 1} * e_${index + 1}`;
  });
  trace?.({
    symbol: 'C',
    label: t(
      'Soil coefficient over the top 30 m, which the last stratum completes',
      'Coeficiente del terreno en los 30 m superiores, que completa el último estrato',
    ),
    formula: `(${terms.join(' + ')}) / (30 m)`,
    values,
    result: q.ratio(C),
    clause: 'NCSE-02 2.4',
  });
  return C;
}

function readStrata(text: string): Stratum[] {
  const entries = text
    .split(/[;\n]/)
    .map((entry) => entry.trim())
    .filter(Boolean);
  if (entries.length === 0) throw unreadable(text);

  let left = DEPTH;
  const strata = entries.map((entry, index) => {
    const [, type, typed] = STRATUM.exec(entry) ?? [];
    const isLast = index === entries.length - 1;
    if (!type || (!typed && !isLast)) throw unreadable(entry);
    const thickness = isLast ? left : Math.min(left, Number(typed.replace(',', '.')));
    left -= thickness;
    return { C: SOIL_TYPES[type.toUpperCase()], thickness };
  });
  return strata.filter(({ thickness }) => thickness > 0);
}

function unreadable(entry: string): Problem {
  return new Problem(
    t(
      `"${entry}" is not a stratum. Type each one's soil type, I to IV, and its thickness in metres, as in "IV 4; III 10; II".`,
      `«${entry}» no es un estrato. Escriba el tipo de terreno de cada uno, de I a IV, y su espesor en metros, como en «IV 4; III 10; II».`,
    ),
    'strata',
  );
}
