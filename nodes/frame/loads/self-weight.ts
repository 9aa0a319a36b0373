import type { Load } from '@/solver';
import { STEEL_DENSITY, STEEL_UNIT_WEIGHT } from '@nodes/steel/section';
import type { Frame } from '../frame';
import { layoutOf, type MemberLine } from '../geometry';

/** DB SE-AE table C.1 weighs a tonne as 10 kN: 78.5 kN/m³ for steel, 25 for reinforced concrete. */
export const WEIGHT_OF_A_TONNE = STEEL_UNIT_WEIGHT / STEEL_DENSITY;

interface Stretch {
  start: number;
  end: number;
  startArea: number;
  endArea: number;
}

function stretchesOf({ sections }: Frame, { member, length }: MemberLine): Stretch[] {
  const { A } = sections[member.section];
  const stretches: Stretch[] = [];
  let reached = 0;
  const plainUpTo = (end: number) => {
    if (end - reached > 1e-9) stretches.push({ start: reached, end, startArea: A, endArea: A });
  };
  const tapers = [...(member.tapers ?? [])].sort((a, b) => a.start - b.start);
  for (const { start, end, startSection, endSection } of tapers) {
    plainUpTo(start);
    stretches.push({ start, end, startArea: sections[startSection].A, endArea: sections[endSection].A });
    reached = end;
  }
  plainUpTo(length);
  return stretches;
}

/** In tonnes, haunches included. */
export function memberMass(frame: Frame, line: MemberLine): number {
  let volume = 0;
  for (const { start, end, startArea, endArea } of stretchesOf(frame, line)) {
    volume += ((end - start) * (startArea + endArea)) / 2;
  }
  return volume * frame.materials[line.member.material].density;
}

export function frameMass(frame: Frame): number {
  return layoutOf(frame).lines.reduce((mass, line) => mass + memberMass(frame, line), 0);
}

export function selfWeightLoads(frame: Frame): Load[] {
  return layoutOf(frame).lines.flatMap((line): Load[] => {
    const { id, from, to, kind, material } = line.member;
    if (kind === 'tension-only') {
      // A tie sags under its weight and hands it to its ends, slack or taut.
      const fz = (-WEIGHT_OF_A_TONNE * memberMass(frame, line)) / 2;
      return [from, to].map((joint) => ({ type: 'joint', joint, fz }));
    }
    const unitWeight = WEIGHT_OF_A_TONNE * frame.materials[material].density;
    return stretchesOf(frame, line).map(({ start, end, startArea, endArea }) => ({
      type: 'distributed',
      member: id,
      direction: 'Z',
      w: -unitWeight * startArea,
      wEnd: -unitWeight * endArea,
      start,
      end,
    }));
  });
}
