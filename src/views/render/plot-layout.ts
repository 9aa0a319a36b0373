import { scaleLinear } from 'd3-scale';
import { type Language, translate } from '@/text';
import { formatNumber, formatUnit, fromBase, print } from '@/units';
import type { Point } from '../drawing';
import type { Axis, Plot, Series } from '../plot';
import { type Box, textWidth } from './bounds';
import type { Frame } from './frame';
import { type Ink, PENS, SERIES_INKS } from './inks';
import { labelBeside, placeTexts } from './labels';
import { legend } from './legend';
import { type Paint, polygon, polyline, type Scene, type SceneItem, text } from './scene';
import { marker } from './symbols';

const ASPECT = 0.58;

export function layoutPlot(plot: Plot, { width, height: room, language, thumbnail }: Frame): Scene {
  const named = thumbnail ? [] : legendEntries(plot.series, language);
  const key = legend(named, width);
  const height = thumbnail ? room : Math.min(room, Math.round(width * ASPECT) + key.height);

  const points = [
    ...plot.series.flatMap((series) => series.points),
    ...(plot.callouts ?? []).map(({ at }) => at),
  ];
  const x = scaleOf(plot.x, points, 0, width / 70);
  const y = scaleOf(plot.y, points, 1, height / 50);
  const tickWidth = Math.max(...y.ticks.map((tick) => textWidth(formatNumber(tick, language))));
  const area: Box = thumbnail
    ? { left: 4, right: width - 4, top: 4, bottom: height - 4 }
    : { left: tickWidth + 26, right: width - 14, top: key.height + 8, bottom: height - 36 };
  x.toPixels.range([area.left, area.right]);
  y.toPixels.range([area.bottom, area.top]);

  const project = (point: Point): Point => [
    x.toPixels(fromBase(point[0], plot.x.unit)),
    y.toPixels(fromBase(point[1], plot.y.unit)),
  ];
  const baseline = Math.min(Math.max(y.toPixels(0), area.top), area.bottom);
  const curves = plot.series.flatMap((series, index) =>
    paintSeries(series, series.points.filter(isFinitePoint).map(project), inkOf(series, index), baseline),
  );
  const dots = (plot.callouts ?? []).flatMap(({ at }) =>
    marker(project(at), 'dot', 'text', thumbnail ? 0.7 : 1),
  );
  const corner: Point[] = [
    [area.left, area.top],
    [area.left, area.bottom],
    [area.right, area.bottom],
  ];
  const axes = polyline(corner, { stroke: 'muted', strokeWidth: 0.8 });
  if (thumbnail) return { width, height, items: [axes, ...curves, ...dots] };

  const callouts = (plot.callouts ?? []).map(({ at, text: words }) => {
    const point = project(at);
    const side = point[0] > (area.left + area.right) / 2 ? 'left' : 'right';
    return labelBeside([point[0], point[1] - 7], print(words, language), side, 'text');
  });
  const titles = [
    text([(area.left + area.right) / 2, height - 5], titleOf(plot.x, language), 'middle', 'muted'),
    { ...text([12, (area.top + area.bottom) / 2], titleOf(plot.y, language), 'middle', 'muted'), angle: -90 },
  ];
  const items = [...grid(x, y, area, language), axes, ...curves, ...dots, ...key.items, ...titles];
  return { width, height, items: [...items, ...placeTexts(callouts)] };
}

function isFinitePoint(point: Point): boolean {
  return point.every(Number.isFinite);
}

function scaleOf(axis: Axis, points: readonly Point[], coordinate: 0 | 1, tickCount: number) {
  const values = [...points.map((point) => point[coordinate]), axis.from ?? NaN, axis.to ?? NaN];
  const shown = values.filter(Number.isFinite).map((value) => fromBase(value, axis.unit));
  const least = shown.reduce((a, b) => Math.min(a, b), shown[0] ?? 0);
  const most = shown.reduce((a, b) => Math.max(a, b), least);
  const count = Math.max(Math.round(tickCount), 2);
  const toPixels = scaleLinear([least, most > least ? most : least + 1], [0, 1]);
  if (axis.to === undefined) toPixels.nice(count);
  return { toPixels, ticks: toPixels.ticks(count) };
}

type Scale = ReturnType<typeof scaleOf>;

function grid(x: Scale, y: Scale, area: Box, language: Language): SceneItem[] {
  const line = (from: Point, to: Point, tick: number) =>
    polyline([from, to], { stroke: tick === 0 ? 'muted' : 'grid', strokeWidth: 0.6 });
  const verticals = x.ticks.flatMap((tick) => {
    const at = x.toPixels(tick);
    const figure = text([at, area.bottom + 14], formatNumber(tick, language), 'middle', 'muted');
    return [line([at, area.top], [at, area.bottom], tick), figure];
  });
  const horizontals = y.ticks.flatMap((tick) => {
    const at = y.toPixels(tick);
    const figure = text([area.left - 5, at + 4], formatNumber(tick, language), 'end', 'muted');
    return [line([area.left, at], [area.right, at], tick), figure];
  });
  return [...verticals, ...horizontals];
}

function titleOf({ label, unit }: Axis, language: Language): string {
  return translate(label, language) + (unit ? ` (${formatUnit(unit)})` : '');
}

function inkOf({ pen }: Series, index: number): Ink {
  return pen ? PENS[pen].stroke : SERIES_INKS[index % SERIES_INKS.length];
}

function strokeOf({ style }: Series, ink: Ink): Paint {
  return style === 'dashed'
    ? { stroke: ink, strokeWidth: 1.1, dash: [5, 3] }
    : { stroke: ink, strokeWidth: 1.6 };
}

function markerOf({ style }: Series) {
  return style === 'dots' ? ('dot' as const) : style === 'crosses' ? ('cross' as const) : undefined;
}

function legendEntries(all: readonly Series[], language: Language) {
  return all.flatMap((series, index) =>
    series.label
      ? {
          name: translate(series.label, language),
          paint: strokeOf(series, inkOf(series, index)),
          marker: markerOf(series),
        }
      : [],
  );
}

function paintSeries(series: Series, points: Point[], ink: Ink, baseline: number): SceneItem[] {
  if (points.length === 0) return [];
  if (series.style === 'dots') return points.flatMap((point) => marker(point, 'dot', ink, 0.8));
  if (series.style === 'crosses') return points.flatMap((point) => marker(point, 'cross', ink, 1));

  const curve = polyline(points, strokeOf(series, ink));
  if (series.style !== 'area') return [curve];
  const outline: Point[] = [[points[0][0], baseline], ...points, [points[points.length - 1][0], baseline]];
  return [polygon(outline, { fill: ink, fillOpacity: 0.16 }), curve];
}
