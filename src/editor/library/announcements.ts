import { type Label, t } from '@/text';
import { en, es } from '@/units';
import { currentGraph, describeError, dismissNotice, notify } from '../state';
import { downloadGraph } from './files';
import { showDialog } from './store';

const SAVE_FAILED = 'save-failed';
const TO_GALLERY = { label: t('Gallery', 'Galería'), run: () => showDialog({ name: 'gallery' }) };

export function announceSaveFailure(reason: Label, download = () => downloadGraph(currentGraph())): void {
  notify(t(en`The graph is not saved. ${reason}`, es`El grafo no se ha guardado. ${reason}`), {
    id: SAVE_FAILED,
    level: 'error',
    action: { label: t('Download', 'Descargar'), run: download },
  });
}

export function withdrawSaveFailure(): void {
  dismissNotice(SAVE_FAILED);
}

export function announceSplit(): void {
  const text = t(
    'This graph was changed in another tab too. Both versions are kept: this tab now works on a copy of its own.',
    'Este grafo se modificó también en otra pestaña. Se conservan las dos versiones: esta pestaña trabaja ahora en una copia propia.',
  );
  notify(text, { level: 'warning', lasting: true, action: TO_GALLERY });
}

export function announceUnopened(error: unknown): void {
  notify(describeError(error), { level: 'error', action: TO_GALLERY });
}

export function announceBadFile(name: string, error: unknown): void {
  const cause = describeError(error);
  notify(t(en`"${name}" was not opened. ${cause}`, es`No se abrió «${name}». ${cause}`), {
    id: 'bad-file',
    level: 'error',
  });
}
