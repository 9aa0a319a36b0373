import { useEffect, useState } from 'react';
import type { Annex } from '@/report/model';
import type { Label, Language } from '@/text';
import { writeInWorker } from '@/worker/client';
import { describeError, useDocument, useEngine } from '../state';

export interface Prepared {
  /** The last that was made. It stays on show while the next is on its way. */
  html?: string;
  /** Only while it is that of the present graph. */
  annex?: Annex;
  failure?: Label;
}

/** Keystrokes closer together than this share one annex. */
const QUIET_MS = 250;

export function useAnnex(language: Language): Prepared {
  const engine = useEngine();
  const graph = useDocument((state) => state.graph);
  const [made, setMade] = useState<Prepared & { of?: [unknown, Language] }>({});

  useEffect(() => {
    const work = new AbortController();
    async function prepare(): Promise<void> {
      const annex = await engine.annex(graph, language);
      if (work.signal.aborted) return;
      if (!annex) return prepare();
      const html = new TextDecoder().decode(await writeInWorker(annex, 'html', work.signal));
      setMade({ annex, html, of: [graph, language] });
    }
    const fail = (error: unknown) =>
      work.signal.aborted || setMade({ failure: describeError(error), of: [graph, language] });
    const timer = setTimeout(() => prepare().catch(fail), QUIET_MS);
    return () => {
      clearTimeout(timer);
      work.abort();
    };
  }, [engine, graph, language]);

  const isCurrent = made.of?.[0] === graph && made.of[1] === language;
  return isCurrent ? made : { html: made.html };
}
