import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { Problem, t } from '@/text';
import { EXIT, type ExitStatus, type Voice } from './terminal';

export interface ServeOptions {
  port: number;
  /** The folder of the built page. */
  page: string;
  open: boolean;
}

export async function serve(
  { port, page, open }: ServeOptions,
  { terminal, language }: Voice,
): Promise<ExitStatus> {
  if (!existsSync(join(page, 'index.html'))) {
    throw new Problem(
      t(
        'The page is not built. Run "npm run build".',
        'La página no está compilada. Ejecute «npm run build».',
      ),
    );
  }

  // `dev` makes it look at the disk on each request, so that a rebuild needs no restart.
  const server = createServer(sirv(page, { dev: true, etag: true }));
  await listen(server, port);
  const address = `http://localhost:${(server.address() as AddressInfo).port}/`;
  terminal.out(
    t(`Nudo is at ${address} (Ctrl+C stops it)\n`, `Nudo está en ${address} (Ctrl+C lo detiene)\n`)[language],
  );
  if (open) openBrowser(address);
  return EXIT.passes;
}

function listen(server: Server, port: number): Promise<void> {
  return new Promise((resolve, reject) => {
    server.once('error', ({ code }: NodeJS.ErrnoException) => {
      const text = t(
        `Port ${port} cannot be used (${code}). Nudo may be running there already; if not, choose another with --port.`,
        `No se puede usar el puerto ${port} (${code}). Puede que Nudo ya esté en él; si no, elija otro con --port.`,
      );
      reject(new Problem(text));
    });
    server.listen(port, '127.0.0.1', resolve);
  });
}

function openBrowser(address: string): void {
  const openers: Partial<Record<NodeJS.Platform, string>> = { darwin: 'open', win32: 'explorer' };
  const opener = spawn(openers[process.platform] ?? 'xdg-open', [address], {
    stdio: 'ignore',
    detached: true,
  });
  // With no browser to open, the printed address is enough.
  opener.on('error', () => {}).unref();
}
