import { useEffect, useState } from 'react';
import { changesBetween, isEmpty } from '@/graph';
import { useDocument, useEngine } from '../state';

type Utilisations = ReadonlyMap<string, number>;

/** Each check's utilisation before the last edit that could change one. A gesture counts as one edit. */
export function useBaseline(): Utilisations {
  const engine = useEngine();
  const [baseline, setBaseline] = useState<Utilisations>(new Map());

  useEffect(() => {
    // A check keeps its last figure while a typing slip has it blocked.
    const latest = new Map<string, number>();
    const record = () => {
      const { summaries, stale } = engine.getState();
      for (const [id, { check }] of summaries) if (check && !stale.has(id)) latest.set(id, check.utilisation);
    };
    record();
    const stopRecording = engine.subscribe(record);

    const stopWatching = useDocument.subscribe(({ graph, opened, past }, before) => {
      if (opened !== before.opened) {
        latest.clear();
        record();
        return setBaseline(new Map());
      }
      if (past === before.past) return;
      const changes = changesBetween(before.graph, graph);
      for (const id of changes.removed ?? []) latest.delete(id);
      if (!isEmpty(changes)) setBaseline(new Map(latest));
    });
    return () => {
      stopRecording();
      stopWatching();
    };
  }, [engine]);

  return baseline;
}
