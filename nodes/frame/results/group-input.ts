import { input, type Input } from '@/engine';
import { t } from '@/text';
import * as GROUPS from '../build/groups';
import { barsOf, type Frame } from '../frame';
import { suggestions } from './find';
import type { Results } from './results';

/** Names a group or a bar of the frame that comes in by `port`. */
export function groupInput(port: 'frame' | 'results'): Input<string> {
  return input.text({
    label: t('Group', 'Grupo'),
    help: t(
      'A group of the frame, such as columns or rafters, or one bar.',
      'Un grupo de la estructura, como pilares o dinteles, o una sola barra.',
    ),
    default: 'columns',
    shownAs: Object.values(GROUPS).map(({ id, label }) => ({ value: id, label })),
    main: true,
    suggest(query, wired) {
      const frame =
        port === 'frame' ? (wired.frame as Frame | undefined) : (wired.results as Results | undefined)?.frame;
      return frame ? suggestions([...frame.groups, ...(query.trim() ? barsOf(frame) : [])], query) : [];
    },
  });
}
