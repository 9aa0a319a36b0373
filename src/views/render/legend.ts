import type { MarkerSymbol } from '../drawing';
import { textWidth } from './bounds';
import { type Paint, polyline, type SceneItem, text } from './scene';
import { marker } from './symbols';

const LINE_HEIGHT = 16;
const SWATCH = 16;

/** Named swatches that flow from left to right across the top of a chart. */
export function legend(entries: { name: string; paint: Paint; marker?: MarkerSymbol }[], width: number) {
  const items: SceneItem[] = [];
  let [x, y] = [4, LINE_HEIGHT / 2];
  for (const { name, paint, marker: symbol } of entries) {
    const entryWidth = SWATCH + 5 + textWidth(name);
    if (x > 4 && x + entryWidth > width) [x, y] = [4, y + LINE_HEIGHT];
    const swatch = polyline(
      [
        [x, y],
        [x + SWATCH, y],
      ],
      paint,
    );
    items.push(
      ...(symbol ? marker([x + SWATCH / 2, y], symbol, paint.stroke ?? 'text', 1) : [swatch]),
      text([x + SWATCH + 5, y + 4], name, 'start'),
    );
    x += entryWidth + 14;
  }
  return { items, height: entries.length === 0 ? 0 : y + LINE_HEIGHT / 2 + 4 };
}
