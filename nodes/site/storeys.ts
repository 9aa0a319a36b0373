import { t } from '@/text';
import type { Building, Surface } from './building';
import { gables, rectangle, roofSlope, sideWalls } from './surfaces';

export interface StoreySizes {
  span: number;
  spans: number;
  length: number;
  bays: number;
  /** From the ground up. */
  storeyHeights: readonly number[];
}

/** A building of floors on a regular grid of columns, under a flat roof. */
export function storeyed({ span, spans, length, bays, storeyHeights }: StoreySizes): Building {
  const width = span * spans;
  let height = 0;
  const levels = storeyHeights.map((storey) => (height += storey));

  const floors = levels.slice(0, -1).map((level, index): Surface => {
    const name = { id: `floor-${index + 1}`, label: t(`Floor ${index + 1}`, `Planta ${index + 1}`) };
    return { ...roofSlope(name, [0, level], [width, level], length), kind: 'floor' };
  });
  const surfaces = [
    ...sideWalls(width, length, height),
    ...gables(rectangle(0, 0, width, height), length),
    ...floors,
    roofSlope({ id: 'roof', label: t('Roof', 'Cubierta') }, [0, height], [width, height], length),
  ];
  const flatRoof = { eavesHeight: height, ridgeHeight: height, pitch: 0, roof: 'monopitch' } as const;
  return { span, spans, length, bays, ...flatRoof, canopy: false, levels, surfaces };
}
