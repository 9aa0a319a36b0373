import { t } from '@/text';
import { combinationText, UNBOUNDED_UTILISATION } from '@/units';
import type { Row, Table } from '@/views';
import { areaOf, spacingOf } from '@nodes/concrete/bars';
import type { FootingBars } from '../../footing';
import { nameOf } from '../concrete/slab';
import { type Base, contactOf } from '../ground/base';
import { BEARING, bearingRatio } from '../ground/bearing';
import { SLIDING, slidingRatio } from '../ground/sliding';
import { OVERTURNING, overturningRatio } from '../ground/stability';
import type { LoadRow } from '../load-rows';
import { type Pad, spanOf } from '../pad';
import { roomFor } from './layout';

/** In t/m³. */
const REBAR_DENSITY = 7.85;

export function groundTable(base: Base, rows: LoadRow[]): Table {
  const cellsOf = (row: LoadRow): Row['cells'] => {
    const contact = contactOf(base, row);
    const ratios = [bearingRatio, slidingRatio, overturningRatio].map((ratio) =>
      Math.min(ratio(base, row), UNBOUNDED_UTILISATION),
    );
    return [
      row.support,
      combinationText(row.combination),
      ...ratios,
      contact?.peak ?? null,
      contact?.share ?? null,
    ];
  };
  return {
    kind: 'table',
    columns: [
      { label: t('Support', 'Apoyo') },
      { label: t('Combination', 'Combinación') },
      ...[BEARING, SLIDING, OVERTURNING].map(({ label }) => ({ label, utilisation: true })),
      { label: 'q_max', symbol: true, unit: 'kN/m2', decimals: 1 },
      { label: t('In contact', 'En contacto'), unit: '%', decimals: 0 },
    ],
    rows: rows.map((row) => ({ cells: cellsOf(row) })),
  };
}

export function barSchedule(pad: Pad, bars: FootingBars[]): Table {
  const lengthOf = ({ axis, leg }: FootingBars) => spanOf(pad, axis).length - 2 * pad.sideCover + 2 * leg;
  const massOf = (layer: FootingBars) => areaOf(layer) * lengthOf(layer) * REBAR_DENSITY;
  const rows = bars.map((layer): Row => {
    const { count, diameter, leg } = layer;
    const spacing = spacingOf(layer, roomFor(pad, layer));
    return { cells: [nameOf(layer), count, diameter, spacing, leg || null, lengthOf(layer), massOf(layer)] };
  });
  const total = bars.reduce((sum, layer) => sum + massOf(layer), 0);
  return {
    kind: 'table',
    columns: [
      { label: t('Layer', 'Capa') },
      { label: t('Bars', 'Barras'), decimals: 0 },
      { label: 'Ø', unit: 'mm', decimals: 0 },
      { label: t('Spacing', 'Separación'), unit: 'cm', decimals: 1 },
      { label: t('Legs', 'Patillas'), unit: 'cm', decimals: 0 },
      { label: t('Length', 'Longitud'), unit: 'm', decimals: 2 },
      { label: t('Mass', 'Masa'), unit: 'kg', decimals: 1 },
    ],
    rows: [...rows, { cells: ['Total', '', '', '', '', '', total], mark: 'total' }],
  };
}
