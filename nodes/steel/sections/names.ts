/** A name as typed, reduced to its series and its sizes: `HE 400 A` and `hea400` are both HEA, [400]. */
export interface Designation {
  series: string;
  sizes: number[];
}

export function readDesignation(name: string): Designation {
  const typed = name.toUpperCase().replace(/(\d),(\d)/g, '$1.$2');
  const sizes = (typed.match(/\d+(\.\d+)?/g) ?? []).map(Number);
  const withoutTimes = typed.replace(/(?<=\d\s*)X(?=\s*\d)/g, '');
  return { series: withoutTimes.replace(/[^A-Z]/g, ''), sizes };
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
