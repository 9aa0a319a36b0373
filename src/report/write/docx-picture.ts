// Pictures become Word's own shapes, which stay sharp and need no canvas.
import { Paragraph, TextRun } from 'docx';
import { type IShapeGroupChildOptions, ShapeGroupRun } from 'docx/shapes';
import { type Ink, INKS, pathData, type Scene, type SceneItem } from '@/views/render';
import { type Box, boxAround, boxOf } from '@/views/render/bounds';
import type { Paint, ScenePath, SceneText } from '@/views/render/scene';

export const FONT = 'Calibri';
const POINTS_PER_PIXEL = 0.75;
const CIRCLE_STEPS = 20;
/** A straight line has no width or no height, and Word needs both. */
const THINNEST = 0.01;

const colourOf = (ink: Ink) => INKS[ink].light.slice(1);

function placeOf({ left, right, top, bottom }: Box) {
  return {
    offset: { left, top },
    width: Math.max(right - left, THINNEST),
    height: Math.max(bottom - top, THINNEST),
  };
}

function asPath(item: Exclude<SceneItem, SceneText>): ScenePath {
  if (item.kind === 'path') return item;
  const { centre, radius, ...paint } = item;
  const ring = Array.from({ length: CIRCLE_STEPS }, (_, step) => {
    const angle = (2 * Math.PI * step) / CIRCLE_STEPS;
    return [centre[0] + radius * Math.cos(angle), centre[1] + radius * Math.sin(angle)] as const;
  });
  return { ...paint, kind: 'path', rings: [ring], closed: true };
}

function pathShape(paths: readonly ScenePath[]): IShapeGroupChildOptions {
  const [{ stroke, strokeWidth = 1, dash, fill, fillOpacity = 1 }] = paths;
  return {
    type: 'custom',
    paths: paths.map((path) => ({ path: pathData(path), fill: Boolean(fill) })),
    transformation: placeOf(boxAround(paths.flatMap(({ rings }) => rings.flat()))),
    fill: fill ? { color: colourOf(fill), transparency: Math.round(100 * (1 - fillOpacity)) } : 'none',
    line: stroke
      ? {
          color: colourOf(stroke),
          width: strokeWidth * POINTS_PER_PIXEL,
          join: 'round',
          ...(dash && { dash: 'dash' }),
        }
      : 'none',
  };
}

function textShape(item: SceneText): IShapeGroupChildOptions {
  const { left, right, top, bottom } = boxOf([item]);
  const level = boxOf([{ ...item, angle: 0 }]);
  const [width, height] = [level.right - level.left + 24, level.bottom - level.top + 6];
  const offset = { left: (left + right - width) / 2, top: (top + bottom - height) / 2 };
  const run = new TextRun({
    text: item.text,
    font: FONT,
    size: Math.round(2 * item.size * POINTS_PER_PIXEL),
    color: colourOf(item.ink),
  });
  return {
    type: 'rectangle',
    transformation: { offset, width, height, rotation: item.angle ?? 0 },
    fill: 'none',
    line: 'none',
    children: [new Paragraph({ alignment: 'center', spacing: { before: 0, after: 0 }, children: [run] })],
    textOptions: {
      verticalAlignment: 'center',
      margins: { top: 0, right: 0, bottom: 0, left: 0 },
    },
  };
}

const paintKey = ({ stroke, strokeWidth, dash, fill, fillOpacity }: Paint) =>
  [stroke, strokeWidth, dash, fill, fillOpacity].join();

export function wordPicture({ width, height, items }: Scene, description: string): ShapeGroupRun {
  // Neighbours that are painted alike make one shape.
  const runs: ScenePath[][] = [];
  for (const path of items.filter((item) => item.kind !== 'text').map(asPath)) {
    const last = runs.at(-1);
    if (last && paintKey(last[0]) === paintKey(path)) last.push(path);
    else runs.push([path]);
  }
  const paper: IShapeGroupChildOptions = {
    type: 'rectangle',
    transformation: { width, height },
    fill: 'none',
    line: 'none',
  };
  const texts = items.filter((item) => item.kind === 'text').filter(({ text }) => text !== '');
  return new ShapeGroupRun({
    children: [paper, ...runs.map(pathShape), ...texts.map(textShape)],
    altText: { name: description, description },
  });
}
