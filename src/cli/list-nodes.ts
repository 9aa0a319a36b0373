import { catalogue } from '@nodes/catalogue';
import type { InputDescription, NodeDescription, OutputDescription } from '@/engine/describe';
import { toJson } from './json';
import { aligned, EXIT, type ExitStatus, type Voice } from './terminal';

export async function listNodes(
  { json }: { json?: boolean },
  { terminal, language }: Voice,
): Promise<ExitStatus> {
  const nodes = await catalogue();
  const rowOf = ({ type, title, codes }: NodeDescription) => [type, title[language], codes[0]?.name ?? ''];
  terminal.out(json ? toJson(nodes.map(nodeAsData), language) : aligned(nodes.map(rowOf)));
  return EXIT.passes;
}

function nodeAsData({
  type,
  family,
  title,
  version,
  category,
  help,
  codes,
  inputs,
  outputs,
}: NodeDescription) {
  return {
    type,
    family: family ?? null,
    title,
    version,
    category,
    help,
    codes: codes.map(({ name }) => name),
    inputs: inputs.map(inputAsData),
    outputs: outputs.map(portAsData),
  };
}

function portAsData(port: InputDescription | OutputDescription) {
  return {
    name: port.name,
    type: port.kind === 'object' ? port.type.id : port.kind,
    unit: port.kind === 'quantity' ? port.unit : null,
    label: port.label,
  };
}

function inputAsData(port: InputDescription) {
  if (port.kind === 'object') {
    return { ...portAsData(port), default: null, required: !port.optional, many: port.many ?? false };
  }
  return {
    ...portAsData(port),
    default: port.default ?? null,
    required: false,
    whenEmpty: 'auto' in port ? port.auto : undefined,
    options: port.kind === 'choice' ? port.options.map(({ value }) => value) : undefined,
  };
}
