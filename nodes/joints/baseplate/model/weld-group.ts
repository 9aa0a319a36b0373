import type { Section } from '@nodes/steel/section';
import { leastThroat } from '../../welds/fillet';
import type { Design } from '../design';

/** The throats of the fillets round the column, laid flat on the plate. */
export interface WeldGroup {
  flangeThroat: number;
  webThroat: number;
  A: number;
  /** Elastic moduli against My and Mx. */
  Wy: number;
  Wx: number;
  /** The parts that run along each axis, and take the shear along it. */
  alongX: number;
  alongY: number;
}

/** Unless typed, enough to match the part: half its thickness on each of two faces, or all of it on one. */
export function throatFor(design: Design, thickness: number, faces: 1 | 2): number {
  if (design.throat !== undefined) return design.throat;
  const least = leastThroat(Math.max(thickness, design.plate.t), design.code.welds);
  return Math.ceil(Math.max(thickness / faces, least) * 1000 - 1e-6) / 1000;
}

export function weldGroupOf(design: Design, { shape }: Section): WeldGroup {
  const { h, b } = shape;
  switch (shape.kind) {
    case 'I': {
      const [flange, web] = [throatFor(design, shape.tf, 2), throatFor(design, shape.tw, 2)];
      const [inside, gap] = [h - 2 * shape.tf, shape.tw + 2 * shape.r];
      const webLength = inside - 2 * shape.r;
      const Iy = (flange * (b * h ** 2 + (b - gap) * inside ** 2)) / 2 + (web * webLength ** 3) / 6;
      const Ix = (flange * (2 * b ** 3 - gap ** 3)) / 6;
      const [alongX, alongY] = [2 * web * webLength, 2 * flange * (2 * b - gap)];
      const moduli = { Wy: Iy / (h / 2), Wx: Ix / (b / 2) };
      return { flangeThroat: flange, webThroat: web, A: alongX + alongY, ...moduli, alongX, alongY };
    }
    case 'rhs':
      return roundBox(h, b, throatFor(design, shape.t, 1), throatFor(design, shape.t, 1));
    case 'channel-box':
      return roundBox(h, b, throatFor(design, shape.tf, 1), throatFor(design, shape.tw, 1));
    case 'chs': {
      const throat = throatFor(design, shape.t, 1);
      const A = Math.PI * h * throat;
      const W = (A * h) / 4;
      return { flangeThroat: throat, webThroat: throat, A, Wy: W, Wx: W, alongX: A / 2, alongY: A / 2 };
    }
    default:
      throw new Error(`No weld group for a ${shape.kind}`);
  }
}

function roundBox(h: number, b: number, flangeThroat: number, webThroat: number): WeldGroup {
  const [alongX, alongY] = [2 * webThroat * h, 2 * flangeThroat * b];
  const Wy = (alongY / 2 + alongX / 6) * h;
  const Wx = (alongX / 2 + alongY / 6) * b;
  return { flangeThroat, webThroat, A: alongX + alongY, Wy, Wx, alongX, alongY };
}
