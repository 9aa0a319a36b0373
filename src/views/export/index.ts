import type { Language } from '@/text';
import type { Drawing, Picture, View } from '../index';
import { layoutPicture, type Scene, sceneToSvg } from '../render';
import { tableToCsv } from './delimited';
import type { ViewFormat } from './formats';

export type { ViewFormat };

export interface NamedView {
  name: string;
  view: View;
}

export interface ExportSettings {
  language: Language;
  /** The page and the command line each have their own canvas. */
  rasterise(scene: Scene): Promise<Uint8Array>;
}

const SHEET = { width: 900, height: 620 };

/** Writes views that suit the format. DXF and XLSX hold them all, and the others hold the first. */
export async function exportViews(
  views: readonly NamedView[],
  format: ViewFormat,
  { language, rasterise }: ExportSettings,
): Promise<Uint8Array | string> {
  const tables = views.flatMap(({ name, view }) => (view.kind === 'table' ? { name, table: view } : []));
  const pictures = views.flatMap(({ view }): Picture[] => (view.kind === 'table' ? [] : [view]));
  const drawings = pictures.filter((picture): picture is Drawing => picture.kind === 'drawing');
  const scene = () => layoutPicture(pictures[0], { ...SHEET, language });

  switch (format) {
    case 'svg':
      return sceneToSvg(scene());
    case 'png':
      return rasterise(scene());
    case 'dxf':
      return (await import('./dxf')).drawingsToDxf(drawings, language);
    case 'csv':
      return tableToCsv(tables[0].table, language);
    case 'xlsx':
      return (await import('./xlsx')).tablesToXlsx(tables, language);
  }
}
