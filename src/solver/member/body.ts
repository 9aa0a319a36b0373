import { Problem, t } from '@/text';
import type { Dof, Member } from '../model';
import { GAUSS_5 } from '../numeric/gauss';
import { bendingOf, isLoose, type Bending, type End } from './bending';
import { axialFlexibility, mix, type Piece } from './pieces';

/** How a member deforms, wherever it lies. Like members share one. */
export interface Body {
  length: number;
  pieces: Piece[];
  axialStiffness: number;
  torsionStiffness: number;
  /** The end that is released along the member, if any. */
  slidingEnd: Side | undefined;
  planes: Bending[];
}

type Side = 'from' | 'to';
const SIDES: readonly Side[] = ['from', 'to'];

export function bodyOf(member: Member, length: number, pieces: Piece[]): Body {
  const slidingEnds = SIDES.filter((side) => isReleased(member, side, 'ux'));
  if (slidingEnds.length > 1) throw looseMember(member, 'ux');

  const planes = (['uy', 'uz'] as const).map((deflection, plane) => {
    const ends = SIDES.map((side) => endOf(member, side, deflection, plane === 0 ? 'rz' : 'ry'));
    if (isLoose(ends)) throw looseMember(member, deflection);
    return bendingOf(pieces, length, plane, ends);
  });

  const stretch = sumAlong(pieces, axialFlexibility);
  const axialStiffness = slidingEnds.length > 0 ? 0 : 1 / stretch;
  const torsionStiffness = torsionStiffnessOf(member, pieces);
  return { length, pieces, axialStiffness, torsionStiffness, slidingEnd: slidingEnds.at(0), planes };
}

function torsionStiffnessOf(member: Member, pieces: readonly Piece[]): number {
  const [a, b] = SIDES.map((side) => endOf(member, side, 'ux', 'rx'));
  if (a.hinged || b.hinged) return 0;
  const twist = sumAlong(pieces, ({ first, last }, fraction) => 1 / mix(first.GIt, last.GIt, fraction));
  return 1 / (twist + a.compliance + b.compliance);
}

function sumAlong(pieces: readonly Piece[], valueAt: (piece: Piece, fraction: number) => number): number {
  let sum = 0;
  for (const piece of pieces) {
    for (let index = 0; index < 5; index++) {
      sum += (piece.end - piece.start) * GAUSS_5.weights[index] * valueAt(piece, GAUSS_5.points[index]);
    }
  }
  return sum;
}

function isReleased(member: Member, side: Side, dof: Dof): boolean {
  return member.releases?.[side]?.includes(dof) ?? false;
}

function endOf(member: Member, side: Side, translation: Dof, rotation: 'rx' | 'ry' | 'rz'): End {
  const spring = member.endSprings?.[side]?.[rotation] ?? Infinity;
  if (!(spring >= 0)) {
    throw new Problem(
      t(
        `The ${rotation} spring at an end of member ${member.id} is ${spring}. Give a stiffness of 0 or more.`,
        `El muelle ${rotation} de un extremo de la barra ${member.id} vale ${spring}. Indique una rigidez de 0 o más.`,
      ),
    );
  }
  const axialOnly = (member.kind ?? 'beam') !== 'beam';
  const hinged = axialOnly || spring === 0 || isReleased(member, side, rotation);
  return { hinged, slides: isReleased(member, side, translation), compliance: hinged ? 0 : 1 / spring };
}

function looseMember({ id }: Member, dof: Dof): Problem {
  return new Problem(
    t(
      `Member ${id} is loose: its releases let it move in its local ${dof} while its joints stay still (a mechanism). Remove one of them.`,
      `La barra ${id} está suelta: sus desconexiones la dejan moverse en su ${dof} local con los nudos quietos (un mecanismo). Quite una de ellas.`,
    ),
  );
}
