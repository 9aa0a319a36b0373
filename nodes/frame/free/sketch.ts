// Drawing a free frame: each stroke becomes an edit of its tables, which stay as the user wrote them.
import type { Sketch, SketchRequest, Stroke } from '@/engine';
import { cellsOf, isBlank, textOfCells } from '@/text/cells';
import type { Point } from '@/views';
import { columnNamed, type TableColumns } from '@nodes/shared/typed-table';
import { BAR_COLUMNS, JOINT_COLUMNS, readBars, readJoints, type TypedBar, type TypedJoint } from './tables';

interface Tables {
  joints: string;
  bars: string;
}

/** A table being edited. Rows are addressed by their line, from 1. */
class Sheet<Key extends string> {
  private readonly rows: (string[] | undefined)[];
  private readonly header: string[];

  constructor(
    text: string,
    private readonly columns: TableColumns<Key>,
  ) {
    const rows = cellsOf(text);
    this.header = rows.find((cells) => !isBlank(cells)) ?? rows[0];
    if (isBlank(this.header)) this.header.length = 0;
    this.rows = rows;
  }

  set(line: number, key: Key, value: string): void {
    const cells = this.rows[line - 1] ?? [];
    let index = this.header.findIndex((title) => columnNamed(title, this.columns) === key);
    if (index < 0) index = this.header.push(this.columns[key].name.en) - 1;
    while (cells.length < this.header.length) cells.push('');
    // A column may have a unit of its own.
    const { unit } = this.columns[key];
    cells[index] = unit && /[([]/.test(this.header[index]) ? `${value} ${unit}` : value;
  }

  add(values: Partial<Record<Key, string>>): void {
    const line = this.rows.push([]);
    for (const [key, value] of Object.entries<string | undefined>(values))
      if (value) this.set(line, key as Key, value);
  }

  remove(line: number): void {
    this.rows[line - 1] = undefined;
  }

  text(): string {
    return textOfCells(
      this.rows.filter((cells): cells is string[] => cells !== undefined && !isBlank(cells)),
    );
  }
}

const placeOf = ({ position: [x, , z] }: TypedJoint): Point => [x, z];
const apart = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);

/** Three decimals could be read as thousands. */
function figureOf(metres: number): string {
  return String(Number(metres.toFixed(4))).replace(/\.\d{3}$/, '$&0');
}

function freeName(prefix: string, taken: readonly { id: string }[], skip = 0): string {
  const numbers = taken.map(({ id }) => (id.startsWith(prefix) ? Number(id.slice(prefix.length)) || 0 : 0));
  return `${prefix}${Math.max(0, ...numbers) + 1 + skip}`;
}

const NEXT_SUPPORT = { free: 'pinned', pinned: 'fixed', fixed: 'roller', roller: '' };
const NEXT_HINGES = { none: 'both', both: 'start', start: 'end', end: 'tie', tie: '' };

class Editor {
  private readonly jointSheet;
  private readonly barSheet;
  private readonly joints: TypedJoint[];
  private readonly bars: TypedBar[];
  private added = 0;

  constructor(
    tables: Tables,
    private readonly depth: number,
  ) {
    this.jointSheet = new Sheet(tables.joints, JOINT_COLUMNS);
    this.barSheet = new Sheet(tables.bars, BAR_COLUMNS);
    this.joints = readJoints(tables.joints);
    this.bars = readBars(tables.bars, this.joints);
  }

  apply(stroke: Stroke): Tables {
    if (stroke.kind === 'line') this.draw(stroke.from, stroke.to);
    const joint = 'point' in stroke ? this.joints.find(({ id }) => id === stroke.point) : undefined;
    const bar = 'line' in stroke ? this.bars.find(({ id }) => id === stroke.line) : undefined;
    if (stroke.kind === 'erase')
      this.erase(
        this.bars.filter((each) => each === bar || each.from === joint || each.to === joint),
        joint,
      );
    if (stroke.kind === 'cycle' && joint)
      this.jointSheet.set(joint.row.line, 'support', NEXT_SUPPORT[joint.support ?? 'free']);
    if (stroke.kind === 'cycle' && bar) this.barSheet.set(bar.row.line, 'hinges', NEXT_HINGES[bar.hinges]);
    return { joints: this.jointSheet.text(), bars: this.barSheet.text() };
  }

  private jointAt(point: Point): string {
    const standing = this.joints.find(
      (joint) => joint.position[1] === this.depth && apart(placeOf(joint), point) < 1e-4,
    );
    if (standing) return standing.id;
    const id = freeName('N', this.joints, this.added++);
    const [x, z] = point.map(figureOf);
    this.jointSheet.add({ id, x, y: this.depth === 0 ? undefined : figureOf(this.depth), z });
    return id;
  }

  private draw(start: Point, end: Point): void {
    if (apart(start, end) < 1e-3) return;
    const [from, to] = [start, end].map((point) => this.jointAt(point));
    const isDrawn = this.bars.some((bar) => [bar.from.id, bar.to.id].every((id) => id === from || id === to));
    if (!isDrawn) this.barSheet.add({ id: freeName('B', this.bars), from, to });
  }

  /** Joints that are left with no bar go too. */
  private erase(bars: readonly TypedBar[], joint: TypedJoint | undefined): void {
    const kept = this.bars.filter((bar) => !bars.includes(bar));
    const ends = [...bars.flatMap(({ from, to }) => [from, to]), ...(joint ? [joint] : [])];
    for (const { row } of bars) this.barSheet.remove(row.line);
    for (const end of ends) {
      if (!kept.some(({ from, to }) => from === end || to === end)) this.jointSheet.remove(end.row.line);
    }
  }
}

export function sketchFrame(given: Tables, { depth, stroke }: SketchRequest): Sketch {
  const tables = stroke ? new Editor(given, depth).apply(stroke) : given;
  const joints = readJoints(tables.joints);
  const isHere = ({ position }: TypedJoint) => position[1] === depth;
  const lines = readBars(tables.bars, joints).map(({ id, from, to, hinges }) => ({
    id,
    from: placeOf(from),
    to: placeOf(to),
    hinged: [hinges === 'start' || hinges === 'both', hinges === 'end' || hinges === 'both'] as const,
    dashed: hinges === 'tie',
    behind: !isHere(from) || !isHere(to),
  }));
  const points = joints
    .filter(isHere)
    .map((joint) => ({ id: joint.id, at: placeOf(joint), symbol: joint.support }));
  return { points, lines, inputs: { ...tables } };
}
