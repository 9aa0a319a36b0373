import type { Evaluator } from '@/engine/evaluation';
import type { Graph } from '@/graph';
import { type Language, t } from '@/text';
import { CATEGORY_NAMES } from '../chapters';
import type { Annex } from '../model';
import { annexOrder, PROJECT_FACTS } from '../order';
import { Draft } from './draft';
import { fingerprintOf } from './fingerprint';
import { graphDiagram } from './graph-diagram';
import { writeNode, type Writing } from './node-section';
import { subjectsOf } from './subjects';
import { coverNotices, writeChecks, writeCodes, writeDepartures } from './summary';

export interface Source {
  graph: Graph;
  /** It holds the results of `graph`. */
  evaluator: Evaluator;
  language: Language;
  /** Called between nodes, so that a worker can answer its messages. */
  pause?(): Promise<void>;
}

const NAME = t('Calculation annex', 'Anejo de cálculo');

function writeSummary(writing: Writing): void {
  const { draft } = writing;
  draft.chapter(t('Summary', 'Resumen'));
  writeChecks(writing);
  writeDepartures(writing);
  writeCodes(writing);
  const diagram = graphDiagram(writing);
  if (!diagram) return;
  draft.section(t('How the calculation flows', 'Esquema del cálculo'));
  draft.figure(
    diagram,
    t(
      'Each step feeds those below it. Checks are outlined by their verdict.',
      'Cada paso alimenta a los inferiores. Las comprobaciones llevan el color de su resultado.',
    ),
  );
}

async function writeChapters(writing: Writing): Promise<void> {
  const { graph, draft, subjects, pause } = writing;
  const omitted = new Set(graph.annex?.omitted);
  const notes = new Map(graph.notes?.map(({ id, text }) => [id, text]));
  const order = annexOrder(graph, (id) => subjects.get(id)?.category ?? 'logic').filter(
    (id) => !omitted.has(id),
  );

  let chapter: string | undefined;
  for (const [place, id] of order.entries()) {
    // A note belongs with the node that follows it.
    const next =
      subjects.get(id) ?? subjects.get(order.slice(place).find((each) => subjects.has(each)) ?? '');
    if (next && next.category !== chapter) draft.chapter(CATEGORY_NAMES[(chapter = next.category)]);
    const note = notes.get(id);
    if (note)
      for (const paragraph of draft.say(note).split(/\n\s*\n/)) draft.paragraph(draft.line(paragraph));
    else if (next && subjects.has(id)) await writeNode(writing, next);
    await pause?.();
  }
}

/** Builds the annex from the nodes' own inputs, working, tables and pictures. */
export async function composeAnnex(source: Source): Promise<Annex> {
  const { graph, evaluator, language } = source;
  const draft = new Draft(language);
  const writing = {
    ...source,
    draft,
    subjects: subjectsOf(graph, evaluator),
    depth: graph.annex?.depth ?? 'governing',
  };
  writeSummary(writing);
  await writeChapters(writing);

  const facts = Object.entries(PROJECT_FACTS).flatMap(([fact, label]): Annex['facts'] => {
    const value = graph.annex?.project?.[fact];
    return value ? [[draft.say(label), draft.say(value)]] : [];
  });
  return {
    language,
    name: draft.say(NAME),
    title: draft.say(graph.title) || draft.say(t('Untitled', 'Sin título')),
    description: draft.say(graph.description ?? ''),
    facts,
    notices: coverNotices(writing),
    contents: draft.say(t('Contents', 'Índice')),
    footer: `Nudo ${__NUDO_VERSION__} · ${draft.say(t('inputs', 'datos'))} ${fingerprintOf(graph)}`,
    blocks: draft.blocks,
  };
}
