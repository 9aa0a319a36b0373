import { DOFS, type Direction, type Joint, type Load, type Member, type Model, type Support } from '../model';
import { seededRandom } from '../numeric/random';
import { building } from './building';

export const STEEL = { E: 210e6, G: 81e6, density: 7.85, alpha: 1.2e-5 };
export const SECTION = { A: 5e-3, Iy: 8e-5, Iz: 2e-5, It: 1e-6 };

export const fixed = (joint: string): Support => ({ joint, fixed: [...DOFS] });

/** Joints by name, and members named by their two joints, such as `AB`. Its one load case is `P`. */
export function sketch(
  places: Record<string, number[]>,
  members: Record<string, Partial<Member>>,
  supports: Support[],
  loads: Load[] = [],
): Model {
  return {
    joints: Object.entries(places).map(([id, [x, y, z]]) => ({ id, x, y, z })),
    sections: { S: { ...SECTION } },
    materials: { steel: { ...STEEL } },
    members: Object.entries(members).map(([id, more]) => {
      return { id, from: id[0], to: id[1], section: 'S', material: 'steel', ...more };
    }),
    supports,
    loadCases: [{ id: 'P', loads }],
    combinations: [],
  };
}

/** Two trusses, 4 m in plan each, that rise 0.2 m to a loaded crown, with their vertical stiffness k − q·w. */
export function shallowArch(shareOfLimit: number) {
  const [half, rise] = [4, 0.2];
  const length = Math.hypot(half, rise);
  const [sin, cos] = [rise / length, half / length];
  const k = (2 * STEEL.E * SECTION.A * sin ** 2) / length;
  const q = (2 * STEEL.E * SECTION.A * sin * cos ** 2) / length ** 2;
  const load = (shareOfLimit * k ** 2) / (4 * q);
  const model = sketch(
    { A: [-half, 0, 0], B: [0, 0, rise], C: [half, 0, 0] },
    { AB: { kind: 'truss' }, BC: { kind: 'truss' } },
    [fixed('A'), { joint: 'B', fixed: ['uy'] }, fixed('C')],
    [{ type: 'joint', joint: 'B', fz: -load }],
  );
  return { model, k, q, load };
}

export function endsOf({ joints }: Model, { from, to }: Member): number[][] {
  const placeOf = (id: string) =>
    joints.filter((joint) => joint.id === id).flatMap(({ x, y, z }) => [x, y, z]);
  return [placeOf(from), placeOf(to)];
}

export function lengthOf(model: Model, member: Member): number {
  const [from, to] = endsOf(model, member);
  return Math.hypot(...to.map((value, axis) => value - from[axis]));
}

export const cross = (a: number[], b: number[]) => [
  a[1] * b[2] - a[2] * b[1],
  a[2] * b[0] - a[0] * b[2],
  a[0] * b[1] - a[1] * b[0],
];

/** Local x, y and z of a member that is not vertical, as docs/solver.md defines them. */
export function axesOf(model: Model, member: Member): number[][] {
  const unit = (vector: number[]) => vector.map((value) => value / Math.hypot(...vector));
  const [from, to] = endsOf(model, member);
  const x = unit(to.map((value, axis) => value - from[axis]));
  const level = unit(cross([0, 0, 1], x));
  const up = cross(x, level);
  const roll = ((member.roll ?? 0) * Math.PI) / 180;
  const y = level.map((value, axis) => Math.cos(roll) * value + Math.sin(roll) * up[axis]);
  return [x, y, cross(x, y)];
}

type Between = (low: number, high: number) => number;

/** A crooked frame with rolled members, hinges, shear areas, pinned feet and loads of every kind. */
export function randomFrame(seed: number, bays = 1 + (seed % 3), storeys = bays + 1): Model {
  const random = seededRandom(seed);
  const between: Between = (low, high) => low + (high - low) * random();
  const model = building(bays, bays, storeys);
  model.materials.steel = { ...STEEL };
  model.sections.column = { ...model.sections.column, Avy: 0.012, Avz: 0.009 };
  for (const joint of model.joints)
    for (const axis of ['x', 'y', 'z'] as const) joint[axis] += between(-0.6, 0.6);
  for (const support of model.supports.slice(1)) if (random() < 0.3) support.fixed = ['ux', 'uy', 'uz'];
  for (const member of model.members) {
    member.roll = between(-180, 180);
    if (member.section === 'beam' && random() < 0.3)
      member.releases = random() < 0.5 ? { from: ['ry', 'rz'] } : { to: ['rx', 'ry'] };
  }

  const loads: Load[] = [
    ...model.joints.map((joint) => jointLoad(joint, between)),
    ...model.members.flatMap((member) => memberLoads(member.id, lengthOf(model, member), between)),
    {
      type: 'settlement',
      joint: model.supports[0].joint,
      ux: between(-2e-3, 2e-3),
      ry: between(-1e-3, 1e-3),
    },
  ];
  return { ...model, loadCases: [{ id: 'P', loads }] };
}

function jointLoad({ id }: Joint, between: Between): Load {
  const [fx, fy, mx, my, mz] = Array.from({ length: 5 }, () => between(-20, 20));
  return { type: 'joint', joint: id, fx, fy, fz: between(-300, 0), mx, my, mz };
}

const DIRECTIONS: Direction[] = ['X', 'Y', 'Z', 'x', 'y', 'z'];

function memberLoads(member: string, length: number, between: Between): Load[] {
  const direction = () => DIRECTIONS[Math.floor(between(0, 6))];
  const [w, wEnd] = [between(-10, 10), between(-10, 10)];
  const [start, end] = [between(0, 0.45) * length, between(0.55, 1) * length];
  return [
    { type: 'distributed', member, direction: direction(), w, wEnd, start, end },
    { type: 'point', member, direction: direction(), value: between(-30, 30), at: between(0, length) },
    { type: 'temperature', member, delta: between(-10, 10) },
  ];
}
