import { draw, type Drawing, drawing, type Point } from '@/views';
import { type Town, TOWNS } from './towns';

/** In degrees of latitude. */
const CELL = 0.22;
const EAST_SCALE = Math.cos((40 * Math.PI) / 180);

/** The Canary Islands are brought up beside the mainland, as on Spanish maps. */
function placeOf({ latitude, longitude }: Town): Point {
  const isCanarian = latitude < 30;
  return [(longitude + (isCanarian ? 17.5 : 0)) * EAST_SCALE, latitude + (isCanarian ? 7 : 0)];
}

/** Spain as a grid of dots, one wherever there is a municipality. */
export function mapOf(town: Town): Drawing {
  const cells = new Map<string, { centre: Point; isHome: boolean }>();
  for (const each of TOWNS) {
    const [x, y] = placeOf(each).map((degrees) => Math.round(degrees / CELL) * CELL);
    const isHome = each.province === town.province || Boolean(cells.get(`${x} ${y}`)?.isHome);
    cells.set(`${x} ${y}`, { centre: [x, y], isHome });
  }
  const dots = [...cells.values()].map(({ centre, isHome }) =>
    draw.circle(centre, CELL / 3.2, isHome ? 'highlight' : 'concrete', true),
  );
  const at = placeOf(town);
  return drawing(
    [...dots, draw.marker(at, 'dot', 'fail'), draw.label(at, town.name, at[0] > -1.5 ? 'right' : 'above')],
    `${town.name} · ${town.province}`,
  );
}
