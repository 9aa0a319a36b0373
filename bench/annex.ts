import { readFile } from 'node:fs/promises';
import { assetPath } from '@/cli/assets';
import { composeAnnex } from '@/report/compose';
import type { Annex, AnnexFormat } from '@/report/model';
import { writeAnnex } from '@/report/write';
import { calculateExample, example } from '@testing/examples';
import { report } from './measure';

const TARGET_SECONDS: Record<AnnexFormat, number> = { html: 2, docx: 2, pdf: 8 };

async function timed<Value>(work: () => Promise<Value>): Promise<[seconds: number, value: Value]> {
  const start = performance.now();
  const value = await work();
  return [(performance.now() - start) / 1000, value];
}

/** Only the first copy keeps its anchors, which must be unique. */
function tenTimes(annex: Annex): Annex {
  const copy = (number: number) =>
    annex.blocks.map((block) =>
      block.kind === 'heading' && number > 0 ? { ...block, anchor: `${block.anchor}x${number}` } : block,
    );
  return { ...annex, blocks: Array.from({ length: 10 }, (_, number) => copy(number)).flat() };
}

/** Each format is timed on its first use, with the loading of its writer, as a user meets it. */
export async function benchAnnex(): Promise<void> {
  const source = { graph: example('javea-portal'), evaluator: await calculateExample('javea-portal') };
  const [composing, annex] = await timed(() => composeAnnex({ ...source, language: 'es' }));
  for (const [format, target] of Object.entries(TARGET_SECONDS) as [AnnexFormat, number][]) {
    const write = (what: Annex) => timed(() => writeAnnex(what, format, (url) => readFile(assetPath(url))));
    const time = composing + (await write(annex))[0];
    report(`javea-portal as ${format}`, `${time.toFixed(2)} s`, {
      text: `below ${target} s`,
      met: time < target,
    });
    const ratio = (10 * composing + (await write(tenTimes(annex)))[0]) / time;
    report('  ten times as long', `${ratio.toFixed(1)} times that`, { text: 'about 10', met: ratio < 11 });
  }
}
