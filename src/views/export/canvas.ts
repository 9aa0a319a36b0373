import { ANCHOR_SHARE } from '../render/bounds';
import { INKS } from '../render/inks';
import type { Paint, Scene, SceneCircle, ScenePath, SceneText } from '../render/scene';

type Context = CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D;

/** Pixels of a saved image to each pixel on screen, so that it prints well. */
export const SHARPNESS = 2;

/** Paints on white paper, on a canvas SHARPNESS times the scene's size. */
export function paintScene(context: Context, scene: Scene, fontFamily: string): void {
  context.scale(SHARPNESS, SHARPNESS);
  context.fillStyle = INKS.paper.light;
  context.fillRect(0, 0, scene.width, scene.height);
  context.lineJoin = 'round';
  context.lineCap = 'round';

  for (const item of scene.items) {
    context.save();
    if (item.kind === 'text') paintText(context, item, fontFamily);
    else {
      outline(context, item);
      paintOutline(context, item);
    }
    context.restore();
  }
}

function outline(context: Context, item: ScenePath | SceneCircle): void {
  context.beginPath();
  if (item.kind === 'circle') return context.arc(...item.centre, item.radius, 0, 2 * Math.PI);
  for (const ring of item.rings) {
    ring.forEach(([x, y], index) => (index === 0 ? context.moveTo(x, y) : context.lineTo(x, y)));
    if (item.closed) context.closePath();
  }
}

function paintOutline(context: Context, paint: Paint): void {
  const { stroke, strokeWidth = 1, dash = [], fill, fillOpacity = 1 } = paint;
  if (fill) {
    context.globalAlpha = fillOpacity;
    context.fillStyle = INKS[fill].light;
    context.fill('evenodd');
  }
  if (stroke) {
    context.globalAlpha = 1;
    context.strokeStyle = INKS[stroke].light;
    context.lineWidth = strokeWidth;
    context.setLineDash([...dash]);
    context.stroke();
  }
}

function paintText(context: Context, item: SceneText, fontFamily: string): void {
  const { at, text, size, anchor, ink, angle = 0 } = item;
  context.translate(...at);
  context.rotate((angle * Math.PI) / 180);
  context.font = `${size}px ${fontFamily}`;
  // The command line's canvas has no `textAlign`.
  const start = -ANCHOR_SHARE[anchor] * context.measureText(text).width;

  context.strokeStyle = INKS.paper.light;
  context.lineWidth = 2.5;
  context.strokeText(text, start, 0);
  context.fillStyle = INKS[ink].light;
  context.fillText(text, start, 0);
}
