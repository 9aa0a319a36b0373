// Builds the page into dist/page and the nudo command into dist/cli.
import { chmodSync, existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { orExit, ROOT, runScript, VITE } from './shell.js';

console.log('Building…');
const vite = (...args) =>
  runScript(VITE, ['build', '--logLevel', 'warn', ...args], { NODE_ENV: 'production' });
orExit(vite(), 'Building the page');
orExit(vite('--ssr', 'src/cli/nudo.ts'), 'Building the command');

// The command finds in the page's folder the fonts and WASM that both use.
for (const name of readdirSync(join(ROOT, 'dist/cli/assets')).filter((each) => !each.endsWith('.js'))) {
  if (existsSync(join(ROOT, 'dist/page/assets', name))) rmSync(join(ROOT, 'dist/cli/assets', name));
}
chmodSync(join(ROOT, 'dist/cli/nudo.js'), 0o755);
