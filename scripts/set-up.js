// Installs the packages when they are missing and, with --build, builds when a source is newer than the build.
import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { orExit, ROOT, runScript } from './shell.js';

const SOURCES = [
  'src',
  'nodes',
  'examples',
  'public',
  'scripts',
  'index.html',
  'vite.config.ts',
  'package.json',
];
/** The last file that a build writes. */
const BUILT = join(ROOT, 'dist/cli/nudo.js');

const manifestIn = (folder) => JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));

function isInstalled([name, version]) {
  const folder = join('node_modules', name);
  return existsSync(join(ROOT, folder, 'package.json')) && manifestIn(folder).version === version;
}

function install() {
  console.log('Installing packages…');
  const command = 'npm ci --include=dev --ignore-scripts --no-audit --no-fund';
  orExit(spawnSync(command, { cwd: ROOT, stdio: 'inherit', shell: true }).status === 0, 'Installing');
}

function lastChange(path) {
  if (!existsSync(path)) return 0;
  const stats = statSync(path);
  const inside = stats.isDirectory() ? readdirSync(path).map((name) => lastChange(join(path, name))) : [];
  return Math.max(stats.mtimeMs, ...inside);
}

function isBuildCurrent() {
  return SOURCES.every((source) => lastChange(join(ROOT, source)) < lastChange(BUILT));
}

if (!Object.entries(manifestIn('.').devDependencies).every(isInstalled)) install();
if (process.argv.includes('--build') && !isBuildCurrent()) orExit(runScript('scripts/build.js'), 'Building');
