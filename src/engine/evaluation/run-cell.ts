import type { Text } from '@/text';
import type { UnitReading } from '@/units';
import { applyWaivers, type Check } from '../check';
import type { RunContext, Source } from '../node';
import { CHECK } from '../port-type';
import { withinLimits } from '../read-input';
import type { Message, NodeResult } from '../result';
import type { Trace } from '../trace';
import type { Cell, Declared, Plan } from './cell';
import { absentOutput, thrownMessage, waiting } from './messages';
import { planOf } from './plan';

/** What all the nodes of one calculation share. */
export interface Surroundings {
  units: UnitReading;
  signal: AbortSignal;
  progress(done: number): void;
  sources(cell: Cell, input: string): Source[];
}

const NO_OUTPUTS = Object.freeze({});

const failure = (messages: Message[]): NodeResult => ({ status: 'error', outputs: NO_OUTPUTS, messages });

/** Calculates one node from the results of those that feed it. It never throws. */
export function runCell(cell: Cell, surroundings: Surroundings): NodeResult | Promise<NodeResult> {
  const plan = (cell.plan ??= planOf(cell, surroundings.units));
  const declared = cell.ports;
  const messages = plan.messages.slice();
  cell.inputs = undefined;
  if (!plan.runnable || !declared) return failure(messages);

  const waitsFor = awaited(plan);
  if (waitsFor)
    return { status: 'blocked', outputs: NO_OUTPUTS, messages: [...messages, waiting(waitsFor)], waitsFor };

  const inputs = gather(plan, messages);
  if (!inputs) return failure(messages);
  cell.inputs = inputs;

  try {
    const outputs = declared.definition.run(inputs, contextOf(cell, surroundings, messages));
    if (outputs instanceof Promise) return whenDone(outputs, cell, declared, messages);
    return success(outputs, cell, declared, messages);
  } catch (thrown) {
    return failure([...messages, thrownMessage(thrown)]);
  }
}

async function whenDone(
  outputs: Promise<Record<string, unknown>>,
  cell: Cell,
  declared: Declared,
  messages: Message[],
): Promise<NodeResult> {
  try {
    return success(await outputs, cell, declared, messages);
  } catch (thrown) {
    return failure([...messages, thrownMessage(thrown)]);
  }
}

export function contextOf(
  cell: Cell,
  surroundings: Surroundings,
  messages: Message[],
  trace?: Trace,
): RunContext {
  return {
    id: cell.id,
    units: surroundings.units,
    signal: surroundings.signal,
    progress: surroundings.progress,
    trace,
    sources: (input) => surroundings.sources(cell, input),
    warn: (text: Text, input?: string) => void messages.push({ level: 'warning', text, input }),
    inform: (text: Text, input?: string) => void messages.push({ level: 'info', text, input }),
  };
}

/** The nodes in error upstream, however far. */
function awaited({ bindings }: Plan): string[] | undefined {
  let ids: Set<string> | undefined;
  for (const { source } of bindings) {
    if (source.result?.status === 'ok') continue;
    ids ??= new Set();
    for (const id of source.result?.waitsFor ?? [source.id]) ids.add(id);
  }
  return ids && [...ids];
}

function gather({ values, bindings }: Plan, messages: Message[]): Record<string, unknown> | undefined {
  const inputs = { ...values };
  const before = messages.length;
  for (const { input, source, port, many, limits } of bindings) {
    const value = source.result?.outputs[port];
    if (value === undefined) messages.push(absentOutput(input, source.id, source.ports?.outputs[port].needs));
    else if (many) ((inputs[input] ??= []) as unknown[]).push(value);
    else {
      try {
        inputs[input] = limits ? withinLimits(limits, value as number) : value;
      } catch (thrown) {
        messages.push(thrownMessage(thrown, input));
      }
    }
  }
  return messages.length === before ? inputs : undefined;
}

/** Takes the declared outputs only, and lets no NaN travel. */
function success(
  given: Record<string, unknown>,
  cell: Cell,
  declared: Declared,
  messages: Message[],
): NodeResult {
  const outputs: Record<string, unknown> = {};
  const { waivers } = cell.content;
  for (const name in declared.outputs) {
    const spec = declared.outputs[name];
    const value = given[name];
    if (value === undefined && spec.needs) continue;
    const sound = spec.kind === 'quantity' ? Number.isFinite(value) : value !== undefined;
    if (!sound) throw new Error(`${name} = ${String(value)}`);

    const waivable = waivers && spec.kind === 'object' && spec.type === CHECK;
    outputs[name] = waivable ? applyWaivers(value as Check, waivers) : value;
  }
  return { status: 'ok', outputs, messages };
}
