import { describe, expect, it } from 'vitest';
import { expectAlike } from './alike';
import { prepare, solveCases } from '..';
import { SimdKernel } from '../sparse/simd-kernel';
import { building } from './building';

// The top corner under L1, from CHOLMOD on PyNite's element matrices.
const CORNERS = [
  [4, 10, 1500, [1.257402e-2, 7.531255e-3, -2.485116e-3], [9.816455e-5, -1.57512e-4, 2.01822e-6]],
  [9, 17, 10_200, [3.258157e-2, 1.924235e-2, -7.839348e-3], [1.514613e-4, -2.328484e-4, -1.017688e-5]],
  [19, 21, 50_400, [4.651079e-2, 2.722219e-2, -1.241657e-2], [1.875534e-4, -2.826596e-4, -2.228461e-6]],
];

describe('regular buildings, against CHOLMOD and PyNite', () => {
  it.each(CORNERS)('%i bays each way and %i storeys', (bays, storeys, freedoms, translations, rotations) => {
    const model = building(bays, bays, storeys);
    const structure = prepare(model);
    expect(structure.freedoms.count).toBe(freedoms);
    expect(structure.factor.kernel).toBeInstanceOf(SimdKernel);

    const [{ displacements }] = solveCases(structure, model.loadCases);
    const corner = 6 * structure.jointIndex.get(`J${bays}_${bays}_${storeys}`);
    expectAlike(displacements.subarray(corner, corner + 3), translations, 1e-5);
    expectAlike(displacements.subarray(corner + 3, corner + 6), rotations, 1e-5);
  });
});
