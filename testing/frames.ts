import { runNode } from './run-node';
import type { Combinations } from '@nodes/actions/combinations';
import directLoads from '@nodes/actions/direct/loads.direct.node';
import type { LoadCase } from '@nodes/actions/loads';
import solver from '@nodes/frame/analysis/frame.solver.node';
import type { Frame } from '@nodes/frame/frame';
import freeNode from '@nodes/frame/free/frame.free.node';
import memberNode from '@nodes/frame/results/frame.member.node';
import { combined } from '@nodes/frame/fixtures/loads';

/** As in the books: first order, with no imperfections and no shear deformation. */
export const TEXTBOOK = { analysis: 'first-order', omitImperfections: true, omitShearDeformation: true };

export async function solve(frame: Frame, combinations: Combinations, settings: object = TEXTBOOK) {
  const { results } = (await runNode(solver, { frame, combinations, ...settings })).outputs;
  const member = async (group: string) => (await runNode(memberNode, { results, group })).outputs.member;
  return { results, member };
}

export async function directCase(table: string, given: object = {}): Promise<LoadCase> {
  return (await runNode(directLoads, { table, name: 'G', selfWeight: false, ...given })).outputs.loads
    .cases[0];
}

/** A table of direct loads as the case G, the ultimate combination U and the service one S, all unfactored. */
export async function underLoads(frame: Frame, table: string) {
  const cases = [await directCase(table)];
  return solve(
    frame,
    combined(cases, [
      ['U', 'persistent', [1]],
      ['S', 'characteristic', [1]],
    ]),
  );
}

export async function free(joints: string, bars: string, given: object = {}): Promise<Frame> {
  return (await runNode(freeNode, { joints, bars, ...given })).outputs.frame;
}
