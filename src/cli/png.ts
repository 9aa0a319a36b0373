import { readFileSync } from 'node:fs';
import fontUrl from '@expo-google-fonts/source-sans-3/400Regular/SourceSans3_400Regular.ttf?url';
import loadCanvasKit from 'canvaskit-wasm';
import wasmUrl from 'canvaskit-wasm/bin/canvaskit.wasm?url';
import { paintScene, SHARPNESS } from '@/views/export/canvas';
import type { Scene } from '@/views/render';
import { assetPath } from './assets';

const FONT = 'SourceSans';

/** Node has no canvas, so Skia stands in for the browser's. */
export async function sceneToPng(scene: Scene): Promise<Uint8Array> {
  const kit = await loadCanvasKit({ locateFile: () => assetPath(wasmUrl) });
  const canvas = kit.MakeCanvas(SHARPNESS * scene.width, SHARPNESS * scene.height);
  try {
    canvas.loadFont(readFileSync(assetPath(fontUrl)), { family: FONT, style: 'normal', weight: '400' });
    const context = canvas.getContext('2d');
    if (!context) throw new Error('no canvas');
    paintScene(context, scene, FONT);
    return Buffer.from(canvas.toDataURL('image/png').split(',')[1], 'base64');
  } finally {
    canvas.dispose();
  }
}
