import { extname } from 'node:path';
import type { ViewOffer } from '@/engine';
import { Inspection } from '@/engine/evaluation';
import { type Language, Problem, t } from '@/text';
import { exportViews, type NamedView, type ViewFormat } from '@/views/export';
import { formatsFor, MEDIA_TYPES } from '@/views/export/formats';
import type { Scene } from '@/views/render';
import { calculateGraph, conclude } from './calculation';
import { writeUserFile } from './files';
import { nodeNamed } from './set-inputs';
import { EXIT, type ExitStatus, type Voice } from './terminal';

export interface ExportOptions {
  node: string;
  output: string;
  view?: string;
  choice?: string;
  set?: string[];
}

export async function exportNode(name: string, options: ExportOptions, voice: Voice): Promise<ExitStatus> {
  const { language, terminal } = voice;
  const format = formatOf(options.output);
  const calculation = await calculateGraph(name, options.set);
  const { id } = nodeNamed(calculation.graph, options.node);
  const inspection = Inspection.of(calculation.evaluator, id);
  const status = conclude(calculation, voice);
  if (!inspection) {
    const text = t(
      `"${id}" has no result, so nothing was written.`,
      `«${id}» no tiene resultado: no se ha escrito nada.`,
    );
    terminal.error(`${text[language]}\n`);
    return EXIT.refused;
  }

  const views = await viewsFor(inspection.views(), format, options, language);
  writeUserFile(options.output, await exportViews(views, format, { language, rasterise }));
  return status;
}

async function rasterise(scene: Scene): Promise<Uint8Array> {
  return (await import('./png')).sceneToPng(scene);
}

function formatOf(path: string): ViewFormat {
  const extension = extname(path).slice(1).toLowerCase();
  if (Object.hasOwn(MEDIA_TYPES, extension)) return extension as ViewFormat;
  const known = Object.keys(MEDIA_TYPES)
    .map((each) => `.${each}`)
    .join(', ');
  throw new Problem(
    t(
      `${path}: The extension says what to write. Use one of ${known}.`,
      `${path}: La extensión dice qué escribir. Use una de estas: ${known}.`,
    ),
  );
}

async function viewsFor(
  offers: readonly ViewOffer[],
  format: ViewFormat,
  { node, view, choice }: ExportOptions,
  language: Language,
): Promise<NamedView[]> {
  const kind = format === 'csv' || format === 'xlsx' ? 'table' : 'picture';
  if (choice !== undefined && view === undefined) {
    throw new Problem(
      t(
        '--choice picks a variant of one view. Name that view with --view.',
        '--choice elige una variante de una vista. Indique esa vista con --view.',
      ),
    );
  }
  const wanted = offers.filter((offer) => offer.kind === kind && offer.id === (view ?? offer.id));
  const views: NamedView[] = [];
  for (const offer of wanted) {
    const built = await offer.build(choiceOf(offer, choice));
    if (formatsFor(built).includes(format)) views.push({ name: offer.title[language], view: built });
  }
  if (views.length === 0) throw nothingToWrite(node, offers, format, view);
  return format === 'dxf' && view === undefined ? workingDrawings(views, wanted, language) : views;
}

/** CAD wants the dimensioned drawings of the thing itself, and not its diagrams by load case. */
function workingDrawings(views: NamedView[], offers: readonly ViewOffer[], language: Language): NamedView[] {
  const byCase = new Set(offers.filter(({ choices }) => choices).map(({ title }) => title[language]));
  const drawings = views.filter(
    ({ name, view }) =>
      !byCase.has(name) && view.kind === 'drawing' && view.shapes.some(({ kind }) => kind === 'dimension'),
  );
  return drawings.length > 0 ? drawings : views.slice(0, 1);
}

function choiceOf({ id, choices = [] }: ViewOffer, wanted: string | undefined): string {
  const values = choices.map(({ value }) => value);
  if (wanted === undefined || values.includes(wanted)) return wanted ?? values[0] ?? '';
  const listed = values.join('; ');
  throw new Problem(
    t(
      `The view "${id}" has no choice "${wanted}". It has: ${listed || 'none'}.`,
      `La vista «${id}» no tiene la opción «${wanted}». Tiene: ${listed || 'ninguna'}.`,
    ),
  );
}

function nothingToWrite(node: string, offers: readonly ViewOffer[], format: string, view?: string): Problem {
  const idsOf = (kind: ViewOffer['kind']) =>
    offers.flatMap((offer) => (offer.kind === kind ? offer.id : [])).join(', ') || '–';
  const [pictures, tables] = [idsOf('picture'), idsOf('table')];
  return new Problem(
    t(
      `"${node}" has no view ${view ? `"${view}" ` : ''}that a .${format} file can hold. Its pictures are: ${pictures}. Its tables are: ${tables}.`,
      `«${node}» no tiene una vista ${view ? `«${view}» ` : ''}que quepa en un archivo .${format}. Sus dibujos son: ${pictures}. Sus tablas son: ${tables}.`,
    ),
  );
}
