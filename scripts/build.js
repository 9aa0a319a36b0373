// Builds the page into dist/page and the nudo command into dist/cli.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { orExit, ROOT, runScript, VITE } from './shell.js';

console.log('Building…');
const vite = (...args) =>
  runScript(VITE, ['build', '--logLevel', 'warn', ...args], { NODE_ENV: 'production' });
orExit(vite(), 'Building the page');
orExit(vite('--ssr', 'src/cli/nudo.ts'), 'Building the command');
chmodSync(join(ROOT, 'dist/cli/nudo.js'), 0o755);
