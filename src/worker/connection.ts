import { proxy, type Remote, wrap } from 'comlink';
import type { Update } from './protocol';
import type { EngineServer } from './server';

/** The server's methods, each answering with a promise. */
export type RemoteServer = Pick<
  Remote<EngineServer>,
  | 'apply'
  | 'stop'
  | 'migrate'
  | 'detail'
  | 'view'
  | 'space'
  | 'sketch'
  | 'thumbnail'
  | 'propose'
  | 'suggest'
  | 'origin'
  | 'annex'
>;

/** One worker, for as long as it lives. */
export interface Connection {
  server: RemoteServer;
  terminate(): void;
}

export type Connect = (onUpdate: (update: Update) => void, onDeath: () => void) => Connection;

export const connectToWorker: Connect = (onUpdate, onDeath) => {
  const name = `nudo-engine-${Math.random().toString(36).slice(2)}`;
  const worker = new Worker(new URL('./engine.worker.ts', import.meta.url), { type: 'module' });
  const server = wrap<EngineServer>(worker);
  worker.addEventListener('error', onDeath);

  void server.listen(proxy(onUpdate));

  // A worker that closes or is killed raises no event, but it lets go of the lock that it holds.
  void server.holdLock(name).then((held: boolean) => {
    if (held) void navigator.locks.request(name, onDeath);
  });
  return { server, terminate: () => worker.terminate() };
};
