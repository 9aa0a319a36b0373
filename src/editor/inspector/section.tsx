import type { ReactNode } from 'react';
import { t } from '@/text';
import { ErrorBoundary } from '../controls';
import { useSay } from '../state';

export const SECTIONS = {
  check: t('Check', 'Comprobación'),
  pictures: t('Pictures', 'Gráficos'),
  inputs: t('Inputs', 'Datos'),
  results: t('Results', 'Resultados'),
  working: t('Working', 'Cálculo'),
};

export type SectionName = keyof typeof SECTIONS;

interface SectionProps {
  name: SectionName;
  isStale?: boolean;
  children: ReactNode;
}

export function Section({ name, isStale = false, children }: SectionProps) {
  const title = useSay()(SECTIONS[name]);
  return (
    <section className="inspector-section" data-section={name} aria-label={title} aria-busy={isStale}>
      <h3>{title}</h3>
      <div className={isStale ? 'stale' : undefined}>
        <ErrorBoundary>{children}</ErrorBoundary>
      </div>
    </section>
  );
}

export function sectionIn(body: HTMLElement | null, name: SectionName): HTMLElement | null {
  return body?.querySelector(`[data-section="${name}"]`) ?? null;
}
