import { type RefObject, useEffect, useRef } from 'react';
import type { NodeDetail } from '@/engine/summary';
import { type Focus, usePorts, useSelection, useSummary } from '../state';
import { sectionIn } from './section';
import { findTarget, type Target } from './working/target';

function useTarget(nodeId: string, item: string | undefined): Target | undefined {
  const output = usePorts(nodeId)?.outputs.find(({ name }) => name === item);
  const shown = useSummary(nodeId)?.outputs[item ?? ''];
  const value = typeof shown === 'object' && 'value' in shown ? shown.value : undefined;
  return item === undefined ? undefined : { item, symbol: output?.symbol, value };
}

function rowOf(body: HTMLElement | null, kind: 'input' | 'item', name: string | undefined) {
  return [...(body?.querySelectorAll<HTMLElement>(`[data-${kind}]`) ?? [])].find(
    (row) => row.dataset[kind] === name,
  );
}

/**
 * Scrolls to what a click has asked to see. The working loads on demand and scrolls by itself, so for it this
 * returns the request and the entries to mark.
 */
export function useFocus(
  nodeId: string,
  body: RefObject<HTMLElement | null>,
  detail: NodeDetail | undefined,
) {
  const focus = useSelection((state) => (state.focus?.node === nodeId ? state.focus : undefined));
  const target = useTarget(nodeId, focus?.item);
  const step = focus?.entry === undefined ? undefined : ([focus.entry, focus.entry] as const);
  const marked = step ?? (target && detail && findTarget(detail.working, target));
  // An item with no working, such as one not checked, has its reason in its own row.
  const staysOnItem = !marked && detail?.check?.items.some(({ id }) => id === focus?.item);
  const wantsWorking =
    focus?.part === 'working' || step !== undefined || (target !== undefined && !staysOnItem);
  const served = useRef<Focus>(undefined);

  useEffect(() => {
    if (!focus || served.current === focus) return;
    const input = rowOf(body.current, 'input', focus.input);
    if (!input && !detail) return;
    served.current = focus;
    input?.querySelector<HTMLElement>('[name]')?.focus();
    input?.scrollIntoView({ block: 'center' });
    if (staysOnItem) rowOf(body.current, 'item', focus.item)?.scrollIntoView({ block: 'nearest' });
    if (focus.part === 'views') sectionIn(body.current, 'pictures')?.scrollIntoView({ block: 'start' });
  }, [focus, detail, staysOnItem, body]);

  return { marked, request: wantsWorking ? focus : undefined };
}
