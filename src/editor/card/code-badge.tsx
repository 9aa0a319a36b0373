import { History } from 'lucide-react';
import type { Code } from '@/engine';
import { t, type Text } from '@/text';
import { en, es } from '@/units';
import { useSay } from '../state';
import './code-badge.css';

export function describeCode({ title, repealedBy }: Code): Text {
  if (!repealedBy) return title;
  return t(en`${title}. Repealed by: ${repealedBy}`, es`${title}. Derogada por: ${repealedBy}`);
}

export function CodeBadge({ code }: { code: Code }) {
  const say = useSay();
  return (
    <span className="code-badge" data-repealed={Boolean(code.repealedBy)} title={say(describeCode(code))}>
      {code.repealedBy && <History size={10} role="img" aria-label={say(t('repealed', 'derogada'))} />}
      {code.name}
    </span>
  );
}
