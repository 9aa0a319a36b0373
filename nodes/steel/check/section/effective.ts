import { t, type Text } from '@/text';
import { q } from '@/units';
import type { Section } from '../../section';
import type { SteelCode } from '../codes';
import type { Sheet } from '../sheet';
import { legsOf, type Plated, platesOf, type Wall } from './geometry';

export interface Moduli {
  A: number;
  Wy: number;
  Wz: number;
}

/** A strip that buckles and is lost: its area, its centre towards the compressed side, and its width that way. */
interface Strip {
  area: number;
  at: number;
  width: number;
}

interface Plate {
  slenderness: number;
  /** The stress ratio of its edges, or `outstand` for a free edge under uniform compression. */
  psi: number | 'outstand';
  name: string;
  label: Text;
}

type Reduce = (plate: Plate) => number;

function bucklingFactor(psi: Plate['psi']): number {
  if (psi === 'outstand') return 0.43;
  if (psi === 1) return 4;
  return psi === -1 ? 23.9 : 7.81 - 6.29 * psi + 9.78 * psi ** 2;
}

/** The effective share ρ of a plate's compressed width. */
function reduction(
  { slenderness, psi, name, label }: Plate,
  epsilon: number,
  code: SteelCode,
  sheet?: Sheet,
): number {
  const kSigma = bucklingFactor(psi);
  const lambda = slenderness / (28.4 * epsilon * Math.sqrt(kSigma));
  const bySupport = psi === 'outstand' ? 0.188 : 0.055 * (3 + psi);
  const offset = code.effectiveWidth === 'winter' ? 0.22 : bySupport;
  const fullyEffectiveUpTo = 0.5 + Math.sqrt(0.25 - offset);
  if (lambda <= fullyEffectiveUpTo) return 1;

  const rho = (lambda - offset) / lambda ** 2;
  if (sheet) {
    const symbol = `lambda_bar_p_${name}`;
    sheet.know({ s: q.ratio(slenderness), k_sigma: q.ratio(kSigma), lambda_0: q.ratio(offset) });
    sheet.step(symbol, label, 's / (28.4 * epsilon * sqrt(k_sigma))', q.ratio(lambda), 'effective');
    const formula = `(${symbol} - lambda_0) / ${symbol}^2`;
    sheet.step(
      `rho_${name}`,
      t('Its effective share', 'Su fracción eficaz'),
      formula,
      q.ratio(rho),
      'effective',
    );
  }
  return rho;
}

function modulusWithout(strips: Strip[], A: number, I: number, depth: number): number {
  const sum = (term: (strip: Strip) => number) => strips.reduce((total, strip) => total + term(strip), 0);
  const left = A - sum(({ area }) => area);
  const shift = sum(({ area, at }) => area * at) / left;
  const lost = sum(({ area, at, width }) => area * (at ** 2 + width ** 2 / 12));
  return (I - lost - left * shift ** 2) / (depth / 2 + shift);
}

/** What bent walls lose, with the neutral axis of the section that has already lost `flange`. */
function bentStrip(wall: Wall, flange: Strip, A: number, reduce: Reduce, name: string): Strip {
  const shift = Math.min((flange.area * flange.at) / (A - flange.area), wall.c / 2);
  const compressed = wall.c / 2 + shift;
  const psi = (compressed - wall.c) / compressed;
  const label = t('Plate slenderness in bending', 'Esbeltez de la chapa en flexión');
  const rho = reduce({ slenderness: wall.c / wall.t, psi, name, label });
  const width = (1 - rho) * compressed;
  return { area: width * wall.t * wall.count, at: wall.c / 2 - 0.4 * rho * compressed - width / 2, width };
}

function platedModuli({ A, Iy, Iz }: Section, plates: Plated, reduce: Reduce): Moduli {
  const { h, b, tw, tf, web, flange, outstand = 0 } = plates;
  const webLabel = t('Plate slenderness of the compressed web', 'Esbeltez del alma comprimida');
  const flangeLabel = t('Plate slenderness of the compressed flange', 'Esbeltez del ala comprimida');
  const rhoWeb = reduce({ slenderness: web.c / tw, psi: 1, name: 'w', label: webLabel });
  const slenderness = (flange?.c ?? outstand) / tf;
  const rhoFlange = reduce({ slenderness, psi: flange ? 1 : 'outstand', name: 'f', label: flangeLabel });

  const lostWeb = { area: (1 - rhoWeb) * web.c * tw, at: (b - tw) / 2, width: tw };
  const lostFlange = {
    area: (1 - rhoFlange) * (flange?.c ?? 2 * outstand) * tf,
    at: (h - tf) / 2,
    width: tf,
  };
  const tip = (1 - rhoFlange) * outstand;
  const aboutY = [lostFlange, bentStrip(web, lostFlange, A, reduce, 'y')];
  const aboutZ = flange
    ? [lostWeb, bentStrip(flange, lostWeb, A, reduce, 'z')]
    : [{ area: 2 * tip * tf, at: (b - tip) / 2, width: tip }];
  return {
    A: A - web.count * lostWeb.area - 2 * lostFlange.area,
    Wy: modulusWithout(aboutY, A, Iy, h),
    Wz: modulusWithout(aboutZ, A, Iz, b),
  };
}

/**
 * The area under compression alone and each modulus under its moment alone, by effective widths. Absent for a round
 * tube, which buckles as a shell, and for a channel, whose centroid would move.
 */
export function effectiveModuli(
  section: Section,
  elastic: Moduli,
  epsilon: number,
  code: SteelCode,
  sheet?: Sheet,
): Moduli | undefined {
  const { shape } = section;
  const reduce: Reduce = (plate) => reduction(plate, epsilon, code, sheet);
  if (shape.kind === 'angle' || shape.kind === 'double-angle') {
    const label = t('Plate slenderness of the longer leg', 'Esbeltez del ala mayor');
    const rho = reduce({
      slenderness: Math.max(...legsOf(shape)) / shape.t,
      psi: 'outstand',
      name: 'f',
      label,
    });
    // Legs shortened by ρ keep ρ of the area and ρ² of each modulus.
    return { A: rho * elastic.A, Wy: rho ** 2 * elastic.Wy, Wz: rho ** 2 * elastic.Wz };
  }
  const plates = platesOf(shape);
  if (!plates || shape.kind === 'channel') return undefined;
  const { A, Wy, Wz } = platedModuli(section, plates, reduce);
  return { A, Wy: Math.min(Wy, elastic.Wy), Wz: Math.min(Wz, elastic.Wz) };
}
