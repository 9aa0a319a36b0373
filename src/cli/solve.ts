import { solveModel } from '@/solver/solve-model';
import { readJson } from '@/text/json';
import { readUserFile } from './files';
import { EXIT, type ExitStatus, type Voice } from './terminal';

export type AnalysisKind = Parameters<typeof solveModel>[1];

export async function solve(path: string, analysis: AnalysisKind, { terminal }: Voice): Promise<ExitStatus> {
  const results = await solveModel(readUserFile(path, readJson), analysis);
  terminal.out(`${JSON.stringify(results)}\n`);
  return EXIT.passes;
}
