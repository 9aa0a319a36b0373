import { memberDisplacements, MODE_STATIONS, type ModeShape } from '@/solver';
import { joinLabels, type Label, t } from '@/text';
import { combinationText, en, es, q } from '@/units';
import { draw, type Drawing, drawing, type Shape } from '@/views';
import type { Vector } from '@nodes/site/building';
import type { Frame } from '../frame';
import { along, layoutOf, lengthOf, type MemberLine } from '../geometry';
import type { Response, Results } from '../results/results';
import { stateValues, superpose } from '../results/superpose';
import { type Sheet, sheetOf, sideAway, skeleton } from './skeleton';

/** A point of a member, and how it moves. */
interface Moved {
  at: Vector;
  by: Vector;
}

const POINTS = 17;

function movedPoints(line: MemberLine, values: Float64Array): Moved[] {
  const count = values.length / 3;
  return Array.from({ length: count }, (_, point) => ({
    at: along(line.start, line.x, (line.length * point) / (count - 1)),
    by: [values[3 * point], values[3 * point + 1], values[3 * point + 2]],
  }));
}

function furthest(points: readonly Moved[], size: (by: Vector) => number): Moved {
  return points.reduce((most, point) => (size(point.by) > size(most.by) ? point : most));
}

function movedShapes(
  frame: Frame,
  sheet: Sheet,
  members: readonly Moved[][],
  scale: number,
  swings = false,
): Shape[] {
  const moved = members.map((points) => ({
    ...draw.line(
      points.map(({ at, by }) => sheet.project(along(at, by, scale))),
      'deformed',
    ),
    ...(swings && { rest: points.map(({ at }) => sheet.project(at)) }),
  }));
  return [...skeleton(frame, sheet, 'thin'), ...moved];
}

function scaleFor(frame: Frame, sheet: Sheet, members: readonly Moved[][]): number {
  const largest = lengthOf(furthest(members.flat(), lengthOf).by);
  return largest > 1e-12 ? ((frame.plane ? 0.06 : 0.03) * sheet.size) / largest : 1;
}

export function deformedDrawing(results: Results, response: Response): Drawing {
  const { frame, states } = results;
  const sheet = sheetOf(frame);
  const members = layoutOf(frame).lines.map((line) => {
    const stations = Array.from({ length: POINTS }, (_, point) => (line.length * point) / (POINTS - 1));
    const valuesOf = stateValues(states, (state) =>
      memberDisplacements(results.members[line.index], state, stations),
    );
    return movedPoints(line, superpose([response], 3 * POINTS, valuesOf));
  });
  const scale = Number(scaleFor(frame, sheet, members).toPrecision(2));

  const measures = [(by: Vector) => Math.abs(by[2]), (by: Vector) => Math.hypot(by[0], by[1])];
  const labels = measures.flatMap((size, index) => {
    const { at, by } = furthest(members.flat(), size);
    const tip = sheet.project(along(at, by, scale));
    const pointing = sheet.project(along(at, index === 0 ? [0, 0, by[2]] : [by[0], by[1], 0]));
    return size(by) < 5e-5
      ? []
      : [
          draw.label(
            tip,
            q.mm(Math.round(size(by) * 1e4) / 1e4),
            sideAway(sheet.project(at), pointing),
            'deformed',
          ),
        ];
  });
  const magnified = t(en`magnified ${scale} times`, es`ampliada ${scale} veces`);
  return drawing(
    [...movedShapes(frame, sheet, members, scale), ...labels],
    joinLabels([combinationText(response.name), magnified], ' · '),
  );
}

export function modeDrawing(frame: Frame, shape: ModeShape | undefined, caption: Label): Drawing {
  const sheet = sheetOf(frame);
  if (!shape)
    return drawing(
      skeleton(frame, sheet),
      t('The frame has no such mode.', 'La estructura no tiene ese modo.'),
    );
  const size = 3 * MODE_STATIONS;
  const members = layoutOf(frame).lines.map((line) =>
    movedPoints(line, shape.members.subarray(size * line.index, size * (line.index + 1))),
  );
  return drawing(movedShapes(frame, sheet, members, scaleFor(frame, sheet, members), true), caption);
}
