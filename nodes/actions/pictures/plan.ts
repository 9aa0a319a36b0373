import { type Label, t } from '@/text';
import { both } from '@/units';
import { draw, type Drawing, drawing, type Point, type Shape, type Side } from '@/views';
import { boundsOf } from '@nodes/shared/polygon';
import { type Building, type Surface, surfacesOf, widthOf } from '@nodes/site/building';
import { pointOn } from '@nodes/site/surfaces';
import type { LoadCase, SurfaceLoad } from '../loads';
import { inwardPressure, surfaceUnder, twoDecimals } from './cases';

/** The roof from above, zone by zone, with each wall as a band beside it. */
export function loadPlan(building: Building, { id, surfaceLoads, blowing }: LoadCase): Drawing {
  const size = Math.max(widthOf(building), building.length);
  const strongest = Math.max(...surfaceLoads.map((load) => Math.abs(inwardPressure(building, load))), 1e-9);
  const shapes: Shape[] = [];
  const labelled = new Set<string>();

  for (const load of surfaceLoads) {
    const surface = surfaceUnder(building, load);
    const pressure = inwardPressure(building, load);
    const outline = surface.kind === 'wall' ? wallBand(surface, load, size) : onPlan(surface, load.area);
    shapes.push(
      draw.polygon(
        outline,
        pressure < 0 ? 'negative' : 'positive',
        0.1 + (0.5 * Math.abs(pressure)) / strongest,
      ),
    );

    // Twin zones take one figure between them, since there is little room.
    const text = both`${load.zone ?? ''} ${twoDecimals(pressure)}`;
    const isFirst = !labelled.has(text.en);
    labelled.add(text.en);
    if (surface.kind !== 'wall') shapes.push(zoneLabel(outline, isFirst ? text : (load.zone ?? '')));
    else if (isFirst) shapes.push(wallLabel(surface, outline, text));
  }

  for (const roof of surfacesOf(building, 'roof'))
    shapes.push(draw.polygon(onPlan(roof, roof.outline), 'outline', false));
  if (blowing) shapes.push(windArrow(building, blowing, size));
  const caption = t(
    `${id}: net pressure in kN/m², suction negative`,
    `${id}: presión neta en kN/m², succión negativa`,
  );
  return drawing(shapes, caption);
}

function onPlan(surface: Surface, area: readonly Point[]): Point[] {
  return area.map((point) => {
    const [x, y] = pointOn(surface, point);
    return [x, y];
  });
}

function wallBand(wall: Surface, { area }: SurfaceLoad, size: number): Point[] {
  const { u0, u1 } = boundsOf(area);
  const corner = (u: number, out: number): Point => {
    const [x, y] = pointOn(wall, [u, 0]);
    return [x + wall.normal[0] * out * size, y + wall.normal[1] * out * size];
  };
  return [corner(u0, 0.015), corner(u1, 0.015), corner(u1, 0.045), corner(u0, 0.045)];
}

function centreOf(points: readonly Point[]): Point {
  const mean = (axis: number) => points.reduce((sum, point) => sum + point[axis], 0) / points.length;
  return [mean(0), mean(1)];
}

function zoneLabel(outline: Point[], text: Label): Shape {
  const { u0, u1, v0, v1 } = boundsOf(outline);
  return { ...draw.label(centreOf(outline), text), vertical: v1 - v0 > 2 * (u1 - u0) };
}

function wallLabel({ normal: [nx, ny] }: Surface, band: Point[], text: Label): Shape {
  const sideways: Side = nx < 0 ? 'left' : 'right';
  const upOrDown: Side = ny < 0 ? 'below' : 'above';
  return draw.label(centreOf(band.slice(2)), text, nx === 0 ? upOrDown : sideways);
}

/** Off the middle of the windward wall, where its label stands. */
function windArrow(building: Building, [dx, dy]: readonly number[], size: number): Shape {
  const [width, length] = [widthOf(building), building.length];
  const wall: Point = dx === 0 ? [0.2 * width, dy > 0 ? 0 : length] : [dx > 0 ? 0 : width, 0.75 * length];
  const upwind = (distance: number): Point => [
    wall[0] - dx * distance * size,
    wall[1] - dy * distance * size,
  ];
  return draw.arrow(upwind(0.22), upwind(0.07));
}
