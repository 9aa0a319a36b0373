import { type Graph, readGraph, writeGraph } from '@/graph';
import { foldForSearch, type Label, t, translate } from '@/text';
import { requireReadableSize } from '@/text/json';
import { currentLanguage } from '../state';

export const UNTITLED = t('Untitled', 'Sin título');

export function titleOfGraph({ title }: Pick<Graph, 'title'>): Label {
  return title || UNTITLED;
}

/** A name that every file system takes. */
export function fileNameFor(title: string, extension = 'json'): string {
  const stem = foldForSearch(title).replace(/[^a-z0-9]+/g, '-');
  return `${stem.slice(0, 80).replace(/^-|-$/g, '') || 'nudo'}.${extension}`;
}

export function downloadJson(fileName: string, json: string): void {
  download(fileName, json, 'application/json');
}

export function download(fileName: string, content: string | Uint8Array, type: string): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([content as BlobPart], { type }));
  link.download = fileName;
  link.click();
  // The browser reads the blob after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function downloadGraph(graph: Graph): void {
  downloadJson(fileNameFor(translate(graph.title, currentLanguage())), writeGraph(graph));
}

export async function readGraphFile(file: File): Promise<Graph> {
  requireReadableSize(file.size);
  return readGraph(new Uint8Array(await file.arrayBuffer()));
}
