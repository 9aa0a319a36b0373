import {
  type DxfBlock,
  DxfWriter,
  LWPolylineFlags,
  point2d,
  point3d,
  TextHorizontalAlignment,
  Units,
} from '@tarikjabiri/dxf';
import type { Language } from '@/text';
import { type DimensionShape, type Drawing, moveShapes, type Pen, type Point, type Shape } from '../drawing';
import { boxAround } from '../render/bounds';
import { type Mark, marksOf, pointsOf } from '../render/drawing-layout';
import { type SceneItem, type SceneText, TEXT_SIZE } from '../render/scene';
import { DIMENSIONS, type Layer, LINE_TYPES, PEN_LAYERS, TEXTS } from './layers';

/** Text and symbols get the size that they have on a picture this many pixels across. */
const SHEET_PIXELS = 640;
const GAP_PIXELS = 220;
/** A font's size on screen is its em; a CAD text's height is that of its capitals. */
const CAPITAL_HEIGHT = 0.66;

const ANONYMOUS_BLOCK = 1;

const ALIGNMENTS = {
  start: TextHorizontalAlignment.Left,
  middle: TextHorizontalAlignment.Center,
  end: TextHorizontalAlignment.Right,
};

/** The drawings side by side at true size, in metres. The first keeps its coordinates. */
export function drawingsToDxf(drawings: readonly Drawing[], language: Language): string {
  const boxes = drawings.map(({ shapes }) => boxAround(shapes.flatMap(pointsOf)));
  const reach = Math.max(...boxes.flatMap((box) => [box.right - box.left, box.bottom - box.top]));
  const scale = SHEET_PIXELS / (reach || 1);

  let left = boxes[0].left;
  const shapes = drawings.flatMap((drawing, index) => {
    const moved = moveShapes(drawing.shapes, [left - boxes[index].left, 0]);
    left += boxes[index].right - boxes[index].left + GAP_PIXELS / scale;
    return moved;
  });

  const sheet = new CadSheet(scale, language);
  for (const mark of marksOf(shapes, scale, { language })) sheet.add(mark);
  return sheet.writer.stringify();
}

/** Takes marks laid out in pixels back to metres. */
class CadSheet {
  readonly writer = new DxfWriter();
  private readonly layers = new Set<Layer>();
  private dimensions = 0;

  constructor(
    private readonly scale: number,
    private readonly language: Language,
  ) {
    this.writer.setUnits(Units.Meters);
    for (const [name, pattern] of Object.entries(LINE_TYPES)) {
      this.writer.addLType(
        name,
        name,
        pattern.map((length) => length / scale),
      );
    }
    // A dimension that the CAD program draws again keeps the size of the rest.
    const style = this.writer.tables.dimStyleTable.records[0];
    style.DIMTXT = (TEXT_SIZE * CAPITAL_HEIGHT) / scale;
    style.DIMTSZ = style.DIMEXO = style.DIMEXE = style.DIMGAP = 3 / scale;
    style.DIMTAD = 1;
  }

  add({ shape, items }: Mark): void {
    if (shape.kind === 'dimension') return this.addDimension(shape, items);
    const layerName = this.use(layerOf(shape));
    const space = this.writer.modelSpace;
    // On screen a thin bar is drawn larger than it is.
    if (shape.kind === 'circle') space.addCircle(point3d(...shape.centre), shape.radius, { layerName });
    else for (const item of items) this.addItem(space, item, layerName);
  }

  private use(layer: Layer): string {
    const name = layer.name[this.language];
    if (!this.layers.has(layer)) this.writer.addLayer(name, layer.colour, layer.lineType ?? 'Continuous');
    this.layers.add(layer);
    return name;
  }

  private metres([x, y]: Point): [number, number] {
    const tidy = (value: number) => Math.round((value / this.scale) * 1e9) / 1e9;
    return [tidy(x), tidy(-y)];
  }

  /** A real dimension, with the block that shows it in programs that do not draw dimensions themselves. */
  private addDimension({ from, to }: DimensionShape, items: SceneItem[]): void {
    const layerName = this.use(DIMENSIONS);
    const { blocks, objects } = this.writer.document;
    const block = blocks.addBlock(`*D${++this.dimensions}`, objects, false);
    block.flags = ANONYMOUS_BLOCK;
    for (const item of items) this.addItem(block, item, layerName);

    const line = items.find((item) => item.kind === 'path');
    const figure = items.find((item) => item.kind === 'text');
    this.writer.addAlignedDim(point3d(...from), point3d(...to), {
      layerName,
      blockName: block.name,
      definitionPoint: line && point3d(...this.metres(line.rings[0][1])),
      middlePoint: figure && point3d(...this.metres(figure.at)),
      ActualMeasurement: Math.hypot(to[0] - from[0], to[1] - from[1]),
      text: figure && literal(figure.text).replace(/[\\{}]/g, '\\$&'),
    });
  }

  private addItem(block: DxfBlock, item: SceneItem, layerName: string): void {
    if (item.kind === 'text') this.addText(block, item, layerName);
    else if (item.kind === 'circle') {
      block.addCircle(point3d(...this.metres(item.centre)), item.radius / this.scale, { layerName });
    } else for (const ring of item.rings) this.addRing(block, ring, item.closed, layerName);
  }

  private addRing(block: DxfBlock, ring: readonly Point[], closed: boolean, layerName: string): void {
    const points = ring.map((point) => this.metres(point));
    if (points.length === 2) block.addLine(point3d(...points[0]), point3d(...points[1]), { layerName });
    if (points.length <= 2) return;
    const vertices = points.map((point) => ({ point: point2d(...point) }));
    block.addLWPolyline(vertices, {
      layerName,
      flags: closed ? LWPolylineFlags.Closed : LWPolylineFlags.None,
    });
  }

  private addText(
    block: DxfBlock,
    { at, text, size, anchor, angle = 0 }: SceneText,
    layerName: string,
  ): void {
    const point = point3d(...this.metres(at));
    block.addText(point, (size * CAPITAL_HEIGHT) / this.scale, literal(text), {
      layerName,
      rotation: -angle,
      horizontalAlignment: ALIGNMENTS[anchor],
      secondAlignmentPoint: point,
    });
  }
}

function layerOf(shape: Exclude<Shape, DimensionShape>): Layer {
  if (shape.kind === 'label') return TEXTS;
  const pen: Pen = shape.pen ?? 'outline';
  return PEN_LAYERS[pen];
}

/** A line break would end the value, and CAD reads `%%` and `^` as codes. CAD fonts lack the finer signs. */
function literal(text: string): string {
  return text
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .replaceAll('−', '-')
    .replace(/%{2,}/g, (signs) => '%%%'.repeat(signs.length))
    .replaceAll('^', '^ ');
}
