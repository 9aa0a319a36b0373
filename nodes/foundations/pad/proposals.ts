import type { Proposal, ProposalOffer } from '@/engine';
import { t, type Text } from '@/text';
import { both, en, es, q } from '@/units';
import type { Reactions } from '../reactions';
import { checkPad } from './check-pad';
import type { FootingCode } from './concrete/footing-code';
import { sortRows } from './load-rows';
import type { Pad } from './pad';
import { Sizer } from './size';

export function sizeOffer(node: string, code: FootingCode, pad: Pad, reactions: Reactions): ProposalOffer {
  const proposalOf = (sized: Pad, kind: Text, recommended: boolean): Proposal => {
    const { check } = checkPad(code, sized, reactions);
    const volume = q.volume(sized.a * sized.b * sized.h);
    return {
      label: both`${sized.a} × ${sized.b} × ${q.length(sized.h)}`,
      detail: t(en`${kind}: ${volume} of concrete`, es`${kind}: ${volume} de hormigón`),
      utilisation: check.utilisation,
      passes: check.verdict === 'pass',
      recommended,
      edits: (['a', 'b', 'h'] as const).map((input) => ({
        node,
        input,
        value: `${Number(sized[input].toFixed(6))} m`,
      })),
    };
  };

  return {
    id: 'size',
    title: t('Size it', 'Dimensionar'),
    choices: [
      { value: 'free', label: t('Plan and depth', 'Planta y canto') },
      { value: 'plan', label: t('Plan, at this depth', 'Planta, con este canto') },
    ],
    propose(choice) {
      // No size can pass while something is left unchecked.
      if (reactions.inadmissible || sortRows(reactions).lackGround.length > 0) return [];

      const depth = choice === 'plan' ? pad.h : undefined;
      const sizer = new Sizer(code, pad, reactions);
      const square = sizer.square(depth);
      // Every depth is too much to search with no square footing to bound it.
      const smallest = square || depth ? sizer.oblong(square, depth) : undefined;
      if (!smallest) return [];

      const proposals = [proposalOf(smallest, t('Smallest', 'La menor'), true)];
      if (square && square !== smallest) proposals.push(proposalOf(square, t('Square', 'Cuadrada'), false));
      return proposals;
    },
  };
}
