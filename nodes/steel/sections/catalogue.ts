import type { Suggestion } from '@/engine';
import { Problem, t } from '@/text';
import { both, quantity } from '@/units';
import type { Grade, Section } from '../section';
import { I_AND_H } from './i-h-table';
import { rolledI, weldedI } from './i-section';
import { type Designation, designationDistance, readDesignation, sameDesignation } from './names';

export const SERIES: readonly string[] = ['IPE', 'HEA', 'HEB', 'HEM'];

const CANDIDATES = 4;
const SUGGESTIONS = 24;

const LISTED = I_AND_H.map((row) => ({ row, designation: readDesignation(row[0]) }));

function nearest(typed: Designation, count: number) {
  const distance = (listed: (typeof LISTED)[number]) => designationDistance(typed, listed.designation);
  return [...LISTED].sort((one, other) => distance(one) - distance(other)).slice(0, count);
}

/** A catalogue section however its name is typed, or a welded I typed as `I h x b x tw x tf` in mm. */
export async function findSection(name: string, grade: Grade): Promise<Section> {
  const typed = readDesignation(name);
  if (typed.series === 'I' && typed.sizes.length === 4) {
    const [h, b, tw, tf] = typed.sizes.map((size) => size / 1000);
    return weldedI({ h, b, tw, tf }, grade);
  }
  const found = LISTED.find(({ designation }) => sameDesignation(typed, designation));
  if (found) return rolledI(found.row, grade);

  const candidates = nearest(typed, CANDIDATES)
    .map(({ row }) => row[0])
    .join(', ');
  throw new Problem(
    t(
      `There is no section "${name}". The nearest are ${candidates}. For a welded I, type its plates in mm: I 600x200x8x15.`,
      `No existe el perfil «${name}». Los más parecidos son ${candidates}. Para una viga armada, escriba sus chapas en mm: I 600x200x8x15.`,
    ),
    'name',
  );
}

/** Every section of one of SERIES, lightest first. */
export async function sectionsOfSeries(series: string, grade: Grade): Promise<Section[]> {
  const listed = LISTED.filter(({ designation }) => designation.series === series);
  return listed.map(({ row }) => rolledI(row, grade)).sort((one, other) => one.mass - other.mass);
}

export async function suggestSections(query: string): Promise<Suggestion[]> {
  const typed = readDesignation(query);
  const begun = LISTED.filter(
    ({ designation }) =>
      designation.series.startsWith(typed.series) && designation.sizes.join().startsWith(typed.sizes.join()),
  );
  const offered = begun.length > 0 ? begun.slice(0, SUGGESTIONS) : nearest(typed, CANDIDATES);
  return offered.map(({ row }) => {
    const { name, mass } = rolledI(row, 'S275');
    return { value: name, detail: both`${quantity(mass, 'kg/m')}` };
  });
}
