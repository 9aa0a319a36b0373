import type { Sketch, SketchLine, SketchPoint } from '@/engine';
import type { Point } from '@/views';
import { useSay } from '../state';
import { type Paper, toPlane, toScreen } from './paper';

const SUPPORT_PATHS = {
  fixed: 'M-11 0h22M-8 0l-4 6M-2 0l-4 6M4 0l-4 6M10 0l-4 6',
  pinned: 'M0 0l-8 13h16zM-12 13h24',
  roller: 'M0 0l-8 11h16zM-12 16h24',
};

/** Multiples of a step between two values, made sparser until they lie `least` pixels apart. */
function ticks(from: number, to: number, step: number, scale: number, least: number): number[] {
  const gap = [step, 1, 2, 5, 10, 50, 500].find((each) => each >= step && each * scale >= least) ?? 1000;
  const first = Math.ceil(from / gap);
  return Array.from({ length: Math.floor(to / gap) - first + 1 }, (_, index) => (first + index) * gap);
}

export function SketchGrid({ paper, step }: { paper: Paper; step: number }) {
  const say = useSay();
  const { width, height, scale } = paper;
  const [[left, top], [right, bottom]] = [toPlane(paper, [0, 0]), toPlane(paper, [width, height])];
  const pathOf = (xs: number[], zs: number[]) =>
    [
      ...xs.map((x) => `M${toScreen(paper, [x, 0])[0]} 0V${height}`),
      ...zs.map((z) => `M0 ${toScreen(paper, [0, z])[1]}H${width}`),
    ].join('');
  const [xs, zs] = [ticks(left, right, 1, scale, 30), ticks(bottom, top, 1, scale, 30)];
  return (
    <g className="sketch-grid">
      <path
        d={pathOf(ticks(left, right, step, scale, 8), ticks(bottom, top, step, scale, 8))}
        opacity={0.5}
      />
      <path d={pathOf(xs, zs)} />
      <path d={pathOf([0], [0])} className="sketch-axes" />
      {xs.map((x) => (
        <text key={`x${x}`} x={toScreen(paper, [x, 0])[0] + 3} y={height - 4}>
          {say(x)}
        </text>
      ))}
      {zs.map((z) => (
        <text key={`z${z}`} x={4} y={toScreen(paper, [0, z])[1] - 3}>
          {say(z)}
        </text>
      ))}
    </g>
  );
}

function Bar({ line, paper }: { line: SketchLine; paper: Paper }) {
  const [[x1, y1], [x2, y2]] = [toScreen(paper, line.from), toScreen(paper, line.to)];
  const inset = Math.min(12 / Math.hypot(x2 - x1, y2 - y1), 0.3);
  const at = (part: number): Point => [x1 + part * (x2 - x1), y1 + part * (y2 - y1)];
  const hinges = [inset, 1 - inset].filter((_, end) => line.hinged[end]).map(at);
  return (
    <g className="sketch-bar" data-behind={line.behind} data-dashed={line.dashed}>
      <line {...{ x1, y1, x2, y2 }} />
      {hinges.map(([cx, cy], index) => (
        <circle key={index} {...{ cx, cy }} r={4} />
      ))}
      {!line.behind && (
        <text x={at(0.4)[0] + 6} y={at(0.4)[1] - 6}>
          {line.id}
        </text>
      )}
    </g>
  );
}

function Joint({ point, paper }: { point: SketchPoint; paper: Paper }) {
  return (
    <g
      className="sketch-joint"
      data-joint={point.id}
      transform={`translate(${toScreen(paper, point.at).join(' ')})`}
    >
      {point.symbol && <path d={SUPPORT_PATHS[point.symbol]} />}
      <circle r={3.5} />
      <text x={-7} y={-7}>
        {point.id}
      </text>
    </g>
  );
}

export function SketchPicture({ sketch, paper }: { sketch: Sketch; paper: Paper }) {
  return (
    <>
      {sketch.lines.map((line) => (
        <Bar key={line.id} line={line} paper={paper} />
      ))}
      {sketch.points.map((point) => (
        <Joint key={point.id} point={point} paper={paper} />
      ))}
    </>
  );
}
