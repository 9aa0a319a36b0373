import type { Check, CheckItem, InputSpecs, NodeDefinition, OutputSpecs, Trace, ValuesOf } from '@/engine';
import { equal } from '@/engine/equal';
import { readInput } from '@/engine/read-input';
import type { Text } from '@/text';
import type { UnitReading } from '@/units';
import { verifiedTrace } from './working';

/**
 * Runs one node as the evaluator would. `given` holds scalars as a user types them, and objects as they come
 * down a wire. It runs with and without working, demands equal outputs, and verifies every traced formula.
 */
export async function runNode<Inputs extends InputSpecs, Outputs extends OutputSpecs>(
  definition: NodeDefinition<Inputs, Outputs>,
  given: Record<string, unknown> = {},
  reading: UnitReading = {},
) {
  const inputs = readInputs(definition, given, reading) as ValuesOf<Inputs>;
  const id = 'node';
  const messages: string[] = [];
  const run = (trace?: Trace) => {
    const note = (text: Text) => void (trace && messages.push(text.en));
    const signal = new AbortController().signal;
    return definition.run(inputs, {
      id,
      units: reading,
      trace,
      sources: () => [],
      warn: note,
      inform: note,
      signal,
      progress: () => {},
    });
  };

  const outputs = await run();
  const { trace, working } = verifiedTrace();
  if (!equal(outputs, await run(trace)))
    throw new Error('The outputs are not plain data, or the trace changes them');

  const calculated = { id, inputs, outputs, sources: () => [] };
  const views = definition.views?.(calculated) ?? [];
  const proposals = definition.proposals?.(calculated) ?? [];
  return { inputs, outputs, working, messages, views, proposals };
}

function readInputs(
  definition: Pick<NodeDefinition, 'inputs' | 'dynamicPorts'>,
  given: Record<string, unknown>,
  reading: UnitReading,
): Record<string, unknown> {
  const specs = { ...definition.inputs, ...definition.dynamicPorts?.(given).inputs };
  const unknown = Object.keys(given).find((name) => !(name in specs));
  if (unknown) throw new Error(`The node has no input "${unknown}"`);

  const inputs: Record<string, unknown> = {};
  for (const [name, spec] of Object.entries(specs)) {
    if (spec.kind !== 'object') inputs[name] = readInput(spec, given[name], reading);
    else if (given[name] === undefined && !spec.optional) throw new Error(`"${name}" needs a value`);
    else inputs[name] = given[name] ?? (spec.many ? [] : undefined);
  }
  return inputs;
}

export function itemOf(check: Check, id: string): CheckItem {
  const item = check.items.find((candidate) => candidate.id === id);
  if (!item) throw new Error(`No item "${id}" among ${check.items.map((each) => each.id).join(', ')}`);
  return item;
}
