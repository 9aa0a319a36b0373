import type { Check, CheckItem, ViewOffer } from '@/engine';
import { Inspection, problemOf, shortValue } from '@/engine/evaluation';
import type { Depth } from '@/graph';
import { joinLabels, type Label, t } from '@/text';
import { combinationText, en, es, formatUtilisation, quantity } from '@/units';
import type { Table, View } from '@/views';
import { layoutPicture } from '@/views/render';
import { type Line, TEXT_WIDTH } from '../model';
import type { Draft } from './draft';
import type { Source } from './index';
import { type GivenInput, inputsOf, sentenceOf, type Subject } from './subjects';
import { symbolLine, tableBlock, viewTable } from './tables';

export interface Writing extends Source {
  draft: Draft;
  subjects: ReadonlyMap<string, Subject>;
  depth: Depth;
}

const PICTURE = { width: TEXT_WIDTH - 40, height: 290 };
/** Short of `everything`, a longer table is cut; so is a longer text among the inputs. */
const MOST_ROWS = 40;
/** With `everything`, a view with more variants than this shows its first ones. */
const MOST_VARIANTS = 24;

export function linkTo({ draft, subjects }: Writing, id: string): Line {
  const subject = subjects.get(id);
  return draft.line(subject?.title ?? id, { link: subject?.anchor });
}

function cutText(text: string, { draft, depth }: Writing): string {
  const lines = text.replaceAll('\t', '; ').split(/\r\n?|\n/);
  if (depth === 'everything' || lines.length <= MOST_ROWS) return lines.join('\n');
  return [
    ...lines.slice(0, MOST_ROWS),
    draft.say(t(`… of ${lines.length} lines`, `… de ${lines.length} líneas`)),
  ].join('\n');
}

function inputRow(writing: Writing, { spec, value, origin, source, overrides }: GivenInput) {
  const { draft } = writing;
  const symbol = spec.symbol ? [{ text: '  ' }, ...symbolLine(spec.symbol)] : [];
  let from = draft.line(t('Default', 'Por defecto'), { tone: 'muted' });
  if (source) from = linkTo(writing, source);
  else if (overrides)
    from = draft.line(t('Typed, as an override', 'Escrito, sustituye a la norma'), { tone: 'warning' });
  else if (origin === 'typed') from = draft.line(t('Typed', 'Escrito'));
  const shown = draft.line(cutText(draft.say(value), writing), { bold: origin === 'typed' });
  return { cells: [[...draft.line(spec.label), ...symbol], shown, from] };
}

/** An override that is left to its rule is listed only with `everything`: the working gives its value. */
function writeInputs(writing: Writing, subject: Subject): void {
  const { draft, depth } = writing;
  const listed = ({ origin, spec }: GivenInput) =>
    origin !== 'default' || depth === 'everything' || (depth === 'governing' && !spec.override);
  const inputs = inputsOf(subject).filter(listed);
  const groupOf = ({ spec }: GivenInput) => draft.say(spec.group ?? '');
  const rows = [...new Set(['', ...inputs.map(groupOf)])].flatMap((group) => [
    ...(group ? [{ heading: true, cells: [draft.line(group, { bold: true })] }] : []),
    ...inputs.filter((input) => groupOf(input) === group).map((input) => inputRow(writing, input)),
  ]);
  const heads = [t('Input', 'Dato'), t('Value', 'Valor'), t('From', 'Origen')].map((head) =>
    draft.line(head),
  );
  if (rows.length > 0)
    draft.table(tableBlock(heads, rows), joinLabels([t('Inputs', 'Datos'), subject.title], ': '));
}

function writeOutputs({ draft }: Writing, { cell }: Subject): void {
  const outputs = Object.entries(cell.ports?.outputs ?? {}).filter(
    ([port, spec]) =>
      cell.result?.outputs[port] !== undefined && !(spec.kind === 'object' && spec.type.id === 'check'),
  );
  const parts = outputs.flatMap(([port, spec], index): Line => [
    { text: index > 0 ? '; ' : '' },
    ...draft.line(spec.label),
    ...(spec.symbol ? [{ text: ' ' }, ...symbolLine(spec.symbol), { text: ' = ' }] : [{ text: ': ' }]),
    ...draft.line(shortValue(cell, port), { bold: true }),
  ]);
  if (parts.length > 0) draft.paragraph([...parts, { text: '.' }]);
}

export function utilisationCell({ language }: Draft, utilisation: number | undefined, bold = false): Line {
  return [{ text: utilisation === undefined ? '–' : formatUtilisation(utilisation, language, 3), bold }];
}

