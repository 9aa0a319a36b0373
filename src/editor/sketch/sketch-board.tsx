import { type MouseEvent, useState, type WheelEvent } from 'react';
import type { Sketch, Stroke } from '@/engine';
import { t } from '@/text';
import { both, q } from '@/units';
import type { Point } from '@/views';
import { useSay } from '../state';
import { useSize } from '@/editor/views/use-size';
import { fitted, type Paper, snapped, strokeOn, toPlane, toScreen } from './paper';
import { SketchGrid, SketchPicture } from './sketch-picture';

export type Tool = 'line' | 'cycle' | 'erase';

interface BoardProps {
  sketch: Sketch;
  tool: Tool;
  step: number;
  draw(stroke: Stroke): void;
}

const SCALES = { least: 2, most: 600 };

export function SketchBoard({ sketch, tool, step, draw }: BoardProps) {
  const say = useSay();
  const [{ width, height }, measure] = useSize({ width: 1000, height: 500 });
  const [first] = useState(sketch);
  const [moved, setMoved] = useState<Pick<Paper, 'centre' | 'scale'>>();
  const [started, setStarted] = useState<Point>();
  const [pointer, setPointer] = useState<Point>();

  const paper = { width, height, ...(moved ?? fitted(first, width, height)) };
  const { centre, scale } = paper;
  const start = tool === 'line' ? started : undefined;
  const pointOf = ({ clientX, clientY, currentTarget }: MouseEvent) => {
    const { left, top } = currentTarget.getBoundingClientRect();
    return toPlane(paper, [clientX - left, clientY - top]);
  };

  function click(event: MouseEvent): void {
    if (tool !== 'line') {
      const stroke = strokeOn(sketch, tool, pointOf(event), scale);
      return stroke && draw(stroke);
    }
    const end = snapped(sketch, pointOf(event), step, scale);
    const isSame = start?.[0] === end[0] && start[1] === end[1];
    if (start && !isSame) draw({ kind: 'line', from: start, to: end });
    setStarted(isSame ? undefined : end);
  }

  function move(event: MouseEvent): void {
    if (event.buttons > 1)
      setMoved({ scale, centre: [centre[0] - event.movementX / scale, centre[1] + event.movementY / scale] });
    setPointer(snapped(sketch, pointOf(event), step, scale));
  }

  function zoom(event: WheelEvent): void {
    const next = Math.min(Math.max(scale * 1.3 ** (-event.deltaY / 150), SCALES.least), SCALES.most);
    const [x, z] = pointOf(event);
    setMoved({
      scale: next,
      centre: [x + ((centre[0] - x) * scale) / next, z + ((centre[1] - z) * scale) / next],
    });
  }

  const [cx, cy] = toScreen(paper, pointer ?? centre);
  const length = start && pointer && q.length(Math.hypot(pointer[0] - start[0], pointer[1] - start[1]));
  return (
    <div className="sketch-board" ref={measure} data-tool={tool}>
      <svg
        {...{ width, height }}
        role="img"
        aria-label={say(t('Sketch of the frame', 'Croquis de la estructura'))}
        onClick={click}
        onPointerMove={move}
        onPointerLeave={() => setPointer(undefined)}
        onWheel={zoom}
        onContextMenu={(event) => {
          event.preventDefault();
          setStarted(undefined);
        }}
      >
        <SketchGrid paper={paper} step={step} />
        <SketchPicture sketch={sketch} paper={paper} />
        {tool === 'line' && pointer && (
          <g className="sketch-pointer">
            {start && <path d={`M${toScreen(paper, start).join(' ')}L${cx} ${cy}`} />}
            <circle {...{ cx, cy }} r={5} />
            <text x={cx + 12} y={cy + 20}>
              {say(both`x ${pointer[0]} · z ${pointer[1]}`)}
              {length && ` · ${say(length)}`}
            </text>
          </g>
        )}
      </svg>
    </div>
  );
}
