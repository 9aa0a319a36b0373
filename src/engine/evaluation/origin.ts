// A step names the values that it uses, and not who made them. So a value is traced by looking for it: in the
// steps before, in the node's inputs, and then up the wires. Only a match that cannot be chance is believed.
import { type Quantity, sameDimension, unitOf } from '@/units';
import type { Origin } from '../summary';
import type { WorkingEntry } from '../trace';
import type { Cell } from './cell';
import type { Evaluator } from './evaluator';
import { Inspection } from './inspect';
import { own } from './plan';

interface Figure extends Quantity {
  symbol: string;
}

/** A number that a node shows, and where. */
interface Candidate extends Figure {
  origin: Origin;
}

/** A node upstream, with the way from it to the node that was asked. */
interface Reached {
  cell: Cell;
  path: string[];
}

const ROUNDING = 1e-11;
/** How many values of one wire's object are searched, so that a large frame cannot stall the engine. */
const MOST_SEARCHED = 2e6;

/** Where a value of a step comes from. The step's own symbol asks about a result that it was given. */
export async function originOf(
  evaluator: Evaluator,
  id: string,
  entry: number,
  symbol: string,
): Promise<Origin | undefined> {
  const cell = evaluator.cell(id);
  const working = await workingOf(evaluator, id);
  const figure = figureIn(working.at(entry), symbol);
  if (!cell || !figure) return undefined;

  const here = { cell, path: [id] };
  const local = [...stepsOf(here, working.slice(0, entry)).reverse(), ...inputsOf(here)];
  const upstream = upstreamOf(here);
  const remote: Candidate[] = [];
  for (const reached of upstream) {
    remote.push(...stepsOf(reached, await workingOf(evaluator, reached.cell.id)), ...inputsOf(reached));
  }

  const found = bestOf(figure, local, remote)?.origin ?? carrierOf(figure, upstream);
  return found && throughWire(evaluator, found);
}

async function workingOf(evaluator: Evaluator, id: string): Promise<WorkingEntry[]> {
  return (await Inspection.of(evaluator, id)?.working()) ?? [];
}

function figureIn(step: WorkingEntry | undefined, symbol: string): Figure | undefined {
  if (!step || !('symbol' in step)) return undefined;
  const quantity = own(step.values ?? {}, symbol) ?? (symbol === step.symbol ? step.result : undefined);
  return quantity && { ...quantity, symbol };
}

function stepsOf({ cell, path }: Reached, working: readonly WorkingEntry[]): Candidate[] {
  return working.flatMap((step, entry) =>
    'symbol' in step ? { ...step.result, symbol: step.symbol, origin: { node: cell.id, entry, path } } : [],
  );
}

function inputsOf({ cell, path }: Reached): Candidate[] {
  return Object.entries(cell.ports?.inputs ?? {}).flatMap(([input, spec]) => {
    const value = cell.inputs?.[input];
    if (spec.kind !== 'quantity' || typeof value !== 'number') return [];
    return { value, unit: spec.unit, symbol: spec.symbol ?? input, origin: { node: cell.id, input, path } };
  });
}

/** Nearest first. */
function upstreamOf(start: Reached): Reached[] {
  const reached = new Map([[start.cell, start]]);
  for (const { cell, path } of reached.values()) {
    for (const { source } of cell.plan?.bindings ?? []) {
      if (!reached.has(source)) reached.set(source, { cell: source, path: [source.id, ...path] });
    }
  }
  return [...reached.values()].slice(1);
}

/** Checks take forces by their size, so a sign does not tell two figures apart. */
function sameSize(a: number, b: number): boolean {
  return Math.abs(Math.abs(a) - Math.abs(b)) <= ROUNDING * Math.abs(a);
}

/** A round number may stand in two places by chance. One of four figures or more does not. */
function isDistinctive({ value }: Figure): boolean {
  return !sameSize(value, Number(value.toPrecision(3)));
}

const bare = (symbol: string) => symbol.replaceAll('_', '');

function bestOf(figure: Figure, local: Candidate[], remote: Candidate[]): Candidate | undefined {
  const { dimension } = unitOf(figure.unit);
  const equal = [...local, ...remote].filter(
    ({ value, unit }) => sameSize(value, figure.value) && sameDimension(unitOf(unit).dimension, dimension),
  );
  const namesake = equal.find(({ symbol }) => bare(symbol) === bare(figure.symbol));
  if (namesake || isDistinctive(figure)) return namesake ?? equal[0];

  // A round length or force is believed only if it was typed, and in one place alone.
  const typed = equal.filter(({ origin }) => origin.input !== undefined);
  return figure.unit !== '' && figure.value !== 0 && typed.length === 1 ? typed[0] : undefined;
}

/** The farthest node that sends the value down a wire, inside an object. */
function carrierOf(figure: Figure, upstream: readonly Reached[]): Origin | undefined {
  const anyField = isDistinctive(figure);
  const isIt = (name: string, value: number) =>
    sameSize(value, figure.value) && (anyField || bare(name) === bare(figure.symbol));
  const carrier = upstream.findLast(({ cell }) => holds(cell.result?.outputs ?? {}, isIt));
  return carrier && { node: carrier.cell.id, path: carrier.path };
}

function holds(root: object, isIt: (name: string, value: number) => boolean): boolean {
  const objects = new Set([root]);
  let searched = 0;
  for (const object of objects) {
    if (object instanceof Float64Array) {
      if (object.some((value) => isIt('', value))) return true;
      continue;
    }
    for (const [name, value] of Object.entries<unknown>(object as Record<string, unknown>)) {
      if (typeof value === 'number' && isIt(name, value)) return true;
      if (typeof value === 'object' && value !== null) objects.add(value);
      if (++searched > MOST_SEARCHED) return false;
    }
  }
  return false;
}

/** An input that is wired has its origin at the other end of the wire. */
function throughWire(evaluator: Evaluator, origin: Origin): Origin {
  const wire = evaluator.cell(origin.node)?.plan?.bindings.find(({ input }) => input === origin.input);
  return wire ? { node: wire.source.id, output: wire.port, path: [wire.source.id, ...origin.path] } : origin;
}
