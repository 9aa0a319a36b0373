import { wrap } from 'comlink';
import type { Annex, AnnexFormat } from '@/report/model';
import type { AnnexWriter } from './annex.worker';

/** Writes a file in a worker of its own, so that neither the canvas nor the engine waits for it. */
export async function writeInWorker(
  annex: Annex,
  format: AnnexFormat,
  signal: AbortSignal,
): Promise<Uint8Array> {
  const worker = new Worker(new URL('./annex.worker.ts', import.meta.url), { type: 'module' });
  // A call to a worker that has ended never settles.
  const ended = new Promise<never>((_, reject) => {
    worker.addEventListener('error', ({ message }) =>
      reject(new Error(message || 'The writer did not start')),
    );
    signal.addEventListener('abort', () => reject(signal.reason));
  });
  try {
    return await Promise.race([wrap<AnnexWriter>(worker)(annex, format), ended]);
  } finally {
    worker.terminate();
  }
}
