import type { Section, SectionShape } from '../../section';

/** A flat wall held along both edges: its clear width, its thickness, and how many like it the section has. */
export interface Wall {
  c: number;
  t: number;
  count: number;
}

/** The plates of a shape with a web and flanges. A box has two webs, and flanges held along both edges. */
export interface Plated {
  h: number;
  b: number;
  tw: number;
  tf: number;
  web: Wall;
  flange?: Wall;
  /** The clear width of a flange with a free edge. */
  outstand?: number;
}

export function platesOf(shape: SectionShape): Plated | undefined {
  const { h, b } = shape;
  if (shape.kind === 'rhs') {
    const { t } = shape;
    return { h, b, tw: t, tf: t, web: { c: h - 3 * t, t, count: 2 }, flange: { c: b - 3 * t, t, count: 2 } };
  }
  if (!('tw' in shape)) return undefined;

  const { tw, tf, r } = shape;
  const web = { c: h - 2 * tf - 2 * r, t: tw, count: 1 };
  if (shape.kind === 'I') return { h, b, tw, tf, web, outstand: (b - tw) / 2 - r };
  if (shape.kind === 'channel') return { h, b, tw, tf, web, outstand: b - tw - r };
  return { h, b, tw, tf, web: { ...web, count: 2 }, flange: { c: b - 2 * tw - 2 * r, t: tf, count: 2 } };
}

/** An I or a channel: its flanges bend sideways when it twists. */
export function warps({ kind }: SectionShape): boolean {
  return kind === 'I' || kind === 'channel';
}

export function isCircular({ kind }: SectionShape): boolean {
  return kind === 'chs' || kind === 'round';
}

export function isHollow({ kind }: SectionShape): boolean {
  return kind === 'rhs' || kind === 'chs' || kind === 'channel-box';
}

/** Compares proportions so that a section exactly on a limit, such as h/b = 2, is not pushed over it by rounding. */
export function deeperThan({ h, b }: SectionShape, ratio: number): boolean {
  return h / b > ratio + 1e-9;
}

/** The torque that gives a unit shear stress in uniform torsion. */
export function torsionModulus({ shape, It }: Section): number {
  const { h, b } = shape;
  switch (shape.kind) {
    case 'I':
    case 'channel':
      return It / Math.max(shape.tf, shape.tw);
    case 'angle':
    case 'double-angle':
      return It / shape.t;
    case 'rhs': {
      const corners = (4 - Math.PI) * Math.max(shape.r - shape.t / 2, 0) ** 2;
      return 2 * ((h - shape.t) * (b - shape.t) - corners) * shape.t;
    }
    case 'channel-box':
      return 2 * (h - shape.tf) * (b - shape.tw) * Math.min(shape.tf, shape.tw);
    case 'chs':
    case 'round':
      return It / (h / 2);
    case 'flat': {
      const [long, short] = [Math.max(h, b), Math.min(h, b)];
      return (long * short ** 2) / (3 + (1.8 * short) / long);
    }
  }
}

/** The two legs of one angle. */
export function legsOf(shape: { h: number; b: number; gap?: number }): [number, number] {
  return [shape.h, shape.gap === undefined ? shape.b : (shape.b - shape.gap) / 2];
}
