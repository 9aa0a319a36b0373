import { FORCE, FORCES_PER_STATION } from '../../member';
import { type Job, Worst } from '../job';
import type { Sheet } from '../sheet';
import { type BeamColumn, interactionY, interactionZ, simplifiedInteraction } from './interaction';
import { LoadedBar } from './loaded-bar';
import { twists } from './strut';

const ASPECTS = ['y', 'z', 'T', 'ltb', 'interactionY', 'interactionZ'] as const;
type Worsts = Record<(typeof ASPECTS)[number], Worst>;

export interface ScannedBar {
  loaded: LoadedBar;
  /** The greatest of each, in any combination. */
  compression: number;
  tension: number;
  /** For each segment, its greatest utilisation by any rule of stability. */
  bySegment: Float64Array;
}

export interface StabilityScan extends Worsts {
  bars: ScannedBar[];
}

/** The interaction in the plane of the frame, or the one-line form that stands for both. */
export function firstInteraction(loaded: LoadedBar, column: BeamColumn, sheet?: Sheet): number {
  if (loaded.design.interaction === 'method-2') return interactionY(column, sheet);
  const near = (axis: 'y' | 'z') => loaded.N / loaded.strut(axis, loaded.sectionClass).Ncr;
  return simplifiedInteraction(column, near('y'), near('z'), sheet);
}

/** Tries every bar as a strut, and every segment of each flange, under every combination. */
export function scanStability(job: Job): StabilityScan {
  const worsts = Object.fromEntries(ASPECTS.map((aspect) => [aspect, new Worst()])) as Worsts;
  return { ...worsts, bars: job.member.bars.map((_, index) => scanBar(job, index, worsts)) };
}

function scanBar(job: Job, index: number, worsts: Worsts): ScannedBar {
  const loaded = new LoadedBar(job, job.member.bars[index]);
  const modes = twists(loaded.plain) ? (['y', 'z', 'T'] as const) : (['y', 'z'] as const);
  const scanned = { loaded, compression: 0, tension: 0, bySegment: new Float64Array(loaded.segments.length) };

  for (let combination = 0; combination < job.member.combinations.length; combination++) {
    loaded.load(combination);
    scanned.compression = Math.max(scanned.compression, loaded.N);
    for (const mode of modes)
      worsts[mode].note(loaded.N / loaded.strut(mode, loaded.strutClass).NbRd, index, combination, 0);
    for (let at = 0; at < loaded.segments.length; at++) {
      // The first segment always stands in, so that a bar with no moment about y is still tried.
      if (at > 0 && !loaded.isCompressed(loaded.segments[at])) continue;
      const bent = loaded.bent(loaded.segments[at]);
      const column = loaded.beamColumn(bent);
      const inPlane = firstInteraction(loaded, column);
      const across = job.design.interaction === 'method-2' ? interactionZ(column) : 0;
      worsts.ltb.note(bent.ratio / bent.chi, index, combination, at);
      worsts.interactionY.note(inPlane, index, combination, at);
      worsts.interactionZ.note(across, index, combination, at);
      scanned.bySegment[at] = Math.max(scanned.bySegment[at], bent.ratio / bent.chi, inPlane, across);
    }
  }
  const { forces } = loaded.bar;
  for (let offset = FORCE.N; offset < forces.length; offset += FORCES_PER_STATION)
    scanned.tension = Math.max(scanned.tension, forces[offset]);
  return scanned;
}
