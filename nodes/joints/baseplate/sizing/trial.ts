import { exceedsLimit } from '@/engine';
import type { Reaction } from '@nodes/foundations/reactions';
import type { Section } from '@nodes/steel/section';
import { columnsOf } from '../check';
import type { Design } from '../design';
import { fitsOf } from '../detailing';
import type { Support } from '../loads';
import { BaseState, solveBase } from '../model/equilibrium';
import { blowOutIsOpen } from '../model/hold';
import { utilisationOf } from '../rules/rule';
import { modelsOf } from '../search';

/** Gives the verdict of the check alone, and stops at the first failure. */
export function trialOn(supports: Support[]): (design: Design) => boolean {
  const columns = columnsOf(supports);
  const loads: { column: Section; reaction: Reaction }[] = supports.flatMap(({ column, reactions }) =>
    reactions.map((reaction) => ({ column, reaction })),
  );
  const state = new BaseState();

  return (design) => {
    if (fitsOf(design, columns).some(({ needed, given }) => needed > 0 && exceedsLimit(needed / given)))
      return false;
    const modelUnder = modelsOf(design);
    const mayNotPull = blowOutIsOpen(design);
    const failing = loads.findIndex(({ column, reaction }) => {
      const { base, rules } = modelUnder(column);
      solveBase(state, base.seat, reaction);
      if (mayNotPull && state.anchorTension > 0) return true;
      return rules.some((rule) => exceedsLimit(utilisationOf(rule, state)));
    });
    // What failed this design will most likely fail the next.
    if (failing > 0) loads.unshift(...loads.splice(failing, 1));
    return failing < 0;
  };
}
