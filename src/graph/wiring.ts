import { t, type Text } from '@/text';
import { describeDimension, en, es, sameDimension, unitOf } from '@/units';

export interface PortAddress {
  node: string;
  port: string;
}

/** Splits `node.port`. A node's id may hold dots; a port's name may not. */
export function splitAddress(address: string): PortAddress {
  const dot = address.lastIndexOf('.');
  return dot < 0
    ? { node: address, port: '' }
    : { node: address.slice(0, dot), port: address.slice(dot + 1) };
}

/** As much of a port as decides what can be wired to it. */
export type Socket =
  | { kind: 'quantity'; unit: string }
  | { kind: 'object'; type: { id: string; label: Text } }
  | { kind: 'choice' | 'flag' | 'text' };

function describeSocket(socket: Socket): Text {
  if (socket.kind === 'quantity') return describeDimension(unitOf(socket.unit).dimension);
  if (socket.kind === 'object') return t(en`"${socket.type.label}"`, es`«${socket.type.label}»`);
  return t('a typed value', 'un valor escrito');
}

function fits(output: Socket, input: Socket): boolean {
  if (output.kind === 'object' && input.kind === 'object') return output.type.id === input.type.id;
  if (output.kind !== 'quantity' || input.kind !== 'quantity') return false;
  return sameDimension(unitOf(output.unit).dimension, unitOf(input.unit).dimension);
}

/** Why this output cannot feed this input, or nothing if it can. */
export function wireRefusal(output: Socket, input: Socket): Text | undefined {
  if (fits(output, input)) return undefined;
  const [given, wanted] = [describeSocket(output), describeSocket(input)];
  return t(
    en`The wire carries ${given}, but this input takes ${wanted}.`,
    es`El cable lleva ${given}, pero esta entrada necesita ${wanted}.`,
  );
}
