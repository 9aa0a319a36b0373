import { describe, it } from 'vitest';
import { expectWithin } from '@testing/close';
import { memberDisplacements, memberForces, prepare, solveCases, solveCombinations } from '..';
import { javeaPortal } from '../fixtures/javea';

describe('the portal of the Jávea notes, §10.5 to 10.11, as printed', () => {
  const model = javeaPortal();
  const structure = prepare(model);
  const [ultimate, service] = solveCombinations(
    structure,
    solveCases(structure, model.loadCases),
    model.combinations,
  );
  const [, , rafter, column] = structure.bars;

  it('gives the forces of the leeward column and rafter in C2', () => {
    const inColumn = memberForces(column, ultimate, [0, 6]);
    expectWithin(Math.abs(inColumn[4]), 175.22, 1e-3);
    expectWithin(inColumn[0], -88.27, 1e-3);
    expectWithin(inColumn[6], -82.9, 1e-3);

    const inRafter = memberForces(rafter, ultimate, [0, 0.2 * rafter.length, 0.9 * rafter.length]);
    expectWithin(inRafter[0], -74.21, 1e-3);
    expectWithin(inRafter[4], -260.61, 1e-3);
    expectWithin(inRafter[10], -119.92, 1e-3);
    expectWithin(inRafter[16], 111.27, 1e-3);
  });

  it('gives the ridge deflection and the sway in ELS-2', () => {
    expectWithin(memberDisplacements(rafter, service, [rafter.length])[2], -0.1029, 1e-3);
    expectWithin(service.displacements[6 * 3], 0.00783, 1e-3);
  });
});
