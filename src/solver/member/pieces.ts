import { Problem, t } from '@/text';
import type { Material, Member, SectionProperties, Taper } from '../model';

/** Two positions on a member closer than this, in metres, are the same. */
export const SAME_POSITION = 1e-9;
/** How far a position may overshoot a member's end, as when its length was typed to the millimetre. */
export const OVERSHOOT = 1e-3;

/** The properties that vary linearly along a taper. Pairs are for deflection along local y, then local z. */
export interface Rigidity {
  EA: number;
  GIt: number;
  rootEI: number[];
  /** 0 where there is no shear deformation. */
  GAv: number[];
  mass: number;
}

/** A stretch of a member, short enough that five Gauss points integrate its flexibility to about 1e-9. */
export interface Piece {
  start: number;
  end: number;
  first: Rigidity;
  last: Rigidity;
}

const STEEPEST_RATIO = 1.5;

export function mix(first: number, last: number, fraction: number): number {
  return first + (last - first) * fraction;
}

export function pieceAt(pieces: readonly Piece[], x: number): Piece {
  let index = 0;
  while (index < pieces.length - 1 && pieces[index].end < x) index++;
  return pieces[index];
}

export function axialFlexibility({ first, last }: Piece, fraction: number): number {
  return 1 / mix(first.EA, last.EA, fraction);
}

/** 0 for a truss bar that was given no inertia: it stays straight. */
export function bendingFlexibility({ first, last }: Piece, plane: number, fraction: number): number {
  const root = mix(first.rootEI[plane], last.rootEI[plane], fraction);
  return root > 0 ? 1 / (root * root) : 0;
}

export function shearFlexibility({ first, last }: Piece, plane: number, fraction: number): number {
  const GAv = mix(first.GAv[plane], last.GAv[plane], fraction);
  return GAv > 0 ? 1 / GAv : 0;
}

export function piecesOf(
  member: Member,
  length: number,
  { E, G, density }: Material,
  sectionNamed: (name: string) => SectionProperties,
): Piece[] {
  const rigidityOf = (name: string): Rigidity => {
    const { A, Iy, Iz, It, Avy = 0, Avz = 0 } = sectionNamed(name);
    const rootEI = [Math.sqrt(E * Iz), Math.sqrt(E * Iy)];
    return { EA: E * A, GIt: G * It, rootEI, GAv: [G * Avy, G * Avz], mass: density * A };
  };
  const plain = rigidityOf(member.section);
  const pieces: Piece[] = [];
  let reached = 0;

  for (const taper of (member.tapers ?? []).toSorted((a, b) => a.start - b.start)) {
    const start = Math.max(taper.start, reached);
    const end = Math.min(taper.end, length);
    if (!(taper.start >= reached - OVERSHOOT && taper.end <= length + OVERSHOOT && end > start)) {
      throw misplacedTaper(member, taper, length);
    }
    const piece = { start, end, first: rigidityOf(taper.startSection), last: rigidityOf(taper.endSection) };
    if (!Number.isFinite(steepness(piece))) throw unlikeEnds(member, taper);
    if (start > reached) pieces.push({ start: reached, end: start, first: plain, last: plain });
    addGently(piece, pieces);
    reached = end;
  }
  if (reached < length) pieces.push({ start: reached, end: length, first: plain, last: plain });
  return pieces;
}

function steepness({ first, last }: Piece): number {
  const ratio = (a: number, b: number) => (a === b ? 1 : Math.max(a / b, b / a));
  return Math.max(
    ratio(first.EA, last.EA),
    ratio(first.GIt, last.GIt),
    ratio(first.rootEI[0], last.rootEI[0]),
    ratio(first.rootEI[1], last.rootEI[1]),
    ratio(first.GAv[0], last.GAv[0]),
    ratio(first.GAv[1], last.GAv[1]),
  );
}

function addGently(piece: Piece, pieces: Piece[]): void {
  const { start, end, first, last } = piece;
  if (steepness(piece) <= STEEPEST_RATIO || end - start < 1e3 * SAME_POSITION) {
    pieces.push(piece);
    return;
  }
  const middle: Rigidity = {
    EA: (first.EA + last.EA) / 2,
    GIt: (first.GIt + last.GIt) / 2,
    rootEI: first.rootEI.map((value, plane) => (value + last.rootEI[plane]) / 2),
    GAv: first.GAv.map((value, plane) => (value + last.GAv[plane]) / 2),
    mass: (first.mass + last.mass) / 2,
  };
  addGently({ start, end: (start + end) / 2, first, last: middle }, pieces);
  addGently({ start: (start + end) / 2, end, first: middle, last }, pieces);
}

function misplacedTaper({ id }: Member, { start, end }: Taper, length: number): Problem {
  const metres = length.toFixed(3);
  return new Problem(
    t(
      `The taper of member ${id} from ${start} to ${end} m does not fit. Keep each taper within the member's ${metres} m, ending after it starts and clear of the others.`,
      `El tramo variable de la barra ${id} de ${start} a ${end} m no cabe. Cada tramo debe quedar dentro de los ${metres} m de la barra, acabar después de empezar y no solaparse con otro.`,
    ),
  );
}

function unlikeEnds({ id }: Member, { startSection, endSection }: Taper): Problem {
  return new Problem(
    t(
      `Member ${id} tapers from section ${startSection} to ${endSection}, and only one of them has a shear area or an inertia. Give it to both or to neither.`,
      `La barra ${id} varía de la sección ${startSection} a la ${endSection}, y solo una tiene área de cortante o inercia. Indíquela en ambas o en ninguna.`,
    ),
  );
}
