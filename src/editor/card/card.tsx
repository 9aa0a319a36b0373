import { type NodeProps, useUpdateNodeInternals } from '@xyflow/react';
import { memo, useEffect, useRef, useState } from 'react';
import { useShallow } from 'zustand/shallow';
import type { NodeSummary } from '@/engine/summary';
import { splitAddress } from '@/graph';
import { NODE_WIDTH } from '../canvas/geometry';
import { ErrorBoundary } from '../controls';
import { useIsOnTrail } from '../origin/trail';
import { useDocument, useIsStale, usePorts, useSummary, wiresByNode } from '../state';
import { Thumbnail } from '@/editor/views/thumbnail';
import { CardHeader } from './card-header';
import { CardStatus, lacksOnlyWires } from './card-status';
import { InputRow, OutputRow, StrayRow } from './port-rows';
import { isCheck, shownPorts } from './ports';
import './card.css';

/** The names of a node's ports that have a wire. */
function useWiredPorts(id: string, end: 'from' | 'to'): string[] {
  return useDocument(
    useShallow(({ graph }) =>
      (wiresByNode(graph.wires).get(id) ?? [])
        .map((wire) => splitAddress(wire[end]))
        .filter(({ node }) => node === id)
        .map(({ port }) => port),
    ),
  );
}

function toneOf(summary: NodeSummary | undefined): string | undefined {
  if (summary?.status === 'error') return lacksOnlyWires(summary) ? 'waiting' : 'error';
  return summary?.status === 'blocked' ? 'waiting' : summary?.check?.verdict;
}

/** React Flow measures ports again when a node's size changes, but not when rows merely change places. */
function useRemeasuredPorts(id: string, arrangement: string): void {
  const remeasure = useUpdateNodeInternals();
  const measured = useRef(arrangement);
  useEffect(() => {
    if (measured.current !== arrangement) remeasure(id);
    measured.current = arrangement;
  }, [id, arrangement, remeasure]);
}

function CardView({ id, selected }: NodeProps) {
  const ports = usePorts(id);
  const summary = useSummary(id);
  const stale = useIsStale(id);
  const isOnTrail = useIsOnTrail(id);
  const [allPorts, setAllPorts] = useState(false);
  const [wiredInputs, wiredOutputs] = [useWiredPorts(id, 'to'), useWiredPorts(id, 'from')];

  const inputs = shownPorts(ports?.inputs ?? [], wiredInputs, allPorts);
  const outputs = shownPorts(ports?.outputs ?? [], wiredOutputs, allPorts);
  // A node with nothing marked as main still needs a result to show, and a port to drag from.
  const results = outputs.known.length > 0 ? outputs.known : (ports?.outputs.slice(0, 1) ?? []);
  const names = [...inputs.known, ...results].map(({ name }) => name);
  useRemeasuredPorts(id, [...names, ...inputs.stray, ...outputs.stray].join());

  return (
    <article
      className="card"
      style={{ width: NODE_WIDTH }}
      data-tone={stale ? undefined : toneOf(summary)}
      data-stale={stale}
      data-on-trail={isOnTrail}
    >
      <CardHeader id={id} selected={selected} allPorts={allPorts} onAllPorts={setAllPorts} />
      <div className="card-inputs">
        {inputs.known
          .toSorted((a, b) => Number(b.kind === 'object') - Number(a.kind === 'object'))
          .map((input) => (
            <InputRow key={input.name} id={id} input={input} wired={wiredInputs.includes(input.name)} />
          ))}
        {inputs.stray.map((name) => (
          <StrayRow key={name} side="inputs" name={name} />
        ))}
      </div>
      <div className="card-picture">
        <ErrorBoundary resetOn={summary}>
          <Thumbnail nodeId={id} />
        </ErrorBoundary>
      </div>
      <div className="card-outputs">
        {results
          .toSorted((a, b) => Number(isCheck(a)) - Number(isCheck(b)))
          .map((output) => (
            <OutputRow key={output.name} id={id} output={output} wired={wiredOutputs.includes(output.name)} />
          ))}
        {outputs.stray.map((name) => (
          <StrayRow key={name} side="outputs" name={name} />
        ))}
      </div>
      <CardStatus id={id} />
    </article>
  );
}

/** Its position is a prop too, but a node that only moves has nothing to draw again. */
export const Card = memo(
  function Card(props: NodeProps) {
    return (
      <ErrorBoundary>
        <CardView {...props} />
      </ErrorBoundary>
    );
  },
  (a, b) => a.id === b.id && a.selected === b.selected,
);
