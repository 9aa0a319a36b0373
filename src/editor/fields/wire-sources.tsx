import { CornerDownRight } from 'lucide-react';
import { splitAddress } from '@/graph';
import { focusNode, useDocument, useNodeTitle, usePorts, useSay, wiresByNode } from '../state';

/** The outputs that feed an input. Each leads to its node. */
export function WireSources({ nodeId, input }: { nodeId: string; input: string }) {
  const wires = useDocument(({ graph }) => wiresByNode(graph.wires).get(nodeId));
  const arriving = wires?.filter(({ to }) => to === `${nodeId}.${input}`) ?? [];
  return arriving.map(({ from }, index) => <WireSource key={index} address={from} />);
}

function WireSource({ address }: { address: string }) {
  const say = useSay();
  const { node, port } = splitAddress(address);
  const title = say(useNodeTitle(node));
  const output = usePorts(node)?.outputs.find(({ name }) => name === port);
  const words = output?.kind === 'object' ? title : `${title} · ${say(output?.label ?? port)}`;
  return (
    <button type="button" className="wire-source" onClick={() => focusNode(node, { reveal: true })}>
      <CornerDownRight size={12} aria-hidden />
      {words}
    </button>
  );
}
