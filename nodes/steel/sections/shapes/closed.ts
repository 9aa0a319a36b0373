import { Problem, t as text } from '@/text';
import type { Grade, Section } from '../../section';
import { innerRadius } from '../outline';
import { requireShape, sectionOf, sizesInName } from './build';

export type Finish = 'hot-finished' | 'cold-formed';

/** The thickest walls that EN 1993-1-1 table 3.1 gives a strength. */
const THICKEST = { 'hot-finished': 0.065, 'cold-formed': 0.04 };

function tubeName(family: string, sizes: number[], finish: Finish): string {
  return `${family} ${sizesInName(...sizes)}${finish === 'hot-finished' ? ' HF' : ''}`;
}

function requireWall(name: string, t: number, finish: Finish): void {
  if (t <= THICKEST[finish]) return;
  throw new Problem(
    text(
      `The wall of ${name} is too thick: the codes cover cold-formed tubes to 40 mm, and hot-finished ones (HF after the name) to 65 mm.`,
      `La pared de ${name} es demasiado gruesa: las normas cubren tubos conformados en frío hasta 40 mm, y acabados en caliente (HF tras el nombre) hasta 65 mm.`,
    ),
    'name',
  );
}

/** The radii for calculation of EN 10210-2 and EN 10219-2. */
function outerRadius(t: number, finish: Finish): number {
  if (finish === 'hot-finished') return 1.5 * t;
  return t * (t <= 0.006 ? 2 : t <= 0.01 ? 2.5 : 3);
}

/** A solid rectangle with rounded corners, bent across its depth. */
function roundedRectangle(depth: number, width: number, r: number) {
  const corner = (1 - Math.PI / 4) * r ** 2;
  const arm = depth / 2 - (r * (10 - 3 * Math.PI)) / (12 - 3 * Math.PI);
  const ownInertia = (1 / 3 - Math.PI / 16 - 1 / (3 * (12 - 3 * Math.PI))) * r ** 4;
  return {
    A: depth * width - 4 * corner,
    I: (width * depth ** 3) / 12 - 4 * (ownInertia + corner * arm ** 2),
    Wpl: (width * depth ** 2) / 4 - 4 * corner * arm,
  };
}

export function rectangularTube([h, b, t]: number[], finish: Finish, grade: Grade): Section {
  const name = tubeName(h === b ? 'SHS' : 'RHS', [h, b, t], finish);
  const r = outerRadius(t, finish);
  const inner = innerRadius({ t, r });
  requireShape(t > 0 && Math.min(h, b) >= 2 * (t + inner), name, '#120x80x4');
  requireWall(name, t, finish);

  const bent = (depth: number, width: number) => {
    const outside = roundedRectangle(depth, width, r);
    const inside = roundedRectangle(depth - 2 * t, width - 2 * t, inner);
    return { A: outside.A - inside.A, I: outside.I - inside.I, Wpl: outside.Wpl - inside.Wpl };
  };
  const [y, z] = [bent(h, b), bent(b, h)];
  const meanRadius = (r + inner) / 2;
  const perimeter = 2 * (h + b - 2 * t) - 2 * meanRadius * (4 - Math.PI);
  const enclosed = (h - t) * (b - t) - meanRadius ** 2 * (4 - Math.PI);
  const properties = {
    A: y.A,
    Iy: y.I,
    Iz: z.I,
    It: (t ** 3 * perimeter) / 3 + (4 * enclosed ** 2 * t) / perimeter,
    Iw: 0,
    WelY: (2 * y.I) / h,
    WelZ: (2 * z.I) / b,
    WplY: y.Wpl,
    WplZ: z.Wpl,
    Avz: (y.A * h) / (b + h),
    Avy: (y.A * b) / (b + h),
  };
  const shape = { kind: 'rhs', h, b, t, r } as const;
  return sectionOf({ name, shape, fabrication: finish, thickness: t, ...properties }, grade);
}

/** A ring, or a disc if it has no bore. `shearShare` is the part of its area that resists shear. */
function ring(outer: number, bore: number, shearShare: number) {
  const A = (Math.PI * (outer ** 2 - bore ** 2)) / 4;
  const I = (Math.PI * (outer ** 4 - bore ** 4)) / 64;
  const [Wel, Wpl, Av] = [(2 * I) / outer, (outer ** 3 - bore ** 3) / 6, shearShare * A];
  return { A, Iy: I, Iz: I, It: 2 * I, Iw: 0, WelY: Wel, WelZ: Wel, WplY: Wpl, WplZ: Wpl, Avz: Av, Avy: Av };
}

export function circularTube([d, t]: number[], finish: Finish, grade: Grade): Section {
  const name = tubeName('CHS', [d, t], finish);
  requireShape(t > 0 && d > 2 * t, name, 'CHS 60.3x3');
  requireWall(name, t, finish);
  const shape = { kind: 'chs', h: d, b: d, t } as const;
  return sectionOf(
    { name, shape, fabrication: finish, thickness: t, ...ring(d, d - 2 * t, 2 / Math.PI) },
    grade,
  );
}

export function roundBar([d]: number[], grade: Grade): Section {
  const name = `Ø${sizesInName(d)}`;
  requireShape(d > 0, name, 'Ø16');
  const shape = { kind: 'round', h: d, b: d } as const;
  return sectionOf({ name, shape, fabrication: 'rolled', thickness: d, ...ring(d, 0, 1) }, grade);
}

export function flatBar([h, b]: number[], grade: Grade): Section {
  const name = `FL ${sizesInName(h, b)}`;
  requireShape(h > 0 && b > 0, name, 'FL 80x8');
  const [A, long, short] = [h * b, Math.max(h, b), Math.min(h, b)];
  const slimness = short / long;
  const properties = {
    A,
    Iy: (A * h ** 2) / 12,
    Iz: (A * b ** 2) / 12,
    It: long * short ** 3 * (1 / 3 - 0.21 * slimness * (1 - slimness ** 4 / 12)),
    Iw: 0,
    WelY: (A * h) / 6,
    WelZ: (A * b) / 6,
    WplY: (A * h) / 4,
    WplZ: (A * b) / 4,
    Avz: A,
    Avy: A,
  };
  const shape = { kind: 'flat', h, b } as const;
  return sectionOf({ name, shape, fabrication: 'rolled', thickness: short, ...properties }, grade);
}
