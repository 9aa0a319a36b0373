import type { ViewOffer } from '@/engine';
import { t } from '@/text';
import { both, q } from '@/units';
import { draw, type Drawing, drawing, type Point, type Shape } from '@/views';
import { type Building, type Surface, type Vector, widthOf } from './building';
import { pointOn } from './surfaces';

/** An oblique view: the front is true to scale, and the length recedes up and to the right. */
const RECEDING: Point = [0.5, 0.27];
const TOWARDS_EYE: Vector = [RECEDING[0], -1, RECEDING[1]];

const project = ([x, y, z]: Vector): Point => [x + RECEDING[0] * y, z + RECEDING[1] * y];

function isSeen({ normal, kind }: Surface): boolean {
  return kind !== 'floor' && normal.reduce((sum, part, axis) => sum + part * TOWARDS_EYE[axis], 0) > 0;
}

/** The lines of the frames, on the surfaces that run the whole length. */
function frameLines(surface: Surface, { bays, length, roof }: Building): Shape[] {
  if (surface.uAxis[1] === 0 || (roof === 'hipped' && surface.kind === 'roof')) return [];
  const top = Math.max(...surface.outline.map(([, v]) => v));
  return Array.from({ length: bays - 1 }, (_, bay) => {
    const u = (length * (bay + 1)) / bays;
    return draw.line([project(pointOn(surface, [u, 0])), project(pointOn(surface, [u, top]))], 'thin');
  });
}

function posts({ canopy, span, spans, length, bays, eavesHeight, ridgeHeight, roof }: Building): Shape[] {
  if (!canopy) return [];
  return Array.from({ length: (spans + 1) * (bays + 1) }, (_, index) => {
    const [x, y] = [span * (index % (spans + 1)), (length * Math.floor(index / (spans + 1))) / bays];
    return draw.line(
      [project([x, y, 0]), project([x, y, roof === 'monopitch' && x > 0 ? ridgeHeight : eavesHeight])],
      'member',
    );
  });
}

function buildingDrawing(building: Building): Drawing {
  const { span, spans, length, eavesHeight, levels = [] } = building;
  const width = widthOf(building);
  const faces = building.surfaces.filter(isSeen).flatMap((surface) => [
    draw.polygon(
      surface.outline.map((point) => project(pointOn(surface, point))),
      surface.kind === 'roof' ? 'steel' : 'concrete',
    ),
    ...frameLines(surface, building),
  ]);
  const floors = levels.map((z) => draw.line([[0, z], [width, z], project([width, length, z])], 'thin'));
  const innerColumns = Array.from(
    { length: levels.length > 0 ? spans - 1 : 0 },
    (_, line) => span * (line + 1),
  );
  return drawing([
    ...posts(building),
    ...faces,
    ...floors,
    ...innerColumns.map((x) =>
      draw.line(
        [
          [x, 0],
          [x, eavesHeight],
        ],
        'thin',
      ),
    ),
    draw.dimension([0, 0], [width, 0], -1),
    draw.dimension([0, 0], [0, eavesHeight], 1),
    { ...draw.dimension([width, 0], project([width, length, 0]), -1), text: both`${q.length(length)}` },
  ]);
}

export function buildingView(building: Building): ViewOffer {
  return {
    id: 'building',
    title: t('Building', 'Edificio'),
    kind: 'picture',
    thumbnail: true,
    build: () => buildingDrawing(building),
  };
}
