import { type Label, t, type Text } from '@/text';
import { netAnchorage } from '@nodes/concrete/anchorage';
import type { Section } from '@nodes/steel/section';
import { leastThroat } from '../welds/fillet';
import type { Design } from './design';
import { holdOf } from './model/hold';
import { anchorClearance, gridOf, NUT_ROOM_IN_DIAMETERS } from './model/layout';
import { basicLength } from './rules/anchorage';

/** A length that the design needs, and what it has. */
export interface Fit {
  id: string;
  label: Text;
  clause: Label;
  needed: number;
  given: number;
}

const GEOMETRY = t('Geometry', 'Geometría');

const tighter = (...pairs: [needed: number, given: number][]) => {
  const ratio = ([needed, given]: [number, number]) => needed / Math.max(given, 0);
  const [needed, given] = pairs.reduce((worst, next) => (ratio(next) > ratio(worst) ? next : worst));
  return { needed, given: Math.max(given, 0) };
};

export function fitsOf(design: Design, columns: Section[]): Fit[] {
  return [
    ...columnFits(design, columns),
    ...holeFits(design),
    ...concreteFits(design),
    ...throatFits(design, columns),
  ];
}

function columnFits({ plate, anchors, stiffeners }: Design, columns: Section[]): Fit[] {
  const sides = columns.flatMap(({ shape }): [number, number][] => [
    [shape.h, plate.a],
    [shape.b + 2 * (stiffeners?.t ?? 0), plate.b],
  ]);
  return [
    {
      id: 'column-fits',
      label: t('The column fits the plate', 'El pilar cabe en la placa'),
      clause: GEOMETRY,
      ...tighter(...sides),
    },
    {
      id: 'nut-clearance',
      label: t('Room for the nuts', 'Espacio para las tuercas'),
      clause: GEOMETRY,
      needed: NUT_ROOM_IN_DIAMETERS * anchors.bolt.d,
      given: Math.min(...columns.map((column) => anchorClearance(column, plate, anchors, stiffeners))),
    },
  ];
}

/** The shear may act in any direction, so both directions take the limits across the force. */
function holeFits({ plate, anchors, code }: Design): Fit[] {
  const { least, clauses } = code.bolts;
  const { pitchX, pitchY } = gridOf(plate, anchors);
  const washers = anchors.end === 'washer' ? anchors.washer : 0;
  return [
    {
      id: 'edge-distance',
      label: t('Distance of the anchors to the edge', 'Distancia de los pernos al borde'),
      clause: clauses.spacing,
      needed: Math.max(least.e1, least.e2) * anchors.bolt.d0,
      given: Math.min(anchors.edgeX, anchors.edgeY),
    },
    {
      id: 'spacing',
      label: t('Spacing of the anchors', 'Separación de los pernos'),
      clause: clauses.spacing,
      needed: Math.max(Math.max(least.p1, least.p2) * anchors.bolt.d0, washers),
      given: Math.min(pitchX, pitchY),
    },
  ];
}

function concreteFits(design: Design): Fit[] {
  const { plate, anchors, block, key, code } = design;
  const grid = gridOf(plate, anchors);
  const covered = (at: number) => 2 * (at + block.cover) + anchors.bolt.d;
  const fits: Fit[] = [
    {
      id: 'plate-fits',
      label:
        block.footing.top > 0
          ? t('The plate and its anchors fit the pedestal', 'La placa y sus pernos caben en el enano')
          : t('The plate and its anchors fit the footing', 'La placa y sus pernos caben en la zapata'),
      clause: GEOMETRY,
      ...tighter(
        [Math.max(plate.a, covered(grid.x)), block.a],
        [Math.max(plate.b, covered(grid.y)), block.b],
      ),
    },
    {
      id: 'anchor-depth',
      label: t('The anchors fit the depth', 'Los pernos caben en el canto'),
      clause: GEOMETRY,
      ...tighter([anchors.length, block.depth - block.cover]),
    },
    {
      id: 'grout',
      label: t('Thickness of the grout', 'Espesor del mortero'),
      clause: code.clauses.bearing,
      needed: design.grout,
      given: 0.2 * Math.min(plate.a, plate.b),
    },
  ];
  if (anchors.end !== 'washer') {
    fits.push({
      id: 'anchor-length',
      label: t('Least length of the anchors', 'Longitud mínima de los pernos'),
      clause: code.concrete.clauses.anchorage,
      needed: leastAnchorLength(design),
      given: holdOf(design).length,
    });
  }
  if (key) {
    const { h, b } = key.section.shape;
    fits.push({
      id: 'key-fits',
      label: t('The shear key fits between the anchors', 'El conector cabe entre los pernos'),
      clause: GEOMETRY,
      ...tighter(
        [h + anchors.bolt.d, 2 * grid.x],
        [b + anchors.bolt.d, 2 * grid.y],
        [key.depth, block.depth - block.cover],
      ),
    });
  }
  return fits;
}

export function leastAnchorLength(design: Design): number {
  const bar = { diameter: design.anchors.bolt.d, lb: basicLength(design), force: 0, capacity: 1 };
  return netAnchorage(design.code.concrete, bar);
}

function throatFits({ throat, plate, code }: Design, columns: Section[]): Fit[] {
  if (throat === undefined) return [];
  const thickest = Math.max(plate.t, ...columns.map(({ thickness }) => thickness));
  const label = t('Least throat of the welds', 'Garganta mínima de las soldaduras');
  return [
    {
      id: 'throat',
      label,
      clause: code.welds.clause,
      needed: leastThroat(thickest, code.welds),
      given: throat,
    },
  ];
}
