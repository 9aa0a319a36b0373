import { type Printable, quantity, type Quantity } from '@/units';
import type { View, Space } from '@/views';
import { type Check, governingItem } from '../check';
import { describePorts } from '../describe';
import type { Calculated, Proposal, ProposalOffer, Source, ViewOffer } from '../node';
import { CHECK } from '../port-type';
import type { InputSpecs, Option, OutputSpecs, Suggestion } from '../ports';
import type { NodeResult } from '../result';
import type { CheckSummary, NodeDetail, NodeSummary } from '../summary';
import type { WorkingEntry } from '../trace';
import type { Cell } from './cell';
import type { Evaluator } from './evaluator';
import { own } from './plan';
import { contextOf } from './run-cell';

export function summarise(cell: Cell, { status, messages, waitsFor }: NodeResult): NodeSummary {
  const { ports, revision } = cell;
  const check = checkIn(cell);
  return {
    status,
    revision,
    messages,
    waitsFor,
    outputs: Object.fromEntries(
      Object.keys(cell.result?.outputs ?? {}).map((port) => [port, shortValue(cell, port)]),
    ),
    wired: wiredScalars(cell),
    check: check && summariseCheck(check),
    ports: ports?.definition.dynamicPorts && describePorts(ports),
  };
}

/** An output in a few words. */
export function shortValue({ ports, result }: Cell, port: string): Printable {
  const [spec, value] = [ports?.outputs[port], result?.outputs[port]];
  if (!spec || value === undefined) return '';
  return spec.kind === 'quantity' ? quantity(value as number, spec.unit) : spec.type.summarise(value);
}

function wiredScalars({ plan }: Cell): Record<string, Quantity> {
  const wired: Record<string, Quantity> = {};
  for (const { input, source, port, limits } of plan?.bindings ?? []) {
    const value = source.result?.outputs[port];
    if (limits && typeof value === 'number') wired[input] = quantity(value, limits.unit);
  }
  return wired;
}

export function checkIn({ ports, result }: Cell): Check | undefined {
  const outputs = Object.entries(ports?.outputs ?? {});
  const [port] = outputs.find(([, spec]) => spec.kind === 'object' && spec.type === CHECK) ?? [];
  return port === undefined ? undefined : (result?.outputs[port] as Check | undefined);
}

export function summariseCheck({ verdict, utilisation, items }: Check): CheckSummary {
  const failing = items.filter((item) => item.verdict === 'fail');
  const unchecked = items.find((item) => item.verdict === 'not-checked');
  const governing = governingItem(failing) ?? failing[0] ?? unchecked ?? governingItem(items);
  const waived = items.filter((item) => item.verdict === 'waived').length;
  return { verdict, utilisation, governing: governing?.label, waived };
}

/** What can be asked of a node that has a result: its working, views and proposals, each made on demand. */
export class Inspection {
  private constructor(
    private readonly evaluator: Evaluator,
    private readonly cell: Cell,
    private readonly calculated: Calculated<InputSpecs, OutputSpecs>,
  ) {}

  static of(evaluator: Evaluator, id: string): Inspection | undefined {
    const cell = evaluator.cell(id);
    if (!cell?.inputs || cell.result?.status !== 'ok') return undefined;
    const sources = (input: string) => sourcesOf(evaluator, cell, input);
    return new Inspection(evaluator, cell, {
      id,
      inputs: cell.inputs,
      outputs: cell.result.outputs,
      sources,
    });
  }

  /** Runs the node's own code again, this time with a trace. */
  async working(): Promise<WorkingEntry[]> {
    const working: WorkingEntry[] = [];
    const surroundings = { ...this.evaluator.surroundings, progress: () => {} };
    const context = contextOf(this.cell, surroundings, [], (entry) => void working.push(entry));
    await this.cell.ports?.definition.run(this.calculated.inputs, context);
    return working;
  }

  views(): ViewOffer[] {
    return this.cell.ports?.definition.views?.(this.calculated) ?? [];
  }

  proposals(): ProposalOffer[] {
    return this.cell.ports?.definition.proposals?.(this.calculated) ?? [];
  }

  async detail(): Promise<NodeDetail> {
    return {
      revision: this.cell.revision,
      check: checkIn(this.cell),
      views: this.views().map(({ build, space, ...listing }) => ({
        ...listing,
        hasSpace: space !== undefined,
      })),
      proposals: this.proposals().map(({ propose, ...listing }) => listing),
      working: await this.working(),
    };
  }

  async view(id: string, choice?: string): Promise<View | undefined> {
    const offer = this.views().find((each) => each.id === id);
    return offer?.build(chosen(offer.choices, choice));
  }

  async space(id: string, choice?: string): Promise<Space | undefined> {
    const offer = this.views().find((each) => each.id === id);
    return offer?.space?.(chosen(offer.choices, choice));
  }

  async thumbnail(): Promise<View | undefined> {
    const offer = this.views().find((each) => each.thumbnail);
    return offer?.build(chosen(offer.choices));
  }

  async propose(id: string, choice?: string): Promise<Proposal[] | undefined> {
    const offer = this.proposals().find((each) => each.id === id);
    return offer?.propose(chosen(offer.choices, choice));
  }
}

/** A choice that an edit has removed gives way to the first. */
function chosen(choices: readonly Option[] = [], wanted?: string): string {
  return (choices.find(({ value }) => value === wanted) ?? choices[0])?.value ?? '';
}

export function sourcesOf(evaluator: Evaluator, cell: Cell, input: string): Source[] {
  const bindings = cell.plan?.bindings.filter((binding) => binding.input === input) ?? [];
  return bindings.flatMap(({ source }) => {
    if (!source.ports) return [];
    const { title, codes } = source.ports.definition;
    const objects = source.plan?.bindings.filter(({ limits }) => !limits) ?? [];
    return {
      id: source.id,
      label: source.content.label,
      title,
      code: codes?.[0],
      given: objects.map((binding) => shortValue(binding.source, binding.port)),
      working: async () => (await Inspection.of(evaluator, source.id)?.working()) ?? [],
    };
  });
}

/** Completions for a text input. They are wanted most while the node is still in error. */
export async function suggest(cell: Cell | undefined, input: string, query: string): Promise<Suggestion[]> {
  const spec = cell?.ports && own(cell.ports.inputs, input);
  if (!cell || spec?.kind !== 'text' || !spec.suggest) return [];
  const wired = cell.feeds.map((feed) => [feed.input, feed.source?.result?.outputs[feed.port]] as const);
  return spec.suggest(query, Object.fromEntries(wired.filter(([, value]) => value !== undefined)));
}
