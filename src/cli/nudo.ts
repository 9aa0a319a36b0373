#!/usr/bin/env node
import { fileURLToPath } from 'node:url';
import { main } from './program';

// A reader that has seen enough, such as `head`, closes the pipe. That is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

const terminal = {
  out: (text: string) => void process.stdout.write(text),
  error: (text: string) => void process.stderr.write(text),
};
const page = fileURLToPath(new URL(/* @vite-ignore */ '../page', import.meta.url));

// Not awaited at the top level: the commands' chunks import this one, and would wait for it for ever.
void main(process.argv.slice(2), { terminal, page, interactive: process.stdout.isTTY }).then((status) => {
  process.exitCode = status;
});
