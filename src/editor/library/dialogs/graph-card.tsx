import type { ReactNode } from 'react';
import type { Graph } from '@/graph';
import type { Label } from '@/text';
import { useSay } from '../../state';
import { titleOfGraph } from '../files';
import { GraphSketch } from './graph-sketch';

interface GraphCardProps {
  graph: Graph;
  caption: Label;
  badge?: Label;
  onOpen(): void;
  /** Its menu, or a field over its title. */
  children?: ReactNode;
}

export function GraphCard({ graph, caption, badge, onOpen, children }: GraphCardProps) {
  const say = useSay();
  return (
    <li className="graph-card">
      <button type="button" className="graph-card-open" onClick={onOpen}>
        <GraphSketch graph={graph} />
        <strong>{say(titleOfGraph(graph))}</strong>
        <small title={say(caption)}>{say(caption)}</small>
        {badge && <span className="graph-card-badge">{say(badge)}</span>}
      </button>
      {children}
    </li>
  );
}
