import { t, type Text } from '@/text';
import type { Point } from '@/views';
import type { Polygon, Surface, Vector } from './building';

const X: Vector = [1, 0, 0];
const Y: Vector = [0, 1, 0];
const Z: Vector = [0, 0, 1];

export function rectangle(u0: number, v0: number, u1: number, v1: number): Polygon {
  return [
    [u0, v0],
    [u1, v0],
    [u1, v1],
    [u0, v1],
  ];
}

/** Where a surface's point (u, v) lies in the building. */
export function pointOn({ origin, uAxis, vAxis }: Surface, [u, v]: Point): Vector {
  return [
    origin[0] + u * uAxis[0] + v * vAxis[0],
    origin[1] + u * uAxis[1] + v * vAxis[1],
    origin[2] + u * uAxis[2] + v * vAxis[2],
  ];
}

interface Named {
  id: string;
  label: Text;
}

/** The two walls along the building. */
export function sideWalls(
  width: number,
  length: number,
  leftHeight: number,
  rightHeight = leftHeight,
): Surface[] {
  const wall = (name: Named, x: number, facing: number, height: number): Surface => {
    const outline = rectangle(0, 0, length, height);
    return { ...name, kind: 'wall', origin: [x, 0, 0], uAxis: Y, vAxis: Z, normal: [facing, 0, 0], outline };
  };
  return [
    wall({ id: 'wall-left', label: t('Left wall', 'Fachada izquierda') }, 0, -1, leftHeight),
    wall({ id: 'wall-right', label: t('Right wall', 'Fachada derecha') }, width, 1, rightHeight),
  ];
}

/** The two walls across one span, counted from 0. Their outline is in global X and Z. */
export function gables(outline: Polygon, length: number, span = 0): Surface[] {
  const gable = (name: Named, y: number, facing: number): Surface => ({
    ...ofSpan(name, span),
    kind: 'wall',
    origin: [0, y, 0],
    uAxis: X,
    vAxis: Z,
    normal: [0, facing, 0],
    outline,
  });
  return [
    gable({ id: 'gable-front', label: t('Front wall', 'Fachada delantera') }, 0, -1),
    gable({ id: 'gable-back', label: t('Back wall', 'Fachada trasera') }, length, 1),
  ];
}

/** The name of a surface in a span counted from 0. The first span's names carry no number. */
export function ofSpan({ id, label }: Named, span: number): Named {
  if (span === 0) return { id, label };
  return { id: `${id}-${span + 1}`, label: t(`${label.en} ${span + 1}`, `${label.es} ${span + 1}`) };
}

/** A slope of a roof that runs along the building, from its eaves to its ridge, each given as (X, Z). */
export function roofSlope(name: Named, eaves: Point, ridge: Point, length: number): Surface {
  const [run, rise] = [ridge[0] - eaves[0], ridge[1] - eaves[1]];
  const width = Math.hypot(run, rise);
  return {
    ...name,
    kind: 'roof',
    origin: [eaves[0], 0, eaves[1]],
    uAxis: Y,
    vAxis: [run / width, 0, rise / width],
    normal: [(-Math.sign(run) * rise) / width, 0, Math.abs(run) / width],
    outline: rectangle(0, 0, length, width),
  };
}
