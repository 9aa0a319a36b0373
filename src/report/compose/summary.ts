import type { Code } from '@/engine';
import { summariseCheck } from '@/engine/evaluation';
import { joinLabels, type Label, t, type Text } from '@/text';
import { en, es } from '@/units';
import type { Line, ParagraphBlock } from '../model';
import type { Draft } from './draft';
import { linkTo, utilisationCell, type Writing } from './node-section';
import { inputsOf, sentenceOf, type Subject } from './subjects';
import { tableBlock } from './tables';

const SEVERITY = { fail: 3, missing: 2, incomplete: 1, pass: 0 };
/** The cover names this many nodes in error, and counts the rest. */
const MOST_ERRORS = 5;

const heads = (draft: Draft, ...labels: Text[]) => labels.map((label) => draft.line(label));

/** Every check of the graph, whether or not its node is in the annex. Worst first. */
function checkedSubjects({ subjects }: Writing): Subject[] {
  const severity = ({ check }: Subject) => SEVERITY[check?.verdict ?? 'missing'];
  return [...subjects.values()]
    .filter(({ check, owesCheck }) => check || owesCheck)
    .sort(
      (one, other) =>
        severity(other) - severity(one) || (other.check?.utilisation ?? 0) - (one.check?.utilisation ?? 0),
    );
}

function overallVerdict(writing: Writing): ParagraphBlock[] {
  const { draft } = writing;
  const checks = checkedSubjects(writing).map(({ check }) => check);
  const count = (verdict: string) =>
    checks.filter((check) => (check?.verdict ?? 'incomplete') === verdict).length;
  const [pass, fail, incomplete] = ['pass', 'fail', 'incomplete'].map(count);
  const waived = checks
    .flatMap((check) => check?.items ?? [])
    .filter(({ verdict }) => verdict === 'waived').length;
  const parts = [
    t(
      en`Checks that pass: ${pass} of ${checks.length}.`,
      es`Comprobaciones que cumplen: ${pass} de ${checks.length}.`,
    ),
    ...(fail > 0 ? [t(en`Failing: ${fail}.`, es`No cumplen: ${fail}.`)] : []),
    ...(incomplete > 0
      ? [t(en`Incomplete or not calculated: ${incomplete}.`, es`Incompletas o sin calcular: ${incomplete}.`)]
      : []),
    ...(waived > 0 ? [t(en`Items waived: ${waived}.`, es`Apartados dispensados: ${waived}.`)] : []),
  ];
  const box = fail > 0 ? 'fail' : incomplete + waived > 0 ? 'warning' : 'pass';
  return checks.length > 0
    ? [{ kind: 'paragraph', line: draft.line(joinLabels(parts, ' '), { bold: true, tone: box }), box }]
    : [];
}

export function coverNotices(writing: Writing): ParagraphBlock[] {
  const { draft, subjects, evaluator } = writing;
  const errors = [...subjects.values()].flatMap((subject): Label[] => {
    const error = subject.cell.result?.messages.find(({ level }) => level === 'error');
    return error ? [joinLabels([subject.title, sentenceOf(subject, error)], '. ')] : [];
  });
  const more = errors.length - MOST_ERRORS;
  const faults = [
    ...errors.slice(0, MOST_ERRORS).map((error) => t(en`In error: ${error}`, es`Con error: ${error}`)),
    ...(more > 0 ? [t(en`Other nodes in error: ${more}.`, es`Otros nodos con error: ${more}.`)] : []),
    ...(evaluator.pending().size > 0
      ? [t('The calculation was stopped before its end.', 'El cálculo se detuvo antes de acabar.')]
      : []),
  ];
  return [
    ...overallVerdict(writing),
    ...faults.map((fault): ParagraphBlock => ({ kind: 'paragraph', line: draft.line(fault), box: 'fail' })),
  ];
}

export function writeChecks(writing: Writing): void {
  const { draft } = writing;
  const rows = checkedSubjects(writing).map(({ cell, check }) => {
    const governing = check && summariseCheck(check).governing;
    const verdict = check
      ? [draft.verdict(check.verdict)]
      : draft.line(t('Not calculated', 'Sin calcular'), { bold: true, tone: 'fail' });
    return {
      cells: [
        linkTo(writing, cell.id),
        draft.line(governing ?? '–'),
        utilisationCell(draft, check?.utilisation, true),
        verdict,
      ],
    };
  });
  if (rows.length === 0) return;
  draft.section(t('Checks', 'Comprobaciones'));
  const columns = heads(
    draft,
    t('Element', 'Elemento'),
    t('Governed by', 'Comprobación pésima'),
    t('Utilisation', 'Aprovechamiento'),
    t('Verdict', 'Resultado'),
  );
  draft.table(
    tableBlock(columns, rows, [2]),
    t('Every check, worst first', 'Todas las comprobaciones, de peor a mejor'),
  );
}

