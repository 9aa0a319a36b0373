import { Problem, t } from '@/text';
import { en, es, fromBase, q, toBase } from '@/units';
import { type Grade, type Section, STEEL_DENSITY } from '../../section';
import type { IRow } from '../tables/i-h';
import { nominalStrength } from '../strength';
import { sizesInName } from './build';

export interface Plates {
  h: number;
  b: number;
  tw: number;
  tf: number;
}

export function rolledI(row: IRow, grade: Grade): Section {
  const [name, , , , , , mass, A, Iy, Iz, WelY, WelZ, WplY, WplZ, Avz, It, Iw] = row;
  const [h, b, tw, tf, r] = [row[1], row[2], row[3], row[4], row[5]].map((size) => size / 1000);
  return {
    name,
    series: name.split(' ')[0],
    shape: { kind: 'I', h, b, tw, tf, r },
    fabrication: 'rolled',
    grade,
    thickness: tf,
    ...nominalStrength(grade, tf),
    A: toBase(A, 'cm2'),
    Iy: toBase(Iy, 'cm4'),
    Iz: toBase(Iz, 'cm4'),
    It: toBase(It, 'cm4'),
    Iw: toBase(Iw, 'cm6'),
    WelY: toBase(WelY, 'cm3'),
    WelZ: toBase(WelZ, 'cm3'),
    WplY: toBase(WplY, 'cm3'),
    WplZ: toBase(WplZ, 'cm3'),
    Avz: toBase(Avz, 'cm2'),
    Avy: 2 * b * tf,
    mass: mass / 1000,
    overridden: [],
  };
}

/** The properties of three plates, with no fillets. */
export function plateProperties({ h, b, tw, tf }: Plates) {
  const hw = h - 2 * tf;
  const A = 2 * b * tf + hw * tw;
  const Iy = (b * h ** 3 - (b - tw) * hw ** 3) / 12;
  const Iz = (2 * tf * b ** 3 + hw * tw ** 3) / 12;
  return {
    A,
    Iy,
    Iz,
    It: (2 * b * tf ** 3 + hw * tw ** 3) / 3,
    Iw: (tf * b ** 3 * (h - tf) ** 2) / 24,
    WelY: (2 * Iy) / h,
    WelZ: (2 * Iz) / b,
    WplY: b * tf * (h - tf) + (tw * hw ** 2) / 4,
    WplZ: (tf * b ** 2) / 2 + (hw * tw ** 2) / 4,
    Avz: hw * tw,
    Avy: 2 * b * tf,
    mass: A * STEEL_DENSITY,
  };
}

/** Named `I h x b x tw x tf`, in mm. */
export function weldedI(plates: Plates, grade: Grade): Section {
  const { h, b, tw, tf } = plates;
  if (!(tw > 0 && tf > 0 && h > 2 * tf && b > tw)) {
    throw new Problem(
      t(
        en`These plates make no I: depth ${q.mm(h)}, width ${q.mm(b)}, web ${q.mm(tw)}, flanges ${q.mm(tf)}. Make it deeper than its two flanges and wider than its web.`,
        es`Estas chapas no forman una doble T: canto ${q.mm(h)}, ancho ${q.mm(b)}, alma ${q.mm(tw)}, alas ${q.mm(tf)}. El canto debe superar a las dos alas y el ancho, al alma.`,
      ),
    );
  }
  const thickness = Math.max(tw, tf);
  return {
    name: `I ${sizesInName(h, b, tw, tf)}`,
    shape: { kind: 'I', h, b, tw, tf, r: 0 },
    fabrication: 'welded',
    grade,
    thickness,
    ...nominalStrength(grade, thickness),
    ...plateProperties(plates),
    overridden: [],
  };
}

/** A cut through a haunch: a plain I with the base's flanges and web. The middle flange and the fillets are left out. */
export function haunchedSection(base: Section, depth: number): Section {
  const { b, tw, tf } = platesToHaunch(base);
  return {
    ...weldedI({ h: depth, b, tw, tf }, base.grade),
    name: `${base.name} (h = ${Math.round(fromBase(depth, 'mm'))} mm)`,
    fy: base.fy,
    fu: base.fu,
    overridden: base.overridden.filter((name) => name === 'fy'),
  };
}

export function platesToHaunch({ name, shape, openings }: Section): Plates {
  if (shape.kind === 'I' && !openings) return shape;
  throw new Problem(
    t(
      `Only an I section can be haunched, and ${name} is not one. Choose an I section or remove the haunch.`,
      `Solo se acartelan perfiles en doble T, y ${name} no lo es. Elija uno o quite el cartabón.`,
    ),
  );
}
