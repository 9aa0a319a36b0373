import {
  type AddedMass,
  type BucklingMode,
  bucklingModes,
  type Load,
  MODE_STATIONS,
  type ModeShape,
  naturalModes,
  prepare,
  type Structure,
} from '@/solver';
import { GRAVITY } from '@/units';
import type { Term } from '@nodes/actions/combinations';
import { barsOf, type Frame, type FrameBar } from '../frame';
import { layoutOf } from '../geometry';
import { directionOf, sizeOf } from '../loads/case-loads';
import { selfWeightLoads } from '../loads/self-weight';
import type { Results } from '../results/results';
import { axialReader } from './axial';
import { modelOf, withHalfTies } from './model';
import { planeOf } from './stability';

function structureOf({ frame, shearDeformation }: Results): Structure {
  return prepare(withHalfTies(modelOf(frame, shearDeformation)));
}

/** The modes behind the reported αcr: those of its combination, or else of the envelope of compressions. */
export function bucklingModesOf(results: Results, count: number): BucklingMode[] {
  const { frame, stability, members, states, combinations } = results;
  if (stability.alphaCr === Infinity) return [];
  const worst = combinations.find(({ name }) => name === stability.combination);
  const axial = worst
    ? axialReader(members, states).mean(worst.terms)
    : stability.compression.map((force) => -force);
  return bucklingModes(structureOf(results), axial, { count, ...planeOf(frame) });
}

/** The bar that moves most in a mode. */
export function mostMovedBar(frame: Frame, { members }: ModeShape): FrameBar | undefined {
  let [most, member] = [0, 0];
  for (let at = 0; at < members.length; at += 3) {
    const movement = Math.hypot(members[at], members[at + 1], members[at + 2]);
    if (movement > most) [most, member] = [movement, Math.floor(at / 3 / MODE_STATIONS)];
  }
  return barsOf(frame).find((bar) => bar.members.includes(frame.members[member].id));
}

/** The loads that count as mass: the heaviest quasi-permanent combination, or failing that the permanent cases. */
export function massTerms({ cases, combinations }: Results): Term[] {
  const weightOf = (terms: readonly Term[]) =>
    terms.reduce((weight, { index, factor }) => weight - factor * cases[index].resultant[2], 0);
  const permanent = cases.flatMap(({ action }, index) =>
    action.kind === 'permanent' ? [{ index, factor: 1 }] : [],
  );
  return combinations
    .filter(({ situation }) => situation === 'quasi-permanent')
    .reduce(
      (heaviest, { factors }) => (weightOf(factors) > weightOf(heaviest) ? factors : heaviest),
      permanent,
    );
}

/** The downward loads of some cases as masses, less the frame's own weight, whose mass the solver has already. */
export function massesOf(
  { frame, cases }: Pick<Results, 'frame' | 'cases'>,
  terms: readonly Term[],
): AddedMass[] {
  const layout = layoutOf(frame);
  const atJoints = new Map<string, number>();
  const onMembers = new Map<string, number>();
  const weigh = (loads: readonly Load[], factor: number) => {
    const add = (masses: Map<string, number>, id: string, force: number) =>
      masses.set(id, (masses.get(id) ?? 0) - (factor * force) / GRAVITY);
    for (const load of loads) {
      if (load.type === 'joint') add(atJoints, load.joint, load.fz ?? 0);
      if (load.type !== 'point' && load.type !== 'distributed') continue;
      const line = layout.line(load.member);
      add(onMembers, load.member, (sizeOf(load, line) * directionOf(load, line)[2]) / line.length);
    }
  };
  for (const { index, factor } of terms) {
    weigh(cases[index].loads, factor);
    if (cases[index].selfWeight) weigh(selfWeightLoads(frame), -factor);
  }
  const real = (masses: Map<string, number>) => [...masses].filter(([, mass]) => mass > 1e-12);
  return [
    ...real(atJoints).map(([joint, mass]) => ({ joint, mass })),
    ...real(onMembers).map(([member, perMetre]) => ({ member, perMetre })),
  ];
}

export function naturalModesOf(
  results: Results,
  count: number,
  terms = massTerms(results),
): ReturnType<typeof naturalModes> {
  return naturalModes(structureOf(results), {
    count,
    masses: massesOf(results, terms),
    ...planeOf(results.frame),
  });
}
