import { definePortType, type ViewOffer } from '@/engine';
import { t } from '@/text';
import { both, q } from '@/units';
import { draw, type Drawing, drawing, type Point, type Table } from '@/views';
import { type Building, widthOf } from '@nodes/site/building';
import { ALONG, type Axis } from './cases';
import type { Response, Storey } from './simplified';

export interface StoreyForces extends Record<Axis, Response> {
  storeys: Storey[];
}

export const STOREY_FORCES = definePortType<StoreyForces>({
  id: 'storey-forces',
  label: t('Storey forces', 'Fuerzas por planta'),
  colour: 'orange',
  summarise: ({ storeys: { length } }) =>
    length === 1 ? t('1 level', '1 nivel') : t(`${length} levels`, `${length} niveles`),
});

export function storeyViews(building: Building, forces: StoreyForces): ViewOffer[] {
  return [
    {
      id: 'forces',
      title: t('Forces', 'Fuerzas'),
      kind: 'picture',
      thumbnail: true,
      choices: (['x', 'y'] as const).map((value) => ({ value, label: ALONG[value] })),
      build: (choice) => elevation(building, forces, choice === 'y' ? 'y' : 'x'),
    },
    { id: 'storeys', title: t('By storey', 'Por planta'), kind: 'table', build: () => storeyTable(forces) },
  ];
}

function elevation(building: Building, { storeys, ...responses }: StoreyForces, axis: Axis): Drawing {
  const { forces, shears, period } = responses[axis];
  const [breadth, gaps] =
    axis === 'x' ? [widthOf(building), building.spans] : [building.length, building.bays];
  const top = storeys[storeys.length - 1].height;
  const scale = (0.4 * Math.max(breadth, top)) / Math.max(...forces.map(Math.abs), 1e-9);

  const columns = Array.from({ length: gaps + 1 }, (_, line) => (line * breadth) / gaps).flatMap((x) => [
    draw.line(
      [
        [x, 0],
        [x, top],
      ],
      'member',
    ),
    draw.marker([x, 0], 'fixed'),
  ]);
  const floors = storeys.flatMap(({ height }, index) => {
    const edge: Point = [0, height];
    const tail: Point = [-scale * Math.abs(forces[index]), height];
    return [
      draw.line([edge, [breadth, height]], 'member'),
      forces[index] < 0 ? draw.arrow(edge, tail, 'load') : draw.arrow(tail, edge, 'load'),
      draw.label(tail, q.force(forces[index]), 'left'),
    ];
  });
  return drawing(
    [...columns, ...floors],
    both`${ALONG[axis]}: TF = ${q.time(period)}; V = ${q.force(shears[0])}`,
  );
}

function storeyTable({ storeys, x, y }: StoreyForces): Table {
  const forces = ['P', 'F_x', 'V_x', 'F_y', 'V_y'].map((label) => ({
    label,
    symbol: true,
    unit: 'kN',
    decimals: 1,
  }));
  const rows = storeys.map(({ height, weight }, index) => ({
    cells: [
      `${index + 1}`,
      height,
      weight,
      x.forces[index],
      x.shears[index],
      y.forces[index],
      y.shears[index],
    ],
  }));
  return {
    kind: 'table',
    columns: [
      { label: t('Level', 'Nivel') },
      { label: 'h', symbol: true, unit: 'm', decimals: 2 },
      ...forces,
    ],
    rows: rows.reverse(),
    caption: t(
      'The weight P that moves, the force F at each level, and the shear V below it.',
      'El peso P que se mueve, la fuerza F en cada nivel y el cortante V bajo él.',
    ),
  };
}
