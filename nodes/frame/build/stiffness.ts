import type { Material, SectionProperties } from '@/solver';
import { type Section, STEEL_DENSITY, STEEL_E, STEEL_G } from '@nodes/steel/section';

export const STEEL: Material = { E: STEEL_E, G: STEEL_G, density: STEEL_DENSITY, alpha: 12e-6 };

/** The areas that deform in shear: the walls that run along each axis. They are not those that resist it. */
function shearAreas({ shape, A }: Section): { Avy: number; Avz: number } {
  const plate = 5 / 6;
  switch (shape.kind) {
    case 'I':
    case 'channel':
      return { Avz: shape.h * shape.tw, Avy: plate * 2 * shape.b * shape.tf };
    case 'channel-box':
      return { Avz: 2 * shape.h * shape.tw, Avy: 2 * shape.b * shape.tf };
    case 'rhs':
      return { Avz: 2 * shape.h * shape.t, Avy: 2 * shape.b * shape.t };
    case 'chs':
      return { Avz: A / 2, Avy: A / 2 };
    case 'angle':
      return { Avz: plate * shape.h * shape.t, Avy: plate * shape.b * shape.t };
    default:
      return { Avz: plate * A, Avy: plate * A };
  }
}

export function stiffnessOf(section: Section): SectionProperties {
  const { A, Iy, Iz, It } = section;
  return { A, Iy, Iz, It, ...shearAreas(section) };
}

/** Part of the way along a taper, by the solver's own law, so that cutting a haunch changes nothing. */
export function stiffnessBetween(
  a: SectionProperties,
  b: SectionProperties,
  part: number,
): SectionProperties {
  const linear = (from = 0, to = 0) => from + part * (to - from);
  const byRoots = (from: number, to: number) => linear(Math.sqrt(from), Math.sqrt(to)) ** 2;
  return {
    A: linear(a.A, b.A),
    Iy: byRoots(a.Iy, b.Iy),
    Iz: byRoots(a.Iz, b.Iz),
    It: linear(a.It, b.It),
    Avy: linear(a.Avy, b.Avy),
    Avz: linear(a.Avz, b.Avz),
  };
}
