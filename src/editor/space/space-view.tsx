import { Axis3d, Pause, Play } from 'lucide-react';
import { type MouseEvent, useEffect, useEffectEvent, useRef, useState } from 'react';
import { t, type Text } from '@/text';
import type { Space } from '@/views';
import { Button, IconButton } from '../controls';
import { usePreferences, useSay } from '../state';
import { useSize } from '@/editor/views/use-size';
import { AXIS_PENS } from './overlay';
import { cssColourOf } from './palette';
import { type Outlook, Stage } from './stage';
import './space.css';

const OUTLOOK_NAMES: Record<Outlook, Text> = {
  oblique: t('Oblique', 'Oblicua'),
  front: t('Front', 'Alzado'),
  side: t('Side', 'Perfil'),
  top: t('Plan', 'Planta'),
};
const NO_WEBGL = t(
  'This browser cannot show 3D. Turn on its hardware acceleration, or use the flat picture.',
  'Este navegador no puede mostrar 3D. Active su aceleración gráfica, o use el dibujo plano.',
);
const HINT = t(
  'Drag to turn, right-drag to pan, scroll to zoom. Click a bar, or step through them with Page Up and Page Down.',
  'Arrastre para girar, con el botón derecho para desplazar, y use la rueda para acercar. Pulse una barra, o recórralas con Re Pág y Av Pág.',
);

const prefers = (query: string) => matchMedia(`(prefers-${query})`).matches;

/** A frame in 3D. `compact` leaves out all but the picture. */
export default function SpaceView({
  space,
  label,
  compact = false,
}: {
  space: Space;
  label: string;
  compact?: boolean;
}) {
  const say = useSay();
  const theme =
    usePreferences((preferences) => preferences.theme) ?? (prefers('color-scheme: dark') ? 'dark' : 'light');
  const [{ width, height }, measure] = useSize({ width: 300, height: 200 });
  const [stage, setStage] = useState<Stage | 'failed'>();
  const [picked, setPicked] = useState<number>();
  const [withAxes, setAxes] = useState(false);
  const [isPlaying, setPlaying] = useState(() => !prefers('reduced-motion: reduce'));
  const [canvas, labelLayer] = [useRef<HTMLCanvasElement>(null), useRef<HTMLDivElement>(null)];
  const pressed = useRef({ x: 0, y: 0 });

  const live = stage === 'failed' ? undefined : stage;
  const labels = space.shapes.filter((shape) => shape.kind === 'label');
  const swings = space.shapes.some((shape) => shape.kind === 'path' && shape.rest);
  const notes = picked === undefined ? undefined : space.solids[picked]?.notes;

  const placeLabels = useEffectEvent(() => {
    labelLayer.current?.querySelectorAll('span').forEach((element, index) => {
      const { x = 0, y = 0 } = (labels[index] && live?.place(labels[index].at)) ?? {};
      element.style.translate = `calc(${x}px - 50%) calc(${y}px - 50%)`;
    });
  });
  useEffect(() => {
    const made = canvas.current && tryStage(canvas.current, () => placeLabels());
    setStage(made ?? 'failed');
    return () => made?.close();
  }, [canvas]);
  useEffect(() => live?.resize(width, height), [live, width, height]);
  useEffect(() => live?.show(space, theme), [live, space, theme]);
  useEffect(() => live?.mark(picked, withAxes), [live, space, theme, picked, withAxes]);
  useEffect(() => live?.play(swings && isPlaying), [live, swings, isPlaying]);

  function pickAt({ clientX, clientY, nativeEvent }: MouseEvent): void {
    const wasDragged = Math.hypot(clientX - pressed.current.x, clientY - pressed.current.y) > 4;
    if (!wasDragged && !compact) setPicked(live?.pick(nativeEvent.offsetX, nativeEvent.offsetY));
  }

  function stepBy(key: string): void {
    const count = space.solids.length;
    if (key === 'PageDown') setPicked(((picked ?? -1) + 1) % count);
    if (key === 'PageUp') setPicked(((picked ?? 0) + count - 1) % count);
  }

  if (stage === 'failed') return <p role="alert">{say(NO_WEBGL)}</p>;
  return (
    <div className="space nokey" ref={measure} data-compact={compact}>
      <canvas
        ref={canvas}
        role="img"
        aria-label={label}
        tabIndex={0}
        onPointerDown={({ clientX: x, clientY: y }) => (pressed.current = { x, y })}
        onClick={pickAt}
        onKeyDown={({ key }) => stepBy(key)}
      />
      <div className="space-labels" ref={labelLayer} aria-hidden>
        {labels.map(({ text, pen }, index) => (
          <span key={index} style={{ color: cssColourOf(pen) }}>
            {say(text)}
          </span>
        ))}
      </div>
      {!compact && (
        <div className="space-notes" role="status" data-picked={notes !== undefined}>
          {(notes ?? [HINT]).map((note, index) => (
            <p key={index}>{say(note)}</p>
          ))}
          {(notes || withAxes) && <AxesKey />}
        </div>
      )}
      <div className="zoomed-tools">
        {swings && (
          <IconButton
            icon={isPlaying ? Pause : Play}
            label={isPlaying ? t('Pause', 'Pausa') : t('Animate', 'Animar')}
            onClick={() => setPlaying(!isPlaying)}
          />
        )}
        {!compact && (
          <>
            <IconButton
              icon={Axis3d}
              label={t('Local axes', 'Ejes locales')}
              aria-pressed={withAxes}
              onClick={() => setAxes(!withAxes)}
            />
            {(Object.keys(OUTLOOK_NAMES) as Outlook[]).map((outlook) => (
              <Button key={outlook} variant="quiet" onClick={() => live?.look(outlook)}>
                {say(OUTLOOK_NAMES[outlook])}
              </Button>
            ))}
          </>
        )}
      </div>
    </div>
  );
}

function tryStage(canvas: HTMLCanvasElement, onDrawn: () => void): Stage | undefined {
  try {
    return new Stage(canvas, onDrawn);
  } catch {
    return undefined;
  }
}

function AxesKey() {
  return (
    <p className="space-key">
      {useSay()(t('Local axes', 'Ejes locales'))}
      {AXIS_PENS.map((pen, axis) => (
        <b key={pen} style={{ color: cssColourOf(pen) }}>
          {'xyz'[axis]}
        </b>
      ))}
    </p>
  );
}
