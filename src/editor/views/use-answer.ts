import { useEffect, useEffectEvent, useState } from 'react';
import type { Label } from '@/text';
import { describeError, useEngineState, useIsStale, useSummary } from '../state';

export interface Answer<Value> {
  /** The last answer that the node gave. It stays while the next is on its way, so that nothing flashes. */
  value?: Value;
  failure?: Label;
  /** False if the value may predate the last edit, or the node now has no result. */
  isCurrent: boolean;
}

/** Asks the engine about a node, and again whenever the node runs or the `question` changes. */
export function useAnswer<Value>(
  nodeId: string,
  question: string,
  ask: () => Promise<Value | undefined>,
): Answer<Value> {
  const summary = useSummary(nodeId);
  const isStale = useIsStale(nodeId);
  const restarts = useEngineState((state) => state.restarts);
  const canAsk = summary?.status === 'ok' && !isStale;
  const key = JSON.stringify([nodeId, question, summary?.revision, restarts]);
  const [last, setLast] = useState<{ key?: string; value?: Value; failure?: Label }>({});
  const isAnswered = last.key === key;
  const askNow = useEffectEvent(ask);

  useEffect(() => {
    if (!canAsk || isAnswered) return undefined;
    let wanted = true;
    askNow().then(
      (value) => wanted && setLast({ key, value }),
      (error: unknown) => wanted && setLast({ key, failure: describeError(error) }),
    );
    return () => void (wanted = false);
  }, [key, canAsk, isAnswered]);

  return { value: last.value, failure: last.failure, isCurrent: canAsk && isAnswered };
}
