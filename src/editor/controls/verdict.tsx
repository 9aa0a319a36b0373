import { Check, CircleSlash, type LucideIcon, TriangleAlert, X } from 'lucide-react';
import type { ItemVerdict, Verdict } from '@/engine';
import { t, type Text } from '@/text';
import { formatUtilisation } from '@/units';
import { useLanguage, useSay } from '../state';
import './verdict.css';

type AnyVerdict = Verdict | ItemVerdict;

export const VERDICT_WORDS: Record<AnyVerdict, Text> = {
  pass: t('Passes', 'Cumple'),
  fail: t('Fails', 'No cumple'),
  incomplete: t('Incomplete', 'Incompleta'),
  'not-checked': t('Not checked', 'Sin comprobar'),
  waived: t('Waived', 'Dispensada'),
};

const ICONS: Record<AnyVerdict, LucideIcon> = {
  pass: Check,
  fail: X,
  incomplete: TriangleAlert,
  'not-checked': TriangleAlert,
  waived: CircleSlash,
};

/** A sign and a word, so that colour is never the only signal. `compact` keeps the word for screen readers. */
export function VerdictBadge({ verdict, compact = false }: { verdict: AnyVerdict; compact?: boolean }) {
  const word = useSay()(VERDICT_WORDS[verdict]);
  const Icon = ICONS[verdict];
  return (
    <span
      className="verdict-badge"
      data-verdict={verdict}
      data-compact={compact}
      title={compact ? word : undefined}
    >
      <Icon size={13} strokeWidth={2.75} aria-hidden />
      <span className={compact ? 'visually-hidden' : undefined}>{word}</span>
    </span>
  );
}

/** The bar runs a little past 1, where a tick marks the limit. */
const FULL_BAR = 1.2;

interface UtilisationBarProps {
  utilisation: number;
  verdict: AnyVerdict;
  /** Whether the figure follows the bar. */
  figure?: boolean;
}

export function UtilisationBar({ utilisation, verdict, figure = true }: UtilisationBarProps) {
  const language = useLanguage();
  const share = (value: number) => `${(100 * Math.min(value, FULL_BAR)) / FULL_BAR}%`;
  return (
    <span className="utilisation" data-verdict={verdict}>
      <span className="utilisation-track" aria-hidden>
        <span className="utilisation-fill" style={{ width: share(utilisation) }} />
        <span className="utilisation-limit" style={{ left: share(1) }} />
      </span>
      {figure && <span className="utilisation-figure">{formatUtilisation(utilisation, language)}</span>}
    </span>
  );
}
