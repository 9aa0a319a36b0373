import type { Load, LoadCase } from '@/solver';
import { isUltimate, type Term } from '@nodes/actions/combinations';
import type { Frame } from '../frame';
import { layoutOf, type MemberLine } from '../geometry';
import type { SolvedCase, SolvedCombination } from '../results/results';
import { envelopeOf } from './axial';
import { needsSway, type Stance, swayAngle, type SwayRule } from './sway';

/** The columns that rise from one height. */
interface Level {
  lines: MemberLine[];
  /** The sum of their greatest compressions. */
  load: number;
}

export interface Imperfection {
  stance: Stance;
  /** One unit lean for each level and horizontal axis. They are solved as the states from `firstState` on. */
  patterns: LoadCase[];
  combinations: SolvedCombination[];
  /** How many of the given combinations lean. */
  leaning: number;
}

interface Setting {
  frame: Frame;
  rule: SwayRule;
  cases: readonly SolvedCase[];
  firstState: number;
  compressionUnder(terms: readonly Term[]): Float64Array;
}

const AXES = ['x', 'y'] as const;

const footOf = ({ start, x, length }: MemberLine) => Math.min(start[2], start[2] + x[2] * length);
const topOf = ({ start, x, length }: MemberLine) => Math.max(start[2], start[2] + x[2] * length);
const loadOn = (lines: readonly MemberLine[], compression: Float64Array) =>
  lines.reduce((sum, { index }) => sum + compression[index], 0);

function groupedBy<Item>(items: readonly Item[], measure: (item: Item) => number): Item[][] {
  const groups = new Map<number, Item[]>();
  for (const item of items) {
    const millimetres = Math.round(measure(item) * 1000);
    groups.set(millimetres, [...(groups.get(millimetres) ?? []), item]);
  }
  return [...groups].sort(([a], [b]) => a - b).map(([, group]) => group);
}

function columnsOf(frame: Frame): MemberLine[] {
  const layout = layoutOf(frame);
  const named = new Set(
    frame.groups
      .filter(({ role }) => role === 'column' || role === 'post')
      .flatMap(({ bars }) => bars.flatMap(({ members }) => members)),
  );
  return layout.lines.filter(({ member, x }) => named.has(member.id) && Math.abs(x[2]) > 0.1);
}

function stanceOf(frame: Frame, levels: readonly Level[], envelope: Float64Array): Stance {
  const all = levels.flatMap(({ lines }) => lines);
  const lowest = levels[0].lines;
  const rows = groupedBy(lowest, ({ start }) => start[1]);
  if (!frame.plane) rows.push(...groupedBy(lowest, ({ start }) => start[0]));
  const wellLoaded = (row: MemberLine[]) =>
    row.filter(({ index }) => envelope[index] >= (0.5 * loadOn(row, envelope)) / row.length).length;
  // A bar that is cut where a chord or a floor meets it is still one storey high.
  const firstMembers = new Set(frame.groups.flatMap(({ bars }) => bars.map(({ members }) => members[0])));
  return {
    height: Math.max(...all.map(topOf)) - footOf(lowest[0]),
    columns: Math.min(...rows.map(wellLoaded)),
    storeys:
      levels.filter(({ lines }) => lines.some(({ member }) => firstMembers.has(member.id))).length || 1,
  };
}

/** A lean puts a couple on each column, and so adds nothing to the shear at the ground. */
function unitLean({ lines }: Level, force: 'fx' | 'fy', envelope: Float64Array): Load[] {
  return lines.flatMap(({ member, index, x }): Load[] => [
    { type: 'joint', joint: member.to, [force]: Math.sign(x[2]) * envelope[index] },
    { type: 'joint', joint: member.from, [force]: -Math.sign(x[2]) * envelope[index] },
  ]);
}

function resultantUnder(cases: readonly SolvedCase[], factors: readonly Term[]): number[] {
  const sum = [0, 0, 0];
  for (const { index, factor } of factors) {
    for (let axis = 0; axis < 3; axis++) sum[axis] += factor * cases[index].resultant[axis];
  }
  return sum;
}

/** The frame leans the way that it is pushed, and either way along an axis on which it is hardly pushed. */
function sensesOf(pushes: readonly number[], slight: number): number[][] {
  return pushes.reduce<number[][]>(
    (senses, push) => {
      const signs = Math.abs(push) > slight ? [Math.sign(push)] : [1, -1];
      return senses.flatMap((sense) => signs.map((sign) => [...sense, sign]));
    },
    [[]],
  );
}

function nameOf(sense: readonly number[]): string {
  return sense
    .map((sign, axis) => ` ${sign > 0 ? '+' : '−'} φ${sense.length > 1 ? AXES[axis] : ''}`)
    .join('');
}

/** Adds the sway imperfection to the ultimate combinations that need it. Nothing, if no column is compressed. */
export function withImperfection(
  setting: Setting,
  given: readonly SolvedCombination[],
): Imperfection | undefined {
  const { frame, rule, cases, firstState, compressionUnder } = setting;
  const columns = columnsOf(frame);
  if (columns.length === 0) return undefined;

  const compressions = given.map(({ situation, factors }) =>
    isUltimate(situation) ? compressionUnder(factors) : undefined,
  );
  const envelope = envelopeOf(
    compressions.filter((each) => each !== undefined),
    frame.members.length,
  );
  const levels = groupedBy(columns, footOf)
    .map((lines): Level => ({ lines, load: loadOn(lines, envelope) }))
    .filter(({ load }) => load > 1e-9);
  if (levels.length === 0) return undefined;

  const axes = frame.plane ? (['fx'] as const) : (['fx', 'fy'] as const);
  const patterns = axes.flatMap((force) =>
    levels.map((level, index) => ({
      id: `lean ${force} ${index + 1}`,
      loads: unitLean(level, force, envelope),
    })),
  );
  const stance = stanceOf(frame, levels, envelope);
  const phi = swayAngle(rule, stance);

  let leaning = 0;
  const combinations = given.flatMap((combination, index) => {
    const compression = compressions[index];
    if (!compression) return combination;
    const [x, y, z] = resultantUnder(cases, combination.factors);
    const shares = levels.map(({ lines, load }) => loadOn(lines, compression) / load);
    if (!needsSway(rule, Math.hypot(x, y), -z) || shares.every((share) => share === 0)) return combination;

    leaning++;
    return sensesOf([x, y].slice(0, axes.length), phi * Math.abs(z)).map((sense) => {
      const leans = sense.flatMap((sign, axis) =>
        shares.map((share, level) => ({
          index: firstState + axis * levels.length + level,
          factor: sign * phi * share,
        })),
      );
      return {
        ...combination,
        name: combination.name + nameOf(sense),
        terms: [...combination.terms, ...leans],
      };
    });
  });
  return { stance, patterns, combinations, leaning };
}
