import { type NodeContent, wireRefusal } from '@/graph';
import { looksLikeThousands, type UnitReading } from '@/units';
import { migrateNode } from '../migrate';
import { type NodeDefinition, versionOf } from '../node';
import type { InputSpec } from '../ports';
import { isBlank, readInput, type ScalarSpec } from '../read-input';
import type { Message } from '../result';
import type { Cell, Declared, Feed, Plan } from './cell';
import * as messages from './messages';

/** Finds the ports of a node, or the reason why it has none. */
export function declare(content: NodeContent, definition: NodeDefinition | undefined): Declared | Message {
  if (!definition) return messages.unknownType(content.type);
  const [version, known] = [content.version ?? 1, versionOf(definition)];
  if (version > known) return messages.newerNode(version, known);

  try {
    const typed = migrateNode(content, definition).inputs ?? {};
    const more = definition.dynamicPorts?.(typed);
    const inputs = more ? { ...definition.inputs, ...more.inputs } : definition.inputs;
    const outputs = more ? { ...definition.outputs, ...more.outputs } : definition.outputs;
    return { definition, typed, inputs, outputs };
  } catch (thrown) {
    return messages.thrownMessage(thrown);
  }
}

/** Reads what is typed and vets each wire, gathering every fault and not just the first. */
export function planOf(cell: Cell, units: UnitReading): Plan {
  const plan: Plan = { values: {}, bindings: [], messages: [], runnable: false };
  const { declared, feeds, cycle } = cell;
  if (!('definition' in declared)) return { ...plan, messages: [declared] };

  if (cycle) {
    const closing = feeds.find(({ source }) => source?.cycle === cycle);
    plan.messages.push(messages.inCycle(cycle, closing?.input));
  }
  for (const [name, spec] of Object.entries(declared.inputs)) {
    const wires = feeds.filter(({ input }) => input === name);
    if (wires.length > 0) bind(plan, name, spec, wires);
    else if (spec.kind !== 'object') readTyped(plan, name, spec, own(declared.typed, name), units);
    else if (spec.optional) plan.values[name] = spec.many ? [] : undefined;
    else plan.messages.push(messages.unwired(name, spec.type.label));
  }
  noteStrays(plan, declared, feeds);

  plan.runnable = plan.messages.every(({ level }) => level !== 'error');
  return plan;
}

/** Names come from users' files, so "constructor" must not find what every object inherits. */
export function own<Value>(record: Readonly<Record<string, Value>>, name: string): Value | undefined {
  return Object.hasOwn(record, name) ? record[name] : undefined;
}

function readTyped(plan: Plan, name: string, spec: ScalarSpec, typed: unknown, units: UnitReading): void {
  try {
    plan.values[name] = readInput(spec, typed, units);
  } catch (thrown) {
    plan.messages.push(messages.thrownMessage(thrown, name));
  }
  const hasUnit = spec.kind === 'quantity' && spec.unit !== '';
  if (hasUnit && typeof typed === 'string' && looksLikeThousands(typed)) {
    plan.messages.push(messages.perhapsThousands(name, typed));
  }
}

function bind(plan: Plan, input: string, spec: InputSpec, wires: Feed[]): void {
  const many = spec.kind === 'object' && spec.many === true;
  if (!many && wires.length > 1) plan.messages.push(messages.tooManyWires(input));
  plan.values[input] = undefined;

  for (const wire of wires) {
    const { source, port } = wire;
    const fault = faultOf(wire, spec);
    const limits = spec.kind === 'quantity' ? spec : undefined;
    // The same wire written twice would count its loads twice.
    const repeated = plan.bindings.some(
      (bound) => bound.input === input && bound.source === source && bound.port === port,
    );
    if (fault) plan.messages.push(fault);
    else if (source && !repeated) plan.bindings.push({ input, source, port, many, limits });
  }
}

function faultOf({ input, source, sourceId, port }: Feed, spec: InputSpec): Message | undefined {
  if (!source) return messages.missingSource(input, sourceId);
  // A source of unknown type is in error itself, and this node only waits for it.
  if (!source.ports) return undefined;

  const output = own(source.ports.outputs, port);
  if (!output) return messages.missingOutput(input, sourceId, port, Object.keys(source.ports.outputs));
  const refusal = wireRefusal(output, spec);
  return refusal && messages.misfit(input, refusal);
}

function noteStrays(plan: Plan, { inputs, typed }: Declared, feeds: readonly Feed[]): void {
  for (const { input } of feeds) {
    if (!own(inputs, input)) plan.messages.push(messages.missingInput(input));
  }
  for (const [name, value] of Object.entries(typed)) {
    const kind = own(inputs, name)?.kind ?? 'object';
    if (kind === 'object' && !isBlank(value)) plan.messages.push(messages.unusedInput(name));
  }
}
