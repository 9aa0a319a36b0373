import { STEEL_CODES } from '@nodes/steel/check/codes';
import { designOf } from '@nodes/steel/check/design';
import { checkMember } from '@nodes/steel/check/check-member';
import type { Member } from '@nodes/steel/member';
import { calculateExample } from '@testing/examples';
import { medianTimes, report } from './measure';

/** A section check is one station under one combination. The time includes buckling and deflection. */
export async function benchSteel(): Promise<void> {
  const member = (await calculateExample('javea-portal')).result('rafters')?.outputs.member as Member;
  const count = member.bars.reduce(
    (sum, { stations }) => sum + stations.length * member.combinations.length,
    0,
  );
  const codes = Object.values(STEEL_CODES);
  const times = await medianTimes(
    codes.map((code) => () => checkMember(member, designOf(code))),
    100,
  );
  codes.forEach(({ reference }, index) => {
    const millions = count / times[index] / 1000;
    report(`haunched rafters, ${reference.name}`, `${millions.toFixed(1)} million section checks a second`, {
      text: 'above 1',
      met: millions > 1,
    });
  });
}
