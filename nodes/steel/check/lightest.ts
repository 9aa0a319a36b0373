import { type Check, governingItem, type InputEdit, type Proposal, type ProposalOffer } from '@/engine';
import { joinLabels, type Label, Problem, t } from '@/text';
import { both, quantity } from '@/units';
import type { Bar, Member } from '../member';
import type { Section } from '../section';
import { haunchedSection, sectionsOfSeries, SERIES } from '../sections';

/** How many sections are listed on each side of the lightest that passes. */
const NEIGHBOURS = 4;

function rebuilt(bar: Bar, section: Section): Bar {
  const cut = (old: Section) =>
    old === bar.section || old.shape.h <= section.shape.h ? section : haunchedSection(section, old.shape.h);
  return { ...bar, section, sections: bar.sections?.map(cut) };
}

/** The same forces on another section. Movements go inversely as its stiffness, which in a frame is an estimate. */
export function withSection(member: Member, section: Section): Member {
  const present = member.bars[0].section;
  const isAxial = ['chord', 'web', 'bracing'].includes(member.role);
  const softer = isAxial ? present.A / section.A : present.Iy / section.Iy;
  const scaled = (movements: Float64Array) => movements.map((movement) => movement * softer);
  return {
    ...member,
    bars: member.bars.map((bar) => rebuilt(bar, section)),
    deformations: member.deformations.map((each) => ({
      ...each,
      total: scaled(each.total),
      variable: scaled(each.variable),
    })),
  };
}

/** The properties typed for the old section must not stay on the new one. */
function editsFor(present: readonly Section[], { name }: Section): InputEdit[] {
  const sources = new Map(present.map((section) => [section.source, section]));
  return [...sources].flatMap(([node, { overridden }]) => {
    if (node === undefined) return [];
    const stale = overridden
      .filter((input) => !isStrength(input))
      .map((input) => ({ node, input, value: '' }));
    return [{ node, input: 'name', value: name }, ...stale];
  });
}

const isStrength = (property: string) => property === 'fy' || property === 'fu';

function proposalOf(
  present: readonly Section[],
  listed: Section,
  checkWith: (section: Section) => Check,
): Proposal[] {
  const overridden = present[0].overridden.filter(isStrength);
  const section = {
    ...listed,
    overridden,
    ...Object.fromEntries(overridden.map((name) => [name, present[0][name]])),
  };
  let check: Check;
  try {
    check = checkWith(section);
  } catch (error) {
    // A section that the rules refuse, such as a tube for a haunch, is no candidate.
    if (error instanceof Problem) return [];
    throw error;
  }
  const failing = check.items.find(
    ({ verdict, detailing }) => verdict === 'not-checked' || (verdict === 'fail' && detailing),
  );
  const governing: Label[] = [failing ?? governingItem(check.items)].flatMap((item) =>
    item ? [item.label] : [],
  );
  const detail = joinLabels([both`${quantity(section.mass, 'kg/m')}`, ...governing], ' · ');
  const edits = editsFor(present, section);
  return [
    { label: section.name, detail, utilisation: check.utilisation, passes: check.verdict === 'pass', edits },
  ];
}

/** Lists a series by mass around its lightest section that passes. */
export function lightestSection(
  present: readonly Section[],
  checkWith: (section: Section) => Check,
): ProposalOffer {
  const own = SERIES.filter((series) => series === present[0].series);
  return {
    id: 'lightest',
    title: t('Lightest section', 'Perfil más ligero'),
    choices: [...new Set([...own, ...SERIES])].map((series) => ({ value: series, label: series })),
    async propose(series) {
      const proposals: Proposal[] = [];
      let lightest = -1;
      for (const section of await sectionsOfSeries(series, present[0].grade)) {
        proposals.push(...proposalOf(present, section, checkWith));
        if (lightest < 0) lightest = proposals.findIndex(({ passes }) => passes);
        if (lightest >= 0 && proposals.length > lightest + NEIGHBOURS) break;
      }
      if (lightest < 0) return proposals.slice(-NEIGHBOURS);
      proposals[lightest].recommended = true;
      return proposals.slice(Math.max(lightest - NEIGHBOURS, 0));
    },
  };
}
