import type { ViewOffer } from '@/engine';
import { t } from '@/text';
import type { Drawing } from '@/views';
import type { Frame } from '../frame';
import { frameDrawing } from './frame-drawing';
import { type Dressing, spaceOf } from './space';
import { groupsTable } from './tables';

/** A picture over a frame, which the page can also show in 3D. */
export function framePicture(
  frame: Frame,
  build: (choice: string) => Drawing,
  dressing?: (choice: string) => Dressing,
): Pick<ViewOffer, 'kind' | 'build' | 'space'> {
  return { kind: 'picture', build, space: (choice) => spaceOf(frame, build(choice), dressing?.(choice)) };
}

/** What every node that gives a frame shows. */
export function frameViews(frame: Frame): ViewOffer[] {
  return [
    {
      id: 'frame',
      title: t('Frame', 'Estructura'),
      kind: 'picture',
      thumbnail: true,
      build: () => frameDrawing(frame),
      space: () => spaceOf(frame),
    },
    {
      id: 'groups',
      title: t('Member groups', 'Grupos de barras'),
      kind: 'table',
      build: () => groupsTable(frame),
    },
  ];
}
