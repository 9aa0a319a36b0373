import { afterEach, describe, expect, it, vi } from 'vitest';
import { prepare, solveCases } from '..';
import { randomVector, seededRandom } from '../numeric/random';
import { Cholesky } from '../sparse/cholesky';
import { chooseKernel } from '../sparse/choose-kernel';
import { graphOf } from '../sparse/graph';
import { PlainKernel } from '../sparse/kernel';
import { analysePattern } from '../sparse/pattern';
import { SimdKernel } from '../sparse/simd-kernel';
import { expectAlike } from './alike';
import { axesOf, lengthOf, randomFrame } from './frames';

afterEach(() => vi.unstubAllGlobals());

const zeros = (size) => Array.from({ length: size }, () => new Float64Array(size));
const range = (from, to) => Array.from({ length: to - from }, (_, index) => from + index);

/** Gaussian elimination, which shares nothing with the solver. */
function denseSolve(matrix, loads) {
  const size = loads.length;
  const rows = matrix.map((row, index) => Float64Array.from([...row, loads[index]]));
  rows.forEach((pivotRow, pivot) => {
    for (const row of rows.slice(pivot + 1)) {
      const factor = row[pivot] / pivotRow[pivot];
      if (factor !== 0)
        for (let column = pivot; column <= size; column++) row[column] -= factor * pivotRow[column];
    }
  });
  const unknowns = new Float64Array(size);
  for (let row = size - 1; row >= 0; row--) {
    let rest = rows[row][size];
    for (let column = row + 1; column < size; column++) rest -= rows[row][column] * unknowns[column];
    unknowns[row] = rest / rows[row][row];
  }
  return unknowns;
}

/** Blocks of `sizes` equations, coupled at random by terms v·vᵀ, on a unit diagonal. */
function randomSystem(seed, blocks, couplings, sizes) {
  const random = seededRandom(seed);
  const below = (count) => Math.floor(random() * count);
  const blockStart = [0];
  for (let block = 0; block < blocks; block++)
    blockStart.push(blockStart[block] + sizes[below(sizes.length)]);
  const size = blockStart[blocks];
  const edges = range(0, couplings).map(() => [below(blocks), below(blocks)]);
  const terms = edges.map((ends) => {
    const equations = ends.flatMap((block) => range(blockStart[block], blockStart[block + 1]));
    const vector = [...randomVector(equations.length, random)];
    return { equations, matrix: vector.flatMap((a) => vector.map((b) => 10 * a * b)) };
  });
  terms.push(...range(0, size).map((equation) => ({ equations: [equation], matrix: [1] })));
  const pattern = analysePattern(graphOf(blocks, edges.flat()), blockStart);
  return { pattern, terms, loads: randomVector(size, random) };
}

function assembled({ pattern, terms }, Kernel) {
  const factor = new Cholesky(pattern, new Kernel(pattern));
  for (const { equations, matrix } of terms) factor.add(equations, matrix);
  return factor;
}

function denseOf({ pattern, terms }) {
  const dense = zeros(pattern.size);
  for (const { equations, matrix } of terms) {
    equations.forEach((row, i) =>
      equations.forEach((column, j) => (dense[row][column] += matrix[i * equations.length + j])),
    );
  }
  return dense;
}

const ANY = [1, 2, 3, 4, 5, 6];
const SYSTEMS = [
  ['one equation', 1, 0, [1]],
  ['a few blocks', 7, 9, ANY],
  ['unconnected parts', 60, 25, ANY],
  ['blocks of every size', 120, 400, ANY],
  ['blocks of six, in panels of full width', 70, 500, [6]],
  ['even blocks', 90, 250, [2, 4, 6]],
  ['enough blocks to dissect', 450, 700, [1, 2]],
];

describe.each(SYSTEMS)('a random matrix of %s', (_, blocks, couplings, sizes) => {
  it.each([1, 2, 3])('is solved by both kernels as by dense elimination, seed %i', (seed) => {
    const system = randomSystem(seed, blocks, couplings, sizes);
    const expected = denseSolve(denseOf(system), system.loads);
    const [simd, plain] = [SimdKernel, PlainKernel].map((Kernel) => {
      const factor = assembled(system, Kernel);
      expect(factor.factorise()).toBe(true);
      const unknowns = system.loads.slice();
      factor.solve(unknowns);
      expectAlike(unknowns, expected, 1e-12);
      return factor.kernel.values;
    });
    expectAlike(simd, plain, 0);
  });

  it.each([-1e6, NaN])('is not positive definite with %d on its diagonal', (value) => {
    const system = randomSystem(4, blocks, couplings, sizes);
    for (const Kernel of [SimdKernel, PlainKernel]) {
      for (const equation of [0, system.pattern.size >> 1, system.pattern.size - 1]) {
        const factor = assembled(system, Kernel);
        factor.add([equation], [value]);
        expect(factor.factorise()).toBe(false);
      }
    }
  });
});

