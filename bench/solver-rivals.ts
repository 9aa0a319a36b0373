import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

/** The lower triangle of a stiffness, and one right-hand side. */
export interface System {
  /** Row, column and value of each entry in turn. */
  entries: Float64Array;
  loads: Float64Array;
}

/** One ordering, factorisation and solve. */
export interface Run {
  time: number;
  detail: string;
  solution: ArrayLike<number>;
}

export interface Rival {
  name: 'CHOLMOD' | 'cholesky-solve';
  mostFreedoms: number;
  load(system: System): () => Run;
}

/** CHOLMOD where a C compiler finds it, and the npm package otherwise. */
export function findRival(folder: string): Rival {
  const driver = join(folder, 'cholmod');
  const libraries = ['-I/usr/include/suitesparse', '-lcholmod', '-ldl'];
  const { status } = spawnSync('cc', ['-O2', 'bench/solver-cholmod.c', '-o', driver, ...libraries]);
  if (status !== 0) return { name: 'cholesky-solve', mostFreedoms: 10_200, load: loadPackage };
  return { name: 'CHOLMOD', mostFreedoms: Infinity, load: (system) => loadCholmod(driver, system) };
}

function loadCholmod(driver: string, { entries, loads }: System): () => Run {
  const file = `${driver}.matrix`;
  writeFileSync(file, Float64Array.from([loads.length, entries.length / 3, ...entries, ...loads]));
  const env = { ...process.env, ...widestBlasCore(), OPENBLAS_NUM_THREADS: '1', OMP_THREAD_LIMIT: '1' };
  return () => JSON.parse(execFileSync(driver, [file], { env, encoding: 'utf8', maxBuffer: 2 ** 26 })) as Run;
}

/** OpenBLAS falls back to slow code on a processor newer than itself, which would flatter Nudo. */
function widestBlasCore(): { OPENBLAS_CORETYPE?: string } {
  const flags = existsSync('/proc/cpuinfo') ? readFileSync('/proc/cpuinfo', 'utf8') : '';
  if (flags.includes('avx512vl')) return { OPENBLAS_CORETYPE: 'SkylakeX' };
  return flags.includes('avx2') ? { OPENBLAS_CORETYPE: 'Haswell' } : {};
}

interface CholeskySolve {
  prepare(upperTriangle: number[][], size: number): (loads: number[]) => number[];
}

function loadPackage({ entries, loads }: System): () => Run {
  const { prepare } = createRequire(import.meta.url)('cholesky-solve') as CholeskySolve;
  const upper: number[][] = [];
  for (let at = 0; at < entries.length; at += 3) upper.push([entries[at + 1], entries[at], entries[at + 2]]);
  return () => {
    const start = performance.now();
    const solution = prepare(upper, loads.length)([...loads]);
    return { time: performance.now() - start, detail: 'in the order of the joints', solution };
  };
}
