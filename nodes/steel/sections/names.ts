/** A name as typed, reduced to its series and its sizes: `HE 400 A` and `hea400` are both HEA, [400]. */
export interface Designation {
  /** With its prefix and suffix: `2 UPN`, `SHS HF`. */
  series: string;
  /** In mm, in full: `#120x4` is [120, 120, 4]. */
  sizes: number[];
  /** Between two angles. */
  gap?: number;
  /** The overall depth of a haunch, or the depth of the T welded under the section. */
  haunch?: { depth: number } | { tee: number };
}

const NUMBER = String.raw`\d+(?:\.\d+)?`;
const PAIR = /^\s*2\s*X?\s*(?=[A-Z])/;
const HOT = /(?<![A-Z])(HF|HOT([ -]?FINISHED)?|(EN )?CALIENTE)(?![A-Z])|(EN ?)?10210/;
const COLD = /(?<![A-Z])(CF|COLD([ -]?FORMED)?|(EN )?FR[IÍ]O)(?![A-Z])|(EN ?)?10219/;
const GAP = new RegExp(String.raw`(?:GAP|SEP)\s*=?\s*(${NUMBER})`);
const TEE = new RegExp(String.raw`\+\s*T\s*(${NUMBER})`);
const DEPTH = new RegExp(String.raw`(?<=[\dABM]\s*\(?\s*)H\s*=?\s*(${NUMBER})\s*(MM)?`);

const OTHER_NAMES: Record<string, string[]> = {
  IPN: ['INP', 'PNI'],
  UPN: ['UNP', 'PNU'],
  L: ['LPN', 'LD', 'ANGLE', 'ANGULAR'],
  '#': ['SHS', 'RHS', 'TUBO#'],
  CHS: ['TUBOØ', 'CHSØ'],
  Ø: ['R', 'RD', 'D', 'O', 'ROUND', 'REDONDO', 'REDONDOØ'],
  FL: ['FLAT', 'PL', 'PLETINA', 'LLANTA'],
};

function plainText(name: string): string {
  return name
    .toUpperCase()
    .replace(/(\d),(\d)/g, '$1.$2')
    .replace(/[⌀∅Φ]/g, 'Ø')
    .replace(/[□▢]/g, '#');
}

/** The usual name of what the letters stand for. A tube's follows from its sizes. */
function familyOf(letters: string, count: number): string {
  const family = Object.keys(OTHER_NAMES).find((usual) => OTHER_NAMES[usual].includes(letters)) ?? letters;
  if (family === 'Ø' && count === 2) return 'CHS';
  return family === 'U' && count === 1 ? 'UPN' : family;
}

function sizesOf(text: string, letters: string): number[] {
  // Spanish tables part the sizes with points: L 50.5, #120.80.4, and Ø 50.3 for a tube.
  const groups = text.match(/\d[\d.]*/g) ?? [];
  const pointsPart = groups.length === 1 && ['L', '#', 'Ø', 'FL'].includes(familyOf(letters, 1));
  const numbers = pointsPart ? groups[0].match(/\d+/g) : text.match(new RegExp(NUMBER, 'g'));
  return (numbers ?? []).map(Number);
}

export function readDesignation(name: string): Designation {
  let text = plainText(name);
  const take = (pattern: RegExp) => {
    const found = pattern.exec(text);
    text = text.replace(pattern, ' ');
    return found;
  };
  const [pair, hot, , gap, tee, depth] = [PAIR, HOT, COLD, GAP, TEE, DEPTH].map(take);
  const letters = text.replace(/(?<=\d\s*)(X|MM)/g, '').replace(/[^A-ZØ#\][]/g, '');
  const sizes = sizesOf(text, letters);

  let family = familyOf(letters, sizes.length);
  if ((family === 'L' || family === '#') && sizes.length === 2 && sizes[1] < sizes[0] / 2) {
    sizes.unshift(sizes[0]);
  }
  if (family === '#' && sizes.length > 1) family = sizes[0] === sizes[1] ? 'SHS' : 'RHS';
  else if (family === '#') family = letters === 'RHS' ? 'RHS' : 'SHS';
  const series = `${pair ? '2 ' : ''}${family}${hot ? ' HF' : ''}`;
  const haunch = tee ? { tee: Number(tee[1]) } : depth ? { depth: Number(depth[1]) } : undefined;
  return { series, sizes, gap: gap ? Number(gap[1]) : undefined, haunch };
}

export function sameDesignation(one: Designation, other: Designation): boolean {
  return one.series === other.series && one.sizes.join() === other.sizes.join();
}

/** Small for a likely slip: the next size of the series, or the same size with a letter wrong. */
export function designationDistance(typed: Designation, listed: Designation): number {
  const strayLetters = (from: string, to: string) =>
    [...from].filter((letter) => !to.includes(letter)).length;
  const letters = strayLetters(typed.series, listed.series) + strayLetters(listed.series, typed.series);
  const sizeGaps = typed.sizes.map((size, index) => {
    const listedSize = listed.sizes[index] ?? 0;
    return Math.abs(size - listedSize) / Math.max(size, listedSize, 1);
  });
  return letters / 4 + sizeGaps.reduce((sum, gap) => sum + gap, 0);
}