interface Departure {
  kind: Text;
  what?: Label;
  detail: Parameters<Draft['say']>[0];
}

function departuresOf(subject: Subject): Departure[] {
  const { check, cell, anchor } = subject;
  const departures: Departure[] = [];
  for (const { verdict, label, reason, waiver } of check?.items ?? []) {
    if (verdict === 'waived')
      departures.push({ kind: t('Waived', 'Dispensa'), what: label, detail: waiver ?? '' });
    if (verdict === 'not-checked')
      departures.push({ kind: t('Not checked', 'Sin comprobar'), what: label, detail: reason ?? '' });
  }
  for (const { overrides, spec, value } of inputsOf(subject)) {
    if (overrides)
      departures.push({ kind: t('Override', 'Valor impuesto'), what: spec.label, detail: value });
  }
  for (const message of cell.result?.messages ?? []) {
    if (message.level === 'warning')
      departures.push({ kind: t('Warning', 'Aviso'), detail: sentenceOf(subject, message) });
  }
  if (!anchor) {
    const detail = t('It is calculated, and not shown here.', 'Se calcula, y no se muestra aquí.');
    departures.push({ kind: t('Left out', 'Omitido'), detail });
  }
  return departures;
}

export function writeDepartures(writing: Writing): void {
  const { draft, subjects } = writing;
  draft.section(
    t('Overrides, waivers and what was not checked', 'Valores impuestos, dispensas y lo no comprobado'),
  );
  const rows = [...subjects.values()].flatMap((subject) =>
    departuresOf(subject).map(({ kind, what, detail }) => {
      const named: Line = what ? draft.line(joinLabels([what, ''], ': ')) : [];
      return {
        cells: [
          linkTo(writing, subject.cell.id),
          draft.line(kind, { tone: 'warning' }),
          [...named, ...draft.line(detail)],
        ],
      };
    }),
  );
  if (rows.length === 0) {
    const none = t(
      'Nothing overrides the codes’ rules, no item is waived, and no item is left open. Each section says what lies outside its scope.',
      'Nada sustituye a las reglas de las normas, no hay dispensas y ningún apartado queda pendiente. Cada sección indica lo que queda fuera de su alcance.',
    );
    return draft.paragraph(draft.line(none));
  }
  const columns = heads(draft, t('Element', 'Elemento'), t('Kind', 'Tipo'), t('Detail', 'Detalle'));
  draft.table(
    tableBlock(columns, rows),
    t('Departures from the full rules', 'Desviaciones de las reglas completas'),
  );
}

export function writeCodes({ draft, subjects }: Writing): void {
  const used = [...subjects.values()].flatMap(({ cell }) => cell.ports?.definition.codes ?? []);
  const codes = [...new Map(used.map((code) => [code.name, code])).values()].sort((one, other) =>
    one.name.localeCompare(other.name),
  );
  if (codes.length === 0) return;
  draft.section(t('Codes', 'Normativa'));
  const stateOf = ({ repealedBy }: Code) =>
    repealedBy
      ? draft.line(t(`Repealed by the ${repealedBy}`, `Derogada por el ${repealedBy}`), { tone: 'warning' })
      : [];
  const rows = codes.map((code) => ({
    cells: [draft.line(code.name, { bold: true }), draft.line(code.title), stateOf(code)],
  }));
  draft.table(
    tableBlock(
      heads(
        draft,
        t('Code', 'Norma'),
        t('Title and edition', 'Título y edición'),
        t('Remarks', 'Observaciones'),
      ),
      rows,
    ),
    t('Codes used', 'Normas empleadas'),
  );
  const credits = [...new Set(used.flatMap(({ credit }) => (credit ? draft.say(credit) : [])))];
  if (credits.length > 0) draft.paragraph(draft.line(`${credits.join('. ')}.`, { tone: 'muted' }));
}
