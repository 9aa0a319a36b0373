import { Problem, t, type Text } from '@/text';
import { en, es, q } from '@/units';
import { type Building, type Surface, widthOf } from '@nodes/site/building';
import type { SurfaceLoad } from '../loads';
import { readList } from '../read-list';
import { between, type Measure, type Region, weightOnEdge, whole } from '../regions';

/** The parts of the floors that one load case covers. */
export interface Pattern {
  label: Text;
  regions: Region[];
}

export interface TypedSpans {
  spansX?: string;
  spansY?: string;
}

/** In metres: how far typed spans may miss the building's side. */
const MISFIT = 0.01;

export function everywhere(floors: Surface[]): Pattern {
  return {
    label: t('Imposed load on the floors', 'Sobrecarga de uso en forjados'),
    regions: floors.map(whole),
  };
}

/** The odd and the even bands along each axis that has several, alike on every floor. */
export function alternateSpans(building: Building, floors: Surface[], typed: TypedSpans): Pattern[] {
  const alongX = edgesOf(widthOf(building), building.spans, typed.spansX, 'spansX');
  const alongY = edgesOf(building.length, building.bays, typed.spansY, 'spansY');
  return [...bands(floors, alongX, ([x]) => x, 'X'), ...bands(floors, alongY, ([, y]) => y, 'Y')];
}

function bands(floors: Surface[], edges: number[], measure: Measure, axis: string): Pattern[] {
  if (edges.length < 3) return [];
  const labels = [
    t(`Imposed load on the odd spans along ${axis}`, `Sobrecarga en los vanos impares según ${axis}`),
    t(`Imposed load on the even spans along ${axis}`, `Sobrecarga en los vanos pares según ${axis}`),
  ];
  const spans = edges.slice(1).map((end, index) => [edges[index], end]);
  return labels.map((label, parity) => {
    const loaded = spans.filter((_, index) => index % 2 === parity);
    const regions = floors.flatMap((floor) =>
      loaded.map(([from, to]) => between(whole(floor), measure, from, to)),
    );
    return { label, regions };
  });
}

function edgesOf(side: number, equalSpans: number, typed: string | undefined, input: string): number[] {
  if (typed === undefined)
    return Array.from({ length: equalSpans + 1 }, (_, edge) => (edge * side) / equalSpans);
  let reached = 0;
  const ends = readList(typed, input).map((span) => (reached += span));
  if (Math.abs(reached - side) <= MISFIT) return [0, ...ends.slice(0, -1), side];
  throw new Problem(
    t(
      en`These spans add up to ${q.length(reached)}, and the building measures ${q.length(side)}. Make them agree.`,
      es`Estos vanos suman ${q.length(reached)}, y el edificio mide ${q.length(side)}. Hágalos coincidir.`,
    ),
    input,
  );
}

/** A weight for each metre of a floor's four edges. */
export function aroundTheEdge(floor: Surface, building: Building, weight: number): SurfaceLoad[] {
  const fromEdges: Measure[] = [
    ([x]) => x,
    ([x]) => widthOf(building) - x,
    ([, y]) => y,
    ([, y]) => building.length - y,
  ];
  return fromEdges.map((fromEdge) => weightOnEdge(floor, fromEdge, weight));
}
