import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Runs a package's command with this Node, from the project's root. Returns whether it succeeded. */
export function runScript(script, args = [], env = {}) {
  const options = { cwd: ROOT, stdio: 'inherit', env: { ...process.env, ...env } };
  return spawnSync(process.execPath, [script, ...args], options).status === 0;
}

export function orExit(succeeded, what) {
  if (succeeded) return;
  console.error(`${what} failed: see the messages above.`);
  process.exit(1);
}

export const VITE = 'node_modules/vite/bin/vite.js';
