import { type Graph, type Position, splitAddress } from '@/graph';

const BOX = { width: 180, height: 130 };
const PITCH = { x: 260, y: 170 };
const MOST_SKETCHED = 300;
/** A graph of two nodes is not blown up to fill its card. */
const LEAST_WIDTH = 1400;

function linksOf({ wires }: Graph): [from: string, to: string][] {
  return wires.map(({ from, to }) => [splitAddress(from).node, splitAddress(to).node]);
}

/** For a file without positions: each node one column to the right of what feeds it. */
function inColumns(ids: string[], links: [string, string][]): Map<string, Position> {
  const columns = new Map(ids.map((id) => [id, 0]));
  for (let pass = 0; pass < Math.min(ids.length, 20); pass++) {
    for (const [from, to] of links) {
      const [source, target] = [columns.get(from), columns.get(to)];
      if (source !== undefined && target !== undefined) columns.set(to, Math.max(target, source + 1));
    }
  }
  const filled: number[] = [];
  return new Map(
    [...columns].map(([id, column]) => {
      filled[column] = (filled[column] ?? 0) + 1;
      return [id, { x: column * PITCH.x, y: filled[column] * PITCH.y }];
    }),
  );
}

function placesOf(graph: Graph): Map<string, Position> {
  const nodes = graph.nodes.slice(0, MOST_SKETCHED);
  const placed = nodes.flatMap(({ id, position }) => (position ? [[id, position] as const] : []));
  if (placed.length === nodes.length) return new Map(placed);
  return inColumns(
    nodes.map(({ id }) => id),
    linksOf(graph),
  );
}

function viewBoxOf(places: Position[]): string {
  const [xs, ys] = [places.map(({ x }) => x), places.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs), Math.min(...ys)];
  const [width, height] = [Math.max(...xs) + BOX.width - left, Math.max(...ys) + BOX.height - top];
  const spare = Math.max(LEAST_WIDTH - width, 0);
  return `${left - spare / 2} ${top} ${width + spare} ${height}`;
}

function curve(from: Position, to: Position): string {
  const [x0, y0, y1] = [from.x + BOX.width, from.y + BOX.height / 2, to.y + BOX.height / 2];
  const middle = (x0 + to.x) / 2;
  return `M${x0} ${y0}C${middle} ${y0} ${middle} ${y1} ${to.x} ${y1}`;
}

/** A graph's boxes and wires, enough to know it by. */
export function GraphSketch({ graph }: { graph: Graph }) {
  const places = placesOf(graph);
  const wires = linksOf(graph).flatMap(([from, to]) => {
    const [source, target] = [places.get(from), places.get(to)];
    return source && target ? [curve(source, target)] : [];
  });
  return (
    <svg
      className="graph-sketch"
      viewBox={places.size > 0 ? viewBoxOf([...places.values()]) : undefined}
      aria-hidden
    >
      <path d={wires.join('')} />
      {[...places].map(([id, { x, y }]) => (
        <rect key={id} x={x} y={y} {...BOX} rx={16} />
      ))}
    </svg>
  );
}
