import type { NodeDescription, PortDescriptions } from '@/engine/describe';
import { type Position, splitAddress, type Wire, wireRefusal } from '@/graph';
import { freePlace } from '@/graph/boxes';
import { addNode, connect, disconnect, reachedFrom, wireId } from '@/graph/edits';
import { joinLabels, t, type Text } from '@/text';
import { en, es } from '@/units';
import { itemBoxes, NODE_WIDTH, useGeometry, USUAL_SIZE } from '../canvas/geometry';
import { type PortDescription, takesMany, takesWire } from '../card/ports';
import { nodeChoices } from '../palette/node-search';
import { type Choice, openPicker } from '../picker/picker-store';
import { currentGraph, edit, focusNode, notify, wiresByNode } from '../state';
import { nameOf, portsOf, type Workbench } from './workbench';

export type Side = 'inputs' | 'outputs';

/** One end of a wire in the making. */
export interface WireEnd {
  node: string;
  side: Side;
  port: PortDescription;
}

export function opposite(side: Side): Side {
  return side === 'inputs' ? 'outputs' : 'inputs';
}

export function findEnd(bench: Workbench, node: string, side: Side, name: unknown): WireEnd | undefined {
  const port = portsOf(bench, node)?.[side].find((candidate) => candidate.name === name);
  return port && { node, side, port };
}

/** The nodes that a wire from this end may not reach, since it would close a cycle. */
export function barredFrom({ node, side }: WireEnd): Set<string> {
  return reachedFrom(currentGraph().wires, node, side === 'outputs' ? 'upstream' : 'downstream');
}

const CYCLE = t(
  'That wire would close a loop: a node cannot depend on its own result.',
  'Ese cable cerraría un ciclo: un nodo no puede depender de su propio resultado.',
);

const SAME_SIDE = t(
  'A wire joins an output, on the right of a node, to an input, on the left of another.',
  'Un cable une una salida, a la derecha de un nodo, con una entrada, a la izquierda de otro.',
);

function typeRefusal(held: WireEnd, port: PortDescription): Text | undefined {
  return held.side === 'outputs' ? wireRefusal(held.port, port) : wireRefusal(port, held.port);
}

/** Why these two ends cannot be joined, or nothing if they can. */
export function refusal(
  held: WireEnd,
  other: WireEnd,
  barred: ReadonlySet<string> = barredFrom(held),
): Text | undefined {
  if (held.side === other.side) return SAME_SIDE;
  return typeRefusal(held, other.port) ?? (barred.has(other.node) ? CYCLE : undefined);
}

export function fittingPorts(held: WireEnd, ports: PortDescriptions | undefined): PortDescription[] {
  const candidates: PortDescription[] = ports?.[opposite(held.side)] ?? [];
  return candidates.filter((port) => !typeRefusal(held, port));
}

export function refuse(reason: Text): void {
  notify(reason, { id: 'wire', level: 'warning' });
}

function wireBetween(a: WireEnd, b: WireEnd): { wire: Wire; many: boolean } {
  const [from, to] = a.side === 'outputs' ? [a, b] : [b, a];
  const address = ({ node, port }: WireEnd) => `${node}.${port.name}`;
  return { wire: { from: address(from), to: address(to) }, many: takesMany(to.port) };
}

/** Wires two ends, or says why not. `moved` is the id of a wire that this one replaces. */
export function join(held: WireEnd, other: WireEnd, moved?: string): void {
  const reason = refusal(held, other);
  if (reason) return refuse(reason);
  const { wire, many } = wireBetween(held, other);
  if (wireId(wire) === moved) return;
  edit((graph) => {
    if (moved) disconnect(graph, [moved]);
    connect(graph, wire, { many });
  });
}

function portChoice(end: WireEnd, run: () => void): Choice {
  const { node, side, port } = end;
  return {
    id: `${side}:${node}.${port.name}`,
    label: port.label,
    symbol: port.symbol,
    words: port.name,
    run,
  };
}

/** A wire dropped on a node goes to its one fitting port, or the user chooses among them. */
export function joinToNode(
  bench: Workbench,
  held: WireEnd,
  node: string,
  at: Position,
  moved?: string,
): void {
  const side = opposite(held.side);
  const ends = fittingPorts(held, portsOf(bench, node)).map((port) => ({ node, side, port }));
  const name = nameOf(bench, node);
  if (ends.length === 0) {
    return refuse(
      t(
        en`"${name}" has no ${side === 'inputs' ? 'input that takes' : 'output that gives'} "${held.port.label}". Drop the wire on empty canvas to see the nodes that fit.`,
        es`«${name}» no tiene ninguna ${side === 'inputs' ? 'entrada que admita' : 'salida que dé'} «${held.port.label}». Suelte el cable en un hueco del lienzo para ver los nodos que encajan.`,
      ),
    );
  }
  if (ends.length === 1 || barredFrom(held).has(node)) return join(held, ends[0], moved);
  openPicker({
    title: t(en`Wire "${held.port.label}" to…`, es`Conectar «${held.port.label}» con…`),
    at,
    choices: ends.map((end) => portChoice(end, () => join(held, end, moved))),
  });
}

