import { toBase } from '@/units';
import type { Flanged, Grade, Section, SectionShape } from '../../section';
import type { TaperedRow } from '../tables/rolled';
import { requireShape, sectionOf, sizesInName } from './build';
import { haunchedSection, platesToHaunch } from './i-section';
import { centroidOf, integrate } from './integrate';

/** EN 1993-1-1 6.2.6(3): the web, and the part of each flange that its fillets reach. */
function shearAreas(kind: 'I' | 'channel', { b, tw, tf, r }: Flanged, A: number) {
  const fillets = kind === 'I' ? 2 * r : r;
  return { Avz: A - 2 * b * tf + (tw + fillets) * tf, Avy: 2 * b * tf };
}

/** An IPN or a UPN, with its catalogue properties. */
export function taperedSection(series: 'IPN' | 'UPN', row: TaperedRow, grade: Grade): Section {
  const [depth, , , , , , mass, A, Iy, Iz, WelY, WelZ, WplY, WplZ, It, Iw, shearCentre] = row;
  const [h, b, tw, tf, r, toe] = row.map((size = 0) => size / 1000);
  const kind = series === 'IPN' ? 'I' : 'channel';
  const flangeSlope = series === 'IPN' ? 0.14 : depth > 300 ? 0.05 : 0.08;
  const shape = { h, b, tw, tf, r, toe, flangeSlope };
  const geometry = {
    name: `${series} ${depth}`,
    shape: { kind, ...shape } satisfies SectionShape,
    thickness: tf,
    mass: mass / 1000,
    A: toBase(A, 'cm2'),
    Iy: toBase(Iy, 'cm4'),
    Iz: toBase(Iz, 'cm4'),
    It: toBase(It, 'cm4'),
    Iw: toBase(Iw, 'cm6'),
    WelY: toBase(WelY, 'cm3'),
    WelZ: toBase(WelZ, 'cm3'),
    WplY: toBase(WplY, 'cm3'),
    WplZ: toBase(WplZ, 'cm3'),
    ...(shearCentre && { shearCentre: toBase(shearCentre, 'cm') }),
    ...shearAreas(kind, shape, toBase(A, 'cm2')),
  };
  return sectionOf({ ...geometry, fabrication: 'rolled' }, grade);
}

/** A channel with parallel flanges. Its torsion properties are those of thin walls, without the fillets. */
export function parallelChannel(name: string, sizes: Flanged, grade: Grade): Section {
  const { h, b, tw, tf, r } = sizes;
  requireShape(tw > 0 && tf > 0 && h > 2 * (tf + r) && b > tw + r, name, 'U 200x80x6x11');
  const shape: SectionShape = { kind: 'channel', ...sizes };
  const { properties } = integrate(shape);
  const [depth, width] = [h - tf, b - tw / 2];
  const [web, flange] = [depth * tw, width * tf];
  const behindWeb = (3 * flange * width) / (6 * flange + web);
  const torsion = {
    It: (2 * flange * tf ** 2 + web * tw ** 2) / 3,
    Iw: (flange * width ** 2 * depth ** 2 * (3 * flange + 2 * web)) / (12 * (6 * flange + web)),
    shearCentre: behindWeb + centroidOf(shape)[0] + b / 2 - tw / 2,
  };
  const fabrication = r > 0 ? 'rolled' : 'welded';
  const shear =
    r > 0 ? shearAreas('channel', sizes, properties.A) : { Avz: (h - 2 * tf) * tw, Avy: 2 * b * tf };
  const thickness = Math.max(tw, tf);
  return sectionOf({ name, shape, fabrication, thickness, ...properties, ...torsion, ...shear }, grade);
}

/** Two channels welded toe to toe. */
export function channelBox(channel: Section): Section {
  const one = channel.shape;
  if (one.kind !== 'channel') throw new Error(`${channel.name} is not a channel`);
  const { h, b, tw, tf, flangeSlope = 0 } = one;
  const { A, Iy, WelY, WplY, Avz, Avy, mass } = channel;
  const arm = b / 2 - centroidOf(one)[0];
  const Iz = 2 * (channel.Iz + A * arm ** 2);
  // Bredt's formula, with the flanges as thin as they are a quarter of the way in from their tips.
  const [depth, width, flange] = [h - tf, 2 * b - tw, tf - (flangeSlope * b) / 4];
  return {
    ...channel,
    name: `2 ${channel.name}`,
    shape: { ...one, kind: 'channel-box', b: 2 * b },
    A: 2 * A,
    Iy: 2 * Iy,
    Iz,
    It: (2 * (depth * width) ** 2) / (depth / tw + width / flange),
    Iw: 0,
    WelY: 2 * WelY,
    WelZ: Iz / b,
    WplY: 2 * WplY,
    WplZ: 2 * A * arm,
    shearCentre: undefined,
    Avz: 2 * Avz,
    Avy: 2 * Avy,
    mass: 2 * mass,
  };
}

export interface Legs {
  h: number;
  b: number;
  t: number;
  r: number;
  toe?: number;
}

export function angle(legs: Legs, grade: Grade): Section {
  const { h, b, t } = legs;
  const name = `L ${sizesInName(h, b, t)}`;
  requireShape(t > 0 && Math.min(h, b) > 2 * t, name, 'L 80x80x8');
  const shape: SectionShape = { kind: 'angle', ...legs };
  const { properties, Iv } = integrate(shape);
  const walls = { It: ((h + b - t) * t ** 3) / 3, Iw: 0, Avz: h * t, Avy: b * t };
  return sectionOf({ name, shape, fabrication: 'rolled', thickness: t, ...properties, Iv, ...walls }, grade);
}

/** Two angles with their legs `h` back to back. */
export function doubleAngle(legs: Legs, gap: number, grade: Grade): Section {
  const one = angle(legs, grade);
  const shape: SectionShape = { kind: 'double-angle', ...legs, b: 2 * legs.b + gap, gap };
  return {
    ...one,
    name: `2 ${one.name}${gap > 0 ? ` sep ${sizesInName(gap)}` : ''}`,
    shape,
    ...integrate(shape).properties,
    It: 2 * one.It,
    shearCentre: (legs.h - legs.t) / 2 - centroidOf(shape)[1],
    Avz: 2 * one.Avz,
    Avy: 2 * one.Avy,
    mass: 2 * one.mass,
  };
}

/** A haunch with its three flanges: the section, and a T cut from the same one welded under it. No fillets. */
export function withTee(base: Section, tee: number): Section {
  const { h, b, tw, tf } = platesToHaunch(base);
  const name = `${base.name} + T ${sizesInName(tee)}`;
  requireShape(tee > tf, name, 'IPE 300 + T 270');
  const plain = haunchedSection(base, h + tee);
  const shape: SectionShape = { kind: 'I', h: h + tee, b, tw, tf, r: 0, middleFlange: h };
  const { properties } = integrate(shape);
  // The middle flange lies near the shear centre, so it adds next to nothing to the warping constant.
  const It = plain.It + (b * tf ** 3 - tf * tw ** 3) / 3;
  return { ...plain, name, shape, ...properties, It, mass: (plain.mass * properties.A) / plain.A };
}
