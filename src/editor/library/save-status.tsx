import { Check, TriangleAlert } from 'lucide-react';
import { t } from '@/text';
import { Button, Tooltip } from '../controls';
import { useSay } from '../state';
import { downloadOpenGraph, inWorkspace } from './commands';
import { useLibrary } from './store';
import './library.css';

const WORDS = {
  untouched: t('Example', 'Ejemplo'),
  saving: t('Saving…', 'Guardando…'),
  saved: t('Saved', 'Guardado'),
};

const ONCE_EDITED = t(
  'Your own copy is saved as soon as you edit it.',
  'En cuanto lo edite se guardará su propia copia.',
);

const IN_THIS_BROWSER = t(
  'Every edit is saved in this browser. To share the graph, or to keep it elsewhere, download it.',
  'Cada cambio se guarda en este navegador. Para compartir el grafo, o guardarlo en otro lugar, descárguelo.',
);

export function SaveStatus() {
  const say = useSay();
  const save = useLibrary((state) => state.save);
  if (!useLibrary(({ workspace }) => workspace)) return null;

  if (save.phase === 'failed') {
    return (
      <div className="save-status" data-phase="failed" title={say(save.reason)}>
        <TriangleAlert size={14} aria-hidden />
        {say(t('Not saved', 'Sin guardar'))}
        <Button onClick={downloadOpenGraph}>{say(t('Download', 'Descargar'))}</Button>
        <Button onClick={() => inWorkspace((workspace) => workspace.flush())}>
          {say(t('Try again', 'Reintentar'))}
        </Button>
      </div>
    );
  }
  return (
    <Tooltip text={save.phase === 'untouched' ? ONCE_EDITED : IN_THIS_BROWSER}>
      <div className="save-status" data-phase={save.phase}>
        {save.phase === 'saved' && <Check size={14} aria-hidden />}
        {say(WORDS[save.phase])}
      </div>
    </Tooltip>
  );
}
