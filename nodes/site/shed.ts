import { Problem, t } from '@/text';
import { en, es, q } from '@/units';
import type { Point } from '@/views';
import type { Building, Polygon, RoofShape, Surface } from './building';
import { gables, ofSpan, rectangle, roofSlope, sideWalls } from './surfaces';

export interface ShedSizes {
  span: number;
  length: number;
  bays: number;
  eavesHeight: number;
  /** In radians. */
  pitch: number;
  roof?: RoofShape;
  spans?: number;
  canopy?: boolean;
}

type Shell = Omit<Building, 'surfaces'>;

const LEFT_SLOPE = { id: 'roof-left', label: t('Left slope', 'Faldón izquierdo') };
const RIGHT_SLOPE = { id: 'roof-right', label: t('Right slope', 'Faldón derecho') };

/** A single-storey building. By default it is closed, of one span, under a symmetrical duopitch roof. */
export function shed(sizes: ShedSizes): Building {
  const { span, length, bays, eavesHeight, pitch, roof = 'duopitch', spans = 1, canopy = false } = sizes;
  const ridgeHeight = eavesHeight + (roof === 'monopitch' ? span : span / 2) * Math.tan(pitch);
  const shell = { span, spans, length, bays, eavesHeight, ridgeHeight, pitch, roof, canopy };
  requireKnownShape(shell);
  const surfaces = { duopitch, monopitch, hipped }[roof](shell);
  return { ...shell, surfaces: canopy ? surfaces.filter(({ kind }) => kind === 'roof') : surfaces };
}

function requireKnownShape({ roof, spans, span, length }: Shell): void {
  if (spans > 1 && roof !== 'duopitch') {
    throw new Problem(
      t(
        'Only duopitch roofs can stand side by side. Choose that roof, or one span.',
        'Solo las cubiertas a dos aguas pueden adosarse. Elija esa cubierta, o una sola nave.',
      ),
      'spans',
    );
  }
  if (roof === 'hipped' && length < span) {
    throw new Problem(
      t(
        en`The ridge of a hipped roof runs along its longer side. Make the length at least the span, ${q.length(span)}.`,
        es`La cumbrera de una cubierta a cuatro aguas sigue su lado mayor. Dé una longitud no menor que la luz, ${q.length(span)}.`,
      ),
      'length',
    );
  }
}

function duopitch({ span, spans, length, eavesHeight, ridgeHeight }: Shell): Surface[] {
  const surfaces = sideWalls(span * spans, length, eavesHeight);
  for (let index = 0; index < spans; index++) {
    const left: Point = [index * span, eavesHeight];
    const ridge: Point = [(index + 0.5) * span, ridgeHeight];
    const right: Point = [(index + 1) * span, eavesHeight];
    surfaces.push(
      ...gables([[left[0], 0], [right[0], 0], right, ridge, left], length, index),
      roofSlope(ofSpan(LEFT_SLOPE, index), left, ridge, length),
      roofSlope(ofSpan(RIGHT_SLOPE, index), right, ridge, length),
    );
  }
  return surfaces;
}

function monopitch({ span, length, eavesHeight, ridgeHeight }: Shell): Surface[] {
  const eaves: Point = [0, eavesHeight];
  const ridge: Point = [span, ridgeHeight];
  return [
    ...sideWalls(span, length, eavesHeight, ridgeHeight),
    ...gables([[0, 0], [span, 0], ridge, eaves], length),
    roofSlope({ id: 'roof', label: t('Roof', 'Cubierta') }, eaves, ridge, length),
  ];
}

/** All four slopes have one pitch, so the hips run at 45° on plan. */
function hipped({ span, length, eavesHeight, ridgeHeight, pitch }: Shell): Surface[] {
  const half = span / 2;
  const [sin, cos] = [Math.sin(pitch), Math.cos(pitch)];
  const top = half / cos;
  const ridge: Point = [half, ridgeHeight];
  const triangle: Polygon = [
    [0, 0],
    [span, 0],
    [half, top],
  ];
  const side: Polygon =
    length === span
      ? triangle
      : [
          [0, 0],
          [length, 0],
          [length - half, top],
          [half, top],
        ];
  const hipEnd = (y: number, inwards: number): Omit<Surface, 'id' | 'label'> => ({
    kind: 'roof',
    origin: [0, y, eavesHeight],
    uAxis: [1, 0, 0],
    vAxis: [0, inwards * cos, sin],
    normal: [0, -inwards * sin, cos],
    outline: triangle,
  });
  return [
    ...sideWalls(span, length, eavesHeight),
    ...gables(rectangle(0, 0, span, eavesHeight), length),
    { ...roofSlope(LEFT_SLOPE, [0, eavesHeight], ridge, length), outline: side },
    { ...roofSlope(RIGHT_SLOPE, [span, eavesHeight], ridge, length), outline: side },
    { id: 'roof-front', label: t('Front slope', 'Faldón delantero'), ...hipEnd(0, 1) },
    { id: 'roof-back', label: t('Back slope', 'Faldón trasero'), ...hipEnd(length, -1) },
  ];
}
