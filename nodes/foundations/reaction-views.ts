import { t, type Text } from '@/text';
import { combinationText } from '@/units';
import { type Column, draw, type Drawing, drawing, moveShapes, type Shape, type Table } from '@/views';
import type { Situation } from '@nodes/actions/combinations';
import type { BaseForces, Reactions } from './reactions';

export const FORCE_COLUMNS: Column[] = [
  { label: 'N', symbol: true, unit: 'kN', decimals: 2 },
  { label: 'V_x', symbol: true, unit: 'kN', decimals: 2 },
  { label: 'V_y', symbol: true, unit: 'kN', decimals: 2 },
  { label: 'M_x', symbol: true, unit: 'kN*m', decimals: 2 },
  { label: 'M_y', symbol: true, unit: 'kN*m', decimals: 2 },
];

export function forceCells({ N, Vx, Vy, Mx, My }: BaseForces): number[] {
  return [N, Vx, Vy, Mx, My];
}

const SITUATION_LABELS: Record<Situation, Text> = {
  persistent: t('ultimate', 'última'),
  accidental: t('accidental', 'accidental'),
  seismic: t('seismic', 'sísmica'),
  equilibrium: t('equilibrium', 'equilibrio'),
  characteristic: t('characteristic', 'característica'),
  frequent: t('frequent', 'frecuente'),
  'quasi-permanent': t('quasi-permanent', 'casi permanente'),
};

export function combinationsTable({ supports }: Reactions): Table {
  const several = supports.length > 1;
  return {
    kind: 'table',
    columns: [
      ...(several ? [{ label: t('Support', 'Apoyo') }] : []),
      { label: t('Combination', 'Combinación') },
      { label: t('Situation', 'Situación') },
      ...FORCE_COLUMNS,
    ],
    rows: supports.flatMap(({ label, reactions }) =>
      reactions.map((each) => ({
        cells: [
          ...(several ? [label] : []),
          combinationText(each.combination),
          SITUATION_LABELS[each.situation],
          ...forceCells(each),
        ],
      })),
    ),
  };
}

function elevation(axis: 'X' | 'Y'): Shape[] {
  const alongX = axis === 'X';
  return [
    draw.rectangle([-1, -0.5], [1, 0], 'concrete'),
    draw.rectangle([-0.15, 0], [0.15, 0.4], 'steel'),
    draw.arrow([0, 1.9], [0, 1.25]),
    draw.label([0, 1.7], 'N', 'right', 'load'),
    draw.marker([0, 0.8], alongX ? 'clockwise' : 'anticlockwise', 'load'),
    draw.label([0.3, 0.85], alongX ? 'My' : 'Mx', 'right', 'load'),
    draw.arrow([-0.95, 0.2], [-0.2, 0.2]),
    draw.label([-0.7, 0.2], alongX ? 'Vx' : 'Vy', 'above', 'load'),
    draw.arrow([-0.3, -0.75], [0.3, -0.75], 'thin'),
    draw.label([0.3, -0.75], axis, 'right'),
  ];
}

export function signsDrawing(): Drawing {
  return drawing(
    [...elevation('X'), ...moveShapes(elevation('Y'), [2.6, 0])],
    t(
      'Positive forces, as the column puts them on the footing. Vx and My tip it the same way; Vy and Mx tip it opposite ways.',
      'Esfuerzos positivos, tal como el pilar los aplica a la zapata. Vx y My la vuelcan hacia el mismo lado; Vy y Mx, hacia lados opuestos.',
    ),
  );
}