/** From the top of a node to its first port, roughly: a new node is placed so that its wire runs level. */
const FIRST_PORT_DEPTH = 42;

/** A wire dropped on empty canvas offers the nodes that fit, and wires the chosen one in the same undo step. */
export function joinToNewNode(bench: Workbench, held: WireEnd, at: Position): void {
  const dropped = bench.flow.screenToFlowPosition(at);
  const wanted = {
    x: dropped.x - (held.side === 'inputs' ? NODE_WIDTH : 0),
    y: dropped.y - FIRST_PORT_DEPTH,
  };
  const taken = [...itemBoxes(currentGraph(), useGeometry.getState()).values()];
  const place = freePlace(taken, { ...wanted, ...USUAL_SIZE });

  const add = (description: NodeDescription, port: PortDescription) => {
    const id = edit((graph) => {
      const node = addNode(graph, description, place);
      const { wire, many } = wireBetween(held, { node, side: opposite(held.side), port });
      connect(graph, wire, { many });
      return node;
    });
    focusNode(id);
  };
  const choosePort = (description: NodeDescription) => {
    const ports = fittingPorts(held, description);
    if (ports.length === 1) return add(description, ports[0]);
    const side = opposite(held.side);
    const choices = ports.map((port) => portChoice({ node: '', side, port }, () => add(description, port)));
    openPicker({
      title: t(en`Wire "${held.port.label}" to…`, es`Conectar «${held.port.label}» con…`),
      at,
      choices,
    });
  };

  const fitting = [...bench.catalogue.values()].filter((type) => fittingPorts(held, type).length > 0);
  const { label } = held.port;
  const title =
    held.side === 'outputs'
      ? t(en`Nodes that take "${label}"`, es`Nodos que admiten «${label}»`)
      : t(en`Nodes that give "${label}"`, es`Nodos que dan «${label}»`);
  openPicker({ title, at, choices: nodeChoices(fitting, choosePort) });
}

function endsOf(bench: Workbench, node: string, side: Side): WireEnd[] {
  const ports: PortDescription[] = portsOf(bench, node)?.[side] ?? [];
  return ports.filter(takesWire).map((port) => ({ node, side, port }));
}

function chooseOtherEnd(bench: Workbench, held: WireEnd): void {
  const barred: ReadonlySet<string> = barredFrom(held);
  const choices = currentGraph()
    .nodes.flatMap(({ id }) => endsOf(bench, id, opposite(held.side)))
    .filter((end) => !refusal(held, end, barred))
    .map((end) => ({
      ...portChoice(end, () => join(held, end)),
      label: joinLabels([nameOf(bench, end.node), end.port.label], ' › '),
      detail: end.node,
    }));
  openPicker({
    title: t(en`Wire "${held.port.label}" to…`, es`Conectar «${held.port.label}» con…`),
    choices,
  });
}

const SIDE_NAMES = { inputs: t('Inputs', 'Entradas'), outputs: t('Outputs', 'Salidas') };

/** Wiring without a mouse: one list for this node's port, another for the far end. */
export function chooseWire(bench: Workbench, node: string): void {
  const ends = [...endsOf(bench, node, 'outputs'), ...endsOf(bench, node, 'inputs')];
  const name = nameOf(bench, node);
  openPicker({
    title: t(en`Which port of "${name}"?`, es`¿Qué puerto de «${name}»?`),
    choices: ends.map((end) => ({
      ...portChoice(end, () => chooseOtherEnd(bench, end)),
      group: SIDE_NAMES[end.side],
    })),
  });
}

export function chooseWireToRemove(bench: Workbench, node: string): void {
  const describe = (address: string, side: Side) => {
    const { node: id, port } = splitAddress(address);
    return joinLabels([nameOf(bench, id), findEnd(bench, id, side, port)?.port.label ?? port], ' › ');
  };
  openPicker({
    title: t('Remove which wire?', '¿Qué cable quitar?'),
    choices: (wiresByNode(currentGraph().wires).get(node) ?? []).map((wire) => ({
      id: wireId(wire),
      label: joinLabels([describe(wire.from, 'outputs'), describe(wire.to, 'inputs')], ' → '),
      run: () => edit((graph) => disconnect(graph, [wireId(wire)])),
    })),
  });
}
