import type { Point } from '@/views';
import { areaOf, cut } from '@nodes/shared/polygon';
import type { SectionShape } from '../../section';
import { outlinesOf } from '../outline';

/** Integrals over anticlockwise polygons, by Green's theorem. */
function integrals(polygons: readonly (readonly Point[])[]) {
  const sum = { A: 0, y: 0, z: 0, yy: 0, zz: 0, yz: 0 };
  for (const points of polygons) {
    points.forEach(([y0, z0], index) => {
      const [y1, z1] = points[(index + 1) % points.length];
      const cross = y0 * z1 - y1 * z0;
      sum.A += cross / 2;
      sum.y += (cross * (y0 + y1)) / 6;
      sum.z += (cross * (z0 + z1)) / 6;
      sum.yy += (cross * (y0 * y0 + y0 * y1 + y1 * y1)) / 12;
      sum.zz += (cross * (z0 * z0 + z0 * z1 + z1 * z1)) / 12;
      sum.yz += (cross * (2 * y0 * z0 + y0 * z1 + y1 * z0 + 2 * y1 * z1)) / 24;
    });
  }
  return sum;
}

const HALVINGS = 24;

/** About the line across `axis` that halves the area. A cut through a concave piece leaves only edges of no area. */
function plasticModulus(polygons: Point[][], axis: 'y' | 'z', size: number): number {
  const coordinate = axis === 'y' ? 0 : 1;
  const beyond = (level: number) =>
    polygons.map((points) => cut(points, (point) => point[coordinate] - level));
  const whole = integrals(polygons);
  let [low, high] = [-size / 2, size / 2];
  for (let step = 0; step < HALVINGS; step++) {
    const level = (low + high) / 2;
    if (beyond(level).reduce((area, part) => area + areaOf(part), 0) > whole.A / 2) low = level;
    else high = level;
  }
  const part = integrals(beyond(low));
  return 2 * (part[axis] - low * part.A) - (whole[axis] - low * whole.A);
}

const solidsOf = (shape: SectionShape) => outlinesOf(shape).map(({ points }) => points);

/** From the centre of the bounding box. */
export function centroidOf(shape: SectionShape): Point {
  const { A, y, z } = integrals(solidsOf(shape));
  return [y / A, z / A];
}

/** The properties of an open shape, from its outline. Each elastic modulus is that of the furthest fibre. */
export function integrate(shape: SectionShape) {
  const polygons = solidsOf(shape);
  const { A, y, z, yy, zz, yz } = integrals(polygons);
  const [Iy, Iz, Iyz] = [zz - (z * z) / A, yy - (y * y) / A, yz - (y * z) / A];
  const properties = {
    A,
    Iy,
    Iz,
    WelY: Iy / (shape.h / 2 + Math.abs(z / A)),
    WelZ: Iz / (shape.b / 2 + Math.abs(y / A)),
    WplY: plasticModulus(polygons, 'z', shape.h),
    WplZ: plasticModulus(polygons, 'y', shape.b),
  };
  return { properties, Iv: (Iy + Iz) / 2 - Math.hypot((Iy - Iz) / 2, Iyz) };
}
