import { t } from '@/text';
import type { Table } from '@/views';
import { exportViews, type NamedView, type ViewFormat } from '@/views/export';
import { paintScene, SHARPNESS } from '@/views/export/canvas';
import { tableToText } from '@/views/export/delimited';
import { MEDIA_TYPES } from '@/views/export/formats';
import type { Scene } from '@/views/render';
import { download, fileNameFor } from '../library/files';
import { currentLanguage, notify } from '../state';

async function rasterise(scene: Scene): Promise<Uint8Array> {
  const canvas = new OffscreenCanvas(SHARPNESS * scene.width, SHARPNESS * scene.height);
  const context = canvas.getContext('2d');
  if (!context) throw new Error('no canvas');
  paintScene(context, scene, getComputedStyle(document.body).fontFamily);
  return new Uint8Array(await (await canvas.convertToBlob()).arrayBuffer());
}

export async function saveView(named: NamedView, format: ViewFormat): Promise<void> {
  const content = await exportViews([named], format, { language: currentLanguage(), rasterise });
  download(fileNameFor(named.name, format), content, MEDIA_TYPES[format]);
}

export async function copyTable(table: Table): Promise<void> {
  await navigator.clipboard.writeText(tableToText(table, currentLanguage()));
  notify(t('The table is copied.', 'Tabla copiada.'));
}
