import { splitAddress } from '@/graph';
import { layOut } from '@/graph/layout';
import type { Point } from '@/views';
import type { Ink, Scene, SceneItem } from '@/views/render';
import { textWidth } from '@/views/render/bounds';
import { polygon, polyline, text } from '@/views/render/scene';
import { TEXT_WIDTH } from '../model';
import type { Writing } from './node-section';
import type { Subject } from './subjects';

const BOX = { width: 150, height: 30 };
const [TEXT_SIZE, TALLEST] = [11, 760];
/** A larger graph cannot be read on a page. */
const MOST_NODES = 120;

function inkOf({ cell, check }: Subject): Ink {
  if (cell.result?.status !== 'ok' || check?.verdict === 'fail') return 'red';
  return check ? (check.verdict === 'pass' ? 'green' : 'orange') : 'steel';
}

/** At most two lines. */
function wrapped(title: string): string[] {
  const fits = (words: string) => textWidth(words, TEXT_SIZE) <= BOX.width - 8;
  const words = title.split(/\s+/);
  const count = Math.max(words.findLastIndex((_, last) => fits(words.slice(0, last + 1).join(' '))) + 1, 1);
  const clipped = (line: string): string =>
    fits(line) ? line : clipped(`${line.slice(0, Math.min(line.length - 2, 60))}…`);
  return [words.slice(0, count).join(' '), words.slice(count).join(' ')].filter(Boolean).map(clipped);
}

function curve([x0, y0]: Point, [x1, y1]: Point): Point[] {
  return Array.from({ length: 13 }, (_, step) => {
    const part = step / 12;
    return [x0 + (x1 - x0) * part * part * (3 - 2 * part), y0 + (y1 - y0) * part];
  });
}

/** The graph flowing down the page: the canvas's layout, on its side. */
export function graphDiagram({ graph, subjects, draft }: Writing): Scene | undefined {
  if (subjects.size === 0 || subjects.size > MOST_NODES) return undefined;
  const links = graph.wires.map(({ from, to }) => ({
    from: splitAddress(from).node,
    to: splitAddress(to).node,
    fromOffset: 0,
    toOffset: 0,
  }));
  const places = layOut(
    [...subjects.keys()].map((id) => ({ id, width: BOX.height - 10, height: BOX.width })),
    links,
  );
  const extent = (axis: 'x' | 'y') => Math.max(...[...places.values()].map((place) => place[axis]));
  const [width, height] = [extent('y') + BOX.width + 2, extent('x') + BOX.height + 2];
  const scale = Math.min(TEXT_WIDTH / width, TALLEST / height, 1);
  const at = (id: string, across: number, down: number): Point => {
    const { x = 0, y = 0 } = places.get(id) ?? {};
    return [scale * (y + 1 + across * BOX.width), scale * (x + 1 + down * BOX.height)];
  };

  const wires = links
    .filter(({ from, to }) => places.has(from) && places.has(to))
    .map(({ from, to }) =>
      polyline(curve(at(from, 0.5, 1), at(to, 0.5, 0)), { stroke: 'muted', strokeWidth: 0.7 }),
    );
  const boxes = [...subjects].flatMap(([id, subject]): SceneItem[] => {
    const corners = [at(id, 0, 0), at(id, 1, 0), at(id, 1, 1), at(id, 0, 1)];
    const lines = wrapped(draft.say(subject.title));
    const labels = lines.map((line, row) => ({
      ...text(at(id, 0.5, lines.length === 1 ? 0.62 : 0.42 + 0.41 * row), line, 'middle'),
      size: scale * TEXT_SIZE,
    }));
    return [
      polygon(corners, { fill: 'paper', stroke: inkOf(subject), strokeWidth: subject.check ? 1.6 : 0.8 }),
      ...labels,
    ];
  });
  return { width: Math.ceil(scale * width), height: Math.ceil(scale * height), items: [...wires, ...boxes] };
}
