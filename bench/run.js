// Bundles the benchmarks as the product is bundled, and runs those named, or all of them.
import { orExit, runScript, VITE } from '../scripts/shell.js';

const built = runScript(VITE, [
  'build',
  '--logLevel',
  'warn',
  '--ssr',
  'bench/main.ts',
  '--outDir',
  'dist/bench',
]);
orExit(built, 'Building the benchmarks');
orExit(runScript('dist/bench/main.js', process.argv.slice(2)), 'A benchmark');
