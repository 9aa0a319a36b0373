import { CircleAlert, Hourglass, type LucideIcon, Plug, TriangleAlert } from 'lucide-react';
import { useShallow } from 'zustand/shallow';
import type { Message } from '@/engine/result';
import type { NodeSummary } from '@/engine/summary';
import { joinLabels, type Label, t } from '@/text';
import { en, es } from '@/units';
import {
  type Focus,
  focusNode,
  nodesById,
  titleOf,
  useCatalogue,
  useDocument,
  useIsStale,
  usePorts,
  useSay,
  useSummary,
} from '../state';

/** A node that has just been added is not at fault: it only needs its wires. */
export function lacksOnlyWires({ messages }: NodeSummary): boolean {
  const errors = messages.filter(({ level }) => level === 'error');
  return errors.length > 0 && errors.every(({ unwired }) => unwired);
}

/** What the node needs, waits for, or objects to. */
export function CardStatus({ id }: { id: string }) {
  const summary = useSummary(id);
  const ports = usePorts(id);
  const stale = useIsStale(id);
  if (!summary) return null;

  const labelOf = ({ input }: Message): Label | undefined =>
    ports?.inputs.find(({ name }) => name === input)?.label ?? input;
  const sentence = (message: Message) => {
    const label = labelOf(message);
    return label ? joinLabels([label, message.text], ': ') : message.text;
  };
  const unwired = summary.messages.filter((message) => message.unwired);
  const needs = joinLabels(unwired.flatMap((message) => labelOf(message) ?? []));
  const errors = summary.messages.filter((message) => message.level === 'error' && !message.unwired);
  const warnings = summary.messages.filter(({ level }) => level === 'warning');
  const warningCount = t(`${warnings.length} warnings`, `${warnings.length} avisos`);

  return (
    <footer className={stale ? 'card-status stale' : 'card-status'}>
      {errors.map((error, index) => (
        <Line
          key={index}
          tone="error"
          icon={CircleAlert}
          text={sentence(error)}
          focus={{ node: id, input: error.input }}
        />
      ))}
      {unwired.length > 0 && (
        <Line
          tone="calm"
          icon={Plug}
          text={t(en`Needs a wire: ${needs}`, es`Falta conectar: ${needs}`)}
          focus={{ node: id }}
        />
      )}
      {summary.status === 'blocked' && <Waiting causes={summary.waitsFor ?? []} />}
      {warnings.length > 0 && (
        <Line
          tone="warning"
          icon={TriangleAlert}
          text={warnings.length > 1 ? warningCount : sentence(warnings[0])}
          focus={{ node: id }}
        />
      )}
    </footer>
  );
}

function Waiting({ causes }: { causes: string[] }) {
  const catalogue = useCatalogue();
  const titles = useDocument(
    useShallow(({ graph }) =>
      causes.map((id) => {
        const node = nodesById(graph.nodes).get(id);
        return node ? titleOf(node, catalogue) : id;
      }),
    ),
  );
  const names = joinLabels(titles);
  const text = t(en`Waits for: ${names}`, es`Espera a: ${names}`);
  return <Line tone="calm" icon={Hourglass} text={text} focus={{ node: causes[0], reveal: true }} />;
}

interface LineProps {
  tone: 'calm' | 'warning' | 'error';
  icon: LucideIcon;
  text: Label;
  /** Where a click on the line leads. */
  focus: Focus;
}

function Line({ tone, icon: Icon, text, focus: { node, ...place } }: LineProps) {
  const words = useSay()(text);
  return (
    <button
      type="button"
      className="status-line"
      data-tone={tone}
      title={words}
      onClick={(event) => {
        event.stopPropagation();
        focusNode(node, place);
      }}
    >
      <Icon size={12} aria-hidden />
      <span>{words}</span>
    </button>
  );
}
