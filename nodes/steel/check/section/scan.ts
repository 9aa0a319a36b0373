import { FORCES_PER_STATION } from '../../member';
import { type Job, Worst } from '../job';
import { SectionState } from './section-state';

const ASPECTS = [
  'section',
  'haunch',
  'tension',
  'compression',
  'bendingY',
  'bendingZ',
  'shearZ',
  'shearY',
  'torsion',
  'webShear',
  'noRule',
] as const;

export type Aspect = (typeof ASPECTS)[number];

export interface SectionScan extends Record<Aspect, Worst> {
  /** For each bar, the greatest utilisation of each station. */
  along: Float64Array[];
}

/** Tries every station of every bar under every combination. */
export function scanSections(job: Job): SectionScan {
  const worsts = Object.fromEntries(ASPECTS.map((aspect) => [aspect, new Worst()])) as Record<Aspect, Worst>;
  const along = job.member.bars.map((_, index) => scanBar(job, index, worsts));
  return { ...worsts, along };
}

function scanBar(job: Job, index: number, worsts: Record<Aspect, Worst>): Float64Array {
  const bar = job.member.bars[index];
  const plain = job.capacityOf(bar.section);
  const capacities = job.capacitiesOf(bar);
  const state = new SectionState(job.design, plain);
  const along = new Float64Array(capacities.length);

  let offset = 0;
  for (let combination = 0; combination < job.member.combinations.length; combination++) {
    for (let at = 0; at < capacities.length; at++, offset += FORCES_PER_STATION) {
      const capacity = capacities[at];
      state.load(capacity, bar.forces, offset);
      (capacity === plain ? worsts.section : worsts.haunch).note(state.combined, index, combination, at);
      (state.inTension ? worsts.tension : worsts.compression).note(state.axial, index, combination, at);
      worsts.bendingY.note(state.bendingY, index, combination, at);
      worsts.bendingZ.note(state.bendingZ, index, combination, at);
      worsts.shearZ.note(state.shearZ, index, combination, at);
      worsts.shearY.note(state.shearY, index, combination, at);
      worsts.torsion.note(state.torsion, index, combination, at);
      const webShear = Math.max(state.Vz / capacity.VbZ, state.Vy / capacity.VbY);
      worsts.webShear.note(webShear, index, combination, at);
      if (state.sectionClass === 4 && !capacity.effective) worsts.noRule.note(1, index, combination, at);
      along[at] = Math.max(along[at], state.combined, state.shearZ, state.shearY, state.torsion, webShear);
    }
  }
  return along;
}

/** The section at a worst place, loaded again. */
export function stateAt(
  job: Job,
  { bar: index, combination, at }: Pick<Worst, 'bar' | 'combination' | 'at'>,
) {
  const bar = job.member.bars[index];
  const capacity = job.capacityOf(bar.sections?.[at] ?? bar.section);
  const state = new SectionState(job.design, capacity);
  state.load(capacity, bar.forces, (combination * bar.stations.length + at) * FORCES_PER_STATION);
  return state;
}
