import type { Annex, AnnexFormat } from '../model';

/** Reads a font or a WASM file of the build. The page fetches it, and the command line finds it on disk. */
export type LoadAsset = (url: string) => Promise<Uint8Array>;

export async function writeAnnex(annex: Annex, format: AnnexFormat, load: LoadAsset): Promise<Uint8Array> {
  switch (format) {
    case 'html':
      return new TextEncoder().encode(await (await import('./html')).annexToHtml(annex, load));
    case 'pdf':
      return (await import('./pdf')).annexToPdf(annex, load);
    case 'docx':
      return (await import('./docx')).annexToDocx(annex);
  }
}
