import type { NodeDefinition } from '@/engine';
import { describeNode } from '@/engine/describe';
import { NodeLibrary } from '@/engine/library';
import type { EngineClient } from '@/worker/client';
import type { Connect, RemoteServer } from '@/worker/connection';
import { EngineServer } from '@/worker/server';
import { Supervisor } from '@/worker/supervisor';

export interface LocalWorker {
  /** From now on it answers nothing, and tells nobody. */
  hang(): void;
  die(): void;
}

/** A stand-in for the worker that runs the real server in this thread, cloning messages as a worker would. */
export function connectLocally(definitions: readonly NodeDefinition[], workers: LocalWorker[] = []): Connect {
  return (onUpdate, onDeath) => {
    let silent = false;
    const hang = () => void (silent = true);
    const die = () => [hang, onDeath].forEach((step) => step());
    workers.push({ hang, die });

    const local = new EngineServer(NodeLibrary.of(definitions), die);
    local.listen((update) => silent || onUpdate(structuredClone(update)));
    const call = async (method: keyof RemoteServer, values: unknown[]) => {
      const answer: unknown = silent
        ? undefined
        : await Reflect.apply(local[method], local, structuredClone(values));
      return silent ? new Promise(() => {}) : structuredClone(answer);
    };
    const server = new Proxy({} as RemoteServer, {
      get:
        (_, method: keyof RemoteServer) =>
        (...values: unknown[]) =>
          call(method, values),
    });
    return { server, terminate: () => [hang, () => local.stop()].forEach((step) => step()) };
  };
}

export function localEngine(definitions: readonly NodeDefinition[], workers?: LocalWorker[]): EngineClient {
  return new Supervisor(connectLocally(definitions, workers), async () => definitions.map(describeNode));
}
