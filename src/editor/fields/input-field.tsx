import { memo, useId } from 'react';
import type { InputDescription } from '@/engine/describe';
import type { Graph } from '@/graph';
import { setInput } from '@/graph/edits';
import { t } from '@/text';
import { nodesById, useDocument, useIsStale, useSay, useSummary, useWireSource } from '../state';
import { ChoiceControl, FlagControl } from './choice-controls';
import { type ControlProps, isTyped, type ScalarInput } from './control';
import { FieldRow, type Origin } from './field-row';
import { QuantityControl } from './quantity-control';
import { AreaControl, AreaLink, LineControl } from './text-controls';
import { WireSources } from './wire-sources';
import './fields.css';
import { GridControl } from './grid-control';

interface InputFieldProps {
  nodeId: string;
  input: InputDescription;
  /** The control alone, for a node on the canvas. */
  compact?: boolean;
}

function useStored(nodeId: string, input: InputDescription): unknown {
  return useDocument(({ graph }) => {
    const inputs = nodesById(graph.nodes).get(nodeId)?.inputs ?? {};
    const stored = Object.hasOwn(inputs, input.name) ? inputs[input.name] : undefined;
    return input.kind !== 'object' && isTyped(input, stored) ? stored : undefined;
  });
}

function originOf(input: InputDescription, stored: unknown, isWired: boolean): Origin {
  if (isWired) return 'wired';
  if (stored !== undefined) return input.override ? 'override' : 'typed';
  return 'auto' in input && input.auto ? 'auto' : 'default';
}

/** One input of one node, of any kind. */
export const InputField = memo(function InputField({ nodeId, input, compact = false }: InputFieldProps) {
  const say = useSay();
  const id = useId();
  const stored = useStored(nodeId, input);
  const origin = originOf(input, stored, useWireSource(nodeId, input.name) !== undefined);
  const messages = useSummary(nodeId)?.messages.filter((message) => message.input === input.name) ?? [];
  const error = messages.find(({ level }) => level === 'error');

  const attributes = {
    id,
    name: `${nodeId}.${input.name}`,
    'aria-invalid': error !== undefined,
    ...(compact
      ? { 'aria-label': say(input.label), title: error && say(error.text) }
      : { 'aria-describedby': `${id}-notes` + (input.help ? ` ${id}-help` : '') }),
  };
  const write = (graph: Graph, value: unknown) => setInput(graph, nodeId, input.name, value);

  let control;
  if (input.kind === 'object') control = <ObjectValue nodeId={nodeId} input={input} origin={origin} />;
  else if (origin === 'wired') control = <WiredValue nodeId={nodeId} input={input} attributes={attributes} />;
  else control = <Control {...{ nodeId, input, stored, write, attributes, compact }} />;

  if (!compact) {
    return <FieldRow {...{ nodeId, input, origin, stored, messages, controlId: id }}>{control}</FieldRow>;
  }
  return (
    <div
      className="field field-compact nodrag nopan nokey"
      data-origin={origin}
      onDoubleClick={(event) => event.stopPropagation()}
    >
      {control}
    </div>
  );
});

type AnyControlProps = ControlProps<ScalarInput['kind']>;

function Control({ input, compact, ...rest }: AnyControlProps & { compact: boolean }) {
  switch (input.kind) {
    case 'quantity':
      return <QuantityControl input={input} {...rest} />;
    case 'choice':
      return <ChoiceControl input={input} {...rest} />;
    case 'flag':
      return <FlagControl input={input} {...rest} />;
    case 'text':
      if (!input.multiline) return <LineControl input={input} {...rest} />;
      if (compact) return <AreaLink input={input} {...rest} />;
      return input.columns ? (
        <GridControl input={input} {...rest} />
      ) : (
        <AreaControl input={input} {...rest} />
      );
  }
}

function WiredValue({ nodeId, input, attributes }: Pick<AnyControlProps, 'nodeId' | 'input' | 'attributes'>) {
  const say = useSay();
  const value = useSummary(nodeId)?.wired[input.name];
  const className = `field-box field-wired ${useIsStale(nodeId) ? 'stale' : ''}`;
  return <input {...attributes} className={className} readOnly value={value ? say(value) : '–'} />;
}

function ObjectValue({ nodeId, input, origin }: Omit<InputFieldProps, 'compact'> & { origin: Origin }) {
  const say = useSay();
  if (origin === 'wired') return <WireSources nodeId={nodeId} input={input.name} />;
  const isOptional = 'optional' in input && input.optional;
  const words = isOptional
    ? t('optional, not wired', 'opcional, sin conectar')
    : t('not wired', 'sin conectar');
  return <span className="field-unwired">{say(words)}</span>;
}
