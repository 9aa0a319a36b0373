import { readFile } from 'node:fs/promises';
import { extname } from 'node:path';
import type { Depth } from '@/graph';
import { composeAnnex } from '@/report/compose';
import { ANNEX_FORMATS, type AnnexFormat } from '@/report/model';
import { writeAnnex } from '@/report/write';
import { type Language, Problem, t } from '@/text';
import { assetPath } from './assets';
import { calculateGraph, conclude } from './calculation';
import { writeUserFile } from './files';
import type { ExitStatus, Voice } from './terminal';

export interface ReportOptions {
  output: string;
  depth?: Depth;
  set?: string[];
}

function formatOf(path: string): AnnexFormat {
  const extension = extname(path).slice(1).toLowerCase();
  if (Object.hasOwn(ANNEX_FORMATS, extension)) return extension as AnnexFormat;
  throw new Problem(
    t(
      `${path}: The extension says what to write. Use .pdf, .docx or .html.`,
      `${path}: La extensión dice qué escribir. Use .pdf, .docx o .html.`,
    ),
  );
}

/** A graph that fails, or has a node in error, gets its annex all the same. */
export async function report(
  name: string,
  { output, depth, set }: ReportOptions,
  language: Language,
  voice: Voice,
): Promise<ExitStatus> {
  const format = formatOf(output);
  const calculation = await calculateGraph(name, set);
  const { graph, evaluator } = calculation;
  const chosen = depth ? { ...graph, annex: { ...graph.annex, depth } } : graph;
  const annex = await composeAnnex({ graph: chosen, evaluator, language });
  writeUserFile(output, await writeAnnex(annex, format, (url) => readFile(assetPath(url))));
  return conclude(calculation, voice);
}
