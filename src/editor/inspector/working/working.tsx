import { memo, type MouseEvent, useLayoutEffect, useRef } from 'react';
import { useSize } from '@/editor/views/use-size';
import type { WorkingEntry } from '@/engine';
import { ErrorBoundary } from '../../controls';
import { showOrigin } from '../../origin/trail';
import { useEngine, useSay } from '../../state';
import { StepView } from './step-view';
import './working.css';

/** The width of a typeset digit, in pixels. */
const DIGIT = 7.2;

interface WorkingProps {
  nodeId: string;
  working: WorkingEntry[];
  /** The first and last entries to highlight. */
  marked?: readonly [number, number];
  /** Each new request scrolls to the marked entries, or to the start. */
  request?: object;
}

export default function Working({ nodeId, working, marked, request }: WorkingProps) {
  const [{ width }, measure] = useSize({ width: 360, height: 0 });
  const engine = useEngine();
  const list = useRef<HTMLOListElement>(null);
  const [first, last] = marked ?? [-1, -1];

  useLayoutEffect(() => {
    if (!request) return;
    const target = list.current?.querySelector('[data-marked="true"]') ?? list.current?.closest('section');
    target?.scrollIntoView({ block: 'start' });
  }, [request]);

  function followValue({ target }: MouseEvent, entry: number): void {
    const symbol = (target as Element).closest<HTMLElement>('[data-value]')?.dataset.value;
    if (symbol) void showOrigin(engine, nodeId, entry, symbol);
  }

  return (
    <div ref={measure}>
      <ol className="working" ref={list}>
        {working.map((entry, index) => (
          <li
            key={index}
            data-marked={index >= first && index <= last}
            onClick={(event) => followValue(event, index)}
          >
            <ErrorBoundary resetOn={entry}>
              <Entry entry={entry} room={Math.floor(width / DIGIT)} />
            </ErrorBoundary>
          </li>
        ))}
      </ol>
    </div>
  );
}

const Entry = memo(function Entry({ entry, room }: { entry: WorkingEntry; room: number }) {
  const say = useSay();
  if ('heading' in entry) return <h4>{say(entry.heading)}</h4>;
  if ('symbol' in entry) return <StepView step={entry} room={room} />;
  return (
    <p className="working-remark">
      {say(entry.remark)} {entry.clause && <cite>{say(entry.clause)}</cite>}
    </p>
  );
});
