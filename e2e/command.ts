import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { test } from '@playwright/test';

/** The built command, as a user runs it. */
export function nudo(...args: string[]) {
  return spawnSync(process.execPath, ['dist/cli/nudo.js', ...args], { encoding: 'utf8', maxBuffer: 1e9 });
}

export function fileOf(name: string, bytes: Uint8Array | string): string {
  const path = test.info().outputPath(name);
  writeFileSync(path, bytes);
  return path;
}

export function runGraph(bytes: Uint8Array) {
  return JSON.parse(nudo('run', fileOf('graph.json', bytes), '--json').stdout).nodes;
}
