import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { prepare, solveCases, type Model } from '@/solver';
import { randomVector, seededRandom } from '@/solver/numeric/random';
import { largestMagnitude } from '@/solver/numeric/vector';
import { Cholesky } from '@/solver/sparse/cholesky';
import { analysePattern } from '@/solver/sparse/pattern';
import { assemble } from '@/solver/structure/assemble';
import { frameOf, type Frame } from '@/solver/structure/frame';
import { blockGraph } from '@/solver/structure/freedoms';
import { building } from '@/solver/tests/building';
import { median, medianTimes, report } from './measure';
import { findRival, type Rival, type Run, type System } from './solver-rivals';

const BUILDINGS = [
  { bays: 4, storeys: 10 },
  { bays: 9, storeys: 17, most: 2 },
  { bays: 19, storeys: 21, most: 2, mostForCommand: 3 },
];
const ROUNDS = 5;
const MANY_CASES = 10;
const PRINT_PEAK_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

type Building = (typeof BUILDINGS)[number];

const inMs = (time: number) => `${time.toFixed(0)} ms`;
const medianTime = (runs: readonly { time: number }[]) => median(runs.map(({ time }) => time));

export async function benchSolver(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'nudo-bench-'));
  try {
    const rival = findRival(folder);
    if (rival.name !== 'CHOLMOD') console.log('  CHOLMOD or a C compiler is missing, so no ratio is judged.');
    for (const size of BUILDINGS) {
      compare(size, rival, join(folder, 'model.json'));
      await benchFurtherCases(building(size.bays, size.bays, size.storeys, MANY_CASES));
    }
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The three take turns, so that a busy machine slows all alike. */
function compare({ bays, storeys, most, mostForCommand }: Building, rival: Rival, file: string): void {
  const model = building(bays, bays, storeys);
  writeFileSync(file, JSON.stringify(model));
  const frame = frameOf(model);
  const system = systemOf(frame);
  const runRival = system.loads.length <= rival.mostFreedoms ? rival.load(system) : undefined;
  const rounds = Array.from({ length: ROUNDS }, () => ({
    ours: runOurs(frame, system.loads),
    theirs: runRival?.(),
    command: runCommand(file),
  }));

  const ours = rounds.map((round) => round.ours);
  const theirs = rounds.flatMap((round) => round.theirs ?? []);
  const commands = rounds.map((round) => round.command);
  const reportRatio = (what: string, time: number, limit?: number) => {
    if (theirs.length === 0) return report(what, inMs(time));
    const ratio = time / medianTime(theirs);
    const target =
      limit && rival.name === 'CHOLMOD' ? { text: `at most ${limit}`, met: ratio <= limit } : undefined;
    report(what, `${inMs(time)}, ${ratio.toFixed(2)} times ${rival.name}`, target);
  };

  console.log(`  ${system.loads.length} degrees of freedom`);
  if (theirs.length > 0) {
    requireAgreement(ours[0], theirs[0]);
    report(`  ${rival.name}`, `${inMs(medianTime(theirs))} (${theirs[0].detail})`);
  }
  reportRatio('  order, assemble, factorise and solve', medianTime(ours), most);
  report('  of which', ours.find(({ time }) => time === medianTime(ours))?.detail ?? '');
  reportRatio('  the whole nudo solve', medianTime(commands), mostForCommand);
  const peak = Math.max(...commands.map(({ megabytes }) => megabytes));
  report('  its peak memory', `${peak.toFixed(0)} MB`, { text: 'under 1000', met: peak < 1000 });
}

/** Entries that are exactly 0 stay, as they do in Nudo, so that the rival sees each joint as one block. */
function systemOf(frame: Frame): System {
  const size = frame.freedoms.count;
  const sums = new Map<number, number>();
  const add = (equations: ArrayLike<number>, matrix: ArrayLike<number>) => {
    for (let i = 0; i < equations.length; i++) {
      for (let j = 0; j < equations.length; j++) {
        if (equations[j] < 0 || equations[i] < equations[j]) continue;
        const key = equations[i] * size + equations[j];
        sums.set(key, (sums.get(key) ?? 0) + matrix[i * equations.length + j]);
      }
    }
  };
  assemble(frame, { add });
  const entries = new Float64Array(3 * sums.size);
  [...sums].forEach(([key, value], index) =>
    entries.set([Math.floor(key / size), key % size, value], 3 * index),
  );
  return { entries, loads: randomVector(size, seededRandom(1)) };
}

function runOurs(frame: Frame, loads: Float64Array): Run {
  const steps: string[] = [];
  const timed = <Result>(name: string, step: () => Result) => {
    const start = performance.now();
    const result = step();
    steps.push(`${name} ${inMs(performance.now() - start)}`);
    return result;
  };

  const { freedoms, bars } = frame;
  const solution = loads.slice();
  const start = performance.now();
  const pattern = timed('ordering', () => analysePattern(blockGraph(freedoms, bars), freedoms.blockStart));
  const factor = timed('memory', () => new Cholesky(pattern));
  timed('assembly', () => assemble(frame, factor));
  timed(`factor of ${(pattern.flops / 1e9).toFixed(2)} GFLOP`, () => factor.factorise());
  timed('solve', () => factor.solve(solution));
  return { time: performance.now() - start, detail: steps.join(', '), solution };
}

/** From starting Node to the last byte of the results. */
function runCommand(file: string): { time: number; megabytes: number } {
  const command = ['--import', PRINT_PEAK_MEMORY, 'dist/cli/nudo.js', 'solve', file];
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, command, { maxBuffer: 2 ** 28 });
  if (status !== 0) throw new Error(`nudo solve failed: ${stderr}`);
  return { time: performance.now() - start, megabytes: (1024 * Number(stderr.toString())) / 1e6 };
}

function requireAgreement(ours: Run, theirs: Run): void {
  const expected = Float64Array.from(theirs.solution);
  const errors = Float64Array.from(ours.solution, (value, row) => value - expected[row]);
  const share = largestMagnitude(errors) / largestMagnitude(expected);
  if (!(share < 1e-8)) throw new Error(`The two solutions differ by ${share} of the largest value.`);
}

async function benchFurtherCases(model: Model): Promise<void> {
  const [time] = await medianTimes([() => solveCases(prepare(model), model.loadCases)], 3, 1);
  report(`  ${MANY_CASES} new load cases on the kept factor`, inMs(time));
}
