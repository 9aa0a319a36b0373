import type { Check } from '@/engine';
import { itemOf, runNode } from './run-node';
import ce from '@nodes/steel/check/steel.check.ce.node';
import cte from '@nodes/steel/check/steel.check.cte.node';
import eae from '@nodes/steel/check/steel.check.eae.node';
import ec3 from '@nodes/steel/check/steel.check.ec3.node';
import type { Member } from '@nodes/steel/member';
import steelSection from '@nodes/steel/sections/steel.section.node';
import steelMember from '@nodes/steel/typed/steel.member.node';

type Given = Record<string, unknown>;
type Code = keyof typeof CHECKS;

export const CHECKS = { eae, cte, ce, ec3 };

export async function sectionOf(section: string | Given) {
  return (await runNode(steelSection, typeof section === 'string' ? { name: section } : section)).outputs
    .section;
}

/** Checks a member, and reads its items and the steps of their working. */
export async function checked(code: Code, member: Member, options: Given = {}) {
  const { outputs, working, ...rest } = await runNode(CHECKS[code], { member, ...options });
  const check: Check = outputs.check;
  const step = (item: string, symbol: string) => {
    const from = working.slice(working.findIndex((entry) => 'item' in entry && entry.item === item) + 1);
    const end = from.findIndex((entry) => 'heading' in entry);
    const found = from
      .slice(0, end < 0 ? undefined : end)
      .findLast((entry) => 'symbol' in entry && entry.symbol === symbol);
    if (!found || !('result' in found)) throw new Error(`"${item}" has no step ${symbol}`);
    return found.result.value;
  };
  const item = (id: string) => itemOf(check, id);
  return { ...rest, check, step, item, use: (id: string) => item(id).utilisation ?? NaN };
}

export async function typedCheck(code: Code, section: string | Given, forces: Given, options: Given = {}) {
  const { outputs } = await runNode(steelMember, { section: await sectionOf(section), ...forces });
  return checked(code, outputs.member, options);
}