/** The textbook 12 × 12 stiffness of a prismatic Euler–Bernoulli member, in its own axes. */
function memberStiffness({ A, Iy, Iz, It }, { E, G }, L) {
  const k = zeros(12);
  const place = (dofs, factor, block) =>
    dofs.forEach((row, i) => dofs.forEach((column, j) => (k[row][column] = factor * block[i][j])));
  const spring = [
    [1, -1],
    [-1, 1],
  ];
  const bending = (l) => [
    [12, 6 * l, -12, 6 * l],
    [6 * l, 4 * l * l, -6 * l, 2 * l * l],
    [-12, -6 * l, 12, -6 * l],
    [6 * l, 2 * l * l, -6 * l, 4 * l * l],
  ];
  place([0, 6], (E * A) / L, spring);
  place([3, 9], (G * It) / L, spring);
  place([1, 5, 7, 11], (E * Iz) / L ** 3, bending(L));
  place([2, 4, 8, 10], (E * Iy) / L ** 3, bending(-L));
  return k;
}

function frameStiffness(model) {
  const stiffness = zeros(6 * model.joints.length);
  const firstOf = (name) => 6 * model.joints.findIndex(({ id }) => id === name);
  for (const member of model.members) {
    const local = memberStiffness(
      model.sections[member.section],
      model.materials.steel,
      lengthOf(model, member),
    );
    const axes = axesOf(model, member);
    const triples = [member.from, member.to].flatMap((joint) => [firstOf(joint), firstOf(joint) + 3]);
    const spread = (dof) => axes[dof % 3].map((share, axis) => [triples[Math.floor(dof / 3)] + axis, share]);
    local.forEach((values, i) =>
      values.forEach((value, j) => {
        for (const [row, a] of spread(i))
          for (const [column, b] of spread(j)) stiffness[row][column] += a * value * b;
      }),
    );
  }
  return stiffness;
}

describe('a random rigid frame', () => {
  it.each([1, 2, 3])('moves on the SIMD path as its dense textbook matrix says, seed %i', (seed) => {
    const model = randomFrame(seed, 3, 4);
    const { Avy, Avz, ...column } = model.sections.column;
    model.sections.column = column;
    for (const member of model.members) delete member.releases;
    const loads = model.loadCases[0].loads.filter(({ type }) => type === 'joint');
    const forces = loads.flatMap(({ fx, fy, fz, mx, my, mz }) => [fx, fy, fz, mx, my, mz]);
    // The supported joints come first, and each fixes its first three or six freedoms.
    const free = range(0, forces.length).filter(
      (dof) => dof % 6 >= (model.supports[Math.floor(dof / 6)]?.fixed.length ?? 0),
    );
    const onFree = (values) => free.map((dof) => values[dof]);
    const expected = denseSolve(onFree(frameStiffness(model)).map(onFree), onFree(forces));

    const structure = prepare(model);
    expect(structure.factor.kernel).toBeInstanceOf(SimdKernel);
    expectAlike(onFree(solveCases(structure, [{ id: 'P', loads }])[0].displacements), expected, 1e-9);
  });
});

describe('the choice of kernel', () => {
  const { pattern } = randomSystem(1, 70, 500, [6]);

  it('is plain for a tiny matrix, and SIMD otherwise', () => {
    expect(chooseKernel(randomSystem(1, 7, 9, ANY).pattern)).toBeInstanceOf(PlainKernel);
    expect(chooseKernel(pattern)).toBeInstanceOf(SimdKernel);
  });

  it('is plain where there is no WebAssembly', () => {
    vi.stubGlobal('WebAssembly', undefined);
    expect(chooseKernel(pattern)).toBeInstanceOf(PlainKernel);
  });

  it('refuses a factor that WebAssembly cannot address', () => {
    expect(() => chooseKernel({ ...pattern, valueCount: 6e8 })).toThrow(/needs 4800 MB of memory.*Split it/);
  });
});
