import type { Section } from '../../section';

export interface AngleAxes {
  Iu: number;
  Iv: number;
  /** The shear centre, at the heel, along the principal axes from the centroid. */
  u0: number;
  v0: number;
  /** Elastic moduli for a moment about an axis parallel to a leg, with the bar free to bend sideways. */
  Wy: number;
  Wz: number;
}

/** The principal axes of an angle with its heel at the origin, leg `b` along y and leg `h` along z. */
export function angleAxes(section: Section, t: number): AngleAxes {
  const { h, b } = section.shape;
  const { Iy, Iz } = section;
  const [upright, flat] = [h * t, (b - t) * t];
  const area = upright + flat;
  const yc = (upright * t + flat * (b + t)) / (2 * area);
  const zc = (upright * h + flat * t) / (2 * area);

  const [mean, half] = [(Iy + Iz) / 2, (Iy - Iz) / 2];
  const sharpProduct = (upright * flat * b * (h - t)) / (4 * area);
  const Iv = section.Iv ?? mean - Math.hypot(half, sharpProduct);
  const Iyz = -Math.sqrt(Math.max((mean - Iv) ** 2 - half ** 2, 0));
  const turn = Math.atan2(-Iyz, half) / 2;

  // prettier-ignore
  const corners = [[0, 0], [b, 0], [b, t], [t, h], [0, h]].map(([y, z]) => [y - yc, z - zc]);
  const modulus = (stressAt: (y: number, z: number) => number) =>
    (Iy * Iz - Iyz ** 2) / Math.max(...corners.map(([y, z]) => Math.abs(stressAt(y, z))));
  const [y0, z0] = [t / 2 - yc, t / 2 - zc];
  return {
    Iu: Iy + Iz - Iv,
    Iv,
    u0: y0 * Math.cos(turn) + z0 * Math.sin(turn),
    v0: z0 * Math.cos(turn) - y0 * Math.sin(turn),
    Wy: modulus((y, z) => Iz * z - Iyz * y),
    Wz: modulus((y, z) => Iy * y - Iyz * z),
  };
}
