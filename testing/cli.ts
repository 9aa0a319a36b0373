import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { main } from '@/cli/program';

/** Runs a command line in this process. */
export async function nudo(...args: string[]) {
  const written = { out: '', error: '' };
  const terminal = {
    out: (text: string) => void (written.out += text),
    error: (text: string) => void (written.error += text),
  };
  const status = await main(args, { terminal, page: 'dist/page', interactive: false });
  return { status, ...written };
}

/** A path in a folder that goes when the test ends. With `content`, the file is written. */
export function scratchFile(name: string, content?: string | Uint8Array): string {
  const folder = mkdtempSync(join(tmpdir(), 'nudo-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, name);
  if (content !== undefined) writeFileSync(path, content);
  return path;
}

/** `graph` needs only its nodes and wires. */
export function graphFile(graph: object): string {
  return scratchFile('graph.json', JSON.stringify({ format: 'nudo-graph', version: 1, ...graph }));
}
