import { t } from '@/text';
import { en, es, q } from '@/units';
import { draw, type Drawing, drawing, type Point, type Shape } from '@/views';
import { type Base, contactOf, resultantOf, whyUnbalanced } from '../ground/base';
import { allowedPressure, equivalentPressure } from '../ground/bearing';
import { type Contact, planeAt } from '../ground/contact';
import type { LoadRow } from '../load-rows';

const BANDS = 6;

function cornersOf({ a, b }: Base): Point[] {
  return [
    [-a / 2, -b / 2],
    [a / 2, -b / 2],
    [a / 2, b / 2],
    [-a / 2, b / 2],
  ];
}

/** The part of a convex outline where a linear function is positive. */
function wherePositive(outline: Point[], valueAt: (point: Point) => number): Point[] {
  return outline.flatMap((from, index) => {
    const to = outline[(index + 1) % outline.length];
    const [start, end] = [valueAt(from), valueAt(to)];
    const kept = start > 0 ? [from] : [];
    if (start > 0 === end > 0) return kept;
    const part = start / (start - end);
    return [...kept, [from[0] + part * (to[0] - from[0]), from[1] + part * (to[1] - from[1])]];
  });
}

/** Bands of equal pressure, darker as it rises, and the part that lifts. */
function pressureInPlan(base: Base, contact: Contact): Shape[] {
  const corners = cornersOf(base);
  const plane = ([x, y]: Point) => planeAt(contact, x, y);
  const shapes: Shape[] = [];
  for (let band = 0; band < BANDS; band++) {
    const above = wherePositive(corners, (point) => plane(point) - (contact.peak * band) / BANDS);
    shapes.push(draw.polygon(above, 'positive', 0.1));
  }
  if (contact.share === 1) return shapes;

  const lifted = wherePositive(corners, (point) => -plane(point));
  const middle = (axis: 0 | 1) => lifted.reduce((sum, point) => sum + point[axis], 0) / lifted.length;
  shapes.push(draw.polygon(lifted, 'hidden', false));
  if (contact.share < 0.9) shapes.push(draw.label([middle(0), middle(1)], t('lifts off', 'despega')));
  return shapes;
}

function cornerPressures(base: Base, contact: Contact): Shape[] {
  return cornersOf(base).map(([x, y]) => {
    const pressure = Math.max(planeAt(contact, x, y), 0);
    return draw.label([x, y], Number(pressure.toFixed(1)), y > 0 ? 'above' : 'below');
  });
}

/** The diagram along the more loaded of the two edges that run along X, hung under the plan. */
function edgeDiagram(base: Base, contact: Contact): Shape[] {
  const y = contact.slopeY > 0 ? base.b / 2 : -base.b / 2;
  const size = Math.max(base.a, base.b);
  const top = -base.b / 2 - 0.16 * size;
  const depthAt = (x: number) => (0.25 * size * planeAt(contact, x, y)) / contact.peak;
  const box: Point[] = [
    [-base.a / 2, top],
    [base.a / 2, top],
    [base.a / 2, top - 0.25 * size],
    [-base.a / 2, top - 0.25 * size],
  ];
  const diagram = wherePositive(box, ([x, level]) => depthAt(x) - (top - level));
  const peakX = contact.slopeX < 0 ? -base.a / 2 : base.a / 2;
  return [
    draw.polygon(diagram, 'positive'),
    draw.line(box.slice(0, 2)),
    draw.label([peakX, top - 0.25 * size], q.pressure(contact.peak), 'below'),
  ];
}

function equivalentArea(base: Base, row: LoadRow): Shape[] {
  const { ex, ey } = resultantOf(base, row);
  const [halfA, halfB] = [base.a / 2 - Math.abs(ex), base.b / 2 - Math.abs(ey)];
  return [
    draw.rectangle([ex - halfA, ey - halfB], [ex + halfA, ey + halfB], 'highlight', false),
    draw.marker([ex, ey], 'cross', 'load'),
  ];
}

function unbalancedDrawing(base: Base, row: LoadRow, outline: Shape): Drawing {
  const { V, ex, ey } = resultantOf(base, row);
  const isNear = V > 0 && Math.abs(ex) < 2 * base.a && Math.abs(ey) < 2 * base.b;
  const resultant = isNear ? [draw.marker([ex, ey], 'cross', 'fail')] : [];
  const note = draw.label([0, 0], t('No equilibrium', 'Sin equilibrio'), 'centre', 'fail');
  return drawing([outline, note, ...resultant], whyUnbalanced(base, row));
}

export function pressureDrawing(base: Base, row: LoadRow): Drawing {
  const outline = draw.polygon(cornersOf(base), 'outline', false);
  const contact = contactOf(base, row);
  if (!contact) return unbalancedDrawing(base, row, outline);

  const shapes = [
    ...pressureInPlan(base, contact),
    outline,
    ...equivalentArea(base, row),
    ...cornerPressures(base, contact),
    ...edgeDiagram(base, contact),
  ];
  const [qb, allowed] = [q.pressure(equivalentPressure(base, row)), q.pressure(allowedPressure(base, row))];
  const share = q.percent(Math.round(contact.share * 1000) / 1000);
  return drawing(
    shapes,
    t(
      en`Plan, X to the right, with the pressure along its more loaded edge. ${share} of the base bears. The equivalent area round the resultant takes ${qb}, of ${allowed} allowed.`,
      es`Planta, con X a la derecha, y presión en su borde más cargado. Apoya el ${share} de la base. El área equivalente en torno a la resultante recibe ${qb}, de ${allowed} admisibles.`,
    ),
  );
}
