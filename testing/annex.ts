// Reads the three formats of the annex back as text.
import { readFileSync } from 'node:fs';
import { strFromU8, unzipSync } from 'fflate';
import { extractText } from 'unpdf';
import type { AnnexFormat } from '@/report/model';
import { nudo, scratchFile } from './cli';

const ENTITIES: Record<string, string> = { lt: '<', gt: '>', quot: '"', apos: "'", '#39': "'", amp: '&' };

function withoutTags(markup: string): string {
  return markup
    .replace(/<\/(w:p|p|td|th|div|h\d|li|text)>/g, ' ')
    .replace(/<[^>]*>/g, '')
    .replace(/&(#?\w+);/g, (whole, name: string) => ENTITIES[name] ?? whole);
}

export function wordPart(bytes: Uint8Array, name = 'word/document.xml'): string {
  return strFromU8(unzipSync(bytes)[name]);
}

async function textOf(bytes: Uint8Array, format: AnnexFormat): Promise<string> {
  if (format === 'pdf') return (await extractText(Uint8Array.from(bytes))).text.join(' ');
  if (format === 'docx') return withoutTags(wordPart(bytes));
  return withoutTags(strFromU8(bytes).replace(/<style>.*?<\/style>/gs, ''));
}

export async function annexOf(graph: string, format: AnnexFormat, ...options: string[]) {
  const path = scratchFile(`annex.${format}`);
  const { status } = await nudo('report', graph, '-o', path, ...options);
  const bytes = readFileSync(path);
  return { status, bytes, text: (await textOf(bytes, format)).replace(/\s+/g, ' ') };
}
