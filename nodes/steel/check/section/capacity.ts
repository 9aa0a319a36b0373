import { toBase } from '@/units';
import type { Section } from '../../section';
import type { Strength } from '../codes/code';
import type { Design } from '../design';
import { type AngleAxes, angleAxes } from './angle';
import { type FixedPart, fixedPartOf, type SectionClass } from './classification';
import { effectiveModuli, type Moduli } from './effective';
import { isCircular, type Plated, platesOf, torsionModulus, warps } from './geometry';
import { type Web, webShearResistance } from './web-shear';

const REFERENCE_STRENGTH = toBase(235, 'MPa');

/** The shares of a property that lie in the shear areas for Vz and for Vy. */
export interface Shares {
  z: number;
  y: number;
}

/** All about a section under a code that the forces do not change. */
export interface Capacity {
  section: Section;
  kind: Section['shape']['kind'];
  circular: boolean;
  warps: boolean;
  A: number;
  Iy: number;
  Iz: number;
  fy: number;
  fu: number;
  /** fy over γM0. */
  fyd: number;
  epsilon: number;
  plates: Plated | undefined;
  angle: AngleAxes | undefined;
  fixedPart: FixedPart | undefined;
  fixedClass: SectionClass;
  plastic: Moduli;
  elastic: Moduli;
  /** Absent where class 4 has no rule. */
  effective: Moduli | undefined;
  /** Of the net section in tension; infinite with no holes. */
  NuRd: number;
  VplZ: number;
  VplY: number;
  /** Against shear buckling; infinite for stocky walls. */
  VbZ: number;
  VbY: number;
  Wt: number;
  TRd: number;
  shearShares: Record<keyof Moduli, Shares>;
}

const WHOLE: Shares = { z: 1, y: 1 };

function shearSharesOf(
  section: Section,
  plates: Plated | undefined,
  design: Design,
): Capacity['shearShares'] {
  if (!plates) return { A: WHOLE, Wy: WHOLE, Wz: WHOLE };
  const { A, Avz, Avy, WplY, WplZ, shape } = section;
  const { h, b, tw, tf } = plates;
  const shares = (z: number, y: number) => ({ z: Math.min(z, 1), y: Math.min(y, 1) });
  const area = shares(Avz / A, Avy / A);
  const byShearArea = design.code.shearWeakens === 'shear-area';
  if (byShearArea && shape.kind !== 'I') return { A: area, Wy: WHOLE, Wz: WHOLE };
  if (plates.flange) {
    const Wy = shares((Avz * h) / 4 / WplY, (Avy * (h - tf)) / 2 / WplY);
    return { A: area, Wy, Wz: shares((Avz * (b - tw)) / 2 / WplZ, (Avy * b) / 4 / WplZ) };
  }
  const web = byShearArea ? Avz : (h - 2 * tf) * tw;
  const Wy = shares(web ** 2 / (4 * tw) / WplY, (b * tf * (h - tf)) / WplY);
  return { A: area, Wy, Wz: shape.kind === 'I' ? shares((web * tw) / 4 / WplZ, 1) : WHOLE };
}

/** The walls that carry the shear along an axis, where they are held along both edges. */
export function shearWeb(
  { plates, fy, epsilon }: Pick<Capacity, 'plates' | 'fy' | 'epsilon'>,
  axis: 'y' | 'z',
): Web | undefined {
  if (!plates) return undefined;
  const { h, b, tw, tf, web, flange } = plates;
  if (axis === 'z') return { depth: h - 2 * tf, thickness: tw, count: web.count, fy, epsilon };
  return flange && { depth: b - 2 * tw, thickness: tf, count: flange.count, fy, epsilon };
}

export function capacityOf(section: Section, { fy, fu }: Strength, design: Design): Capacity {
  const { shape, A, Iy, Iz } = section;
  const epsilon = Math.sqrt(REFERENCE_STRENGTH / fy);
  const fyd = fy / design.gammaM0;
  const shearStrength = fyd / Math.sqrt(3);
  const plates = platesOf(shape);
  const angle = shape.kind === 'angle' ? angleAxes(section, shape.t) : undefined;
  const fixedPart = fixedPartOf(section, plates, epsilon);
  const elastic = { A, Wy: angle?.Wy ?? section.WelY, Wz: angle?.Wz ?? section.WelZ };
  const staysElastic = design.elasticModuli || angle !== undefined;
  const bucklingShear = (axis: 'y' | 'z') => {
    const web = shearWeb({ plates, fy, epsilon }, axis);
    return web ? webShearResistance(web, design) : Infinity;
  };
  const Wt = torsionModulus(section);
  return {
    section,
    kind: shape.kind,
    circular: isCircular(shape),
    warps: warps(shape),
    A,
    Iy,
    Iz,
    fy,
    fu,
    fyd,
    epsilon,
    plates,
    angle,
    fixedPart,
    fixedClass: fixedPart?.sectionClass ?? 1,
    plastic: staysElastic ? elastic : { A, Wy: section.WplY, Wz: section.WplZ },
    elastic,
    effective: effectiveModuli(section, elastic, epsilon, design.code),
    NuRd: design.holeArea > 0 ? (0.9 * Math.max(A - design.holeArea, 0) * fu) / design.gammaM2 : Infinity,
    VplZ: section.Avz * shearStrength,
    VplY: section.Avy * shearStrength,
    VbZ: bucklingShear('z'),
    VbY: bucklingShear('y'),
    Wt,
    TRd: Wt * shearStrength,
    shearShares: shearSharesOf(section, plates, design),
  };
}

export function moduliOf(capacity: Capacity, sectionClass: SectionClass): Moduli {
  if (sectionClass <= 2) return capacity.plastic;
  return sectionClass === 3 ? capacity.elastic : (capacity.effective ?? capacity.elastic);
}
