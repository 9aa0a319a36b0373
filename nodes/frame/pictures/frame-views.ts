import type { ViewOffer } from '@/engine';
import { t } from '@/text';
import type { Frame } from '../frame';
import { frameDrawing } from './frame-drawing';
import { groupsTable } from './tables';

/** What every node that gives a frame shows. */
export function frameViews(frame: Frame): ViewOffer[] {
  return [
    {
      id: 'frame',
      title: t('Frame', 'Estructura'),
      kind: 'picture',
      thumbnail: true,
      build: () => frameDrawing(frame),
    },
    {
      id: 'groups',
      title: t('Member groups', 'Grupos de barras'),
      kind: 'table',
      build: () => groupsTable(frame),
    },
  ];
}
