import { onFirstUse } from '@/engine/node';
import type { NodeDescription } from '@/engine/describe';
import { connectToWorker } from './connection';
import type { EngineClient } from './engine-client';
import { Supervisor } from './supervisor';

export { writeInWorker } from './annex-client';
export type { EngineClient, EngineState, Phase } from './engine-client';

/** The descriptions are written at build time, so the palette needs none of the nodes' code. */
async function fetchCatalogue(): Promise<NodeDescription[]> {
  const response = await fetch(new URL('catalogue.json', document.baseURI), { cache: 'no-cache' });
  if (!response.ok) throw new Error(`catalogue.json: ${response.status}`);
  return response.json() as Promise<NodeDescription[]>;
}

export function createEngineClient(): EngineClient {
  return new Supervisor(connectToWorker, onFirstUse(fetchCatalogue));
}
