import { t } from '@/text';
import { both, en, es, formatNumber, q } from '@/units';
import { draw, type Drawing, drawing, type Point, type Shape } from '@/views';
import type { Base } from '../model/base';
import { transposed, withoutOverlaps } from '../model/bearing-area';
import { type PlaneState, tensionAt } from '../model/equilibrium';
import { anchorPositions, type Rectangle } from '../model/layout';
import { type Loading, stateOf } from '../search';
import { plateOutline, steelInPlan } from './plan';

/** A plane that carries less than this part of the load is left out of the picture. */
const FAINTEST = 0.01;

/** The compressed area, darker where it presses harder, and the pull of each anchor. */
export function forcesDrawing(loading: Loading): Drawing {
  const { base, reaction } = loading;
  const { design, column, seat } = base;
  const state = stateOf(loading);
  const anchors = anchorPositions(design.plate, design.anchors).map((at) => ({
    at,
    tension: tensionAt(state, seat, ...at),
  }));
  const tension = anchors.reduce((sum, anchor) => sum + anchor.tension, 0);
  const [C, T] = [q.force(rounded(Math.max(reaction.N + tension, 0))), q.force(rounded(tension))];
  const [N, Mx, My] = [q.force(reaction.N), q.moment(reaction.Mx), q.moment(reaction.My)];

  return drawing(
    [
      plateOutline(design, false),
      ...blockShapes(base, state.x, 'x'),
      ...blockShapes(base, state.y, 'y'),
      ...steelInPlan(design, column),
      ...anchors.flatMap(({ at, tension }) => anchorShapes(base, at, tension)),
      draw.label([0, design.plate.b / 2], both`N = ${N}; Mx = ${Mx}; My = ${My}`, 'above'),
    ],
    t(
      en`The shaded area bears ${C}. The anchors pull ${T} in all; their figures are in kN.`,
      es`El área sombreada soporta ${C}. Los pernos tiran con ${T} en total; sus cifras están en kN.`,
    ),
  );
}

const rounded = (force: number) => Math.round(force * 10) / 10;

function anchorShapes({ design }: Base, at: Point, tension: number): Shape[] {
  const { d } = design.anchors.bolt;
  if (rounded(tension) === 0) return [draw.circle(at, d / 2, 'thin')];
  const figure = t(
    formatNumber(tension, 'en', { decimals: 1 }),
    formatNumber(tension, 'es', { decimals: 1 }),
  );
  const inEndRow = Math.abs(at[0]) > design.plate.a / 2 - design.anchors.edgeX - 1e-9;
  const beside: Point = inEndRow ? [(Math.sign(at[0]) * design.plate.a) / 2, at[1]] : [at[0], at[1] - d];
  const side = inEndRow ? (at[0] > 0 ? 'right' : 'left') : 'below';
  return [draw.circle(at, d / 2, 'positive', true), draw.label(beside, figure, side, 'positive')];
}

function blockShapes({ quadrant, seat }: Base, state: PlaneState, axis: 'x' | 'y'): Shape[] {
  if (state.share < FAINTEST) return [];
  const pieces = withoutOverlaps(axis === 'x' ? quadrant : quadrant.map(transposed));
  const half = (side: number, cut: number, pressure: number): Shape[] => {
    if (pressure <= 0) return [];
    const shade = 0.25 + 0.75 * Math.min((state.share * pressure) / seat.fjd, 1);
    return outlinesBeyond(pieces, cut).map((outline) => {
      const points = outline.map(([along, across]): Point =>
        axis === 'x' ? [side * along, across] : [across, side * along],
      );
      return draw.polygon(points, 'negative', shade);
    });
  };
  return [
    ...half(state.side, state.cut, state.pressure),
    ...half(-state.side, 0, state.farCompression / seat[axis].area),
  ];
}

/** Joins the pieces beyond a cut into runs that touch, and gives each run's outline on both sides of the axis. */
function outlinesBeyond(pieces: Rectangle[], cut: number): Point[][] {
  const runs: Rectangle[][] = [];
  for (const whole of pieces.filter(({ x1 }) => x1 > cut)) {
    const piece = { ...whole, x0: Math.max(whole.x0, cut) };
    const touches = ({ x0, y0, y1 }: Rectangle) =>
      x0 === piece.x1 && y0 < piece.y1 && y1 > piece.y0 && (y0 === 0) === (piece.y0 === 0);
    const run = runs.find((each) => touches(each[each.length - 1]));
    if (run) run.push(piece);
    else runs.push([piece]);
  }
  return runs.flatMap((run) => {
    const edge = (y: 'y0' | 'y1') =>
      run.flatMap((piece): Point[] => [
        [piece.x1, piece[y]],
        [piece.x0, piece[y]],
      ]);
    const flipped = (points: Point[]) => points.map(([x, y]): Point => [x, -y]);
    if (run[0].y0 === 0) return [[...edge('y1'), ...flipped(edge('y1')).reverse()]];
    const outline = [...edge('y1'), ...edge('y0').reverse()];
    return [outline, flipped(outline)];
  });
}
