import { describe, expect, it } from 'vitest';
import { bucklingModes, memberForces, naturalModes, prepare, solveCases, solveSecondOrder } from '..';
import { seededRandom } from '../numeric/random';
import { dot } from '../numeric/vector';
import { expectAlike } from './alike';
import { axesOf, cross, endsOf, lengthOf, randomFrame } from './frames';

const SEEDS = [1, 2, 3, 4, 5, 6, 7];
const FRACTIONS = [0, 0.23, 0.5, 0.81, 1];

const firstOrder = (structure) => solveCases(structure, structure.model.loadCases)[0];
const secondOrder = (structure) => solveSecondOrder(structure, structure.model.loadCases[0]);

/** Gives the six forces of a member by its name, at a distance along it. */
function forcesIn(model, solve) {
  const structure = prepare(model);
  const solution = solve(structure);
  return (id, x) => [...memberForces(structure.bars[structure.memberIndex.get(id)], solution, [x])];
}

function diagrams(model, forcesAt) {
  return model.members.flatMap((member) =>
    FRACTIONS.flatMap((fraction) => forcesAt(member.id, fraction * lengthOf(model, member))),
  );
}

const three = (load, names) => names.map((name) => load[name] ?? 0);
const TRIPLES = {
  joint: [
    ['fx', 'fy', 'fz'],
    ['mx', 'my', 'mz'],
  ],
  settlement: [
    ['ux', 'uy', 'uz'],
    ['rx', 'ry', 'rz'],
  ],
};
const globalAxis = (direction) => [...'XYZ'].map((name) => Number(name === direction));

/** A force and its moment about the origin. */
const wrench = (place, force, moment = [0, 0, 0]) => [
  ...force,
  ...cross(place, force).map((value, axis) => value + moment[axis]),
];
const total = (wrenches) => wrenches.reduce((sum, each) => sum.map((value, dof) => value + each[dof]));

function wrenchesOf(model, load) {
  if (load.type === 'settlement' || load.type === 'temperature') return [];
  if (load.type === 'joint') {
    const { x, y, z } = model.joints.find(({ id }) => id === load.joint);
    return [wrench([x, y, z], ...TRIPLES.joint.map((names) => three(load, names)))];
  }
  const member = model.members.find(({ id }) => id === load.member);
  const axes = axesOf(model, member);
  const direction = axes['xyz'.indexOf(load.direction)] ?? globalAxis(load.direction);
  const pointAt = (x, force) =>
    wrench(
      endsOf(model, member)[0].map((value, axis) => value + x * axes[0][axis]),
      direction.map((value) => value * force),
    );
  if (load.type === 'point') return [pointAt(load.at, load.value)];
  // A trapezium is two triangles, each acting a third of the way from its base.
  const span = load.end - load.start;
  return [
    pointAt(load.start + span / 3, (load.w * span) / 2),
    pointAt(load.end - span / 3, (load.wEnd * span) / 2),
  ];
}

/** Rodrigues' formula, about a random axis. */
function randomRotation(seed) {
  const random = seededRandom(seed);
  const skew = [random() - 0.5, random() - 0.5, random() - 0.5];
  const axis = skew.map((value) => value / Math.hypot(...skew));
  const angle = 0.5 + 5 * random();
  const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
  return (v) =>
    cross(axis, v).map((across, i) => cos * v[i] + sin * across + (1 - cos) * dot(axis, v) * axis[i]);
}

function rotatedLoads(load, turn) {
  if (load.type in TRIPLES) {
    const turned = TRIPLES[load.type].flatMap((names) =>
      turn(three(load, names)).map((value, i) => [names[i], value]),
    );
    return [{ ...load, ...Object.fromEntries(turned) }];
  }
  if (!['X', 'Y', 'Z'].includes(load.direction)) return [load];
  return turn(globalAxis(load.direction)).map((share, axis) => {
    const sizes =
      load.type === 'point' ? { value: share * load.value } : { w: share * load.w, wEnd: share * load.wEnd };
    return { ...load, ...sizes, direction: 'XYZ'[axis] };
  });
}

function rotated(model, turn) {
  const joints = model.joints.map((joint) => {
    const [x, y, z] = turn([joint.x, joint.y, joint.z]);
    return { id: joint.id, x, y, z };
  });
  const members = model.members.map((member) => {
    const wanted = turn(axesOf(model, member)[1]);
    const [, y, z] = axesOf({ joints }, { ...member, roll: 0 });
    return { ...member, roll: (Math.atan2(dot(wanted, z), dot(wanted, y)) * 180) / Math.PI };
  });
  const loads = model.loadCases[0].loads.flatMap((load) => rotatedLoads(load, turn));
  return { ...model, joints, members, loadCases: [{ id: 'P', loads }] };
}

