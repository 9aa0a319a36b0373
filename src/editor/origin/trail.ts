import { create } from 'zustand';
import { t } from '@/text';
import type { EngineClient } from '@/worker/client';
import { symbolToText } from '@/views/render/symbol';
import { dismissNotice, focusNode, notify, notifyError, useDocument, useSelection } from '../state';
import './origin.css';

const NOTICE = 'origin';

/** The nodes that a traced value passes through, from its origin onwards. The canvas lights them. */
const useTrail = create<{ path: readonly string[] }>(() => ({ path: [] }));

function forgetTrail(): void {
  if (useTrail.getState().path.length === 0) return;
  useTrail.setState({ path: [] });
  dismissNotice(NOTICE);
}

useSelection.subscribe(forgetTrail);
useDocument.subscribe(forgetTrail);

export function useIsOnTrail(node: string): boolean {
  return useTrail(({ path }) => path.includes(node));
}

export function useIsTrailWire(source: string, target: string): boolean {
  return useTrail(({ path }) => path.some((node, index) => node === source && path[index + 1] === target));
}

/** Goes to whatever made a value in a step of a node's working, and offers the way back. */
export async function showOrigin(
  engine: EngineClient,
  node: string,
  entry: number,
  symbol: string,
): Promise<void> {
  const name = symbolToText(symbol);
  try {
    const origin = await engine.origin(node, entry, symbol);
    if (!origin) {
      const text = t(
        `No earlier step or input gives ${name}: this node reads it from its code or works it out itself.`,
        `Ningún paso anterior ni entrada da ${name}: este nodo lo toma de su norma o lo calcula él mismo.`,
      );
      return notify(text, { id: NOTICE });
    }

    const { input, output, path } = origin;
    focusNode(origin.node, { entry: origin.entry, input, item: output });
    useTrail.setState({ path });
    notify(t(`${name} comes from here.`, `${name} viene de aquí.`), {
      id: NOTICE,
      lasting: true,
      action: { label: t('Go back', 'Volver'), run: () => focusNode(node, { entry }) },
    });
  } catch (error) {
    notifyError(error);
  }
}
