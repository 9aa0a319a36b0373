import { Play, Square } from 'lucide-react';
import { useEffect, useState } from 'react';
import { t } from '@/text';
import { en, es } from '@/units';
import { Button } from '../controls';
import { notify, useEngine, useEngineState, useNodeTitle, useSay } from '../state';

/** Most edits are calculated before this, and show nothing. */
const NOTICEABLE_MS = 300;

const RESTARTED = t(
  'The calculation engine stopped and was restarted. Nothing was lost.',
  'El motor de cálculo se detuvo y se ha reiniciado. No se ha perdido nada.',
);

const HALTS = {
  stopped: t('Stopped: dimmed results are out of date', 'Detenido: los resultados atenuados no están al día'),
  failed: t(
    'The engine keeps failing: undo the last edit',
    'El motor falla una y otra vez: deshaga el último cambio',
  ),
};

export function CalculationStatus() {
  const say = useSay();
  const engine = useEngine();
  const phase = useEngineState((state) => state.phase);
  const restarts = useEngineState((state) => state.restarts);

  useEffect(() => {
    if (restarts > 0) notify(RESTARTED, { level: 'warning' });
  }, [restarts]);

  return (
    <div className="calculation" data-phase={phase}>
      {(phase === 'running' || phase === 'starting') && <Progress />}
      {(phase === 'stopped' || phase === 'failed') && (
        <>
          <span className="ellipsis" role="alert">
            {say(HALTS[phase])}
          </span>
          <Button icon={Play} onClick={() => engine.resume()}>
            {say(t('Resume', 'Reanudar'))}
          </Button>
        </>
      )}
    </div>
  );
}

function Progress() {
  const say = useSay();
  const engine = useEngine();
  const progress = useEngineState((state) => state.progress);
  const name = useNodeTitle(progress?.node ?? '');
  const [noticeable, setNoticeable] = useState(false);

  useEffect(() => {
    const timer = setTimeout(() => setNoticeable(true), NOTICEABLE_MS);
    return () => clearTimeout(timer);
  }, []);

  if (!noticeable) return null;
  const words = say(
    progress ? t(en`Calculating: ${name}`, es`Calculando: ${name}`) : t('Calculating…', 'Calculando…'),
  );
  return (
    <>
      <span className="ellipsis">{words}</span>
      <progress value={progress?.done} aria-label={words} />
      <Button icon={Square} onClick={() => engine.stop()}>
        {say(t('Stop', 'Detener'))}
      </Button>
    </>
  );
}
