import { print, quantity } from '@/units';
import type { Drawing, LabelShape, Point, Shape } from '../drawing';
import { type Box, boxAround, boxOf } from './bounds';
import type { Frame } from './frame';
import { type Ink, paintOf, PENS } from './inks';
import { labelBeside, type LooseText, placeTexts, verticalLabelBeside } from './labels';
import { moveItem, type Scene, type SceneItem } from './scene';
import { arrow, dimension, marker } from './symbols';

const MARGIN = 4;
const FITTING_ROUNDS = 6;
const THUMBNAIL_SCALE = 0.6;

export function layoutDrawing({ shapes }: Drawing, frame: Frame): Scene {
  const shown = frame.thumbnail
    ? shapes.filter(({ kind }) => kind !== 'label' && kind !== 'dimension')
    : shapes;
  const { items, box } = fit(shown, frame);

  // Text that is wider than the frame widens the scene, which is then shown smaller rather than cut.
  const width = Math.max(frame.width, Math.ceil(box.right - box.left + MARGIN));
  const height = frame.thumbnail ? frame.height : Math.ceil(box.bottom - box.top + 2 * MARGIN);
  const [dx, dy] = [(width - box.left - box.right) / 2, (height - box.top - box.bottom) / 2];
  return { width, height, items: items.map((item) => moveItem(item, dx, dy)) };
}

/** Text and symbols do not shrink with the scale, so the largest scale that fits is found by trial. */
function fit(shapes: readonly Shape[], frame: Frame): { items: SceneItem[]; box: Box } {
  const world = boxAround(shapes.flatMap(pointsOf));
  const [worldWidth, worldHeight] = [world.right - world.left || 1e-9, world.bottom - world.top || 1e-9];
  const [roomWidth, roomHeight] = [frame.width - 2 * MARGIN, frame.height - 2 * MARGIN];
  const bareScale = Math.min(roomWidth / worldWidth, roomHeight / worldHeight);

  let scale = bareScale;
  for (let round = 1; ; round++) {
    const items = paint(shapes, scale, frame);
    const box = boxOf(items);
    const shrink = Math.max(
      excessOf(box.right - box.left, roomWidth) / Math.max(worldWidth, worldHeight / 4),
      excessOf(box.bottom - box.top, roomHeight) / Math.max(worldHeight, worldWidth / 4),
    );
    if (shrink === 0 || round === FITTING_ROUNDS) return { items, box };
    scale = Math.max(scale - shrink, 0.35 * bareScale);
  }
}

function excessOf(size: number, room: number): number {
  return size > room + 0.5 ? size - room : 0;
}

export function pointsOf(shape: Shape): readonly Point[] {
  switch (shape.kind) {
    case 'path':
      return shape.points;
    case 'circle':
      return [-shape.radius, shape.radius].map((reach) => [shape.centre[0] + reach, shape.centre[1] + reach]);
    case 'label':
    case 'marker':
      return [shape.at];
    case 'dimension':
    case 'arrow':
      return [shape.from, shape.to];
  }
}

/** A shape with what shows it, in pixels. */
export interface Mark {
  shape: Shape;
  items: SceneItem[];
}

type Manner = Pick<Frame, 'language' | 'thumbnail'>;

function paint(shapes: readonly Shape[], scale: number, frame: Frame): SceneItem[] {
  const items = marksOf(shapes, scale, frame).flatMap((mark) => mark.items);
  if (frame.thumbnail) return items.map(thinned);
  return [...items.filter(({ kind }) => kind !== 'text'), ...items.filter(({ kind }) => kind === 'text')];
}

/** The shapes at a scale in pixels to the metre, with no text on top of another. */
export function marksOf(shapes: readonly Shape[], scale: number, manner: Manner): Mark[] {
  const marks = shapes.map((shape) => ({ shape, ...markOf(shape, scale, manner) }));
  // A dimension's figure has the first claim on its place.
  const texted = ['dimension', 'label'].flatMap((kind) => marks.filter(({ shape }) => shape.kind === kind));
  const placed = placeTexts(texted.flatMap(({ text }) => text ?? []));
  texted.forEach(({ items }, index) => items.push(placed[index]));
  return marks;
}

function markOf(
  shape: Shape,
  scale: number,
  { language, thumbnail }: Manner,
): { items: SceneItem[]; text?: LooseText } {
  const project = ([x, y]: Point): Point => [x * scale, -y * scale];
  const symbolScale = thumbnail ? THUMBNAIL_SCALE : 1;

  switch (shape.kind) {
    case 'path': {
      const rings = [shape.points, ...(shape.holes ?? [])].map((ring) => ring.map(project));
      return {
        items: [{ kind: 'path', rings, closed: shape.closed ?? false, ...paintOf(shape.pen, shape.fill) }],
      };
    }
    case 'circle': {
      const radius = Math.max(shape.radius * scale, 1.2 * symbolScale);
      return {
        items: [{ kind: 'circle', centre: project(shape.centre), radius, ...paintOf(shape.pen, shape.fill) }],
      };
    }
    case 'arrow': {
      const { stroke, strokeWidth } = PENS[shape.pen];
      return { items: arrow(project(shape.from), project(shape.to), { stroke, strokeWidth }, symbolScale) };
    }
    case 'marker':
      return { items: marker(project(shape.at), shape.symbol, inkOf(shape), symbolScale) };
    case 'dimension': {
      const measured = Math.hypot(shape.to[0] - shape.from[0], shape.to[1] - shape.from[1]);
      const words = print(shape.text ?? quantity(measured, shape.unit ?? 'm'), language);
      const [items, text] = dimension(project(shape.from), project(shape.to), shape.row, words);
      return { items, text };
    }
    case 'label': {
      const place = shape.vertical ? verticalLabelBeside : labelBeside;
      const words = print(shape.text, language);
      return { items: [], text: place(project(shape.at), words, shape.side ?? 'centre', inkOf(shape)) };
    }
  }
}

function inkOf({ pen }: Pick<LabelShape, 'pen'>): Ink {
  return PENS[pen ?? 'outline'].stroke;
}

function thinned(item: SceneItem): SceneItem {
  if (item.kind === 'text' || item.strokeWidth === undefined) return item;
  return { ...item, strokeWidth: item.strokeWidth * THUMBNAIL_SCALE };
}
