import type { Graph } from '@/graph';
import { t, type Text } from '@/text';

export function dateAndTime(time: number): Text {
  const inLocale = (locale: string) =>
    new Date(time).toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short' });
  return t(inLocale('en-GB'), inLocale('es-ES'));
}

export function nodeCount({ nodes: { length } }: Graph): Text {
  return length === 1 ? t('1 node', '1 nodo') : t(`${length} nodes`, `${length} nodos`);
}
