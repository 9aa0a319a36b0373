import { expose } from 'comlink';
import type { Annex, AnnexFormat } from '@/report/model';
import { writeAnnex } from '@/report/write';

async function load(url: string): Promise<Uint8Array> {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url}: ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

const writer = (annex: Annex, format: AnnexFormat) => writeAnnex(annex, format, load);

export type AnnexWriter = typeof writer;

expose(writer);
