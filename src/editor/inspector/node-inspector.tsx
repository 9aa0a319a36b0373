import { lazy, Suspense, useDeferredValue, useRef } from 'react';
import { useAnswer } from '@/editor/views/use-answer';
import { ViewPanel } from '@/editor/views/view-panel';
import type { GraphNode } from '@/graph';
import { useDescription, useDocument, useEngine, useIsStale, usePorts, useSay, useSummary } from '../state';
import { CheckItems } from './check-items';
import { Inputs } from './inputs';
import { Messages } from './messages';
import { NodeHeader } from './node-header';
import { Outputs } from './outputs';
import { Proposals } from './proposals';
import { Section, type SectionName } from './section';
import { SectionLinks } from './section-links';
import { useFocus } from './use-focus';
import { SketchButton } from '../sketch/sketch-button';

const Working = lazy(() => import('./working/working'));

function useDetail(nodeId: string) {
  const engine = useEngine();
  const latest = useAnswer(nodeId, 'detail', () => engine.detail(nodeId));
  // Typesetting must not hold up the next key.
  const value = useDeferredValue(latest.value);
  const hasResult = useSummary(nodeId)?.status === 'ok';
  // Half-typed text is an error for a moment. The old detail then stays, dimmed, so that nothing jumps.
  const isTyping = useDocument(({ gesture }) => gesture !== undefined);
  return {
    detail: hasResult || isTyping ? value : undefined,
    failure: hasResult ? latest.failure : undefined,
    isOutdated: !latest.isCurrent || value !== latest.value,
  };
}

export function NodeInspector({ node }: { node: GraphNode }) {
  const say = useSay();
  const body = useRef<HTMLDivElement>(null);
  const description = useDescription(node.type);
  const ports = usePorts(node.id);
  const isStale = useIsStale(node.id);
  const { detail, failure, isOutdated } = useDetail(node.id);
  const { marked, request } = useFocus(node.id, body, detail);

  const { check, working = [], views = [], proposals = [] } = detail ?? {};
  const pictures = views.filter(({ kind }) => kind === 'picture');
  const tables = views.filter(({ kind }) => kind === 'table');
  const outputs = ports?.outputs.filter((port) => port.kind !== 'object' || port.type.id !== 'check') ?? [];
  const has: Record<SectionName, boolean> = {
    check: check !== undefined,
    pictures: pictures.length > 0,
    inputs: Boolean(ports?.inputs.length || node.inputs),
    results: outputs.length + tables.length > 0,
    working: working.length > 0,
  };
  const searches = proposals.map((offer) => <Proposals key={offer.id} nodeId={node.id} offer={offer} />);

  return (
    <>
      <NodeHeader node={node} description={description} />
      <SectionLinks names={(Object.keys(has) as SectionName[]).filter((name) => has[name])} body={body} />
      <div className="inspector-body" ref={body}>
        {description && <p className="inspector-help">{say(description.help)}</p>}
        {description?.sketches && <SketchButton nodeId={node.id} />}
        <Messages nodeId={node.id} />
        {failure && (
          <p className="inspector-help inspector-failure" role="alert">
            {say(failure)}
          </p>
        )}
        {check && (
          <Section name="check" isStale={isOutdated}>
            {searches}
            <CheckItems node={node} check={check} />
          </Section>
        )}
        {has.pictures && (
          <Section name="pictures">
            <ViewPanel nodeId={node.id} offers={pictures} />
          </Section>
        )}
        {has.inputs && (
          <Section name="inputs">
            {!check && searches}
            <Inputs node={node} />
          </Section>
        )}
        {has.results && (
          <Section name="results">
            <div className={isStale ? 'stale' : undefined}>
              <Outputs nodeId={node.id} outputs={outputs} />
            </div>
            {tables.length > 0 && <ViewPanel nodeId={node.id} offers={tables} />}
          </Section>
        )}
        {has.working && (
          <Section name="working" isStale={isOutdated}>
            <Suspense>
              <Working nodeId={node.id} working={working} marked={marked} request={request} />
            </Suspense>
          </Section>
        )}
      </div>
    </>
  );
}
