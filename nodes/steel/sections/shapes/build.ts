import { Problem, t } from '@/text';
import { type Grade, type Section, STEEL_DENSITY } from '../../section';
import { nominalStrength } from '../strength';

type Geometry = Omit<Section, 'grade' | 'fy' | 'fu' | 'mass' | 'overridden'> & { mass?: number };

export function sectionOf(geometry: Geometry, grade: Grade): Section {
  const strength = nominalStrength(grade, geometry.thickness);
  return { mass: geometry.A * STEEL_DENSITY, ...geometry, grade, ...strength, overridden: [] };
}

/** Sizes in metres, as a name gives them: `120x80x4`. */
export function sizesInName(...sizes: number[]): string {
  return sizes.map((size) => Number((size * 1000).toFixed(2))).join('x');
}

export function requireShape(possible: boolean, name: string, example: string): void {
  if (possible) return;
  throw new Problem(
    t(
      `The sizes of "${name}" make no section. Give the outer sizes and then the thickness, in mm: ${example}.`,
      `Las medidas de «${name}» no forman una sección. Indique las exteriores y después el espesor, en mm: ${example}.`,
    ),
    'name',
  );
}
