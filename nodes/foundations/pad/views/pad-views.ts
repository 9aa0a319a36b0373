import type { ViewOffer } from '@/engine';
import { joinLabels, t } from '@/text';
import { combinationText } from '@/units';
import type { Footing } from '../../footing';
import { baseOf } from '../ground/base';
import { bearingRatio } from '../ground/bearing';
import { type LoadRow, sortRows } from '../load-rows';
import type { Pad } from '../pad';
import { layoutDrawing } from './layout';
import { pressureDrawing } from './pressure';
import { barSchedule, groundTable } from './tables';

export function padViews(pad: Pad, { bars = [], reactions }: Footing): ViewOffer[] {
  const layout: ViewOffer = {
    id: 'layout',
    title: t('Section and plan', 'Sección y planta'),
    kind: 'picture',
    thumbnail: true,
    build: () => layoutDrawing(pad, bars),
  };
  const schedule: ViewOffer = {
    id: 'bars',
    title: t('Bar schedule', 'Despiece'),
    kind: 'table',
    build: () => barSchedule(pad, bars),
  };
  const ground = groundViews(pad, sortRows(reactions).ground, reactions.supports.length > 1);
  return [layout, ...ground, ...(bars.length > 0 ? [schedule] : [])];
}

function groundViews(pad: Pad, rows: LoadRow[], namesSupport: boolean): ViewOffer[] {
  if (rows.length === 0) return [];
  const base = baseOf(pad);
  // A choice keeps its value when an edit changes the order.
  const ranked = rows
    .map((row, index) => ({
      row,
      value: String(index),
      ratio: Math.min(bearingRatio(base, row), Number.MAX_VALUE),
    }))
    .sort((one, other) => other.ratio - one.ratio);
  const labelOf = ({ support, combination }: LoadRow) =>
    namesSupport ? joinLabels([support, combinationText(combination)], ' · ') : combinationText(combination);
  const inOrder = ranked.map(({ row }) => row);

  return [
    {
      id: 'pressure',
      title: t('Ground pressure', 'Presiones sobre el terreno'),
      kind: 'picture',
      choices: ranked.map(({ row, value }) => ({ value, label: labelOf(row) })),
      build: (choice) =>
        pressureDrawing(base, ranked.find(({ value }) => value === choice)?.row ?? inOrder[0]),
    },
    {
      id: 'ground',
      title: t('Ground, by combination', 'Terreno, por combinación'),
      kind: 'table',
      build: () => groundTable(base, inOrder),
    },
  ];
}
