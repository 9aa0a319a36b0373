import type { Category, Check, InputSpec } from '@/engine';
import { type Cell, checkIn, type Evaluator, shortValue } from '@/engine/evaluation';
import { isBlank, readInput } from '@/engine/read-input';
import type { Message } from '@/engine/result';
import type { Graph } from '@/graph';
import { joinLabels, type Label, t } from '@/text';
import { type Printable, quantity } from '@/units';

/** A node, as the annex speaks of it. */
export interface Subject {
  cell: Cell;
  title: Label;
  category: Category;
  /** Absent if the user left it out. */
  anchor: string | undefined;
  check: Check | undefined;
  /** It should give a check, and has no result. */
  owesCheck: boolean;
}

export function subjectsOf(graph: Graph, evaluator: Evaluator): Map<string, Subject> {
  const omitted = new Set(graph.annex?.omitted);
  const subjects = graph.nodes.flatMap(({ id, label, type }, index): Subject[] => {
    const cell = evaluator.cell(id);
    if (!cell) return [];
    const { definition, outputs = {} } = cell.ports ?? {};
    const check = evaluator.pending().has(cell) ? undefined : checkIn(cell);
    const givesCheck = Object.values(outputs).some(
      (spec) => spec.kind === 'object' && spec.type.id === 'check',
    );
    const code = definition?.family && definition.codes?.[0] ? [definition.codes[0].name] : [];
    const title = joinLabels([label || (definition?.title ?? type), ...code], ', ');
    const anchor = omitted.has(id) ? undefined : `node${index}`;
    return [
      {
        cell,
        title,
        category: definition?.category ?? 'logic',
        anchor,
        check,
        owesCheck: givesCheck && !check,
      },
    ];
  });
  // Two nodes of one name are told apart by their ids.
  const names = subjects.map(({ title }) => JSON.stringify(title));
  const repeated = new Set(names.filter((name, index) => names.indexOf(name) !== index));
  const distinct = (subject: Subject, index: number) =>
    repeated.has(names[index])
      ? { ...subject, title: joinLabels([subject.title, `(${subject.cell.id})`], ' ') }
      : subject;
  return new Map(subjects.map((subject, index) => [subject.cell.id, distinct(subject, index)]));
}

export interface GivenInput {
  spec: InputSpec;
  value: Printable;
  origin: 'typed' | 'default' | 'wired';
  /** The node that feeds it. */
  source?: string;
  overrides: boolean;
}

function shownValue(spec: InputSpec, value: unknown): Printable {
  if (value === undefined) return 'auto' in spec && spec.auto ? spec.auto : '–';
  if (spec.kind === 'quantity') return quantity(value as number, spec.unit);
  if (spec.kind === 'flag') return value ? t('Yes', 'Sí') : t('No', 'No');
  const named = spec.kind === 'choice' ? spec.options : spec.kind === 'text' ? spec.shownAs : undefined;
  return named?.find((option) => option.value === value)?.label ?? String(value);
}

/** Each input with its value and where that comes from. An input with several wires is listed once for each. */
export function inputsOf({ cell }: Subject): GivenInput[] {
  const { ports, feeds, inputs, plan } = cell;
  return Object.entries(ports?.inputs ?? {}).flatMap(([name, spec]): GivenInput[] => {
    const wired = feeds.filter(({ input }) => input === name);
    if (wired.length > 0 || spec.kind === 'object') {
      return wired.map(({ source, sourceId, port }) => ({
        spec,
        value: source ? shortValue(source, port) : '–',
        origin: 'wired',
        source: sourceId,
        overrides: Boolean(spec.override),
      }));
    }
    const typed = ports?.typed[name];
    const value = (cell.result?.status === 'ok' ? inputs : plan?.values)?.[name];
    if (isBlank(typed))
      return [{ spec, value: shownValue(spec, value), origin: 'default', overrides: false }];
    const overrides = Boolean(spec.override) && value !== readInput(spec, undefined);
    return [
      {
        spec,
        value: value === undefined ? String(typed) : shownValue(spec, value),
        origin: 'typed',
        overrides,
      },
    ];
  });
}

/** A message with the name of the input that it is about. */
export function sentenceOf({ cell }: Subject, { input, text }: Message): Label {
  const label = input === undefined ? undefined : (cell.ports?.inputs[input]?.label ?? input);
  return label ? joinLabels([label, text], ': ') : text;
}
