// Everything but the IPE and HE series. It loads on first use.
import type { Grade, Section } from '../section';
import type { Listed } from './catalogue';
import type { Designation } from './names';
import { sizesInName } from './shapes/build';
import { circularTube, flatBar, rectangularTube, roundBar } from './shapes/closed';
import { angle, channelBox, doubleAngle, type Legs, parallelChannel, taperedSection } from './shapes/open';
import { ANGLES, IPN, UPE, UPN } from './tables/rolled';
import * as made from './tables/sizes';

export { withTee } from './shapes/open';

const inMetres = (sizes: readonly number[]) => sizes.map((size) => size / 1000);

/** An angle that is not listed has no fillets. */
function legsOf(sizes: number[]): Legs {
  const [long, short] = [Math.max(sizes[0], sizes[1]), Math.min(sizes[0], sizes[1])];
  const row = ANGLES.find(([h, b, , , walls]) => h === long && b === short && walls.includes(sizes[2]));
  const [h, b, t, r, toe] = inMetres([...sizes, row?.[2] ?? 0, row?.[3] ?? 0]);
  return { h, b, t, r, toe };
}

function channel(name: string, sizes: readonly number[], grade: Grade): Section {
  const [h, b, tw, tf, r = 0] = inMetres(sizes);
  return parallelChannel(name, { h, b, tw, tf, r }, grade);
}

/** A section that follows from its sizes alone, listed or not. */
export function bySizes({ series, sizes, gap = 0 }: Designation, grade: Grade): Section | undefined {
  const metres = inMetres(sizes);
  const finish = series.endsWith(' HF') ? 'hot-finished' : 'cold-formed';
  const is = (pattern: RegExp, count: number) => pattern.test(series) && sizes.length === count;
  if (is(/^[SR]HS( HF)?$/, 3)) return rectangularTube(metres, finish, grade);
  if (is(/^CHS( HF)?$/, 2)) return circularTube(metres, finish, grade);
  if (is(/^Ø$/, 1)) return roundBar(metres, grade);
  if (is(/^FL$/, 2)) return flatBar(metres, grade);
  if (is(/^L$/, 3)) return angle(legsOf(sizes), grade);
  if (is(/^2 L$/, 3)) return doubleAngle(legsOf(sizes), gap / 1000, grade);
  if (is(/^U$/, 4) || is(/^U$/, 5)) return channel(`U ${sizesInName(...metres)}`, sizes, grade);
  return undefined;
}

function sized(series: string, sizes: number[]): Listed {
  const build = (grade: Grade, gap?: number) => {
    const section = bySizes({ series, sizes, gap }, grade);
    if (!section) throw new Error(`No ${series} has the sizes ${sizes.join('x')}`);
    return section;
  };
  return { series, sizes, build };
}

const sizesOf = (range: made.Range) => range.flatMap(([outer, walls]) => walls.map((t) => [...outer, t]));

const tubes = (range: made.Range, suffix = '') =>
  sizesOf(range).map((sizes) => {
    const family = sizes.length === 2 ? 'CHS' : sizes[0] === sizes[1] ? 'SHS' : 'RHS';
    return sized(family + suffix, sizes);
  });

const CHANNELS: Listed[] = [
  ...UPN.map((row) => ({
    series: 'UPN',
    sizes: [row[0]],
    build: (grade: Grade) => taperedSection('UPN', row, grade),
  })),
  ...UPE.map((row) => ({
    series: 'UPE',
    sizes: [row[0]],
    build: (grade: Grade) => channel(`UPE ${row[0]}`, row, grade),
  })),
];

const ANGLE_SIZES = sizesOf(ANGLES.map(([h, b, , , walls]) => [[h, b], walls]));

export const LISTED: readonly Listed[] = [
  ...IPN.map((row) => ({
    series: 'IPN',
    sizes: [row[0]],
    build: (grade: Grade) => taperedSection('IPN', row, grade),
  })),
  ...CHANNELS,
  ...ANGLE_SIZES.map((sizes) => sized('L', sizes)),
  ...tubes(made.COLD_RECTANGULAR),
  ...tubes(made.COLD_CIRCULAR),
  ...tubes(made.HOT_RECTANGULAR, ' HF'),
  ...tubes(made.HOT_CIRCULAR, ' HF'),
  ...made.ROUND_BARS.map((diameter) => sized('Ø', [diameter])),
  ...sizesOf(made.FLAT_BARS).map((sizes) => sized('FL', sizes)),
  ...CHANNELS.map(({ series, sizes, build }) => ({
    series: `2 ${series}`,
    sizes,
    build: (grade: Grade) => channelBox(build(grade)),
  })),
  ...ANGLE_SIZES.map((sizes) => sized('2 L', sizes)),
];
