import type { WireColour } from '@/engine';
import type { InputDescription, OutputDescription, PortDescriptions } from '@/engine/describe';

export type PortDescription = InputDescription | OutputDescription;

/** The id of the port type that every check travels on. */
const CHECK_TYPE = 'check';

export function isCheck(port: PortDescription): boolean {
  return port.kind === 'object' && port.type.id === CHECK_TYPE;
}

export function checkOutputOf(ports: PortDescriptions | undefined): OutputDescription | undefined {
  return ports?.outputs.find(isCheck);
}

export function takesWire(port: PortDescription): boolean {
  return port.kind === 'object' || port.kind === 'quantity';
}

export function takesMany(port: PortDescription): boolean {
  return 'many' in port && port.many === true;
}

export function colourOf(port: PortDescription | undefined): WireColour {
  return port?.kind === 'object' ? port.type.colour : 'grey';
}

export function shadeOf(colour: WireColour): string {
  return `var(--wire-${colour})`;
}

export interface ShownPorts<Port> {
  known: Port[];
  /** Ports that a wire names and the node lacks. They are shown so that the wire is too. */
  stray: string[];
}

/** Object ports outside a group always; others when they are main or wired, or when `all` that take a wire are asked for. */
export function shownPorts<Port extends PortDescription>(
  ports: readonly Port[],
  wired: readonly string[],
  all: boolean,
): ShownPorts<Port> {
  const isShown = (port: Port) =>
    (port.kind === 'object' && !('group' in port && 'optional' in port)) ||
    port.main ||
    wired.includes(port.name) ||
    (all && takesWire(port));
  const stray = wired.filter((name) => !ports.some((port) => port.name === name));
  return { known: ports.filter(isShown), stray: [...new Set(stray)] };
}
