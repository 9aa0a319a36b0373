import { translate } from '@/text';
import { formatQuantity, formatUtilisation, quantity } from '@/units';
import type { Point } from '../drawing';
import type { BarChart } from '../plot';
import type { Frame } from './frame';
import { SERIES_INKS } from './inks';
import { legend } from './legend';
import { polygon, polyline, type Scene, type SceneItem, text } from './scene';

const BAR_PITCH = 11;
const ROW_TITLE = 19;
const FIGURE_ROOM = 44;
/** One bar far past the limit must not squash all the others. */
const MOST_OVER_LIMIT = 2;

export function layoutBars(chart: BarChart, { width, height: room, language, thumbnail }: Frame): Scene {
  const inkOf = (index: number) => SERIES_INKS[index % SERIES_INKS.length];
  const entries = chart.series.map(({ label }, index) => ({
    name: translate(label, language),
    paint: { stroke: inkOf(index), strokeWidth: 5 },
  }));
  const key = legend(thumbnail ? [] : entries, width);

  // A thumbnail has room for the first row alone.
  const rows = thumbnail ? chart.rows.slice(0, 1) : chart.rows;
  const pitch = thumbnail ? (room - 8) / chart.series.length : BAR_PITCH;
  const longest = longestBar(chart, rows.length);
  const xOf = (value: number) =>
    4 + (Math.min(value, longest) / longest) * (width - (thumbnail ? 8 : FIGURE_ROOM));
  const figureOf = (value: number) =>
    chart.limit === 1
      ? formatUtilisation(value, language)
      : formatQuantity(quantity(value, chart.unit), language);

  const bars: SceneItem[] = [];
  const words: SceneItem[] = [];
  let y = thumbnail ? 4 : key.height;
  rows.forEach((row, rowIndex) => {
    if (!thumbnail) y += ROW_TITLE;
    words.push(text([4, y - 4], translate(row, language), 'start'));
    chart.series.forEach(({ values }, index) => {
      const value = values[rowIndex];
      const end = xOf(value ?? 0);
      const over = value !== null && value > (chart.limit ?? Infinity);
      const figure = text([end + 4, y + pitch - 2.5], value === null ? '–' : figureOf(value), 'start');
      bars.push(polygon(corners(4, y, end, y + pitch - 2), { fill: inkOf(index) }));
      words.push({ ...figure, size: 10, ink: over ? 'red' : 'muted' });
      y += pitch;
    });
  });

  if (chart.limit !== undefined) {
    const ends = [key.height + 2, y + 2].map((top): Point => [xOf(chart.limit ?? 0), top]);
    bars.push(polyline(ends, { stroke: 'red', strokeWidth: 1, dash: [4, 3] }));
  }
  return thumbnail
    ? { width, height: room, items: bars }
    : { width, height: y + 6, items: [...bars, ...key.items, ...words] };
}

function longestBar({ series, limit }: BarChart, rowCount: number): number {
  const largest = Math.max(
    ...series.flatMap(({ values }) => values.slice(0, rowCount).map((value) => value ?? 0)),
  );
  return limit === undefined ? largest || 1 : Math.min(Math.max(largest, limit), MOST_OVER_LIMIT * limit);
}

function corners(left: number, top: number, right: number, bottom: number): Point[] {
  return [
    [left, top],
    [right, top],
    [right, bottom],
    [left, bottom],
  ];
}
