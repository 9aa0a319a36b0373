import { onFirstUse, type Suggestion } from '@/engine';
import { joinLabels, Problem, t } from '@/text';
import { both, quantity } from '@/units';
import type { Grade, Section } from '../section';
import { type Designation, designationDistance, readDesignation, sameDesignation } from './names';
import { requireShape } from './shapes/build';
import { haunchedSection, rolledI, weldedI } from './shapes/i-section';
import { I_AND_H } from './tables/i-h';

/** A size that is made. */
export interface Listed extends Designation {
  build: (grade: Grade, gap?: number) => Section;
}

const COMMON_SERIES = ['IPE', 'HEA', 'HEB', 'HEM'];

// prettier-ignore
export const SERIES: readonly string[] = [
  ...COMMON_SERIES, 'IPN', 'UPN', 'UPE', '2 UPN', '2 UPE', 'L', '2 L', 'SHS', 'RHS', 'CHS', 'SHS HF', 'RHS HF', 'CHS HF', 'Ø', 'FL',
];

const CANDIDATES = 4;
const SUGGESTIONS = 24;

const COMMON: readonly Listed[] = I_AND_H.map((row) => {
  const [series, size] = row[0].split(' ');
  return { series, sizes: [Number(size)], build: (grade) => rolledI(row, grade) };
});

const otherSeries = onFirstUse(() => import('./other-series'));

async function listedFor(series: string): Promise<readonly Listed[]> {
  return COMMON_SERIES.includes(series) ? COMMON : [...COMMON, ...(await otherSeries()).LISTED];
}

function nearest(typed: Designation, listed: readonly Listed[]): Listed[] {
  const distance = (each: Listed) => designationDistance(typed, each);
  return [...listed].sort((one, other) => distance(one) - distance(other)).slice(0, CANDIDATES);
}

function sectionOf({ series, build }: Listed, grade: Grade, gap?: number): Section {
  return { ...build(grade, gap), series };
}

async function findPlain(typed: Designation, name: string, grade: Grade): Promise<Section> {
  if (typed.series === 'I' && typed.sizes.length === 4) {
    const [h, b, tw, tf] = typed.sizes.map((size) => size / 1000);
    return weldedI({ h, b, tw, tf }, grade);
  }
  const listed = await listedFor(typed.series);
  if (typed.gap === undefined || typed.series === '2 L') {
    const found = listed.find((each) => sameDesignation(typed, each));
    const section = found ? sectionOf(found, grade, typed.gap) : (await otherSeries()).bySizes(typed, grade);
    if (section) return section;
  }
  const candidates = nearest(typed, listed)
    .map(({ build }) => build(grade).name)
    .join(', ');
  throw new Problem(
    t(
      `There is no section "${name}". The nearest are ${candidates}. For a size of your own, type it in mm: #120x80x4, L 60x40x5, I 600x200x8x15.`,
      `No existe el perfil «${name}». Los más parecidos son ${candidates}. Para una medida propia, escríbala en mm: #120x80x4, L 60x40x5, I 600x200x8x15.`,
    ),
    'name',
  );
}

/** A section however its name is typed: from the catalogue, by its sizes in mm, or haunched. */
export async function findSection(name: string, grade: Grade): Promise<Section> {
  const typed = readDesignation(name);
  const section = await findPlain(typed, name, grade);
  const { haunch } = typed;
  if (!haunch) return section;
  if ('tee' in haunch) return (await otherSeries()).withTee(section, haunch.tee / 1000);
  requireShape(haunch.depth / 1000 > section.shape.h, name, 'IPE 300 h540');
  return haunchedSection(section, haunch.depth / 1000);
}

/** Every section of one of SERIES, lightest first. */
export async function sectionsOfSeries(series: string, grade: Grade): Promise<Section[]> {
  const listed = (await listedFor(series)).filter((each) => each.series === series);
  return listed.map((each) => sectionOf(each, grade)).sort((one, other) => one.mass - other.mass);
}

/** Whether `listed` is one way to go on typing. `#120x4` may be the start of a 120x120x4 or of a 120x40x3. */
function completes(typed: Designation, listed: Listed): boolean {
  const family = ({ series }: Designation) => series.replace(/^[SR]HS/, '#');
  const { sizes } = typed;
  const anyTube = sizes.length === 3 || sizes.length === 1;
  const sameSeries = anyTube
    ? family(listed).startsWith(family(typed))
    : listed.series.startsWith(typed.series);
  const begun = (start: number[]) => listed.sizes.join().startsWith(start.join());
  return (
    sameSeries && (begun(sizes) || (sizes.length === 3 && sizes[0] === sizes[1] && begun(sizes.slice(1))))
  );
}

const FINISHES = {
  'cold-formed': t('cold-formed', 'conformado en frío'),
  'hot-finished': t('hot-finished', 'acabado en caliente'),
};

export async function suggestSections(query: string): Promise<Suggestion[]> {
  const typed = readDesignation(query);
  const listed = await listedFor(typed.series);
  const begun = listed.filter((each) => completes(typed, each));
  begun.sort((one, other) => Number(other.series === typed.series) - Number(one.series === typed.series));
  const offered = begun.length > 0 ? begun.slice(0, SUGGESTIONS) : nearest(typed, listed);
  return offered.map(({ build }) => {
    const { name, mass, fabrication } = build('S275', typed.gap);
    const weight = both`${quantity(mass, 'kg/m')}`;
    const isTube = fabrication === 'cold-formed' || fabrication === 'hot-finished';
    return { value: name, detail: isTube ? joinLabels([weight, FINISHES[fabrication]], ' · ') : weight };
  });
}
