import { t } from '@/text';
import type { Building, Polygon } from './building';
import { endWall, roofSlope, sideWall } from './surfaces';

export interface ShedSizes {
  span: number;
  length: number;
  bays: number;
  eavesHeight: number;
  /** In radians. */
  pitch: number;
}

/** A closed shed of one span, under a symmetrical duopitch roof. */
export function shed({ span, length, bays, eavesHeight, pitch }: ShedSizes): Building {
  const ridgeHeight = eavesHeight + (span / 2) * Math.tan(pitch);
  const ridge = [span / 2, ridgeHeight] as const;
  const gable: Polygon = [[0, 0], [span, 0], [span, eavesHeight], ridge, [0, eavesHeight]];
  const surfaces = [
    sideWall({ id: 'wall-left', label: t('Left wall', 'Fachada izquierda') }, 0, -1, length, eavesHeight),
    sideWall({ id: 'wall-right', label: t('Right wall', 'Fachada derecha') }, span, 1, length, eavesHeight),
    endWall({ id: 'gable-front', label: t('Front gable', 'Hastial delantero') }, 0, -1, gable),
    endWall({ id: 'gable-back', label: t('Back gable', 'Hastial trasero') }, length, 1, gable),
    roofSlope(
      { id: 'roof-left', label: t('Left slope', 'Faldón izquierdo') },
      [0, eavesHeight],
      ridge,
      length,
    ),
    roofSlope(
      { id: 'roof-right', label: t('Right slope', 'Faldón derecho') },
      [span, eavesHeight],
      ridge,
      length,
    ),
  ];
  return { span, length, bays, eavesHeight, ridgeHeight, pitch, surfaces };
}