function itemRow(draft: Draft, item: CheckItem, check: Check) {
  const {
    label,
    clause,
    demand,
    resistance,
    unit = '',
    utilisation,
    combination,
    place,
    detailing,
    verdict,
  } = item;
  const forces =
    demand === undefined || resistance === undefined
      ? ''
      : `${draft.say(quantity(demand, unit))} / ${draft.say(quantity(resistance, unit))}`;
  const where = [combination && combinationText(combination), place].filter((part) => part !== undefined);
  const below =
    where.length > 0 ? draft.line(`\n${draft.say(joinLabels(where, ' · '))}`, { tone: 'muted' }) : [];
  const governs = !detailing && utilisation === check.utilisation && utilisation > 0;
  const use = utilisationCell(draft, utilisation, governs).map((span) =>
    detailing ? { text: `(${span.text})` } : span,
  );
  return {
    shaded: governs,
    cells: [
      [...draft.line(label), ...below],
      draft.line(clause),
      draft.line(forces),
      use,
      [draft.verdict(verdict)],
    ],
  };
}

function writeCheck({ draft }: Writing, { title }: Subject, check: Check): void {
  const heads = [
    t('Check', 'Comprobación'),
    t('Clause', 'Artículo'),
    t('Demand / resistance', 'Solicitación / resistencia'),
    t('Ratio', 'Índice'),
    t('Verdict', 'Resultado'),
  ];
  const detailing = check.items.some((item) => item.detailing)
    ? [t('Detailing limits are in brackets', 'Los límites constructivos van entre paréntesis')]
    : [];
  const table = tableBlock(
    heads.map((head) => draft.line(head)),
    check.items.map((item) => itemRow(draft, item, check)),
    [2, 3],
  );
  draft.table(table, joinLabels([title, ...detailing], '. '));
}

function cutTable(table: Table, depth: Depth): [Table, Label[]] {
  const count = table.rows.length;
  if (depth === 'everything' || count <= MOST_ROWS) return [table, []];
  const rows = table.rows.filter(
    ({ mark }, index) => index < MOST_ROWS / 4 || mark === 'governing' || mark === 'total',
  );
  return [
    { ...table, rows },
    [
      t(
        en`${rows.length} of its ${count} rows are shown`,
        es`Se muestran ${rows.length} de sus ${count} filas`,
      ),
    ],
  ];
}

function writeView({ draft, depth }: Writing, title: Label, view: View, variant: Label | undefined): void {
  const detail = view.caption ?? variant;
  const caption = [title, ...(detail && draft.say(detail) !== draft.say(title) ? [detail] : [])];
  if (view.kind !== 'table')
    return draft.figure(
      layoutPicture(view, { ...PICTURE, language: draft.language }),
      joinLabels(caption, ' · '),
    );
  const [shown, note] = cutTable(view, depth);
  if (shown.rows.length > 0)
    draft.table(viewTable(shown, draft.language), joinLabels([...caption, ...note], ' · '));
}

async function writeViews(writing: Writing, offers: readonly ViewOffer[]): Promise<void> {
  const { depth, draft } = writing;
  for (const offer of offers.filter(({ thumbnail }) => depth !== 'summary' || thumbnail)) {
    const variants = (offer.choices ?? [undefined]).slice(0, depth === 'everything' ? MOST_VARIANTS : 1);
    for (const variant of variants) {
      try {
        writeView(writing, offer.title, await offer.build(variant?.value ?? ''), variant?.label);
      } catch (thrown) {
        draft.paragraph(draft.line(joinLabels([offer.title, problemOf(thrown).text], ': ')), 'warning');
      }
    }
  }
}

function writeMessages(writing: Writing, subject: Subject): void {
  const { draft } = writing;
  const { messages = [], waitsFor = [] } = subject.cell.result ?? {};
  for (const message of messages) {
    draft.paragraph(
      draft.line(sentenceOf(subject, message)),
      ({ error: 'fail', warning: 'warning', info: 'muted' } as const)[message.level],
    );
  }
  if (waitsFor.length === 0) return;
  const causes = waitsFor.flatMap((id, index) => [{ text: index > 0 ? ', ' : '' }, ...linkTo(writing, id)]);
  draft.paragraph(
    [...draft.line(t('Not calculated. It waits for: ', 'Sin calcular. Espera a: ')), ...causes],
    'fail',
  );
}

export async function writeNode(writing: Writing, subject: Subject): Promise<void> {
  const { draft, depth, evaluator } = writing;
  const { cell, check, title } = subject;
  draft.section(title, subject.anchor);
  writeInputs(writing, subject);
  writeMessages(writing, subject);
  const inspection = evaluator.pending().has(cell) ? undefined : Inspection.of(evaluator, cell.id);
  if (!inspection) return;

  if (check) writeCheck(writing, subject, check);
  await writeViews(writing, inspection.views());
  const working = depth === 'summary' ? [] : await inspection.working();
  if (working.length > 0 && !('heading' in working[0])) draft.heading(3, t('Working', 'Desarrollo'));
  for (const entry of working) draft.working(entry);
  writeOutputs(writing, subject);
  if (!check) return;
  const verdict = draft.verdict(check.verdict);
  const use = [
    ...draft.line(t(', with a utilisation of ', ', con un aprovechamiento de ')),
    ...utilisationCell(draft, check.utilisation, true),
  ];
  draft.paragraph(
    [
      ...draft.line(title, { bold: true }),
      { text: ': ' },
      { ...verdict, text: verdict.text.toLowerCase() },
      ...use,
      { text: '.' },
    ],
    verdict.tone,
  );
}
