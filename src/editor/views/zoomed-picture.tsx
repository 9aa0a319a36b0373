import { Maximize, ZoomIn, ZoomOut } from 'lucide-react';
import { type PointerEvent, useEffect, useEffectEvent, useLayoutEffect, useRef, useState } from 'react';
import { t } from '@/text';
import type { Picture } from '@/views';
import { IconButton } from '../controls';
import { useSay } from '../state';
import { PictureView } from './picture-view';
import { useSize } from './use-size';

const MOST_ZOOM = 12;
const STEP = 1.4;
const MARGIN = 24;

/** A point of the picture, as parts of its width and height, and where on the screen it must stay. */
interface Anchor {
  part: [number, number];
  screen: [number, number];
}

function anchorAt(svg: Element, x: number, y: number): Anchor {
  const { left, top, width, height } = svg.getBoundingClientRect();
  return { part: [(x - left) / width, (y - top) / height], screen: [x, y] };
}

function dragToPan({ buttons, currentTarget, movementX, movementY }: PointerEvent<HTMLElement>): void {
  if (buttons === 1) currentTarget.scrollBy(-movementX, -movementY);
}

/** Zooming lays the picture out again on a larger sheet, so text keeps its size and crowded labels part. */
export function ZoomedPicture({ picture, label }: { picture: Picture; label: string }) {
  const say = useSay();
  const [room, measure] = useSize({ width: 1000, height: 560 });
  const [zoom, setZoom] = useState(1);
  const sheet = useRef<HTMLDivElement>(null);
  const anchor = useRef<Anchor>(undefined);

  function zoomBy(factor: number, pointer?: WheelEvent): void {
    const svg = sheet.current?.firstElementChild;
    if (!sheet.current || !svg) return;
    const { left, top, width, height } = sheet.current.getBoundingClientRect();
    anchor.current = anchorAt(
      svg,
      pointer?.clientX ?? left + width / 2,
      pointer?.clientY ?? top + height / 2,
    );
    setZoom((present) => Math.min(Math.max(present * factor, 1), MOST_ZOOM));
  }

  useLayoutEffect(() => {
    const svg = sheet.current?.firstElementChild;
    if (!svg || !anchor.current) return;
    const { part, screen } = anchor.current;
    const { left, top, width, height } = svg.getBoundingClientRect();
    sheet.current?.scrollBy(left + part[0] * width - screen[0], top + part[1] * height - screen[1]);
  }, [zoom]);

  const onWheel = useEffectEvent((event: WheelEvent) => {
    event.preventDefault();
    zoomBy(STEP ** (-event.deltaY / 150), event);
  });
  // React listens to the wheel passively, and could not stop the sheet from scrolling.
  useEffect(() => {
    const listening = new AbortController();
    sheet.current?.addEventListener('wheel', onWheel, { passive: false, signal: listening.signal });
    return () => listening.abort();
  }, []);

  return (
    <div className="zoomed" ref={measure}>
      <div className="zoomed-sheet" ref={sheet} tabIndex={0} onPointerMove={dragToPan}>
        <PictureView
          picture={picture}
          label={label}
          width={Math.round((room.width - MARGIN) * zoom)}
          height={Math.round((room.height - MARGIN) * zoom)}
        />
      </div>
      <div className="zoomed-tools">
        <IconButton icon={ZoomOut} label={t('Zoom out', 'Alejar')} onClick={() => zoomBy(1 / STEP)} />
        <output>{say(Math.round(100 * zoom))} %</output>
        <IconButton icon={ZoomIn} label={t('Zoom in', 'Acercar')} onClick={() => zoomBy(STEP)} />
        <IconButton icon={Maximize} label={t('Fit', 'Encuadrar')} onClick={() => setZoom(1)} />
      </div>
    </div>
  );
}
