import type { Text } from '@/text';
import { type Category, type Code, type NodeDefinition, versionOf } from './node';
import type { PortType, WireColour } from './port-type';
import type { InputSpec, InputSpecs, OutputSpec, OutputSpecs } from './ports';

export interface PortTypeDescription {
  id: string;
  label: Text;
  colour: WireColour;
}

/** A port's declaration as plain data, with its name. */
type Described<Spec> = Spec extends { kind: 'object' }
  ? Omit<Spec, 'type'> & { name: string; type: PortTypeDescription }
  : Spec extends { kind: 'text' }
    ? Omit<Spec, 'suggest'> & { name: string; suggests: boolean }
    : Spec & { name: string };

export type InputDescription = Described<InputSpec>;
export type OutputDescription = Described<OutputSpec>;

export interface PortDescriptions {
  inputs: InputDescription[];
  outputs: OutputDescription[];
}

/** All that the editor and `nudo nodes` know of a node type. */
export interface NodeDescription extends PortDescriptions {
  type: string;
  version: number;
  family?: string;
  role?: NodeDefinition['role'];
  category: Category;
  title: Text;
  help: Text;
  keywords?: string;
  codes: readonly Code[];
  /** Its inputs can be drawn on a grid. */
  sketches?: boolean;
}

function describeType({ id, label, colour }: PortType<unknown>): PortTypeDescription {
  return { id, label, colour };
}

function describeInput(name: string, spec: InputSpec): InputDescription {
  if (spec.kind === 'object') return { name, ...spec, type: describeType(spec.type) };
  if (spec.kind !== 'text') return { name, ...spec };
  const { suggest, ...facts } = spec;
  return { name, ...facts, suggests: suggest !== undefined };
}

function describeOutput(name: string, spec: OutputSpec): OutputDescription {
  return spec.kind === 'object' ? { name, ...spec, type: describeType(spec.type) } : { name, ...spec };
}

export function describePorts({
  inputs,
  outputs,
}: {
  inputs: InputSpecs;
  outputs: OutputSpecs;
}): PortDescriptions {
  return {
    inputs: Object.entries(inputs).map(([name, spec]) => describeInput(name, spec)),
    outputs: Object.entries(outputs).map(([name, spec]) => describeOutput(name, spec)),
  };
}

export function describeNode(definition: NodeDefinition): NodeDescription {
  const { type, family, role, category, title, help, keywords, codes = [] } = definition;
  const version = versionOf(definition);
  return {
    type,
    version,
    family,
    role,
    category,
    title,
    help,
    keywords,
    codes,
    ...(definition.sketch && { sketches: true }),
    ...describePorts(definition),
  };
}
