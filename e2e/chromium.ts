import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome'];

const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

interface Launch {
  executablePath: string;
  env?: NodeJS.ProcessEnv;
}

function starts(path: string): boolean {
  return spawnSync(path, ['--version']).status === 0;
}

function installedChromium(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const onPath = NAMES.flatMap((name) => folders.map((folder) => join(folder, name)));
  // Ubuntu puts a stub on the PATH that only says how to install the real one.
  return onPath.filter(existsSync).find(starts) ?? USUAL_PLACES.find(existsSync);
}

/** The Linux build that npm installs. Its own arguments are not passed: with them a second context crashes. */
async function packagedChromium(): Promise<Launch> {
  const { default: chromium } = await import('@sparticuz/chromium');
  const executablePath = await chromium.executablePath();
  if (starts(executablePath)) return { executablePath };

  // The machine lacks libnss3, which the package also carries.
  const entry = pathToFileURL(createRequire(import.meta.url).resolve('@sparticuz/chromium'));
  const { inflate } = await import(new URL('../esm/lambdafs.js', entry).href);
  const libraries: string = await inflate(fileURLToPath(new URL('../../bin/al2023.tar.br', entry)));
  return { executablePath, env: { ...process.env, LD_LIBRARY_PATH: join(libraries, 'lib') } };
}

/** NUDO_CHROMIUM is the path of a browser, or `npm` for the packaged one. */
export async function findChromium(): Promise<Launch> {
  const path = process.env.NUDO_CHROMIUM ?? installedChromium();
  return path && path !== 'npm' ? { executablePath: path } : packagedChromium();
}
