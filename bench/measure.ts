export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

type Work = (round: number) => unknown;

/** The median milliseconds of each piece of work. They take turns, so that a busy machine slows all alike. */
export async function medianTimes(
  works: readonly Work[],
  rounds: number,
  warmUps = rounds / 4,
): Promise<number[]> {
  const times = works.map((): number[] => []);
  for (let round = 0; round < warmUps + rounds; round++) {
    for (const [index, work] of works.entries()) {
      const start = performance.now();
      await work(round);
      if (round >= warmUps) times[index].push(performance.now() - start);
    }
  }
  return times.map(median);
}

/** Prints a figure against its target. A miss is said, and does not stop the run. */
export function report(what: string, figure: string, target?: { text: string; met: boolean }): void {
  const verdict = target ? `  (target ${target.text}: ${target.met ? 'met' : 'MISSED'})` : '';
  console.log(`  ${what}: ${figure}${verdict}`);
}