function renumbered(model, seed) {
  const random = seededRandom(seed);
  const shuffled = (items) =>
    items
      .map((item) => ({ item, key: random() }))
      .sort((a, b) => a.key - b.key)
      .map(({ item }) => item);
  const [joints, members, supports] = [model.joints, model.members, model.supports].map(shuffled);
  return { ...model, joints, members, supports };
}

/** Every member is cut here, which lies under each of its distributed loads. */
const CUT = 0.47;

function splitLoads(load, cut) {
  const far = { ...load, member: `${load.member}'` };
  if (load.type === 'temperature') return [load, far];
  if (load.type === 'point') return [load.at < cut ? load : { ...far, at: load.at - cut }];
  const w = load.w + ((load.wEnd - load.w) * (cut - load.start)) / (load.end - load.start);
  return [
    { ...load, end: cut, wEnd: w },
    { ...far, start: 0, end: load.end - cut, w },
  ];
}

function split(model) {
  const cuts = new Map(model.members.map((member) => [member.id, CUT * lengthOf(model, member)]));
  const middles = model.members.map((member) => {
    const [from, to] = endsOf(model, member);
    const [x, y, z] = from.map((value, axis) => value + CUT * (to[axis] - value));
    return { id: member.id, x, y, z };
  });
  const members = model.members.flatMap((member) => [
    { ...member, to: member.id, releases: { from: member.releases?.from } },
    { ...member, id: `${member.id}'`, from: member.id, releases: { to: member.releases?.to } },
  ]);
  const loads = model.loadCases[0].loads.flatMap((load) =>
    load.member ? splitLoads(load, cuts.get(load.member)) : [load],
  );
  const halves = {
    ...model,
    joints: [...model.joints, ...middles],
    members,
    loadCases: [{ id: 'P', loads }],
  };
  const rejoin = (forcesAt) => (id, x) =>
    x < cuts.get(id) ? forcesAt(id, x) : forcesAt(`${id}'`, x - cuts.get(id));
  return { halves, rejoin };
}

describe.each(SEEDS)('random frame %i', (seed) => {
  const model = randomFrame(seed);

  it('has reactions that balance the forces and moments of its loads', () => {
    const { reactions } = firstOrder(prepare(model));
    const held = model.joints.map(({ x, y, z }, joint) => {
      const six = [...reactions.subarray(6 * joint, 6 * joint + 6)].map((value) => -value);
      return wrench([x, y, z], six.slice(0, 3), six.slice(3));
    });
    expectAlike(
      total(held),
      total(model.loadCases[0].loads.flatMap((load) => wrenchesOf(model, load))),
      1e-9,
    );
  });

  // Second order stops when the axial forces move by under 1e-7, and its shapes are polynomials.
  describe.each([
    ['first', firstOrder, 1e-9, 1e-9],
    ['second', secondOrder, 1e-6, 1e-4],
  ])('in %s order', (_, solve, share, shareIfSplit) => {
    const original = () => diagrams(model, forcesIn(model, solve));

    it('has the same forces when rotated', () => {
      expectAlike(diagrams(model, forcesIn(rotated(model, randomRotation(seed)), solve)), original(), share);
    });

    it('has the same forces when renumbered', () => {
      expectAlike(diagrams(model, forcesIn(renumbered(model, seed), solve)), original(), share);
    });

    it('has the same forces when its members are split', () => {
      const { halves, rejoin } = split(model);
      expectAlike(diagrams(model, rejoin(forcesIn(halves, solve))), original(), shareIfSplit);
    });
  });
});

describe.each([1, 2, 3])('the modes of random frame %i', (seed) => {
  const model = randomFrame(seed);
  const factors = (structure) =>
    bucklingModes(structure, firstOrder(structure), { count: 3 }).map(({ factor }) => factor);
  const frequencies = (structure) => naturalModes(structure).modes.map(({ frequency }) => frequency);

  it.each([
    ['critical factors', factors, 3],
    ['frequencies', frequencies, 6],
  ])('keep their %s when it is rotated, renumbered or split', (_, valuesOf, count) => {
    const original = valuesOf(prepare(model));
    expect(original).toHaveLength(count);
    expectAlike(valuesOf(prepare(rotated(model, randomRotation(seed)))), original, 1e-7);
    expectAlike(valuesOf(prepare(renumbered(model, seed))), original, 1e-7);
    expectAlike(valuesOf(prepare(split(model).halves)), original, 1e-3);
  });
});
