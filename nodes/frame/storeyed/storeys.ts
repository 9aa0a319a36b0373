import { joinLabels, type Label, t } from '@/text';
import { type Building, type Surface, widthOf } from '@nodes/site/building';
import { rectangle } from '@nodes/site/surfaces';
import type { Section } from '@nodes/steel/section';
import { FIXED, type FrameBuilder, PINNED } from '../build/builder';
import {
  BASES,
  BEAMS,
  COLUMNS,
  CROSS_BEAMS,
  type GroupName,
  INNER_BASES,
  INNER_COLUMNS,
} from '../build/groups';
import { FAR } from '../build/place';
import type { FrameBar } from '../frame';
import { ALONG_X, ALONG_Y } from '../geometry';
import { sagGauge } from '../build/beams';

export interface StoreyDesign {
  column: Section;
  innerColumn?: Section;
  beam: Section;
  crossBeam: Section;
  base: 'fixed' | 'pinned';
  /** How far the outer columns stand back from the side walls. */
  cantilever: number;
}

/** Lines across X are lettered, those across Y numbered, and levels counted from the ground. */
export class Grid {
  /** With cantilevers, the first and the last are their tips. */
  readonly xs: number[];
  readonly ys: number[];
  readonly zs: number[];
  readonly columnLines: number[];

  constructor(
    readonly building: Building,
    cantilever: number,
  ) {
    const { spans, bays, length, levels = [building.eavesHeight] } = building;
    const width = widthOf(building);
    const columns = Array.from(
      { length: spans + 1 },
      (_, line) => cantilever + ((width - 2 * cantilever) * line) / spans,
    );
    this.xs = cantilever > 0 ? [0, ...columns, width] : columns;
    this.ys = Array.from({ length: bays + 1 }, (_, row) => (length * row) / bays);
    this.zs = [0, ...levels];
    this.columnLines = columns.map((_, line) => line + (cantilever > 0 ? 1 : 0));
  }

  name(line: number, row: number): string {
    const letter = String.fromCharCode(65 + (line % 26)).repeat(Math.floor(line / 26) + 1);
    return `${letter}${row + 1}`;
  }

  joint(builder: FrameBuilder, line: number, row: number, level: number): string {
    return builder.joint(`${this.name(line, row)}-${level}`, [this.xs[line], this.ys[row], this.zs[level]]);
  }

  floor(level: number): Surface[] {
    return this.building.surfaces.filter(
      ({ kind, origin }) => kind !== 'wall' && Math.abs(origin[2] - this.zs[level]) < 1e-6,
    );
  }

  /** The walls whose normal runs along an axis, at its start or its end. */
  walls(axis: 0 | 1, place: number): Surface[] {
    const last = (axis === 0 ? this.xs : this.ys).length - 1;
    const facing = place === 0 ? -1 : Number(place === last);
    return this.building.surfaces.filter(
      ({ kind, normal }) => kind === 'wall' && normal[axis] * facing > 0.5,
    );
  }
}

/** From half way to the one before, to half way to the next. */
function around(values: readonly number[], index: number): [number, number] {
  return [
    ((values[index - 1] ?? -FAR) + values[index]) / 2,
    (values[index] + (values[index + 1] ?? FAR)) / 2,
  ];
}

function between(values: readonly number[], index: number): [number, number] {
  return [index === 0 ? -FAR : values[index], index === values.length - 2 ? FAR : values[index + 1]];
}

const windowOf = ([u0, u1]: number[], [v0, v1]: number[]) => rectangle(u0, v0, u1, v1);
const atLevel = (label: Label, level: number) => joinLabels([label, t(`level ${level}`, `nivel ${level}`)]);

/** A floor's edge takes its façade from half way down to half way up. */
function carryWalls(
  builder: FrameBuilder,
  bar: FrameBar,
  walls: Surface[],
  stretch: number[],
  heights: number[],
): void {
  for (const wall of walls) builder.carry(bar, wall, windowOf(stretch, heights), { path: 'slab' });
}

