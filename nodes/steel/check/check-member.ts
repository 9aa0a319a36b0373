import { type Check, checkOf, type Trace, uncheckedItem } from '@/engine';
import { joinLabels, t } from '@/text';
import { combinationText, UNBOUNDED_UTILISATION } from '@/units';
import type { Member } from '../member';
import type { Design } from './design';
import { type Finding, Job } from './job';
import { sectionFindings } from './section/findings';
import { openingFindings } from './section/openings';
import { pointLoadFindings } from './section/point-loads';
import { scanSections } from './section/scan';
import { serviceFindings } from './service';
import { Sheet } from './sheet';
import { stabilityFindings } from './stability/findings';
import { scanStability } from './stability/scan';

function analysisFindings({ inadmissible }: Member, { code }: Design): Finding[] {
  if (!inadmissible) return [];
  const facts = { id: 'analysis', label: t('Analysis', 'Análisis'), clause: code.reference.name };
  return [{ item: uncheckedItem(facts, inadmissible) }];
}

function examine(member: Member, design: Design): { findings: Finding[]; bars: Check['bars'] } {
  const job = new Job(member, design);
  const [sections, stability] = [scanSections(job), scanStability(job)];
  const findings = [
    ...analysisFindings(member, design),
    ...sectionFindings(job, sections),
    ...pointLoadFindings(job),
    ...openingFindings(job),
    ...stabilityFindings(job, stability),
    ...serviceFindings(job),
  ];
  const bars = member.bars.map(({ id, length }, index) => {
    const greatest = Math.max(...sections.along[index], ...stability.bars[index].bySegment);
    return { id, length, utilisation: Math.min(greatest, UNBOUNDED_UTILISATION) };
  });
  return { findings, bars };
}

export function memberFindings(member: Member, design: Design): Finding[] {
  return examine(member, design).findings;
}

/** Gathers findings into a check, and writes out the working of each. */
export function checkOfFindings(findings: readonly Finding[], { code }: Design, trace?: Trace): Check {
  if (trace) {
    for (const { item, explain } of findings) {
      trace({ heading: item.label, item: item.id });
      const where = [item.combination && combinationText(item.combination), item.place].filter(
        (label) => label !== undefined,
      );
      if (where.length > 0) trace({ remark: joinLabels(where, ' · ') });
      if (item.reason) trace({ remark: item.reason });
      else if (item.utilisation === 0) trace({ remark: t('No such force acts.', 'No actúa ese esfuerzo.') });
      else explain?.(new Sheet(trace, code));
    }
  }
  return checkOf(findings.map(({ item }) => item));
}

export function checkMember(member: Member, design: Design, trace?: Trace): Check {
  const { findings, bars } = examine(member, design);
  return { ...checkOfFindings(findings, design, trace), ...(!member.typed && { bars }) };
}