export function addColumnLine(
  builder: FrameBuilder,
  grid: Grid,
  design: StoreyDesign,
  line: number,
  row: number,
): void {
  const { columnLines, ys, zs } = grid;
  const [isFirst, isLast] = [line === columnLines[0], line === columnLines.at(-1)];
  const isAtGable = row === 0 || row === ys.length - 1;
  const own = isFirst || isLast || isAtGable ? undefined : design.innerColumn;
  const [section, group] = [own ?? design.column, own ? INNER_COLUMNS : COLUMNS];
  const name = grid.name(line, row);
  const label = t(`column ${name}`, `pilar ${name}`);
  const joints = zs.map((_, level) => grid.joint(builder, line, row, level));
  const bars = joints.slice(1).map((to, below) =>
    builder.bar(group, {
      id: `column-${name}-${below + 1}`,
      label: atLevel(label, below + 1),
      section,
      joints: [joints[below], to],
      LcrY: 'frame',
      LcrZ: 'frame',
    }),
  );
  builder.base(
    own ? INNER_BASES : BASES,
    { joint: joints[0], label, column: section },
    design.base === 'fixed' ? FIXED : PINNED,
  );

  // The foot of each façade bears on the ground floor's columns, so that no load is lost.
  const foot = around(zs, 0);
  const xsOfColumns = columnLines.map((each) => grid.xs[each]);
  carryWalls(builder, bars[0], grid.walls(1, row), around(xsOfColumns, columnLines.indexOf(line)), foot);
  if (isFirst || isLast)
    carryWalls(builder, bars[0], grid.walls(0, isFirst ? 0 : grid.xs.length - 1), around(ys, row), foot);

  if (!isAtGable || !(isFirst || isLast)) return;
  for (const direction of [ALONG_X, ALONG_Y]) {
    const drift = { kind: 'drift', direction, members: [] as string[] } as const;
    builder.gauge(group, {
      ...drift,
      place: label,
      from: joints[0],
      to: joints[bars.length],
      reference: zs[bars.length],
    });
    if (bars.length === 1) continue;
    bars.forEach(({ label: place, length }, below) =>
      builder.gauge(group, {
        ...drift,
        place,
        from: joints[below],
        to: joints[below + 1],
        reference: length,
        storey: true,
      }),
    );
  }
}

interface BeamPlan {
  group: GroupName;
  section: Section;
  ends: [line: number, row: number][];
  level: number;
}

function addBeam(builder: FrameBuilder, grid: Grid, { group, section, ends, level }: BeamPlan): FrameBar {
  const name = ends.map(([line, row]) => grid.name(line, row)).join('-');
  const joints = ends.map(([line, row]) => grid.joint(builder, line, row, level));
  const label = atLevel(t(`beam ${name}`, `viga ${name}`), level);
  const bar = builder.bar(group, {
    id: `beam-${name}-${level}`,
    label,
    section,
    joints,
    top: 'continuous',
    // The slab stops it from buckling or vibrating sideways.
    braced: ['z'],
    loadLevel: 'top',
  });
  const [atStart, atEnd] = ends.map(([line]) => grid.columnLines.includes(line));
  const tip = atStart ? 'end' : 'start';
  builder.gauge(group, sagGauge(bar, joints, atStart === atEnd ? undefined : tip));
  return bar;
}

/** The width of floor that an edge beam takes along the slab's span, with whatever stands on it. */
export const EDGE_STRIP = 0.25;

function carryFloor(
  builder: FrameBuilder,
  bar: FrameBar,
  floors: Surface[],
  alongY: number[],
  alongX: number[],
): void {
  for (const floor of floors) builder.carry(bar, floor, windowOf(alongY, alongX), { path: 'slab' });
}

/** The slab spans along Y, onto the beams along X. */
export function addFloor(builder: FrameBuilder, grid: Grid, design: StoreyDesign, level: number): void {
  const { xs, ys, zs } = grid;
  const heights = around(zs, level);
  ys.forEach((_, row) => {
    for (let line = 0; line < xs.length - 1; line++) {
      const bar = addBeam(builder, grid, {
        group: BEAMS,
        section: design.beam,
        ends: [
          [line, row],
          [line + 1, row],
        ],
        level,
      });
      const [left, right] = between(xs, line);
      const inner = [Math.max(left, EDGE_STRIP), Math.min(right, xs[xs.length - 1] - EDGE_STRIP)];
      carryFloor(builder, bar, grid.floor(level), around(ys, row), inner);
      carryWalls(builder, bar, grid.walls(1, row), between(xs, line), heights);
    }
  });
  xs.forEach((_, line) => {
    for (let row = 0; row < ys.length - 1; row++) {
      const bar = addBeam(builder, grid, {
        group: CROSS_BEAMS,
        section: design.crossBeam,
        ends: [
          [line, row],
          [line, row + 1],
        ],
        level,
      });
      if (line === 0) carryFloor(builder, bar, grid.floor(level), between(ys, row), [-FAR, EDGE_STRIP]);
      if (line === xs.length - 1)
        carryFloor(builder, bar, grid.floor(level), between(ys, row), [xs[line] - EDGE_STRIP, FAR]);
      carryWalls(builder, bar, grid.walls(0, line), between(ys, row), heights);
    }
  });
}
